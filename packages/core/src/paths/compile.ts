import { startState } from './automaton';
import { addNode, addPath, type RuleGraph } from './graph';
import { parsePath } from './parse';
import { addSchema } from './schema';
import type { PathRules } from './state';

interface PathOptions {
  readonly paths?: readonly string[] | undefined;
  readonly keep?: readonly string[] | undefined;
  readonly schema?: object | undefined;
}

/** Turns `paths`, `keep` and `schema` into one automaton. */
export function compilePaths({ paths = [], keep = [], schema }: PathOptions): PathRules {
  const graph: RuleGraph = [];
  addNode(graph);
  for (const path of paths) for (const steps of parsePath(path, 'paths')) addPath(graph, steps, 'redact');
  for (const path of keep) for (const steps of parsePath(path, 'keep')) addPath(graph, steps, 'keep');
  if (schema) addSchema(graph, schema);
  return { root: startState(graph), detectorIds: [...new Set(graph.flatMap(({ detector }) => detector ?? []))] };
}
