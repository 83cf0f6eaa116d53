import type { Found } from '@logveil/core/adapter';
import { decodingReader, type JsonCodec } from '../json/codec';
import { type JsonValue, jsonValues } from '../json/values';
import { afterReplacing, type Part, partsOf, partsReader, readLines } from '../records/read-parts';
import { countLines } from '../records/reader';
import type { Read, Records } from '../records/records';
import type { Context } from './carry';
import { across, covers, type Find, type Range, tightened, UNSEEN, within } from './found';
import { type Insert, insertsIn } from './inserts';
import { recordStarts, startsRecord, tableStart } from './record-starts';
import { withStandIns } from './stand-ins';

export interface WindowOptions {
  readonly records: Records;
  readonly find: Find;
  readonly codec: JsonCodec | undefined;
  /** From this length on, a window's whole JSON records are read only as JSON. */
  readonly longText: number;
}

/** Text that is held, read by core as one text behind its context. Offsets count from the start of the held text. */
export class Window {
  readonly values: readonly JsonValue[];
  /** The context and the held text, as core read them. */
  readonly all: string;
  /** In the context and the held text together. */
  readonly foundInAll: readonly Found[];
  readonly found: readonly Found[];
  /** Where one record ends and the next starts, with no finding and no JSON value across. */
  readonly starts: readonly number[];
  /** One record in one part, whose own reading is the reading of the whole. */
  readonly isPlain: boolean;

  constructor(
    private readonly options: WindowOptions,
    readonly context: Context,
    readonly text: string,
    isLast: boolean,
  ) {
    const starts = recordStarts(text);
    this.values = jsonValues(options.records.engine, text);
    const [first] = this.values;
    const isOneValue = first?.start === 0 && (first.isOpen || !text.slice(first.end).trim());
    this.isPlain = !context.text && (isOneValue || (isLast && !first && starts.length === 0));
    [this.all, this.foundInAll] = this.isPlain ? [text, []] : this.readWhole(isLast ? '' : UNSEEN);
    this.found = within(this.foundInAll, context.text.length, context.text.length + text.length);
    options.records.learn(text, this.wholeFindings());
    const repeats = this.repeatsOverLines();
    this.starts = starts.filter(
      (start) =>
        !across(this.values, start) && !across(this.found, start) && !repeats.some((each) => across(each, start)),
    );
  }

  /** In the context and the held text together. */
  get inserts(): readonly Insert[] {
    return insertsIn(this.all);
  }

  /** A finding starts in text that was written without it. */
  get isLate(): boolean {
    const { text, found } = this.context;
    return within(this.foundInAll, 0, text.length)
      .flatMap((each) => tightened(each, text))
      .some(({ start, detector }) => detector.id !== 'private-key' && !covers(found, { start, end: start + 1 }));
  }

  /** A sensitive value is open where the text stops. */
  get endsInValue(): boolean {
    return across(this.foundInAll, this.context.text.length + this.text.length + 2) !== undefined;
  }

  /** Where the record at `offset` starts, counted from the start of the context. */
  recordStartAt(offset: number, longLine: number): number {
    const { context, text, starts } = this;
    const table = tableStart(this.all, context.text.length + offset);
    if (table !== undefined) return table;
    const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    const lineEnd = text.indexOf('\n', offset) + 1 || text.length;
    // A very long line is a statement of its own, whatever it seems to continue.
    const isOwn = lineEnd - lineStart > longLine && (lineStart > 0 || context.text.endsWith('\n'));
    const start = isOwn ? lineStart : starts.findLast((each) => each <= offset);
    if (start === undefined && !startsRecord(context.text, text)) return context.recordStart;
    return context.text.length + (start ?? 0);
  }

  /** The findings between two offsets that the text between them does not give by itself. */
  foundFromOutside(from: number, to: number, unseen = ''): Found[] {
    const inside = within(this.found, from, to);
    if (inside.length === 0) return inside;
    const text = this.text.slice(from, to);
    const own = this.options.find(text + unseen);
    return inside.flatMap((each) => tightened(each, text)).filter((each) => !covers(own, each));
  }

