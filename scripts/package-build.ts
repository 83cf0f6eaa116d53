import type { Options } from 'tsup';
import { compact, terserOptions } from './compact';
import { chooseSimd } from './core-entries';
import { loadCoreSource } from './core-source';
import { NOTICES, writeNotices } from './notices';

/** The build that every package and the umbrella share: ESM, CJS and types. */
export function packageBuild(entry: NonNullable<Options['entry']>, overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: true,
    // The script-tag build runs alongside, and its files must stay.
    clean: ['!logveil.global.js', `!${NOTICES}`],
    splitting: true,
    // Without this, CJS splitting turns `??` into a helper call with a closure.
    treeshake: true,
    removeNodeProtocol: false,
    // Puts constants in place. V8 would otherwise load each from a variable, and bundles would be larger.
    minifySyntax: true,
    esbuildPlugins: [chooseSimd, loadCoreSource, compact, writeNotices],
    ...overrides,
  };
}

/** `dist/logveil.global.js`: the console patch and all of core in one file. */
export function scriptTagBuild(source: string): Options {
  return packageBuild(
    { logveil: source },
    {
      format: 'iife',
      globalName: 'logveil',
      platform: 'browser',
      banner: { js: `/*! logveil, MIT licence. Holds StableLib, (c) Dmitry Chestnykh, MIT licence: see ${NOTICES} */` },
      noExternal: [/./],
      minify: 'terser',
      terserOptions: terserOptions(),
      esbuildPlugins: [chooseSimd, loadCoreSource, writeNotices],
      dts: false,
      clean: false,
      splitting: false,
      treeshake: false,
    },
  );
}
