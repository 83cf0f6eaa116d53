import type { Range } from '../base/detector';
import { mergeOverlaps, NO_SPANS, type Span, span, splice } from '../base/span';
import { decoder } from '../base/utf8';
import { type Compiled, ENTRY_SIZE } from '../compile/compiled';
import { type KeyReading, meaningOf, readKey } from '../detect/keys';
import { blank, isCovered, NO_RANGES, PLAIN_MARKER, TRUNCATED_MARKER, UNLISTED_RULE } from '../detect/markers';
import type { Repeats } from '../detect/repeats';
import { type SyntaxReader, TextScan } from '../detect/text-scan';
import { type Change, isCycle, type Node, type Reader } from '../input/node';
import type { Candidate } from '../kernel/candidates';
import { TOO_MANY_CANDIDATES } from '../kernel/kernel';
import { NO_PART_OPTIONS, type PartOptions } from '../options/part';
import type { Options } from '../options/types';
import type { Scope } from '../plan/scope';
import { Context } from './context';
import { readEmbeddedJson } from './embedded-json';
import { holdsRepeat } from './holders';
import { claimWhole, isOwnCount, isSurelySecret, searchLeaf } from './leaves';
import { findLabels, isBufferData, mayHoldLabels } from './neighbours';
import { PathNames } from './path-names';
import type { RecordState } from './record-state';
import { inPlace } from './standing';

/** What allow-list mode leaves at the top level, because the logger wrote it. */
const LOGGER_KEYS: readonly unknown[] = ['level', 'time', 'timestamp'];
const LEVEL = /^(?:\d{1,3}|[A-Za-z]{1,12})$/;
const MOST_EMBEDDINGS = 4;
const NO_DECODINGS = [] as const;

function setLabel(node: Node, label: Node['label']): void {
  node.label = label;
}

/** Judges the pending nodes of one part of a record. It replaces and counts nothing. */
export class Walk implements SyntaxReader {
  /** JSON inside a string has none: they apply to the string's findings. */
  private readonly policy: Pick<Options, 'allow' | 'filter' | 'trim'>;
  private budget: number;
  private visitsAll: boolean;
  /** Set once the secrets are known, for the visit to the nodes that repeat them. */
  private repeats: Repeats | undefined = undefined;
  private decodings: (readonly [Node, readonly string[]])[] | undefined = undefined;
  private paths: PathNames | undefined = undefined;

  constructor(
    private readonly compiled: Compiled,
    private readonly reader: Reader,
    private readonly options: PartOptions,
    /** Undefined for JSON inside a string. */
    private readonly record: RecordState | undefined,
    private readonly embeddings = 0,
  ) {
    this.policy = record ? compiled.options : {};
    this.budget = compiled.limits.size;
    this.visitsAll = reader.mayPassLimits;
  }

  /** True if anything must change. `scope` takes the place of the roots' own. */
  run(scope?: Scope): boolean {
    const dirty = (this.reader.hasPending || this.visitsAll) && this.visitRoots(scope);
    const repeats = this.record?.repeats;
    if (!repeats) return dirty;
    for (const node of this.reader.holdersOf(repeats)) if (holdsRepeat(repeats, node)) node.setPending();
    for (const [node, texts] of this.decodings ?? NO_DECODINGS)
      if (texts.some((text) => repeats.occursIn(text))) node.setPending();
    this.repeats = repeats;
    this.visitsAll = false;
    this.budget = Number.POSITIVE_INFINITY;
    this.paths = undefined;
    return this.visitRoots(scope);
  }

  private visitRoots(scope: Scope | undefined): boolean {
    const { planner } = this.compiled;
    let dirty = false;
    for (const root of this.reader.roots) {
      if (root.pending || this.visitsAll)
        this.visit(root, scope ?? (root.isContainer && this.record ? planner.record : planner.text).scope, 0);
      dirty ||= root.dirty;
    }
    return dirty;
  }

  private visit(node: Node, scope: Scope, depth: number): void {
    const { change } = node;
    if (change === 'none' || change === 'spans' || change === 'bytes' || change === 'shared') {
      try {
        node.change = this.judge(node, scope, depth);
      } catch (error) {
        node.change = error === TOO_MANY_CANDIDATES ? 'cut' : 'error';
      }
    }
    node.pending = false;
    if (node.change === 'cycle') node.cyclic = true;
    else if (node.change !== 'none' && node.change !== 'shared') node.dirty = true;
  }

  private judge(node: Node, scope: Scope, depth: number): Change {
    const { isContainer } = node;
    if (scope.mode === 'keep' && !(isContainer && scope.path)) return 'none';
    if (node.kind === 'unreadable') return 'error';
    if (scope.mode === 'redact' && !(isContainer && scope.path?.sparesBelow)) {
      return this.goesWhole(node, scope) ? 'whole' : this.judge(node, scope.with(scope.path, 'scan'), depth);
    }
    if (isContainer) return this.judgeContainer(node, scope, depth);
    if (this.dropsUnlisted(node, scope) && this.goesWhole(node, scope)) return 'whole';
    return node.kind === 'inert' || isOwnCount(node) ? 'none' : this.judgeLeaf(node, scope);
  }

