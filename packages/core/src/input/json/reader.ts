import type { Range } from '../../base/detector';
import { type Compiled, ENTRY_SIZE } from '../../compile/compiled';
import type { Repeats } from '../../detect/repeats';
import { CandidateQueue, NO_CANDIDATES, toTextOffsets } from '../../kernel/candidates';
import type { Tape } from '../../kernel/kernel';
import { PLAN_ID_SHIFT } from '../../kernel/plan-table';
import {
  CELLS,
  CODE,
  ENTRY_START,
  FIRST_PLACE,
  GATHERED_END,
  HAS_ESCAPES,
  HAS_RARE_ESCAPES,
  IS_VALID,
  KEY_END,
  NEXT,
  PARENT,
  PENDING,
  VALUE_END,
  VALUE_START,
} from '../../kernel/tape';
import type { Plan } from '../../plan/plan';
import { innerScopeId } from '../../plan/planner';
import { NO_NODES, Node, type NodeKind, type Reader } from '../node';
import { unescaped } from './strings';

function kindOf(first: string): NodeKind {
  if (first === '"') return 'string';
  if (first === '{' || first === '[') return first === '{' ? 'object' : 'array';
  if (first === 't' || first === 'f') return 'boolean';
  return first === 'n' ? 'inert' : 'number';
}

/** Has the kernel read a line, and makes nodes only for the entries that need a look. Call `close` when done. */
export class JsonReader implements Reader {
  readonly mayPassLimits: boolean;
  private readonly tape: Tape;
  private readonly plans: readonly Plan[];
  /** Once an entry has a node, its code on the tape is the complement of its index here. */
  private readonly nodes: Node[] = [];
  /** Containers that were given a child after a later one. */
  private unsorted: Set<Node> | undefined;
  private rootNodes: Node[] | undefined;
  private fields: Map<Node, Map<string, Node>> | undefined;

  constructor(
    private readonly compiled: Compiled,
    readonly line: string,
    root: Plan,
  ) {
    const { detectors, planner, limits } = compiled;
    this.plans = planner.plans;
    const tape = detectors.kernel.readJson(line, root.code, innerScopeId(root), limits.depth, detectors.mostCandidates);
    this.tape = tape;
    this.mayPassLimits =
      !tape.candidates ||
      compiled.options.trim !== undefined ||
      line.length > limits.width * 2 ||
      line.length * (ENTRY_SIZE / 2 + 1) > limits.size;
    if (tape.flags & PENDING || tape.candidates?.length) this.readPending();
  }

  get roots(): readonly Node[] {
    this.rootNodes ??= this.nodesBetween(FIRST_PLACE, this.tape.length, Number.POSITIVE_INFINITY);
    return this.rootNodes;
  }

  get hasPending(): boolean {
    return this.nodes.length > 0;
  }

  get isValid(): boolean {
    return (this.tape.flags & IS_VALID) !== 0;
  }

  close(): void {
    this.compiled.detectors.kernel.release(this.tape);
  }

  cell(place: number, offset: number): number {
    return this.tape.cells[place + offset] as number;
  }

  open(parent: Node): void {
    parent.children = this.firstChildren(parent, this.compiled.limits.width + 2);
  }

  holdersOf(repeats: Repeats): readonly Node[] {
    const { line, nodes } = this;
    const { cells, length, flags } = this.tape;
    const hidesText = (flags & (repeats.needsEscapes ? HAS_ESCAPES : HAS_RARE_ESCAPES)) !== 0;
    const { shortest } = repeats;
    for (let place = FIRST_PLACE; place < length; place += CELLS) {
      const start = cells[place + ENTRY_START] as number;
      const end = cells[place + (cells[place + NEXT] === place + CELLS ? VALUE_END : VALUE_START)] as number;
      if (end - start < shortest || (cells[place + CODE] as number) < 0) continue;
      const written = line.slice(start, end);
      if ((repeats.occursIn(written) || (hidesText && written.includes('\\'))) && !this.isTooDeep(place))
        this.nodeAt(place);
    }
    for (const { children } of this.unsorted ?? NO_NODES)
      (children as Node[]).sort((left, right) => (left.source as number) - (right.source as number));
    return nodes;
  }

  twinOf(): undefined {
    return undefined;
  }

  valueOf(node: Node): unknown {
    const { kind, text } = node;
    if (kind === 'string') return text;
    if (kind === 'number')
      return Number.isSafeInteger(Number(text)) || !/^-?\d+$/.test(text) ? Number(text) : BigInt(text);
    try {
      return JSON.parse(this.line.slice(...this.rangeOf(node, false)));
    } catch {
      // Cut short or malformed.
      return kind === 'array' ? [] : {};
    }
  }

