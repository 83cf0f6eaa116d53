// A state is a set of positions in the rules. Each is built when a record first reaches it.
import { type Edge, leadingTo, type RuleGraph, type RuleNode, VERDICTS } from './graph';
import { isIndex } from './parse';
import type { Child } from './selectors';
import type { PathState } from './state';

type Key = string | number | undefined;

/** The state at the top of a record. Undefined if there are no rules. */
export function startState(graph: RuleGraph): PathState | undefined {
  // Nodes that lead to no verdict, such as a schema's unannotated parts, are dropped.
  const live = leadingTo(graph, ({ verdict }) => verdict);
  const sparing = leadingTo(graph, ({ verdict }) => verdict && verdict !== 'redact');
  const states = new Map<string, PathState>();

  function stateOf(starts: readonly RuleNode[]): PathState | undefined {
    const reached = new Set(starts);
    for (const node of reached) for (const other of node.also) reached.add(other);
    const nodes = [...reached].filter((node) => live.has(node)).sort((left, right) => left.id - right.id);
    const name = nodes.map(({ id }) => id).join();
    if (nodes.length > 0 && !states.has(name)) states.set(name, createState(nodes));
    return states.get(name);
  }

  function createState(nodes: readonly RuleNode[]): PathState {
    const verdict = VERDICTS.find((each) => nodes.some((node) => node.verdict === each));
    const edges = nodes.flatMap(({ edges }) => edges).filter(({ to }) => live.has(to));
    const tests = edges.flatMap(({ test }) => test ?? []);
    const names = edges.flatMap(({ name }) => name ?? []);
    const named = new Set<Key>([...names, ...names.filter(isIndex).map(Number)]);
    // Only keys that the rules name are held, since any other may be someone's data. Those go by the tests they pass.
    const byName = new Map<Key, PathState | undefined>();
    const byTests = new Map<Key, PathState | undefined>();
    const follow = (key: Key, child?: Child): PathState | undefined =>
      stateOf(edges.filter((edge) => leadsTo(edge, key, child)).map(({ to }) => to));
    const remembered = (known: typeof byName, id: Key, key: Key): PathState | undefined => {
      if (!known.has(id)) known.set(id, follow(key));
      return known.get(id);
    };
    return {
      action: verdict === 'exempt' ? 'keep' : verdict,
      detector: verdict === 'redact' ? nodes.find((node) => node.detector)?.detector : undefined,
      sparesBelow: edges.some(({ to }) => sparing.has(to)),
      // A test tells items apart only by whether they lie past a tuple, whose items may have no rule of their own.
      treatsItemsAlike: !names.some(isIndex) && tests.every((test) => test(0) === test(Infinity)),
      namedKeys: tests.length === 0 ? names : undefined,
      select: edges.some(({ selector }) => selector) ? (child) => follow(child.key, child) : undefined,
      next(key) {
        if (named.has(key)) return remembered(byName, key, key);
        let outcome = '';
        if (key !== undefined) for (const test of tests) outcome += test(key) ? 'y' : 'n';
        return remembered(byTests, outcome, key);
      },
    };
  }

  return stateOf(graph.slice(0, 1));
}

/** Whether the edge is taken to the child under `key`. No key stands for any that no rule names. */
function leadsTo({ name, test, selector }: Edge, key: Key, child: Child | undefined): boolean | undefined {
  if (selector) return child && selector(child);
  if (name !== undefined) return key !== undefined && name === String(key);
  return key === undefined || !test || test(key);
}
