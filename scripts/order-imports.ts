// A bundle holds files in the order of their imports. With all the detectors ahead of all the code, it gzips 1 kB smaller.
import { posix } from 'node:path';
import type { Metafile } from 'esbuild';
import ts from 'typescript';

type Outputs = Metafile['outputs'];

/** The catalogue's source files that the built file `name` holds or imports. */
function catalogueFiles(name: string, outputs: Outputs): Set<string> {
  const { inputs = {}, imports = [] } = outputs[name] ?? {};
  return new Set([
    ...Object.keys(inputs).filter((input) => input.includes('src/catalogue/')),
    ...imports.flatMap(({ path, kind }) => (kind === 'import-statement' ? [...catalogueFiles(path, outputs)] : [])),
  ]);
}

/** Also drops the imports of chunks that the file takes nothing from. No chunk of core or the console has an effect. */
export function orderImports(source: string, name: string, outputs: Outputs): string {
  const { statements } = ts.createSourceFile(name, source, ts.ScriptTarget.Latest, true);
  const imports = statements.filter(ts.isImportDeclaration);
  const target = ({ moduleSpecifier }: ts.ImportDeclaration): string =>
    posix.join(posix.dirname(name), (moduleSpecifier as ts.StringLiteral).text);
  const weight = (node: ts.ImportDeclaration): number => catalogueFiles(target(node), outputs).size;
  return [
    ...imports
      .filter((node) => node.importClause || !(target(node) in outputs))
      .sort((left, right) => weight(right) - weight(left)),
    ...statements.filter((node) => !ts.isImportDeclaration(node)),
  ]
    .map((node) => node.getFullText().trim())
    .join('\n');
}
