import type { JsonOpening } from '@logveil/core/adapter';
import { CRI_PREFIX } from './cri-prefix';
import { decodingReader, type JsonCodec } from './json/codec';
import { KeyBlocks, mayBeginKey } from './key-blocks';
import type { Resumable } from './records/reader';
import type { Records } from './records/records';
import { SIZES, type Sizes } from './sizes';
import { SplitLines } from './split-lines';
import { Passage } from './text/passage';
import { isWholeObject } from './text/record-starts';

/** The lines of one write arrive together, so a short pause means that the record is complete. */
const PATIENCE_MS = 50;
const OPEN_ENDED_PATIENCE_MS = 1000;
const LONGEST_HOLD_MS = 250;
/** A JSON line may be a body or a value inside a text. This many in a row are a log of JSON records. */
const JSON_LINES_THAT_END_TEXT = 16;

type Resting = [atLineStart: boolean, opening: JsonOpening | null];

/** Makes records of text that is cut anywhere: NDJSON, text, prefixed JSON and JSON documents, in any mixture. */
export class Assembler implements Resumable {
  /** The number of the line that comes next. */
  line = 1;
  private readonly keys: KeyBlocks;
  private readonly passage: Passage;
  private readonly splitLines: SplitLines;
  private readonly sizes: Sizes;
  private readonly codec: JsonCodec | undefined;
  private unfinished = '';
  private atLineStart = true;
  private jsonLines = 0;
  private mark: { readonly time: number; readonly received: number } | undefined;

  constructor(
    private readonly records: Records,
    { sizes = SIZES, codec }: { readonly sizes?: Sizes | undefined; readonly codec?: JsonCodec | undefined } = {},
  ) {
    this.sizes = sizes;
    this.codec = codec;
    this.keys = new KeyBlocks(records);
    const options = { records, keys: this.keys, sizes, codec };
    this.passage = new Passage(options);
    this.splitLines = new SplitLines(this.passage, options);
  }

  get patience(): number | undefined {
    if (!this.atLineStart) return undefined;
    if (this.isOpenEnded) return OPEN_ENDED_PATIENCE_MS;
    return this.passage.holdsText ? PATIENCE_MS : undefined;
  }

  /** Whether the last line promises another. */
  get isOpenEnded(): boolean {
    return this.splitLines.isWaiting || this.passage.isOpenEnded;
  }

  /** Whether some of the input is still to be written. */
  get holdsText(): boolean {
    return this.unfinished !== '' || this.passage.holdsText || this.splitLines.isWaiting;
  }

  /** Nothing is held or remembered. */
  get isAtRest(): boolean {
    return this.unfinished === '' && this.isBetweenRecords();
  }

  get restingState(): string | undefined {
    const { opening } = this.passage;
    const rests = this.isAtRest || (opening && !this.unfinished && !this.splitLines.isWaiting && !this.keys.open);
    return rests ? JSON.stringify([this.atLineStart, opening ?? null] satisfies Resting) : undefined;
  }

  resume(state: string, line: number): void {
    const [atLineStart, opening]: Resting = JSON.parse(state);
    this.atLineStart = atLineStart;
    this.line = line;
    this.passage.resume(opening ?? undefined, line);
  }

  settle(ahead: string): string {
    const { passage } = this;
    if (this.splitLines.isWaiting || this.keys.open || (this.unfinished && !passage.isInDocument)) return '';
    const output = this.readUnfinished() + passage.settle(ahead);
    if (this.restingState !== undefined) this.jsonLines = 0;
    return output;
  }

  push(chunk: string): string {
    const end = chunk.lastIndexOf('\n') + 1;
    const output = end > 0 ? this.readLines(this.unfinished + chunk.slice(0, end)) : '';
    this.unfinished = (end > 0 ? '' : this.unfinished) + chunk.slice(end);
    if (this.unfinished.length < this.sizes.piece) return output;
    // The parts of a split line are told apart only whole.
    const isPart = this.atLineStart && (this.splitLines.isWaiting || CRI_PREFIX.exec(this.unfinished)?.[2] === 'P');
    return isPart && this.unfinished.length < SIZES.longest ? output : output + this.readUnfinished();
  }

  release(): string {
    this.mark = undefined;
    return this.atLineStart ? this.splitLines.release() + this.passage.release() : '';
  }

  keepUp(now: number): string {
    const { mark, passage } = this;
    if (mark && now - mark.time < LONGEST_HOLD_MS) return '';
    const output = mark && passage.holdsText ? passage.releaseUpTo(mark.received) : '';
    this.mark = passage.holdsText ? { time: now, received: passage.received } : undefined;
    return output;
  }

  /** Writes everything. More text may follow, and is read as a new input. */
  end(): string {
    const output = this.readUnfinished() + this.splitLines.end() + this.passage.end();
    this.atLineStart = true;
    return output;
  }

  private isBetweenRecords(): boolean {
    return this.atLineStart && this.passage.isEmpty && !this.splitLines.isWaiting && !this.keys.open;
  }

  private readUnfinished(): string {
    const { unfinished } = this;
    this.unfinished = '';
    return unfinished && this.readLine(unfinished, false);
  }

  private readLines(text: string): string {
    const isPlain = !mayBeginKey(text) && !this.codec?.mayApply(text);
    let isDirect = isPlain && this.isBetweenRecords();
    let output = '';
    // Clean lines are not copied one by one: everything from here on is still to be written.
    let unwritten = 0;
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = text.indexOf('\n', start) + 1;
      const line = text.slice(start, end);
      const isObject = isWholeObject(text, start, end);
      let redacted: string;
      if (isDirect && isObject) redacted = this.records.json(line, this.line++);
      else {
        redacted = this.readLine(line, isObject && this.atLineStart);
        isDirect = isPlain && this.isBetweenRecords();
      }
      if (redacted === line) continue;
      output += text.slice(unwritten, start) + redacted;
      unwritten = end;
    }
    return output + text.slice(unwritten);
  }

  private readLine(raw: string, isObject: boolean): string {
    const { records, codec, passage, splitLines, line: number, atLineStart } = this;
    if (this.isBetweenRecords()) this.keys.forgetMarkers();
    const line = this.keys.filter(raw, number);
    this.atLineStart = line.endsWith('\n');
    if (this.atLineStart) this.line++;
    this.jsonLines = isObject ? this.jsonLines + 1 : 0;
    if (!isObject || !passage.isEmpty || splitLines.isWaiting) {
      const output = splitLines.add(line, number, atLineStart);
      return this.jsonLines < JSON_LINES_THAT_END_TEXT ? output : output + passage.end();
    }
    return codec?.mayApply(line)
      ? records.read(line, number, decodingReader(codec, number))
      : records.json(line, number);
  }
}
