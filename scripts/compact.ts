// Inlines what is used once, which makes the files that a page loads smaller than esbuild or Vite would.
// The remaining names and the line breaks stay, for stack traces.
import { relative, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { type MinifyOptions, minify } from 'terser';
import type { Options } from 'tsup';
import { groupDeclarations } from './group-declarations';
import { orderImports } from './order-imports';

const IN_PAGES = /packages[\\/](?:core|console)[\\/]|@stablelib/;

/** New for each use, since terser writes into its options. */
export const terserOptions = (): MinifyOptions & Options['terserOptions'] => ({
  ecma: 2020,
  compress: {
    passes: 2,
    // A function that is moved into its caller would be made anew on each call.
    reduce_funcs: false,
    inline: false,
    // Logged objects have getters that throw.
    pure_getters: false,
    // Only functions that do not use `this`. TypeScript lets none be called with `new`.
    unsafe_arrows: true,
    lhs_constants: false,
  },
  // A page may be in another encoding than UTF-8.
  format: { ascii_only: true },
});

function readableOptions(): MinifyOptions {
  const { format, ...options } = terserOptions();
  const readable = { ...format, beautify: true, indent_level: 2, preserve_annotations: true };
  return { ...options, module: true, mangle: false, format: readable };
}

export const compact: Plugin = {
  name: 'compact',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(async ({ metafile, outputFiles = [] }) => {
      const outputs = metafile?.outputs ?? {};
      for (const file of outputFiles) {
        const name = relative('.', file.path).replaceAll('\\', '/');
        const inputs = Object.keys(outputs[name]?.inputs ?? {});
        if (inputs.length === 0 || !inputs.every((input) => IN_PAGES.test(resolve(input)))) continue;
        const { code = '' } = await minify(file.text, readableOptions());
        // The detectors that both builds share come first in a bundle, just ahead of the others.
        const codeFirst = inputs.some((input) => input.endsWith('catalogue/vocabulary.ts'));
        file.contents = Buffer.from(orderImports(groupDeclarations(code, codeFirst), name, outputs));
      }
    });
  },
};
