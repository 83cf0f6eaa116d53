import { join } from 'node:path';
import type { Plugin } from 'esbuild';

/** Entry points that the package does not export. `source` is core's src folder. */
export function internalEntries(source: string): Record<string, string> {
  return {
    // The two files that `#simd` in package.json chooses between.
    simd: `${source}/kernel/simd.ts`,
    'no-simd': `${source}/kernel/no-simd.ts`,
    // As an entry point, the catalogue gets chunks of its own, which a bundle can then hold side by side.
    detectors: `${source}/catalogue/index.ts`,
  };
}

/** Leaves the choice of kernel to whoever loads or bundles the package. A build for a browser makes it at once. */
export const chooseSimd: Plugin = {
  name: 'choose-simd',
  setup(build) {
    build.onResolve({ filter: /^\.(?:\.\/kernel)?\/simd$/ }, ({ resolveDir, path }) =>
      build.initialOptions.platform === 'browser'
        ? { path: join(resolveDir, path, '../no-simd.ts') }
        : { path: '#simd', external: true },
    );
  },
};
