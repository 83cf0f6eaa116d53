// Short names for the properties that never leave core. A minifier cannot tell which those are.
import { join } from 'node:path';
import ts from 'typescript';
import { isCore, Survey } from './name-survey';

/** The package's entry points. Whatever their exports lead to is public. */
const ENTRIES = ['index.ts', 'lite.ts', 'adapter.ts', 'catalogue.ts', 'node.ts'];
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

function surveyOf(core: string): Survey {
  const { config } = ts.readConfigFile(join(core, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, core);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const exportsOf = (file: string): ts.Symbol[] => {
    const source = program.getSourceFile(join(core, 'src', file));
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`Core has no src/${file}. Update scripts/private-names.ts.`);
    return checker.getExportsOfModule(module);
  };

  const survey = new Survey(checker);
  for (const each of ENTRIES.flatMap(exportsOf)) {
    const symbol = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    survey.expose(checker.getTypeOfSymbol(symbol));
    survey.expose(checker.getDeclaredTypeOfSymbol(symbol));
  }
  for (const file of program.getSourceFiles()) {
    if (isCore(file)) survey.visit(file);
    else if (/\/lib\.es[^/]*$/.test(file.fileName)) survey.keepLanguageNames(file);
  }
  return survey;
}

/** From each private name to its short one. `core` is the package's folder. */
export function shortNames(core: string): Record<string, string> {
  const { uses, declared, kept } = surveyOf(core);
  const hidden = [...declared].filter((name) => !kept.has(name)).sort();
  hidden.sort((left, right) => (uses.get(right) ?? 0) - (uses.get(left) ?? 0));
  const free = ['', ...LETTERS]
    .flatMap((last) => LETTERS.map((first) => first + last))
    .filter((name) => !uses.has(name) && !declared.has(name) && !kept.has(name));
  return Object.fromEntries(hidden.slice(0, free.length).map((name, index) => [name, free[index] as string]));
}
