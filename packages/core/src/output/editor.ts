import type { Detector, Range } from '../base/detector';
import type { Edit } from '../base/finding';
import { type Span, splice } from '../base/span';
import { encoder } from '../base/utf8';
import { CIRCULAR_MARKER, ERROR_MARKER, markerFor, TRUNCATED_MARKER } from '../detect/markers';
import type { Node, Reader } from '../input/node';
import { PathNames, rawPath } from '../walk/path-names';
import type { RecordState } from '../walk/record-state';
import { STANDING, type Standing } from '../walk/standing';
import { countFinding } from './count';

/** In place of a value that `remove` drops. */
export const REMOVED = Symbol('removed');

const OPEN_MARKER = /\[[\w:-]*$|[\ud800-\udbff]$/;

/** Decides what each finding becomes, and counts it. The writers put the results in place. */
export class Editor {
  /** Stays false when every replacement equals its original, as a mask of a mask does. */
  changed = false;
  private readonly paths: PathNames;
  private taken: Map<Node, Map<unknown, number>> | undefined;

  constructor(
    readonly record: RecordState,
    private readonly reader: Reader,
    readonly onEdit: ((edit: Edit) => void) | undefined,
  ) {
    this.paths = new PathNames(record.compiled);
  }

  /** What a node becomes, for any change but `none` and `shared`. */
  replacement(node: Node): unknown {
    const { change } = node;
    if (change === 'whole' || this.removes(node) || (change === 'spans' && node.kind === 'number' && this.nullsNumbers))
      return this.replaceWhole(node, node.spans[0] as Span);
    if (change === 'bytes') return Array.from(encoder.encode(this.replaceText(node)));
    if (change === 'spans') return this.replaceText(node);
    if (change === 'cycle') return CIRCULAR_MARKER;
    this.changed = true;
    if (change === 'error') this.record.countError();
    else this.record.countTruncation();
    return change === 'error' ? ERROR_MARKER : TRUNCATED_MARKER;
  }

  /** Whether the node's field is dropped. Free text, and a part of a string, get a marker instead. */
  removes({ change, spans, text, parent }: Node): boolean {
    const { compiled } = this.record;
    const [found] = spans;
    if (change === 'whole') return compiled.removesWhole((found as Span).detector);
    const isAll = change === 'spans' && found !== undefined && found.end - found.start === text.length;
    return isAll && parent !== undefined && (compiled.replacer?.removes(found.detector) ?? false);
  }

  /** The text that replaces one span of a node's text or key. `at` is where the span stands in JSON text. */
  replaceSpan(node: Node, inKey: boolean, found: Span, at?: Range): string {
    const { start, end, detector, quote } = found;
    const text = inKey ? (node.key as string) : node.text;
    const original = text.slice(start, end);
    let replacement = quote && this.nullsNumbers ? 'null' : (this.censor(node, original, detector, true) as string);
    if (replacement === original) return original;
    if (quote && !this.nullsNumbers) replacement = quote + replacement + quote;
    this.count(node, detector, false);
    this.record.follower?.replaced(text, start, end);
    this.onEdit?.(this.edit(node, inKey, found, original, replacement, at));
    return replacement;
  }

  /** Undefined where the key stays or goes with its value. A redacted key is numbered where it would collide. */
  replaceKey(node: Node): string | undefined {
    if (node.keySpans.length === 0 || this.removes(node)) return undefined;
    const key = splice(node.key as string, node.keySpans, (each) => this.replaceSpan(node, true, each));
    if (key === node.key) return undefined;
    const taken = this.keysTaken(node.parent as Node);
    let uses = taken.get(key) ?? 0;
    let distinct = key;
    while (taken.has(distinct)) distinct = `${key}#${++uses}`;
    taken.set(distinct, 1).set(key, Math.max(uses, 1));
    return distinct;
  }

  /** The keys of an object, each with the highest number that was put after it. */
  keysTaken(parent: Node): Map<unknown, number> {
    this.taken ??= new Map();
    const keys = this.taken.get(parent) ?? new Map(Array.from(this.reader.keysOf(parent), (key) => [key, 1]));
    this.taken.set(parent, keys);
    return keys;
  }

  private get nullsNumbers(): boolean {
    return this.record.compiled.options.numbers === 'null';
  }

  private replaceText(node: Node): string {
    const text = splice(node.text, node.spans, (each) => this.replaceSpan(node, false, each));
    const { markers, options } = this.record.compiled;
    const longest = options.trim?.strings ?? text.length;
    if (text.length <= longest || markers.isMarker(text)) return text;
    if (text.endsWith(TRUNCATED_MARKER) && text.length <= longest + TRUNCATED_MARKER.length) return text;
    this.changed = true;
    this.record.countTruncation();
    this.record.follower?.replaced(text, longest, text.length);
    return cutShort(text, longest);
  }

  private replaceWhole(node: Node, found: Span): unknown {
    const { replacer } = this.record.compiled;
    const removed = this.removes(node);
    const original = (replacer || this.onEdit) && this.reader.valueOf(node);
    let replacement: unknown;
    if (!removed)
      replacement =
        node.kind === 'number' && this.nullsNumbers ? null : this.censor(node, original, found.detector, false);
    if (typeof original === 'string' && replacement === original) return original;
    this.count(node, found.detector, removed);
    this.onEdit?.(this.edit(node, false, found, original, replacement));
    return removed ? REMOVED : replacement;
  }

  private count(node: Node, detector: Detector, removed: boolean): void {
    this.changed = true;
    countFinding(this.record, this.paths, node, detector, removed);
  }

  private edit(node: Node, inKey: boolean, found: Span, original: unknown, replacement: unknown, at?: Range): Edit {
    const [start, end] = at ?? this.reader.rangeOf?.(node, inKey) ?? [found.start, found.end];
    return Object.assign(this.paths.finding(node, found), { start, end, inKey, original, replacement });
  }

  private censor(node: Node, value: unknown, detector: Detector, asText: boolean): unknown {
    const { record } = this;
    const { replacer, options } = record.compiled;
    const marker = markerFor(detector);
    if (!replacer || record.isNested || (options.mode ?? 'redact') !== 'redact') return marker;
    try {
      const context = {
        detector: detector.id,
        category: detector.category,
        marker,
        field: (path: string) => record.field(path),
        holdsSecret: (text: string) => record.holdsSecret(text),
        [STANDING]: (): Standing => [this.reader, node],
      };
      const replacement = replacer.replace(value, rawPath(node), context);
      return asText ? String(replacement ?? marker) : replacement;
    } catch {
      record.countError();
      return marker;
    }
  }
}

/** Cuts redacted text, never inside a marker or a surrogate pair. */
function cutShort(text: string, length: number): string {
  const head = text.slice(0, length);
  const lastBracket = Math.max(head.lastIndexOf('['), 0);
  const open = OPEN_MARKER.exec(head.slice(lastBracket));
  return (open ? head.slice(0, lastBracket + open.index) : head) + TRUNCATED_MARKER;
}
