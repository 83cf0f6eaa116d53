import type { Range } from '../base/detector';
import { NO_SPANS, type Span } from '../base/span';
import type { Meaning } from '../detect/keys';
import type { Repeats } from '../detect/repeats';
import type { Candidate } from '../kernel/candidates';
import type { Plan } from '../plan/plan';
import type { Scope } from '../plan/scope';
import type { Form, Particulars } from './value/forms';

/** `opaque` has content that cannot be searched; `inert` has none (null, undefined); `unreadable` threw when read. */
export type NodeKind = 'string' | 'number' | 'boolean' | 'object' | 'array' | 'opaque' | 'inert' | 'unreadable';

/**
 * What happens to a node. `spans` replaces parts of its text, and `bytes` of the text that its numbers spell. `whole`
 * replaces it outright, `cut` is past a limit, and `rest` stands for itself and all its later siblings. `cycle` is an
 * ancestor, and `shared` an object that was met before under the same rules. `named` is left unread, and gives
 * way to the name of its class.
 */
export type Change = 'none' | 'spans' | 'bytes' | 'whole' | 'cut' | 'rest' | 'error' | 'cycle' | 'shared' | 'named';

export const NO_NODES: readonly Node[] = [];

/** One value in a record, from JSON text or from live objects. Readers make nodes, and the walk judges them. */
export class Node {
  /** Undefined for a live number whose text nobody has asked for, since making it costs more than reading the node. */
  spelled: string | undefined = '';
  /** The sweep's, in `text`. Undefined if it was not swept. */
  candidates: readonly Candidate[] | undefined = undefined;
  plan: Plan | undefined = undefined;
  /** The scope under which its children were sorted into pending ones and others. */
  scope: Scope | undefined = undefined;
  /** In order. Children that are not pending may be missing, until the reader opens the node. */
  children: readonly Node[] = NO_NODES;
  /** The walk has yet to look at it, or at something inside it. */
  pending = false;
  /** From a neighbour, in place of its key's meaning. */
  label: Meaning | undefined = undefined;
  change: Change = 'none';
  /** A `whole` change has one, with the rule. */
  spans: readonly Span[] = NO_SPANS;
  keySpans: readonly Span[] = NO_SPANS;
  /** It, its key or something inside it changes. */
  dirty = false;
  /** Something inside refers back to an ancestor, so it must be copied whenever the record is. */
  cyclic = false;
  /** Of live values only. A subclass would make each node cost twice as much. */
  form: Form | undefined = undefined;
  particulars: Particulars | undefined = undefined;

  constructor(
    public kind: NodeKind,
    readonly parent: Node | undefined,
    /** Undefined for a root, and for another view of the parent, such as what `toJSON` returns. */
    readonly key: string | number | undefined,
    /** The live value, or the place on the JSON tape. */
    readonly source: unknown,
  ) {}

  /** Of a string or number. */
  get text(): string {
    this.spelled ??= `${this.source}`;
    return this.spelled;
  }

  get isContainer(): boolean {
    return this.kind === 'object' || this.kind === 'array';
  }

  note(particulars: Particulars): this {
    this.particulars = { ...this.particulars, ...particulars };
    return this;
  }

  setPending(): void {
    for (let node: Node | undefined = this; node && !node.pending; node = node.parent) node.pending = true;
  }
}

/** Reads a record by its plans, and sweeps what they want swept. It judges nothing. */
export interface Reader {
  readonly roots: readonly Node[];
  readonly hasPending: boolean;
  /** Whether a limit or `trim` may cut something, so that the walk must account for every value. */
  readonly mayPassLimits: boolean;
  /** Makes sure that the node has all its children, as far as the limit of width. */
  open(node: Node, scope: Scope, depth: number): void;
  /** The first children of a node that the walk is in, whether it is open or not. */
  firstChildren(node: Node, most: number): readonly Node[];
  /** Every node whose key or text holds one of `repeats`, and maybe others. */
  holdersOf(repeats: Repeats): readonly Node[];
  /** An earlier node of the same object, if this one is to take its result. */
  twinOf(node: Node, scope: Scope): Node | undefined;
  valueOf(node: Node): unknown;
  /** The value at a path below `root`. */
  field(root: Node, path: readonly (string | number)[]): unknown;
  /** Every key of an object. */
  keysOf(node: Node): Iterable<unknown>;
  /** Where a node's value or key stands in the input, if that is JSON text. */
  rangeOf?(node: Node, ofKey: boolean): Range;
}

export function isCycle(node: Node): boolean {
  for (let above = node.parent; above; above = above.parent) if (above.source === node.source) return true;
  return false;
}
