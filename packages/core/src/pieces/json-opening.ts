// A later piece of a large document is read behind an opening: a short document that leads to the same place.
import { NAME_KEY, VALUE_KEY } from '../detect/keys';
import type { JsonReader } from '../input/json/reader';
import type { Node } from '../input/node';
import { ENTRY_START, VALUE_END, VALUE_START } from '../kernel/tape';

/** A container that is open at the cut. */
export interface JsonLevel {
  /** How many of its children stand before the next one in the opening. */
  readonly kept: number;
  /** How many were left out. */
  readonly skipped: number;
  /** Where its bracket stands in the opening. */
  readonly start: number;
  /** For each of those children: how much of it labels and paths took when it was written. */
  readonly claims: readonly number[];
  /** The keys that were written for redacted ones, each with the highest number after it. */
  readonly redactedKeys: readonly (readonly [key: unknown, number: number])[];
}

export interface JsonOpening {
  readonly text: string;
  /** From the outermost in. */
  readonly levels: readonly JsonLevel[];
}

export const NO_OPENING: JsonOpening = { text: '', levels: [] };

/** Where a cut passes through one container. */
export interface Crossing {
  readonly node: Node;
  /** How many of its children end before the cut. */
  readonly finished: number;
  /** How many of its children the piece's own opening left out. */
  readonly skipped: number;
}

/** Members that name or select their neighbours are short, and stand early or next to them. */
export const MOST_NEIGHBOURS = 64;
const LONGEST_NEIGHBOUR = 1024;
const LONGEST_LAST_CHILD = 64 * 1024;
/** Any label takes it, and it is too short to count as a secret. */
const STAND_IN = '"a 7 b"';
export const ALL_CLAIMED = 2 ** 30;

export function offsetOf(reader: JsonReader, { source }: Node, cell: number): number {
  return reader.cell(source as number, cell);
}

/** Whether a value under this key may get its label from a member that comes later. */
export function awaitsName(key: Node['key']): boolean {
  return typeof key === 'string' && VALUE_KEY.test(key);
}

/** How many values a label or a path takes in it. */
export function claimsIn({ change, spans, children }: Node): number {
  if (change === 'whole') return ALL_CLAIMED;
  const own = spans.some(({ labelled }) => labelled) ? 1 : 0;
  return Math.min(
    children.reduce((total, child) => total + claimsIn(child), own),
    ALL_CLAIMED,
  );
}

interface KeptChild {
  readonly text: string;
  readonly claims: number;
}

/** A child that cannot be carried whole leaves its key, so that a label or a filter that takes it later is noticed. */
function keptChild(reader: JsonReader, child: Node, longest: number): KeptChild {
  const start = offsetOf(reader, child, ENTRY_START);
  const end = offsetOf(reader, child, VALUE_END);
  const claims = claimsIn(child);
  if (end - start <= longest) return { text: reader.line.slice(start, end), claims };
  const { scope, isContainer } = child;
  const isRuled = scope !== undefined && (scope.labels !== undefined || scope.mode !== 'scan');
  const isTaken = isRuled || claims === ALL_CLAIMED || (claims > 0 && (!isContainer || scope?.finders !== undefined));
  return {
    text: reader.line.slice(start, offsetOf(reader, child, VALUE_START)) + STAND_IN,
    claims: isTaken ? ALL_CLAIMED : 0,
  };
}

function keptChildren(reader: JsonReader, { node, finished }: Crossing, abridged: readonly Node[]): KeptChild[] {
  const keep = (child: Node, longest: number): KeptChild =>
    keptChild(reader, child, abridged.includes(child) ? 0 : longest);
  const last = node.children[finished - 1];
  if (!last) return [];
  const earlier = node.kind === 'object' ? node.children.slice(0, finished - 1) : [];
  const paired = earlier.slice(MOST_NEIGHBOURS).filter(({ key }) => awaitsName(key) || NAME_KEY.test(key as string));
  const neighbours = [...earlier.slice(0, MOST_NEIGHBOURS), ...paired.slice(0, MOST_NEIGHBOURS)];
  return [...neighbours.map((child) => keep(child, LONGEST_NEIGHBOUR)), keep(last, LONGEST_LAST_CHILD)];
}

/** How many placeholders stand for the children that were not kept. */
function placeholders({ node, finished, skipped }: Crossing, kept: number, trims: boolean): number {
  const left = finished + skipped - kept;
  // The next piece starts with a comma, which needs something before it.
  const least = kept === 0 && left > 0 ? 1 : 0;
  if (node.kind === 'object') return least;
  // `trim` goes by an item's position, and a list of names and values by whether that is odd.
  return trims ? left : left % 2 || 2 * least;
}

/**
 * The opening for the piece after a cut. Each level's `redactedKeys` are left for the writer to tell. An `abridged` node
 * holds an array that lacks its first items, so the others would get wrong indexes if it were read again.
 */
export function openingAt(
  reader: JsonReader,
  crossings: readonly Crossing[],
  abridged: readonly Node[],
  trims: boolean,
): JsonOpening {
  const slice = (node: Node, end: number): string =>
    reader.line.slice(offsetOf(reader, node, ENTRY_START), offsetOf(reader, node, end));
  let text = '';
  const levels = crossings.map((crossing, depth): JsonLevel => {
    const { node, finished, skipped } = crossing;
    const kept = keptChildren(reader, crossing, abridged);
    const padding = placeholders(crossing, kept.length, trims);
    const children = [
      ...Array<string>(padding).fill(node.kind === 'object' ? '"":0' : '0'),
      ...kept.map((child) => child.text),
    ];
    const next = crossings[depth + 1]?.node;
    const start = text.length;
    text += (node.kind === 'object' ? '{' : '[') + [...children, ...(next ? [slice(next, VALUE_START)] : [])].join(',');
    return {
      kept: children.length,
      skipped: finished + skipped - children.length,
      start,
      claims: [...Array<number>(padding).fill(ALL_CLAIMED), ...kept.map(({ claims }) => claims)],
      redactedKeys: [],
    };
  });
  return { text, levels };
}
