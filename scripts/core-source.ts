// What the build changes in core's source on the way in.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { type Plugin, transform } from 'esbuild';
import ts from 'typescript';
import { inRuns, pack } from '../packages/core/src/catalogue/credentials/vendors/pack';
import { tokenRows } from '../packages/core/src/catalogue/credentials/vendors/table';
import { compilerOptions } from '../tsconfig.base.json';
import { shortNames } from './private-names';

const CORE_FILE = /^(.*packages[\\/]core)[\\/]src[\\/].*\.ts$/;
const SHORTER_GLOBALS = {
  'Number.POSITIVE_INFINITY': 'Infinity',
  'Number.MAX_SAFE_INTEGER': `${Number.MAX_SAFE_INTEGER}`,
  'Number.parseInt': 'parseInt',
};
const HAS_DOCS = /core[\\/]src[\\/](?:catalogue[\\/]|base[\\/]shape\.ts|options[\\/]check\.ts)/;

/** Only tests and scripts need the `docs` of a detector (its description and examples) or of a check (its schema). */
function withoutDocs(path: string, source: string): string {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest);
  const { transformed } = ts.transform(file, [
    (context) => {
      const visit: ts.Visitor = (node) =>
        ts.isPropertyAssignment(node) && ts.isIdentifier(node.name) && node.name.text === 'docs'
          ? undefined
          : ts.visitEachChild(node, visit, context);
      return (root) => ts.visitEachChild(root, visit, context);
    },
  ]);
  return ts.createPrinter().printFile(transformed[0] ?? file);
}

async function sourceOf(path: string): Promise<string> {
  // The vendors' rows hold their docs by position, so the packed table stands in for them all.
  if (/vendors[\\/]table\.ts$/.test(path))
    return `export const packedTokens = ${JSON.stringify(pack(inRuns(tokenRows)))}; export function tokenDocs() {}`;
  const source = await readFile(path, 'utf8');
  return HAS_DOCS.test(path) ? withoutDocs(path, source) : source;
}

/** Copies of core pass nodes to each other under this symbol, which is safe only if they have the same short names. */
function withBuildsOwnSymbol(source: string, names: Record<string, string>): string {
  const fingerprint = createHash('sha256').update(JSON.stringify(names)).digest('hex').slice(0, 8);
  return source.replace("'logveil.standing'", `'logveil.standing.${fingerprint}'`);
}

let names: Record<string, string> | undefined;

/** Renames file by file, so that a library or an adapter in the same build keeps its own properties. */
export const loadCoreSource: Plugin = {
  name: 'load-core-source',
  setup(build) {
    build.onLoad({ filter: CORE_FILE }, async ({ path }) => {
      names ??= shortNames(path.replace(CORE_FILE, '$1'));
      const { code } = await transform(withBuildsOwnSymbol(await sourceOf(path), names), {
        loader: 'ts',
        sourcefile: path,
        tsconfigRaw: { compilerOptions },
        mangleProps: new RegExp(`^(?:${Object.keys(names).join('|').replaceAll('$', '\\$')})$`),
        mangleCache: names,
        define: SHORTER_GLOBALS,
      });
      return { contents: code, loader: 'ts' };
    });
  },
};
