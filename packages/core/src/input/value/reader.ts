import { type Compiled, ENTRY_SIZE } from '../../compile/compiled';
import { CandidateQueue, NO_CANDIDATES } from '../../kernel/candidates';
import { ENTER, LOOK_AT_CONTAINER, LOOK_AT_LEAF, SWEEP_STRING, sweepsNumber } from '../../kernel/plan-table';
import type { PartOptions } from '../../options/part';
import type { Plan } from '../../plan/plan';
import type { Scope } from '../../plan/scope';
import { isCycle, NO_NODES, type Node, type Reader } from '../node';
import { isConnection } from './classify';
import { Entries } from './entries';

/** Up to here a shared object is read at each of its paths, as its JSON would be. After that, once. */
const CONTAINERS_BEFORE_SHARING = 1000;
/** Strings are swept together, in texts of about this length. */
const GATHERED_LENGTH = 16_384;

/** How long a number's text may be. */
function longestText(number: number): number {
  return number >>> 0 === number && number < 1e8 ? 8 : 25;
}

/** Reads live values as far as their plans lead, and never writes to them. */
export class ValueReader implements Reader {
  readonly roots: Node[] = [];
  mayPassLimits: boolean;
  /** For each node that takes an earlier one's result, that node. */
  twins: Map<Node, Node> | undefined;
  private readonly entries: Entries;
  private size = 0;
  private text = '';
  private gathered: Node[] = [];
  private opened = 0;
  private seen: Set<unknown> | undefined;
  private walked = 0;
  /** A second visit must pair no more nodes, since it may meet them out of order. */
  private hasAllTwins = false;
  private firstNodes: Map<unknown, (readonly [Scope, Node])[]> | undefined;

  constructor(
    private readonly compiled: Compiled,
    values: readonly unknown[],
    options: PartOptions,
  ) {
    this.mayPassLimits = compiled.options.trim !== undefined;
    this.entries = new Entries(options, compiled.limits);
    for (const value of values) {
      const root = this.entries.node(value);
      this.roots.push(root);
      this.follow(root, root.isContainer ? compiled.planner.record : compiled.planner.text, 0);
    }
    this.sweep();
  }

  get hasPending(): boolean {
    return this.roots.some((root) => root.pending);
  }

  open(node: Node, scope: Scope, depth: number): void {
    if (node.children !== NO_NODES) return;
    this.readChildren(node, scope, depth);
    this.sweep();
  }

  firstChildren({ children }: Node, most: number): readonly Node[] {
    return children.slice(0, most);
  }

  holdersOf(): Node[] {
    this.hasAllTwins = true;
    const nodes: Node[] = [...this.roots];
    for (const { children } of nodes) for (const child of children) nodes.push(child);
    return nodes;
  }

  twinOf(node: Node, scope: Scope): Node | undefined {
    if (this.hasAllTwins || ++this.walked <= CONTAINERS_BEFORE_SHARING) return this.twins?.get(node);
    this.firstNodes ??= new Map();
    const earlier = this.firstNodes.get(node.source) ?? [];
    const first = earlier.find(([each]) => each.equals(scope))?.[1];
    if (!first) this.firstNodes.set(node.source, [...earlier, [scope, node]]);
    else this.twins = (this.twins ?? new Map()).set(node, first);
    return this.twins?.get(node);
  }

  valueOf(node: Node): unknown {
    return node.source;
  }

  field(root: Node, path: readonly (string | number)[]): unknown {
    let value = root.source;
    for (const segment of path) {
      if (typeof value !== 'object' || value === null) return undefined;
      value = value instanceof Map ? value.get(segment) : (value as Record<PropertyKey, unknown>)[segment];
    }
    return value;
  }

  keysOf(node: Node): unknown[] {
    return node.children.map(({ key }) => key);
  }

  private follow(node: Node, plan: Plan, depth: number): void {
    const { code } = plan;
    const { kind } = node;
    node.plan = plan;
    if (kind === 'object' || kind === 'array') {
      if (code & LOOK_AT_CONTAINER) node.setPending();
      if (code & ENTER) this.enter(node, plan.scope, depth);
      return;
    }
    if (code & LOOK_AT_LEAF || kind === 'unreadable') node.setPending();
    const length = node.spelled?.length ?? longestText(node.source as number);
    if (
      this.spend(length) &&
      (kind === 'string' ? code & SWEEP_STRING : kind === 'number' && sweepsNumber(code, length))
    )
      this.gather(node);
  }

  /** What is not entered here is left to the walk, which opens it if it must. */
  private enter(node: Node, scope: Scope, depth: number): void {
    if (depth > 0 && scope.mode === 'scan' && isConnection(node)) {
      node.change = 'named';
      node.setPending();
      return;
    }
    if (++this.opened > CONTAINERS_BEFORE_SHARING) this.seen ??= new Set();
    const isShared = this.seen?.has(node.source) ?? false;
    this.seen?.add(node.source);
    this.mayPassLimits ||= isShared;
    if (isShared || depth >= this.compiled.limits.depth || !this.spend(0) || isCycle(node)) node.setPending();
    else {
      try {
        this.readChildren(node, scope, depth);
      } catch {
        node.kind = 'unreadable';
        node.setPending();
      }
    }
  }

  private readChildren(parent: Node, scope: Scope, depth: number): void {
    const { planner, limits } = this.compiled;
    const children = this.entries.of(parent);
    parent.children = children;
    parent.scope = scope;
    this.mayPassLimits ||= children.length > limits.width;
    for (const child of children) {
      const { key } = child;
      // A view has no key to plan by.
      if (!this.spend(ENTRY_SIZE + (typeof key === 'string' ? key.length : 0)) || key === undefined) child.setPending();
      else
        this.follow(child, typeof key === 'string' ? planner.field(scope, key) : planner.item(scope, key), depth + 1);
    }
  }

  /** False once the record is past the limit of size. */
  private spend(size: number): boolean {
    this.size += size;
    const fits = this.size <= this.compiled.limits.size;
    this.mayPassLimits ||= !fits;
    return fits;
  }

  private gather(node: Node): void {
    if (this.text.length + node.text.length > GATHERED_LENGTH) this.sweep();
    this.text = this.gathered.push(node) === 1 ? node.text : `${this.text}\0${node.text}`;
    node.candidates = NO_CANDIDATES;
  }

  private sweep(): void {
    const { text, gathered } = this;
    if (gathered.length === 0) return;
    this.text = '';
    this.gathered = [];
    let queue: CandidateQueue | undefined;
    try {
      const candidates = this.compiled.detectors.sweep(text);
      if (candidates.length === 0) return;
      queue = new CandidateQueue(candidates);
    } catch {
      // The walk meets the same fault, in just the string that has it.
    }
    let start = 0;
    for (const node of gathered) {
      const end = start + node.text.length + 1;
      node.candidates = queue?.take(start, end);
      if (node.candidates !== NO_CANDIDATES) node.setPending();
      start = end;
    }
  }
}
