// Redacts a document that is too large to hold. The walk reads the opening and all the text that has arrived, and the
// writer is shown only what lies between the opening and the cut.
import type { Range } from '../base/detector';
import { NO_SPANS } from '../base/span';
import { ERROR_MARKER } from '../detect/markers';
import type { Pass } from '../engine/pass';
import type { RecordPass } from '../engine/types';
import { JsonReader } from '../input/json/reader';
import type { Node } from '../input/node';
import { VALUE_END } from '../kernel/tape';
import { NO_PART_OPTIONS, type PartOptions } from '../options/part';
import { Editor } from '../output/editor';
import { JsonWriter } from '../output/json-writer';
import type { RecordState } from '../walk/record-state';
import { Walk } from '../walk/walk';
import { withoutSizeLimit } from './compiled';
import { type Cut, chooseCut } from './json-cut';
import { type Drops, droppable } from './json-drop';
import { claimsIn, type JsonLevel, type JsonOpening, offsetOf, openingAt } from './json-opening';

export interface JsonPiece {
  /** The redacted start of the text. Empty where the text has no place for a cut. */
  readonly written: string;
  /** How much of the text that stands for. */
  readonly length: number;
  /** A later part of the text that will never be written, and that `rest` lacks. */
  readonly dropped: Range | undefined;
  /** To be given again, with more text after it and `opening` before. */
  readonly rest: string;
  readonly opening: JsonOpening;
  /** This text shows that a value in an earlier piece was sensitive, as a `name` after a very long `value` does. */
  readonly isLate: boolean;
}

export interface JsonPieceInput {
  readonly opening: JsonOpening;
  /** It goes on from `opening`. Unless it `isLast`, it may stop anywhere, and only its start is written. */
  readonly text: string;
  readonly isLast: boolean;
  readonly drops: Drops;
}

const MOST_REDACTED_KEYS = 256;

/** The containers that the opening leaves open. Their items get the indexes that they have in the document. */
function reopen(reader: JsonReader, { levels }: JsonOpening): Node[] {
  let next = reader.roots[0];
  return levels.map(({ kept, skipped }) => {
    const node = next as Node;
    node.children = reader.firstChildren(node, Number.POSITIVE_INFINITY);
    if (node.kind === 'array') for (const item of node.children) (item as { key: number }).key += skipped;
    next = node.children[kept];
    return node;
  });
}

/** Hides from the writer what earlier pieces wrote. True if they left in place something that must now go. */
function hideWritten(editor: Editor, node: Node, level: JsonLevel): boolean {
  // Its bracket is written, so its children go in its stead.
  if (node.change !== 'none') {
    for (const child of node.children) Object.assign(child, { change: node.change, spans: node.spans, dirty: true });
    node.change = 'none';
  }
  node.keySpans = NO_SPANS;
  const isLate = level.claims.some((claims, position) => claimsIn(node.children[position] as Node) > claims);
  for (const child of node.children.slice(0, level.kept)) child.dirty = false;
  for (const [key, number] of level.redactedKeys) editor.keysTaken(node).set(key, number);
  return isLate;
}

function hideUnfinished({ crossings }: Cut): void {
  for (const [depth, { node, finished }] of crossings.entries()) {
    const shown = depth < crossings.length - 1 ? finished + 1 : finished;
    for (const child of node.children.slice(shown)) child.dirty = false;
  }
}

/** Adds what only the writing shows. The numbers after redacted keys go on, so that no key is written twice. */
function afterWriting(
  reader: JsonReader,
  editor: Editor,
  { crossings, isAfterComma }: Cut,
  opening: JsonOpening,
): JsonOpening {
  const levels = opening.levels.map((level, depth) => {
    const node = crossings[depth]?.node as Node;
    if (node.kind === 'array') return level;
    const own = new Set<unknown>(reader.keysOf(node));
    const written = [...editor.keysTaken(node)].filter(([key]) => !own.has(key) && !/#\d+$/.test(String(key)));
    return { ...level, redactedKeys: written.slice(-MOST_REDACTED_KEYS) };
  });
  return { text: opening.text + (isAfterComma ? ',' : ''), levels };
}

/** What is left of a piece that could not be read. */
function untouched({ opening, text, isLast }: JsonPieceInput): JsonPiece {
  const left = isLast
    ? { written: ERROR_MARKER, length: text.length, rest: '' }
    : { written: '', length: 0, rest: text };
  return { ...left, dropped: undefined, opening, isLate: false };
}

/** The value that the end of the text cuts short, if any. */
function unfinishedValue(reader: JsonReader): string {
  let last = reader.roots[0];
  while (last?.isContainer) last = reader.firstChildren(last, Number.POSITIVE_INFINITY).at(-1);
  return last && offsetOf(reader, last, VALUE_END) === reader.line.length ? last.text : '';
}

function readPiece(record: RecordState, input: JsonPieceInput, options: PartOptions): JsonPiece {
  const { opening: before, text, isLast, drops } = input;
  const compiled = withoutSizeLimit(record.compiled);
  const from = before.text.length;
  const reader = new JsonReader(compiled, before.text + text, compiled.planner.record);
  record.addPart(reader);
  try {
    const reopened = reopen(reader, before);
    record.cutShort = unfinishedValue(reader);
    new Walk(compiled, reader, options, record).run();
    const { onEdit } = options;
    const editor = new Editor(
      record,
      reader,
      onEdit && ((edit) => onEdit({ ...edit, start: edit.start - from, end: edit.end - from })),
    );
    const isLate = reopened.map((node, depth) => hideWritten(editor, node, before.levels[depth] as JsonLevel));
    const piece: JsonPiece = { ...untouched(input), isLate: isLate.includes(true) };
    if (isLast) return { ...piece, written: new JsonWriter(reader, editor).write().slice(from) };

    const cut = chooseCut(reader, editor, before, reopened);
    const at = cut?.at ?? from;
    const run = compiled.options.mode === 'observe' ? undefined : droppable(reader, editor, at, drops);
    const rest = run ? reader.line.slice(at, run[0]) + reader.line.slice(run[1]) : reader.line.slice(at);
    const left = { rest, length: at - from, dropped: run && ([run[0] - from, run[1] - from] as const) };
    if (!cut) return { ...piece, ...left };
    const deepestShortened = reopened.findLastIndex(
      ({ kind }, depth) => kind === 'array' && before.levels[depth]?.skipped,
    );
    const abridged = reopened.slice(0, deepestShortened + 1);
    const opening = openingAt(reader, cut.crossings, abridged, compiled.options.trim?.arrays !== undefined);
    hideUnfinished(cut);
    const output = new JsonWriter(reader, editor).write();
    const written = output.slice(from, output.length - (reader.line.length - at));
    return { ...piece, ...left, written, opening: afterWriting(reader, editor, cut, opening) };
  } finally {
    record.dropPart(reader);
    reader.close();
  }
}

/** Redacts the next piece of a document, as a part of the pass's record. */
export function redactJsonPiece(
  pass: RecordPass,
  input: JsonPieceInput,
  options: PartOptions = NO_PART_OPTIONS,
): JsonPiece {
  const { record } = pass as Pass;
  const { text } = input;
  let piece = untouched(input);
  const read = (): string => {
    piece = readPiece(record, input, options);
    return text;
  };
  (pass as Pass).guard(text, options, read, () => text);
  const observes = record.compiled.options.mode === 'observe';
  return observes ? { ...piece, written: text.slice(0, piece.length) } : piece;
}
