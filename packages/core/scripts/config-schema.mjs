// Derives config.schema.json: its rules from the options' checks, and its descriptions from the comments on their types.
// Run it after a change to either.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const inPackages = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The options that a config file may hold. `owner` names the one adapter that reads them. */
const SOURCES = [
  { checks: ['core/src/options/check.ts', 'OPTION_CHECKS'], type: ['core/src/options/types.ts', 'Options'] },
  {
    owner: 'the pino transport',
    checks: ['pino/src/transport-options.ts', 'FILE_CHECKS'],
    type: ['pino/src/transport-options.ts', 'FileOptions'],
  },
  {
    owner: 'the console patch',
    checks: ['console/src/options.ts', 'COVERAGE_CHECKS'],
    type: ['console/src/types.ts', 'Coverage'],
  },
];

/** The checks come from source, with the `docs` that the normal build drops. */
async function loadChecks([file, name]) {
  const stdin = { contents: `export { ${name} as default } from './${file}';`, resolveDir: inPackages('') };
  const alias = { '@logveil/core/adapter': inPackages('core/src/base/shape.ts') };
  const { outputFiles } = await build({ stdin, alias, bundle: true, format: 'esm', write: false });
  const module = await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
  return module.default;
}

/** Copies a schema, and gives each property the comment of the field of the same name in `types`. */
function describe(checker, schema, types) {
  // Strings and functions have a `length` too, which is not the option of that name.
  const members = types
    .flatMap((type) => (type.isUnion() ? type.types : type))
    .filter((type) => type.flags & ts.TypeFlags.Object && type.getCallSignatures().length === 0);
  const inside = (part, partTypes) => part && describe(checker, part, partTypes);
  const indexed = (kind) => members.flatMap((type) => checker.getIndexTypeOfType(type, kind) ?? []);
  const describeProperty = ([name, property]) => {
    const symbols = members.flatMap((type) => type.getProperty(name) ?? []);
    const description = ts.displayPartsToString(symbols[0]?.getDocumentationComment(checker)) || undefined;
    return [name, property && { description, ...inside(property, symbols.map(checker.getTypeOfSymbol)) }];
  };
  return {
    ...schema,
    properties: schema.properties && Object.fromEntries(Object.entries(schema.properties).map(describeProperty)),
    items: inside(schema.items, indexed(ts.IndexKind.Number)),
    additionalProperties: inside(schema.additionalProperties, indexed(ts.IndexKind.String)),
    anyOf: schema.anyOf?.map((each) => inside(each, members)),
  };
}

export async function deriveSchema() {
  const files = SOURCES.map(({ type: [file] }) => inPackages(file));
  // These files spell their types out, so reading what they import would only take time.
  const program = ts.createProgram(files, { noResolve: true, lib: ['lib.es5.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const properties = { $schema: { type: 'string' } };
  for (const {
    owner,
    checks,
    type: [file, name],
  } of SOURCES) {
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(inPackages(file))));
    const type = checker.getDeclaredTypeOfSymbol(exports.find((symbol) => symbol.name === name));
    for (const [option, { docs }] of Object.entries(await loadChecks(checks))) {
      const property = describe(checker, { properties: { [option]: docs } }, [type]).properties[option];
      properties[option] = owner ? { ...property, description: `${property.description} Read by ${owner}.` } : property;
    }
  }
  const head = { $schema: 'http://json-schema.org/draft-07/schema#', title: 'logveil configuration', type: 'object' };
  // What is undefined, such as an option that must be a function, drops out.
  return JSON.parse(JSON.stringify({ ...head, properties, additionalProperties: false }));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const file = inPackages('core/config.schema.json');
  writeFileSync(file, JSON.stringify(await deriveSchema()));
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  execFileSync(process.execPath, [biome, 'format', '--write', file], { stdio: 'inherit' });
}
