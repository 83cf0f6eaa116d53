import { type JsonOpening, type JsonPiece, NO_OPENING, redactJsonPiece, withoutItems } from '@logveil/core/adapter';
import { LOSSES } from '../losses';
import { countLines } from '../records/reader';
import type { Gap, Read, Records } from '../records/records';
import type { Sizes } from '../sizes';
import type { JsonCodec, JsonCoding } from './codec';
import { extentOf } from './values';

/** A slice such as `[-2:]`, which needs the length of its array. */
const COUNTS_FROM_END = /\[-\d+:|:-\d+[:\]]/;
const LONGEST_FOR_SLICES = 16;

/** One JSON value that is too large to hold, or whose writer has paused. Core redacts it in pieces. */
export class JsonDocument {
  /** Set when the value has ended: the text after it, and if it broke off, JSON that leads to that place. */
  after: { readonly text: string; readonly line: number; readonly opening: string } | undefined;
  private held = '';
  /** Where `held` lacks lines of a value that goes whole. */
  private gap: Gap | undefined;
  /** The last piece ended inside such a value. */
  private isDropping = false;
  private due: number;
  private readonly sizes: Sizes;
  private readonly coding: JsonCoding | undefined;
  private readonly countsFromEnd: boolean;

  constructor(
    private readonly records: Records,
    private line: number,
    { sizes, codec }: { readonly sizes: Sizes; readonly codec: JsonCodec | undefined },
    private opening = NO_OPENING,
  ) {
    const { paths = [], keep = [] } = records.engine.options;
    this.countsFromEnd = [...paths, ...keep].some((path) => COUNTS_FROM_END.test(path));
    this.coding = codec?.begin();
    this.sizes = sizes;
    this.due = sizes.piece;
  }

  get restingOpening(): JsonOpening | undefined {
    return this.held === '' && this.opening !== NO_OPENING ? this.opening : undefined;
  }

  /** Writes what it can, and between the records of a list forgets which of them came before. */
  settle(): string {
    // A value that has had no place for a cut so far is not read again each time.
    const written = this.due > this.sizes.piece ? '' : this.release();
    if (this.held === '') this.opening = withoutItems(this.records.engine, this.opening);
    return written;
  }

  add(text: string): string {
    this.held += text;
    return this.held.length >= this.due ? this.release() : '';
  }

  /** Writes what nothing later can change. */
  release(isLast = false): string {
    const { held, opening, sizes } = this;
    const { end, isClosed, isOpen } = extentOf(this.records.engine, opening.text + held);
    if (isOpen && !isLast) {
      const waits = this.countsFromEnd && opening === NO_OPENING && held.length < LONGEST_FOR_SLICES * sizes.longest;
      const written = waits ? '' : this.write(held, false);
      if (written && this.countsFromEnd) this.records.lose(this.line, LOSSES.sliceFromEnd);
      // Where no cut was found, the next try waits for twice the text, which keeps the time linear.
      this.due = Math.max(sizes.piece, 2 * this.held.length);
      return written;
    }
    const length = Math.max(end - opening.text.length, 0);
    const last = held.slice(0, length);
    const written = this.write(last, true);
    this.after = { text: held.slice(length), line: this.line, opening: isClosed ? '' : opening.text + last };
    return written;
  }

  private write(encoded: string, isLast: boolean): string {
    const { opening, coding, records, gap } = this;
    const from = opening.text.length;
    const text = coding?.decode(opening.text + encoded, this.line - countLines(opening.text)).slice(from) ?? encoded;
    let piece: JsonPiece | undefined;
    // Members that are dropped are not counted, so that comes last.
    const isLong = this.isDropping || text.length >= this.sizes.piece;
    const drops = text.length >= this.sizes.longest ? 'members' : isLong ? 'insides' : 'trimmed';
    const read: Read = (pass, shown, options) => {
      piece = redactJsonPiece(pass, { opening, text: shown, isLast, drops }, options);
      return piece.written + piece.rest;
    };
    const redacted = records.read(text, this.line, read, { gap });
    const { rest, isLate, opening: next, length, dropped } = piece as JsonPiece;
    if (isLate) records.lose(this.line, LOSSES.late);
    const written = redacted.slice(0, redacted.length - rest.length);
    this.held = redacted.slice(written.length);
    const isPastGap = gap !== undefined && gap.at <= length;
    this.line += countLines(text.slice(0, length)) + (isPastGap ? gap.lines : 0);
    const lines = (isPastGap ? 0 : (gap?.lines ?? 0)) + (dropped ? countLines(text.slice(...dropped)) : 0);
    this.gap = lines > 0 ? { at: (dropped?.[0] ?? gap?.at ?? 0) - length, lines } : undefined;
    this.isDropping = dropped !== undefined;
    this.opening = next;
    return coding?.encode(opening.text + written, from).slice(from) ?? written;
  }
}
