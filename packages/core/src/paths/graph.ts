import { ANY, DEEP, type Step } from './parse';
import type { Selector } from './selectors';

/** Strongest first. A schema's `exempt` keeps a value too, but gives way when another rule or branch disagrees. */
export const VERDICTS = ['keep', 'redact', 'scan', 'exempt'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** A step to a child: by name, by a test of the key, or by a selector. With none, any child. */
export interface Edge {
  readonly to: RuleNode;
  readonly name?: string;
  readonly test?: (key: string | number) => boolean;
  readonly selector?: Selector;
}

/** A position in one rule. Paths make chains of these, and a recursive schema makes cycles. */
export interface RuleNode {
  readonly id: number;
  readonly edges: Edge[];
  /** Positions that hold for the same value. */
  readonly also: RuleNode[];
  verdict?: Verdict;
  detector?: string;
}

/** All nodes, each at the index that is its id. The first is the root. */
export type RuleGraph = RuleNode[];

export function addNode(graph: RuleGraph): RuleNode {
  const node = { id: graph.length, edges: [], also: [] };
  graph.push(node);
  return node;
}

export function addPath(graph: RuleGraph, steps: readonly Step[], verdict: Verdict): void {
  let node = graph[0] as RuleNode;
  // As in a glob, a final `**` means everything inside, not the container itself.
  for (const step of steps.at(-1) === DEEP ? ([...steps, ANY] as const) : steps) {
    const to = addNode(graph);
    if (step === DEEP) {
      node.also.push(to);
      to.edges.push({ to });
    } else {
      node.edges.push(step === ANY ? { to } : typeof step === 'string' ? { to, name: step } : { to, selector: step });
    }
    node = to;
  }
  node.verdict = verdict;
}

/** The nodes from which a node that `isGoal` accepts can be reached. */
export function leadingTo(graph: RuleGraph, isGoal: (node: RuleNode) => unknown): Set<RuleNode> {
  const sources = graph.map((): RuleNode[] => []);
  for (const node of graph) {
    for (const target of [...node.also, ...node.edges.map(({ to }) => to)]) sources[target.id]?.push(node);
  }
  const found = new Set(graph.filter(isGoal));
  for (const node of found) for (const source of sources[node.id] as RuleNode[]) found.add(source);
  return found;
}