  field(root: Node, path: readonly (string | number)[]): unknown {
    let node: Node | undefined = root;
    for (const segment of path) node = node && this.fieldsOf(node).get(String(segment));
    return node && this.valueOf(node);
  }

  keysOf(node: Node): Iterable<string> {
    return this.fieldsOf(node).keys();
  }

  rangeOf({ source }: Node, ofKey: boolean): Range {
    const place = source as number;
    return ofKey
      ? [this.cell(place, ENTRY_START), this.cell(place, KEY_END) + 1]
      : [this.cell(place, VALUE_START), this.cell(place, VALUE_END)];
  }

  /** A string's text as it stands between its quotes. The last may have lost its closing quote. */
  writtenText(place: number): string {
    const start = this.cell(place, VALUE_START) + 1;
    const end = this.cell(place, VALUE_END);
    const isClosed = end < this.line.length || (end > start && this.line.endsWith('"'));
    return this.line.slice(start, isClosed ? end - 1 : end);
  }

  private readPending(): void {
    const { cells, length, candidates = NO_CANDIDATES } = this.tape;
    const queue = new CandidateQueue(candidates);
    for (let place = FIRST_PLACE; place < length; place += CELLS) {
      const end = cells[place + GATHERED_END] as number;
      if (end <= queue.nextStart && !((cells[place + CODE] as number) & PENDING)) continue;
      const node = this.nodeAt(place);
      node.setPending();
      const start = node.parent ? (cells[place - CELLS + GATHERED_END] as number) : 0;
      const own = queue.take(start, end);
      if (node.candidates) node.candidates = toTextOffsets(node.text, end - start - 1, own);
    }
  }

  firstChildren({ source }: Node, most: number): Node[] {
    return this.nodesBetween((source as number) + CELLS, this.cell(source as number, NEXT), most);
  }

  private nodesBetween(first: number, end: number, most: number): Node[] {
    const nodes: Node[] = [];
    for (let place = first; place < end && nodes.length < most; place = this.cell(place, NEXT))
      nodes.push(this.nodeAt(place));
    return nodes;
  }

  /** Past the limit everything goes, and making nodes there could overflow the stack. */
  private isTooDeep(place: number): boolean {
    for (let above = place, depth = 0; above > 0; above = this.cell(above, PARENT))
      if (depth++ > this.compiled.limits.depth) return true;
    return false;
  }

  /** Of duplicate keys, the last, as a parser would have it. Kept, since a censor may ask once for each finding. */
  private fieldsOf(node: Node): Map<string, Node> {
    this.fields ??= new Map();
    const fields =
      this.fields.get(node) ??
      new Map(this.firstChildren(node, Number.POSITIVE_INFINITY).map((child) => [String(child.key), child]));
    this.fields.set(node, fields);
    return fields;
  }

  private adopt(parent: Node, child: Node): void {
    const children = parent.children as Node[];
    if (children.length === 0) parent.children = [child];
    else if (((children[children.push(child) - 2] as Node).source as number) > (child.source as number))
      this.unsorted = (this.unsorted ?? new Set<Node>()).add(parent);
  }

  /** Makes the node, and those above it, on first use. */
  private nodeAt(place: number): Node {
    const { line, tape } = this;
    const { cells } = tape;
    const code = cells[place + CODE] as number;
    if (code < 0) return this.nodes[~code] as Node;
    const parent = cells[place + PARENT] === 0 ? undefined : this.nodeAt(cells[place + PARENT] as number);
    const plan = code >> PLAN_ID_SHIFT ? this.plans[(code >> PLAN_ID_SHIFT) - 1] : undefined;
    const keyEnd = cells[place + KEY_END] as number;
    const key =
      keyEnd < 0 ? ~keyEnd : (plan?.key ?? unescaped(line.slice((cells[place + ENTRY_START] as number) + 1, keyEnd)));
    const start = cells[place + VALUE_START] as number;
    const node = new Node(kindOf(line[start] as string), parent, parent && key, place);
    node.scope = plan?.scope;
    if (plan?.key !== undefined) node.plan = plan;
    if (node.kind === 'string')
      node.spelled = tape.flags & HAS_ESCAPES ? unescaped(this.writtenText(place)) : this.writtenText(place);
    else if (node.kind === 'number' || node.kind === 'boolean')
      node.spelled = line.slice(start, cells[place + VALUE_END]);
    // The bytes that were gathered under a key with no plan may be the key's own.
    const wasSwept =
      parent && (keyEnd < 0 || node.plan) && cells[place + GATHERED_END] !== cells[place - CELLS + GATHERED_END];
    if (wasSwept && tape.candidates) node.candidates = NO_CANDIDATES;
    cells[place + CODE] = ~(this.nodes.push(node) - 1);
    if (parent) this.adopt(parent, node);
    return node;
  }
}
