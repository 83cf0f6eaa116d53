// Puts like with like at the top level of a built file. gzip looks back only 32 kB, and codes each stretch apart.
import ts from 'typescript';

interface Definition {
  readonly node: ts.Node;
  readonly text: string;
}

/** Whether defining the class runs no code, and reads no variable but a base among `classes`. */
function isPlainClass(node: ts.Node, classes: ReadonlyMap<string, unknown>): boolean {
  const runsEarly = (member: ts.ClassElement): boolean =>
    ts.isClassStaticBlockDeclaration(member) ||
    (ts.isPropertyDeclaration(member) && !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static)) ||
    (!!member.name && ts.isComputedPropertyName(member.name));
  if (!ts.isClassExpression(node) || node.members.some(runsEarly)) return false;
  const base = node.heritageClauses?.[0]?.types[0]?.getText();
  return base === undefined || classes.has(base);
}

/** Every name that `roots` mention, or that the code of such a name does. */
function namesReached(roots: readonly ts.Node[], code: ReadonlyMap<string, Definition>): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isPropertyAccessExpression(node)) visit(node.expression);
    else if (!ts.isIdentifier(node)) ts.forEachChild(node, visit);
    else if (!names.has(node.text)) {
      names.add(node.text);
      const definition = code.get(node.text);
      if (definition) visit(definition.node);
    }
  };
  roots.forEach(visit);
  return names;
}

/**
 * The order is: the arrows and classes that loading may use, the patterns, all that runs on loading, and the other code,
 * which is then next to the code of the file that imports this one. With `codeFirst` all code leads, and it is the data
 * that is next to that file's. Only definitions that have no effect are moved.
 */
export function groupDeclarations(source: string, codeFirst: boolean): string {
  const file = ts.createSourceFile('chunk.js', source, ts.ScriptTarget.Latest, true);
  const imports: string[] = [];
  const exports: string[] = [];
  const patterns: string[] = [];
  const code = new Map<string, Definition>();
  const rest: Definition[] = [];

  for (const node of file.statements) {
    if (ts.isImportDeclaration(node)) imports.push(node.getText());
    else if (ts.isExportDeclaration(node)) exports.push(node.getText());
    else if (ts.isFunctionDeclaration(node) && node.name) code.set(node.name.text, { node, text: node.getText() });
    else if (!ts.isVariableStatement(node) || node.modifiers) rest.push({ node, text: node.getFullText() });
    else {
      for (const each of node.declarationList.declarations) {
        const definition = { node: each, text: `${node.getFirstToken()?.getText()} ${each.getText()};` };
        const value = ts.isIdentifier(each.name) ? each.initializer : undefined;
        if (value && ts.isRegularExpressionLiteral(value)) patterns.push(definition.text);
        else if (value && (ts.isArrowFunction(value) || isPlainClass(value, code)))
          code.set(each.name.getText(), definition);
        else rest.push(definition);
      }
    }
  }
  const early = namesReached(
    rest.map(({ node }) => node),
    code,
  );
  const leads = (name: string, node: ts.Node): boolean =>
    codeFirst || (early.has(name) && !ts.isFunctionDeclaration(node));
  const codeThat = (isEarly: boolean): string[] =>
    [...code].filter(([name, { node }]) => leads(name, node) === isEarly).map(([, { text }]) => text);
  const loading = rest.map(({ text }) => text);
  return [...imports, ...codeThat(true), ...patterns, ...loading, ...codeThat(false), ...exports].join('\n');
}
