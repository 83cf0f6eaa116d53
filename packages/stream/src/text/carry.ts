// Core's readers keep no state between calls, so their state is carried across a cut as text: a short stand-in for all
// that was written, which is read again with what follows. It is the last lines, and where a statement began long
// before, also that statement's first lines. Core judges each attempt.
import type { Found } from '@logveil/core/adapter';
import type { Sizes } from '../sizes';
import { across, covers, type Find, type Range, UNSEEN, within } from './found';
import type { Insert } from './inserts';
import { jointsBefore, lookalikes } from './joints';

export interface Context {
  readonly text: string;
  /** What was found in it when it was written. */
  readonly found: readonly Range[];
  /** How much of it is the start of a long statement. */
  readonly headLength: number;
  /** Where its last record starts, or 0 if that start was left out. */
  readonly recordStart: number;
}

export const NO_CONTEXT: Context = { text: '', found: [], headLength: 0, recordStart: 0 };

export interface Cut {
  /** The context so far, and the text after it. */
  readonly text: string;
  readonly found: readonly Found[];
  readonly at: number;
  /** Where the record that the cut divides or ends began. */
  readonly recordStart: number;
  readonly headLength: number;
  readonly inserts: readonly Insert[];
}

/** A context this many times `behind` is carried as it is. */
const SHORT = 4;
const MOST_JOINTS = 4;
const MOST_LOOKALIKES = 4;

export class Carry {
  /** Where the last lines may start. */
  private readonly tails: number[];
  /** From here on, an attempt must find what the whole text gave. */
  private readonly checked: number;
  private readonly expected: Found[];
  private missed: Found | undefined;

  constructor(
    private readonly cut: Cut,
    private readonly find: Find,
    private readonly sizes: Sizes,
  ) {
    const { text, found, at } = cut;
    this.tails = jointsBefore(text, at - sizes.behind, at - sizes.behind - sizes.ahead).slice(0, MOST_JOINTS);
    this.checked = text.length - at < sizes.behind ? at - (sizes.behind >> 1) : at;
    this.expected = within(found, this.checked, text.length + 2);
  }

  /** Undefined if no short text leaves core in the same state. */
  context(): Context | undefined {
    const { at, headLength, recordStart } = this.cut;
    if (at <= SHORT * this.sizes.behind) return this.allFrom(0);
    const inInsert = this.inInsert();
    if (inInsert) return inInsert;
    // Where the text nearby holds no secret, every attempt passes, so the likeliest heads come first.
    const distant = this.distantFinding();
    const isEarlier = !distant || distant.end < recordStart;
    return (
      (isEarlier && this.fromRecordStart()) ||
      (distant && this.from(this.originOf(distant))) ||
      (!isEarlier && this.fromRecordStart()) ||
      (headLength > 0 && this.withHead(0)) ||
      this.attempt('', this.tails[0] as number) ||
      (this.missed && this.from(this.originOf(this.missed)))
    );
  }

  /** Whether the text after the cut reads the same with nothing before it, and no statement seems to go on. */
  isNeedless(): boolean {
    const { text, found, at, inserts } = this.cut;
    if (across(inserts, at) || this.isInTable()) return false;
    const expected = within(found, at, text.length + 2);
    const alone = expected.length > 0 ? this.find(text.slice(at) + UNSEEN) : [];
    return expected.every((each) => covers(alone, each));
  }

  /** The last lines alone. */
  tail(): Context {
    return this.allFrom(this.tails[0] as number);
  }

  /** Whether the cut divides rows with tabs whose heading makes a column sensitive, though it may be empty so far. */
  private isInTable(): boolean {
    const { text, at, recordStart } = this.cut;
    const row = text.slice(at, text.indexOf('\n', at) + 1);
    if (recordStart >= at || !row.includes('\t')) return false;
    const heading = text.slice(recordStart, text.indexOf('\n', recordStart) + 1);
    return this.find(heading + row.replace(/[^\t\r\n]+/g, 'Unseen7text')).some(({ end }) => end > heading.length);
  }

  private allFrom(start: number): Context {
    const { text, found, at, headLength, recordStart } = this.cut;
    return {
      text: text.slice(start, at),
      found: within(found, start, at),
      headLength: start > 0 ? 0 : headLength,
      recordStart: Math.max(recordStart - start, 0),
    };
  }