  private goesWhole(node: Node, scope: Scope): boolean {
    const { compiled } = this;
    const { numbers } = compiled.options;
    const rule = scope.mode === 'unlisted' ? UNLISTED_RULE : compiled.pathRule(scope);
    const remove = compiled.removesWhole(rule);
    if (node.kind === 'inert' && (this.reader.valueOf(node) === undefined || (numbers === 'null' && !remove)))
      return false;
    if (node.kind === 'string' && !remove && compiled.markers.isMarker(node.text)) return false;
    const whole = span(0, node.text.length, rule);
    if (this.isSkipped(node.text) || !this.goes(node, node.text, whole)) return false;
    node.spans = [whole];
    const label = scope.labels?.[0];
    if (label) this.record?.remember(node.text, label.detector);
    return true;
  }

  private judgeLeaf(node: Node, scope: Scope): Change {
    const { compiled } = this;
    const { text } = node;
    if (text.length > this.budget) return text === TRUNCATED_MARKER ? 'none' : 'cut';
    this.budget -= text.length;
    node.scope = scope;
    const context = scope.labels || scope.finders ? new Context(compiled.detectors, this.reader, node) : undefined;
    const whole = claimWhole(scope, node, context);
    if (whole && (compiled.markers.isMarker(text) || compiled.isAllowed(text) || this.isSkipped(text))) return 'none';
    node.spans = whole && this.goes(node, text, whole) ? [whole] : this.select(node, text, this.search(node, scope));
    for (const { start, end, detector, labelled } of node.spans)
      if (labelled && (node.spans[0] !== whole || isSurelySecret(compiled.detectors, scope, node)))
        this.record?.remember(text.slice(start, end), detector);
    const isTooLong = node.kind === 'string' && text.length > (this.policy.trim?.strings ?? text.length);
    return node.spans.length > 0 || isTooLong ? 'spans' : 'none';
  }

  private search(node: Node, scope: Scope): readonly Span[] {
    const { detectors } = this.compiled;
    const skipped = this.options.skipText?.(node.text) ?? NO_RANGES;
    const scan = new TextScan(detectors, scope.isId, this.repeats, this);
    const spans = searchLeaf(detectors, scan, scope, node, skipped.length > 0 ? blank(node.text, skipped) : node.text);
    this.noteDecodings(node, scan.decodings);
    if (spans.length === 0) return spans;
    const context = new Context(detectors, this.reader, node);
    return spans.filter(({ start, end, detector }) => !isCovered(skipped, start, end) && !context.isIgnored(detector));
  }

  readSyntax(text: string, _candidates: readonly Candidate[], spans: Span[]): readonly Range[] {
    const { compiled, embeddings } = this;
    if (embeddings >= MOST_EMBEDDINGS || !text.includes('"')) return NO_RANGES;
    return readEmbeddedJson(compiled, text, spans, (reader) =>
      new Walk(compiled, reader, NO_PART_OPTIONS, undefined, embeddings + 1).run(),
    );
  }

  private isSkipped(text: string): boolean {
    return this.options.skipText !== undefined && isCovered(this.options.skipText(text), 0, text.length);
  }

  private noteDecodings(node: Node, texts: readonly string[] | undefined): void {
    if (!texts || this.repeats) return;
    this.decodings ??= [];
    this.decodings.push([node, texts]);
  }

  private judgeContainer(node: Node, scope: Scope, depth: number): Change {
    if (isCycle(node)) return 'cycle';
    if (depth >= this.compiled.limits.depth) return 'cut';
    const twin = this.reader.twinOf(node, scope);
    if (twin) {
      node.dirty ||= twin.dirty;
      node.cyclic = twin.cyclic;
      return 'shared';
    }
    if (!scope.labels && scope.mode === 'scan' && isBufferData(node) && this.judgeBytes(node, scope)) return 'bytes';
    this.visitChildren(node, scope, depth + 1);
    const isEmptied = this.dropsUnlisted(node, scope) && node.children.every(({ change }) => change === 'whole');
    return isEmptied && this.goesWhole(node, scope) ? 'whole' : 'none';
  }

  private dropsUnlisted({ parent }: Node, { mode }: Scope): boolean {
    return mode === 'unlisted' && parent !== undefined && this.compiled.options.unlisted === 'remove';
  }

  private judgeBytes(node: Node, scope: Scope): boolean {
    const bytes = this.reader.valueOf(node) as number[];
    if (bytes.length > this.budget || !bytes.every((byte) => typeof byte === 'number' && byte === (byte & 255)))
      return false;
    node.spelled = decoder.decode(Uint8Array.from(bytes));
    node.candidates = undefined;
    this.noteDecodings(node, [node.text]);
    const assumed = node.scope;
    // Bytes are mostly a protocol's frames, so the rules for a response apply.
    const change = this.judgeLeaf(node, scope.child(scope.path, readKey(this.compiled.detectors, 'response')));
    node.scope = assumed;
    return change === 'spans';
  }

