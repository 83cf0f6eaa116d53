// A reader may hand core a piece of its record. Core's edits then count from the piece, and are moved back here.
import { type Edit, firstIndex, type PartOptions } from '@logveil/core/adapter';

/** The same place in a piece and in its record. From there the two run alike, up to the next anchor. */
export type Anchor = readonly [inPiece: number, inRecord: number];

/** The index of the last item that starts at or before `offset`, or 0. */
export function indexAt(length: number, startOf: (index: number) => number, offset: number): number {
  return Math.max(firstIndex(length, (index) => startOf(index) > offset) - 1, 0);
}

/** The edit with its offsets in the record. `anchors` are in order. */
export function moved(edit: Edit, anchors: readonly Anchor[]): Edit {
  const inRecord = (offset: number): number => {
    const index = indexAt(anchors.length, (each) => anchors[each]?.[0] ?? 0, offset);
    const [from, to] = anchors[index] ?? [0, 0];
    return Math.min(to + Math.max(offset - from, 0), anchors[index + 1]?.[1] ?? Number.POSITIVE_INFINITY);
  };
  return { ...edit, start: inRecord(edit.start), end: inRecord(edit.end) };
}

/** The record's options, for one piece of it. The anchors are worked out only if an edit is wanted. */
export function forPiece(
  options: PartOptions | undefined,
  anchorsOf: () => readonly Anchor[],
): PartOptions | undefined {
  const onEdit = options?.onEdit;
  if (!onEdit) return options;
  let anchors: readonly Anchor[] | undefined;
  return {
    ...options,
    onEdit(edit) {
      anchors ??= anchorsOf();
      onEdit(moved(edit, anchors));
    },
  };
}

/** The offset at which each line starts. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** For a piece that rewrites `original` line for line. If lines were lost, only its start is known. */
export function anchorsByLine(piece: string, original: string, [inPiece, inRecord]: Anchor): Anchor[] {
  const [starts, originalStarts] = [lineStarts(piece), lineStarts(original)];
  if (starts.length !== originalStarts.length) return [[inPiece, inRecord]];
  return starts.map((start, line) => [inPiece + start, inRecord + (originalStarts[line] ?? 0)]);
}