  /** The statement's columns, the row with its first secret, and its last whole rows. */
  private inInsert(): Context | undefined {
    const { text, found, at, inserts } = this.cut;
    const insert = across(inserts, at);
    if (!insert) return undefined;
    const { start, rows } = insert;
    const tail = rows.findLast((row) => row <= at - this.sizes.behind);
    if (tail === undefined) return this.attempt('', start);
    const secret = found.find((each) => each.start > start)?.start ?? tail;
    const next = rows.findIndex((row) => row > secret);
    const secretRow = secret < tail && next > 0 ? text.slice(rows[next - 1], rows[next]) : '';
    return this.attempt(text.slice(start, rows[0]) + secretRow, tail);
  }

  /** With the line before it, which may introduce it. */
  private fromRecordStart(): Context | undefined {
    const { text, at, recordStart } = this.cut;
    const { behind } = this.sizes;
    const lineBefore = recordStart > 1 ? text.lastIndexOf('\n', recordStart - 2) + 1 : 0;
    const origin = recordStart - lineBefore < behind / 2 ? lineBefore : recordStart;
    if (origin >= (this.tails[0] as number)) return undefined;
    return at - origin <= SHORT * behind ? this.attempt('', origin) : this.withHead(origin);
  }

  private from(origin: number): Context | undefined {
    const { at } = this.cut;
    return this.withHead(origin) ?? (at - origin <= this.sizes.piece ? this.attempt('', origin) : undefined);
  }

  private withHead(origin: number): Context | undefined {
    const { text } = this.cut;
    const { behind, ahead } = this.sizes;
    // A statement's first lines are mostly short, but a list of columns may be long.
    for (let length = behind; length <= ahead || length === behind; length *= 4) {
      for (const tail of this.tails) {
        const ends = lookalikes(text, tail, origin + length, Math.min(origin + 2 * length, tail));
        for (const end of ends.slice(0, MOST_LOOKALIKES)) {
          const context = this.attempt(text.slice(origin, end), tail);
          if (context) return context;
        }
      }
    }
    return undefined;
  }

  private attempt(head: string, tail: number): Context | undefined {
    const { text, at, recordStart } = this.cut;
    const shift = head.length - tail;
    const found = this.find(head + text.slice(tail) + UNSEEN);
    const actual = within(found, this.checked + shift, text.length + shift + 2);
    const missed = this.expected.find((each) => !covers(actual, each));
    if (missed && !head)
      this.missed = { ...missed, start: missed.start + this.checked, end: missed.end + this.checked };
    // A head that finds more belongs to a statement that has ended.
    if (missed || (head && !actual.every((each) => covers(this.expected, each)))) return undefined;
    return {
      text: head + text.slice(tail, at),
      found: within(found, 0, at + shift),
      headLength: head.length,
      recordStart: recordStart < tail ? 0 : recordStart + shift,
    };
  }

  /** A finding's last character, which a text that starts after the finding does can still hold. */
  private isFoundFrom(start: number, { end }: Found): boolean {
    const { text } = this.cut;
    const last = Math.min(end, text.length);
    const found = this.find(text.slice(start, last + this.sizes.ahead) + UNSEEN);
    return covers(found, { start: last - 1 - start, end: last - start });
  }

  /** Of the last finding of each detector, the last that the lines just before it do not explain. */
  private distantFinding(): Found | undefined {
    const { text, found } = this.cut;
    const seen = found.filter(({ start }) => start < text.length);
    const lasts = [...new Map(seen.map((each) => [each.detector.id, each])).values()].sort((a, b) => b.end - a.end);
    return lasts.find((each) => {
      const most = Math.min(each.end, text.length) - this.sizes.behind;
      return most > 0 && !this.isFoundFrom(jointsBefore(text, most, most - this.sizes.behind)[0] as number, each);
    });
  }

  /** Nearly the last place from which the text can be read with this finding still in it. */
  private originOf(found: Found): number {
    const { text, headLength } = this.cut;
    if (headLength > 0 && !this.isFoundFrom(headLength, found)) return 0;
    let [enough, tooLate] = [0, Math.min(found.end, text.length)];
    while (tooLate - enough > this.sizes.behind >> 2) {
      const middle = (enough + tooLate) >> 1;
      if (this.isFoundFrom(middle, found)) enough = middle;
      else tooLate = middle;
    }
    return enough;
  }
}
