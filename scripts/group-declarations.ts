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

/** The names that are assigned to anywhere, in whatever scope. */
function namesAssigned(file: ts.SourceFile): Set<string> {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  const names = new Set<string>();
  const addTargets = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
      ts.forEachChild(node, addTargets);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node)) {
      if (node.operatorToken.kind >= FirstAssignment && node.operatorToken.kind <= LastAssignment)
        addTargets(node.left);
    } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      if (node.operator === PlusPlusToken || node.operator === MinusMinusToken) addTargets(node.operand);
    } else if (ts.isForInStatement(node) || ts.isForOfStatement(node)) addTargets(node.initializer);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

/**
 * The order is: the arrows and classes that loading may use, the patterns, all that runs on loading, and the other code,
 * which is then next to the code of the file that imports this one. With `codeFirst` all code leads, and it is the data
 * that is next to that file's. Only definitions that have no effect are moved.
 */
export function groupDeclarations(source: string, codeFirst: boolean): string {
  const file = ts.createSourceFile('chunk.js', source, ts.ScriptTarget.Latest, true);
  const assigned = namesAssigned(file);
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
        const value = ts.isIdentifier(each.name) ? each.initializer : undefined;
        // esbuild makes a `var` of each constant, which V8 must then load and check at every use.
        const keyword = value && !assigned.has(each.name.getText()) ? 'const' : node.getFirstToken()?.getText();
        const definition = { node: each, text: `${keyword} ${each.getText()};` };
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
