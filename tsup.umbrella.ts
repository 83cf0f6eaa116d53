// Builds the root package from the sources of all the others, which tsconfig.json's `paths` lead to. The entries
// share chunks, so that each module format has one core. They stay in one folder, by which core knows its own frames.

import { internalEntries } from './scripts/core-entries';
import { packageBuild, scriptTagBuild } from './scripts/package-build';

const typed = {
  index: 'packages/core/src/index.ts',
  lite: 'packages/core/src/lite.ts',
  adapter: 'packages/core/src/adapter.ts',
  node: 'packages/core/src/node.ts',
  catalogue: 'packages/core/src/catalogue.ts',
  pino: 'packages/pino/src/index.ts',
  winston: 'packages/winston/src/index.ts',
  console: 'packages/console/src/index.ts',
  'console-patch': 'packages/console/src/patch.ts',
  'console-lite': 'packages/console/src/lite.ts',
  browser: 'packages/console/src/browser.ts',
  'browser-patch': 'packages/console/src/browser-patch.ts',
  'browser-lite': 'packages/console/src/browser-lite.ts',
  stream: 'packages/stream/src/index.ts',
  register: 'packages/console/src/register.ts',
  sentry: 'packages/sentry/src/index.ts',
  opentelemetry: 'packages/opentelemetry/src/index.ts',
  metrics: 'packages/metrics/src/index.ts',
  vault: 'packages/vault/src/index.ts',
  names: 'packages/names/src/index.ts',
};

const imported = { ...typed, ...internalEntries('packages/core/src') };

export default [
  packageBuild(imported, {
    // An install from git builds without the optional peers, so their types are not there to check against.
    dts: { entry: typed, compilerOptions: { noCheck: true } },
    esbuildOptions(options, { format }) {
      // The command and the vault's worker are never imported, so one format is enough.
      const programs = { cli: 'packages/cli/src/index.ts', 'vault-exit': 'packages/vault/src/vault-exit.ts' };
      if (format === 'esm') options.entryPoints = { ...imported, ...programs };
    },
  }),
  scriptTagBuild('packages/console/src/script.ts'),
];
