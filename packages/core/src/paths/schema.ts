import { compiledOrRefused, quote, refuse } from '../base/refuse';
import { isRecord } from '../base/shape';
import { addNode, type RuleGraph, type RuleNode, type Verdict } from './graph';
import { createResolver } from './schema-ref';

type Schema = Record<string, unknown>;

/** A record is not validated, so every branch that might describe a value applies to it. */
const BRANCHES = ['allOf', 'anyOf', 'oneOf', 'then', 'else'];

/** Adds a JSON Schema's annotations to the rules. */
export function addSchema(graph: RuleGraph, document: object): void {
  const nodes = new Map<unknown, RuleNode>();
  const nodeFor = (schema: unknown): RuleNode => {
    const node = nodes.get(schema) ?? addNode(graph);
    nodes.set(schema, node);
    return node;
  };
  const resolve = createResolver(document);
  graph[0]?.also.push(nodeFor(document));

  // The loop also visits what it adds, each schema once, which is what ends a recursive `$ref`.
  for (const [schema, node] of nodes) {
    if (!isRecord(schema)) continue;
    annotate(node, schema);
    const branches = [
      ...BRANCHES.flatMap((name) => schema[name] ?? []),
      ...Object.values(schema.dependentSchemas ?? {}),
    ];
    const reference = schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef;
    if (typeof reference === 'string') branches.push(resolve(reference, schema));
    node.also.push(...branches.map(nodeFor));

    const addOthers = (child: unknown, test: (key: string | number) => boolean) =>
      isRecord(child) && node.edges.push({ to: nodeFor(child), test });
    const properties = schema.properties ?? {};
    const tuple: unknown[] = [schema.prefixItems, schema.items].find(Array.isArray) ?? [];
    for (const [name, child] of [...Object.entries(properties), ...Object.entries(tuple)]) {
      node.edges.push({ to: nodeFor(child), name });
    }
    const patterns = Object.entries(schema.patternProperties ?? {}).map(([source, child]) => {
      const flags = /\\[pu]\{/i.test(source) ? 'u' : '';
      const pattern = compiledOrRefused(
        () => new RegExp(source, flags),
        `In schema, patternProperties ${quote(source)}`,
      );
      addOthers(child, (key) => typeof key === 'string' && pattern.test(key));
      return pattern;
    });
    addOthers(
      schema.additionalProperties ?? schema.unevaluatedProperties,
      (key) => typeof key === 'string' && !Object.hasOwn(properties, key) && !patterns.some((each) => each.test(key)),
    );
    addOthers(
      [schema.items, schema.additionalItems, schema.unevaluatedItems].find(isRecord),
      (key) => typeof key === 'number' && key >= tuple.length,
    );
  }
}

function annotate(node: RuleNode, schema: Schema): void {
  const { 'x-pii': pii, 'x-pii-type': type = pii, 'x-pii-scan': scan, writeOnly } = schema;
  // "false" in quotes would otherwise be read as the name of a type.
  if (pii === 'false' || (scan !== undefined && typeof scan !== 'boolean')) {
    refuse('In schema, write x-pii and x-pii-scan as true or false, without quotes.');
  }
  let verdict: Verdict | undefined;
  if (writeOnly === true || pii || (type && pii !== false)) verdict = 'redact';
  else if (scan) verdict = 'scan';
  else if (pii === false || scan === false) verdict = 'exempt';
  node.verdict = verdict;
  // The type goes into markers and metric labels, so it takes the form of a detector id.
  if (verdict === 'redact' && typeof type === 'string' && type !== 'true') {
    node.detector = /[a-z][\w-]{0,39}/i.exec(type.replace(/[^\w-]+/g, '-'))?.[0];
  }
}