  /** Redacts the records up to `end`. `line` is that of the first. */
  write(end: number, line: number): string {
    const { records } = this.options;
    let output = '';
    // Clean records are not copied one by one: everything from here on is still to be written.
    let unwritten = 0;
    for (let from = 0, index = 0, firstLine = line; from < end; index++) {
      const to = Math.min(this.starts[index] ?? end, end);
      const text = this.text.slice(from, to);
      const redacted = text.trim() ? records.read(text, firstLine, this.readerFor(from, to, firstLine)) : text;
      if (redacted === text) records.secrets.seams?.addUnchanged(text);
      else {
        output += this.text.slice(unwritten, from) + redacted;
        unwritten = to;
      }
      firstLine += countLines(text);
      from = to;
    }
    return output + this.text.slice(unwritten, end);
  }

  private readWhole(unseen: string): [all: string, found: readonly Found[]] {
    const { context, text, options } = this;
    const read = (shown: string): [string, readonly Found[]] => {
      const all = context.text + shown + unseen;
      return [all.slice(0, all.length - unseen.length), options.find(all)];
    };
    const plain = text.length >= options.longText ? withStandIns(text, this.values) : undefined;
    if (!plain) return read(text);
    const [all, found] = read(plain.text);
    const offset = context.text.length;
    // What a label takes from outside depends on what is really there.
    const isTaken = plain.replaced.some(({ start, end }) => within(found, offset + start, offset + end).length > 0);
    return isTaken ? read(text) : [all, found];
  }

  /** Not those that the window's edges cut, which are only a part of a secret. */
  private wholeFindings(): readonly Found[] {
    const { keep, schema } = this.options.records.engine.options;
    const isCut = across(this.foundInAll, this.context.text.length) !== undefined;
    const whole = this.found.slice(isCut ? 1 : 0).filter(({ end }) => end < this.text.length);
    // JSON tells of its own secrets when it is read, and knows better what `keep` spares and what is only a name.
    const isLeftToJson = keep?.length || schema || this.text.length >= this.options.longText;
    return isLeftToJson ? whole.filter(({ start }) => !across(this.values, start)) : whole;
  }

  /** For each known secret of several lines, where the text has it. Those lines must be read as one record. */
  private repeatsOverLines(): Range[][] {
    const { text } = this;
    const { secrets } = this.options.records;
    const known = secrets.spansLines ? secrets.heldIn(text).filter(({ value }) => value.includes('\n')) : [];
    return known.map(({ value }) => {
      const ranges: Range[] = [];
      for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + value.length))
        ranges.push({ start, end: start + value.length });
      return ranges;
    });
  }

  private readerFor(from: number, to: number, line: number): Read {
    const { records, codec } = this.options;
    const parts = partsOf(within(this.values, from, to), to - from);
    const isText = !parts.some(({ isJson }) => isJson);
    const fromOutside = this.outsideFindings(from, to, parts);
    if (isText && fromOutside.length === 0) return readLines;
    const readJson = decodingReader(codec, line);
    if (fromOutside.length === 0) return partsReader(records.engine, readJson, parts);
    if (!isText)
      records.learn(
        this.text.slice(from, to),
        fromOutside.filter(({ start, end }) => start > 0 && end < to - from),
      );
    return afterReplacing(fromOutside, partsReader(records.engine, readJson));
  }

  /** Those that no part of the record gives by itself. One that runs across parts is replaced once. */
  private outsideFindings(from: number, to: number, parts: readonly Part[]): Found[] {
    const inside = within(this.found, from, to);
    if (inside.length === 0) return inside;
    const missed = parts.flatMap(({ start, end }) =>
      this.foundFromOutside(from + start, from + end).map((each) => ({
        start: each.start + start,
        end: each.end + start,
      })),
    );
    const text = this.text.slice(from, to);
    return inside
      .filter(({ start, end }) => within(missed, start, end).length > 0)
      .flatMap((each) => tightened(each, text));
  }
}
