// Asking core about a text, and comparing its answers.
import { type Found, firstIndex } from '@logveil/core/adapter';

export type Range = Pick<Found, 'start' | 'end'>;
export type Find = (text: string) => readonly Found[];

/** Stands for the text that is still to come: a value that is open takes the word, and the quotes close any string. */
export const UNSEEN = '\nUnseen7text \' " ` ';

/** The index of the first of these sorted ranges that ends after `offset`. */
export function firstAfter(ranges: readonly Range[], offset: number): number {
  return firstIndex(ranges.length, (index) => (ranges[index] as Range).end > offset);
}

/** The range that a cut at `offset` would divide. */
export function across<Item extends Range>(ranges: readonly Item[], offset: number): Item | undefined {
  const range = ranges[firstAfter(ranges, offset)];
  return range && range.start < offset ? range : undefined;
}

/** What lies between two offsets, counted from the first. */
export function within<Item extends Range>(ranges: readonly Item[], from: number, to: number): Item[] {
  const inside: Item[] = [];
  for (let index = firstAfter(ranges, from); from < to; index++) {
    const range = ranges[index];
    if (!range || range.start >= to) break;
    inside.push({ ...range, start: Math.max(range.start, from) - from, end: Math.min(range.end, to) - from });
  }
  return inside;
}

export function covers(found: readonly Range[], { start, end }: Range): boolean {
  const around = found[firstAfter(found, start)];
  return around !== undefined && around.start <= start && around.end >= end;
}

/** Without the white space at its edges, so that a value that was cut leaves the lines as they were. */
export function tightened(found: Found, text: string): Found[] {
  const value = text.slice(found.start, found.end);
  const [start, end] = [found.end - value.trimStart().length, found.start + value.trimEnd().length];
  return start < end ? [{ ...found, start, end }] : [];
}