  private visitChildren(node: Node, scope: Scope, depth: number): void {
    const { detectors, limits } = this.compiled;
    // The reader's choice of children holds only under the scope that it assumed, and where no neighbour is a label.
    const visitsAll =
      this.visitsAll ||
      !scope.equals(node.scope) ||
      this.dropsUnlisted(node, scope) ||
      (!this.repeats && (scope.path?.select !== undefined || mayHoldLabels(detectors, node)));
    if (visitsAll) {
      this.reader.open(node, scope, depth - 1);
      findLabels(detectors, this.reader, inPlace(node, this.options.under), setLabel);
    }
    node.scope = scope;
    const { children } = node;
    const most =
      node.kind === 'array' ? Math.min(limits.width, this.policy.trim?.arrays ?? limits.width) : limits.width;
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Node;
      const { key } = child;
      if (child.change === 'rest') break;
      if (!visitsAll && !child.pending) continue;
      if (depth === 1 && this.isSpared(child, scope)) {
        // A caller's own field may have the same name as the logger's, so only what looks like a level goes unread.
        if (!this.options.spare?.includes(key as string) || !LEVEL.test(child.text))
          this.visit(child, this.compiled.planner.text.scope, depth);
      } else if (index >= most || !this.spend(key)) {
        if (index === children.length - 1 && child.text === TRUNCATED_MARKER && (key === index || key === child.text))
          break;
        child.change = 'rest';
        child.dirty = node.dirty = true;
        break;
      } else if (key === undefined) this.visit(child, scope, depth);
      else this.visitEntry(child, key, scope, depth);
      node.dirty ||= child.dirty;
      node.cyclic ||= child.cyclic;
    }
  }

  private isSpared(child: Node, parent: Scope): boolean {
    const key = child.key as string;
    if (!this.options.spare?.includes(key) && !(parent.mode === 'unlisted' && LOGGER_KEYS.includes(key))) return false;
    child.plan = this.compiled.planner.field(parent, key);
    return child.plan.scope.mode !== 'keep';
  }

  private spend(key: Node['key']): boolean {
    const size = ENTRY_SIZE + (typeof key === 'string' ? key.length : 0);
    if (size > this.budget) return false;
    this.budget -= size;
    return true;
  }

  private visitEntry(child: Node, key: string | number, parent: Scope, depth: number): void {
    const { planner, detectors } = this.compiled;
    if (child.plan?.under !== parent)
      child.plan = typeof key === 'string' ? planner.field(parent, key) : planner.item(parent, key);
    const { reading } = child.plan;
    const planned = parent.path?.select ? this.selectedScope(child, key, parent, reading) : child.plan.scope;
    if (typeof key === 'string' && planned.mode !== 'keep') {
      this.noteDecodings(child, reading.decodings);
      const { repeats } = this;
      const { spans } =
        repeats && (reading.decodings || repeats.occursIn(key)) ? readKey(detectors, key, repeats) : reading;
      child.keySpans = spans.length > 0 ? this.select(child, key, spans) : NO_SPANS;
      // What is left of a redacted key may read as a label.
      if (child.keySpans.length > 0 && !reading.labels && !reading.hints)
        child.label ??= meaningOf(
          detectors,
          splice(key, child.keySpans, () => PLAIN_MARKER),
        );
    }
    this.visit(child, child.label ? parent.child(planned.path, child.label) : planned, depth);
    child.dirty ||= child.keySpans.length > 0;
  }

  private selectedScope(child: Node, key: string | number, parent: Scope, reading: KeyReading): Scope {
    const count = (child.parent as Node).children.length;
    const path = parent.path?.select?.({ key, count, read: (steps) => this.reader.field(child, steps) });
    return this.compiled.planner.scopeFor(parent.child(path, typeof key === 'string' ? reading : undefined));
  }

  /** The spans that `allow` and `filter` let go, with overlaps settled. */
  private select(node: Node, text: string, spans: readonly Span[]): readonly Span[] {
    const { allow, filter } = this.policy;
    return mergeOverlaps(allow || filter ? spans.filter((each) => this.goes(node, text, each)) : spans);
  }

  private goes(node: Node, text: string, found: Span): boolean {
    const { compiled, record } = this;
    const { allow, filter } = this.policy;
    if (allow && found.end > found.start && compiled.isAllowed(text.slice(found.start, found.end))) return false;
    if (!filter || record?.isNested) return true;
    try {
      this.paths ??= new PathNames(compiled);
      return filter(this.paths.finding(node, found)) !== false;
    } catch {
      record?.countError();
      return true;
    }
  }
}
