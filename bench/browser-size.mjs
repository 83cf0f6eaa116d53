// What each import adds to a browser bundle, minified and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const resolveDir = fileURLToPath(new URL('.', import.meta.url));

for (const contents of [
  "import '@logveil/console'",
  "import '@logveil/console/lite'",
  "import { createRedactor } from '@logveil/core'; createRedactor()",
  "import { createRedactor } from '@logveil/core/lite'; createRedactor()",
  "import { secret } from '@logveil/core'; console.log(secret(1))",
]) {
  // Without `tsconfigRaw`, the workspace's tsconfig would map the packages to their Node sources.
  const options = { stdin: { contents, resolveDir }, tsconfigRaw: {}, bundle: true, minify: true, write: false };
  const [bundle] = buildSync(options).outputFiles;
  console.log(`${(gzipSync(bundle.contents, { level: 9 }).length / 1000).toFixed(1).padStart(4)} kB  ${contents}`);
}
