import { type Found, findInText, type JsonOpening } from '@logveil/core/adapter';
import type { JsonCodec } from '../json/codec';
import { JsonDocument } from '../json/document';
import type { KeyBlocks } from '../key-blocks';
import { LOSSES } from '../losses';
import { countLines } from '../records/reader';
import type { Records } from '../records/records';
import type { Sizes } from '../sizes';
import { hasStrays, Windows1252View } from '../stray-bytes';
import { Carry, type Context, NO_CONTEXT } from './carry';
import { hidesLateName } from './encoded-json';
import { across, UNSEEN } from './found';
import { jointsBefore } from './joints';
import { isOpenEnded, recordStarts, startsRecord } from './record-starts';
import { Window } from './window';

export interface PassageOptions {
  readonly records: Records;
  readonly keys: KeyBlocks;
  readonly sizes: Sizes;
  readonly codec: JsonCodec | undefined;
}

/** A value that is still open after this many pauses was cut short, and must not take the rest of a live log. */
const MOST_OPEN_PAUSES = 50;

/** A further row of a statement, or an item of a list, starts otherwise. */
const STARTS_LIKE_RECORD = /^[^\s,;(-]/;
/** The share of a piece from which a text is long. */
const LONG_TEXT = 1 / 8;

/** A run of lines that core reads as one text. It is held, and written in pieces that each know what came before. */
export class Passage {
  /** How many characters have been added so far. */
  received = 0;
  private held = '';
  private line = 0;
  private context = NO_CONTEXT;
  private document: JsonDocument | undefined;
  private due: number;
  private openPauses = 0;

  constructor(private readonly options: PassageOptions) {
    this.due = options.sizes.piece;
  }

  get isEmpty(): boolean {
    return !this.holdsText && this.context === NO_CONTEXT;
  }

  get holdsText(): boolean {
    return this.held !== '' || this.document !== undefined;
  }

  get isInDocument(): boolean {
    return this.document !== undefined;
  }

  /** Where a document stands, if nothing of it is held and nothing else is remembered. */
  get opening(): JsonOpening | undefined {
    return this.context === NO_CONTEXT ? this.document?.restingOpening : undefined;
  }

  get isOpenEnded(): boolean {
    const { secrets = [] } = this.options.records.engine.options;
    const ending = this.held.slice(-80);
    const beginsSecret = (secret: string): boolean =>
      [...secret.matchAll(/\n(?!$)/g)].some(({ index }) => ending.endsWith(secret.slice(0, index + 1).slice(-80)));
    return isOpenEnded(ending) || secrets.some(beginsSecret);
  }

  add(text: string, line: number): string {
    this.received += text.length;
    return this.document ? this.document.add(text) + this.afterDocument() : this.hold(text, line);
  }

  /** Writes all that is held, except the unfinished part of a JSON value. */
  release(): string {
    const output = this.document ? this.document.release() + this.afterDocument() : '';
    if (!this.held) return output;
    const window = this.window(false);
    const start = this.documentStart(window);
    if (start !== undefined) return output + this.openDocument(window, start) + this.release();
    this.openPauses = window.endsInValue ? this.openPauses + 1 : 0;
    const written = this.writeUpTo(window, this.held.length);
    if (this.openPauses > MOST_OPEN_PAUSES) {
      this.options.records.lose(this.line, LOSSES.neverClosed);
      this.context = NO_CONTEXT;
    }
    return output + written;
  }

  /** Writes all that is held and forgets it, if `ahead`, the text that comes next, can be read without it. */
  settle(ahead: string): string {
    if (this.document) return this.document.settle() + this.afterDocument();
    const end = this.held.length;
    const endsLine = (this.held || this.context.text).endsWith('\n');
    // Where it has failed several times, it waits for the next piece to be written.
    if (!endsLine || !STARTS_LIKE_RECORD.test(ahead) || end > this.options.sizes.piece / 2) return '';
    const window = this.window(false, ahead);
    const isBetweenRecords = end === 0 ? startsRecord(this.context.text, ahead) : window.starts.includes(end);
    return isBetweenRecords && this.carry(window, end).isNeedless() ? this.write(window, end, NO_CONTEXT) : '';
  }

  /** Goes on from where another passage rested. This one must be at rest too. */
  resume(opening: JsonOpening | undefined, line: number): void {
    this.document = opening && new JsonDocument(this.options.records, line, this.options, opening);
  }

  /** Writes the records that had ended when so many characters were received. */
  releaseUpTo(received: number): string {
    if (this.document) return this.document.release() + this.afterDocument();
    const window = this.window(false);
    const length = this.held.length - (this.received - received);
    const end = window.starts.findLast((start) => start <= length);
    const context = end && this.carry(window, end).context();
    return end && context ? this.write(window, end, context) : '';
  }

  end(): string {
    let output = '';
    while (this.document) output += this.document.release(true) + this.afterDocument();
    if (this.held) {
      const window = this.window(true);
      if (this.runsAway(window)) this.options.records.lose(this.line, LOSSES.neverClosed);
      output += this.write(window, this.held.length, NO_CONTEXT);
    }
    this.context = NO_CONTEXT;
    return output;
  }

  /** A key whose rows are gone is not taken again, with the lines of other writers that lie between them. */
  private readonly find = (text: string): readonly Found[] => {
    const { records, keys } = this.options;
    const found = findInText(records.engine, hasStrays(text) ? new Windows1252View(text).show(text) : text);
    if (!found) records.lose(this.line, LOSSES.unread);
    return (found ?? []).filter(
      ({ start, end, detector }) => detector.id !== 'private-key' || !keys.isEmptied(text.slice(start, end)),
    );
  };

  private hold(text: string, line: number): string {
    if (!this.held) this.line = line;
    this.held += text;
    return this.held.length >= this.due ? this.cutPiece() : '';
  }

  private window(isLast: boolean, ahead = ''): Window {
    const { records, codec, sizes } = this.options;
    const options = { records, codec, find: this.find, longText: LONG_TEXT * sizes.piece };
    return new Window(options, this.context, this.held + ahead, isLast);
  }

  private cutPiece(): string {
    const { piece, longest, ahead } = this.options.sizes;
    const window = this.window(false);
    const { length } = this.held;
    const start = this.documentStart(window);
    if (start !== undefined && length - start >= piece / 2) return this.openDocument(window, start);
    const canWait = length < longest;
    const most = length - ahead;
    const end = window.starts.findLast((each) => each <= most) ?? this.cutInRecord(window, most, canWait);
    const isHidden = end !== undefined && hidesLateName(this.options.records.engine, window.text, end);
    const context = end && !isHidden ? this.carry(window, end).context() : undefined;
    let output = '';
    if (end && context) output = this.write(window, end, context);
    else if (end && !canWait) output = this.writeUpTo(window, end);
    if (isHidden && !canWait) this.options.records.lose(this.line, LOSSES.noCarry);
    this.due = Math.max(piece, Math.min(2 * this.held.length, longest), this.held.length + piece / 4);
    return output;
  }

  /** A block's last line may say what its first ones hold, and a value is better replaced once, so both wait. */
  private cutInRecord({ text, found, values }: Window, most: number, canWait: boolean): number | undefined {
    if (canWait && text.lastIndexOf('\n', most) > most / 2) return undefined;
    const joints = jointsBefore(text, most, most - this.options.sizes.ahead).map((joint) => {
      const value = across(values, joint);
      return value ? value.start || (value.isOpen ? joint : value.end) : joint;
    });
    return joints.find((joint) => !across(found, joint)) ?? (canWait ? undefined : joints[0]);
  }

  /** JSON that a label before it takes is that label's value, and stays in the text. */
  private documentStart(window: Window): number | undefined {
    const last = window.values.at(-1);
    return last?.isOpen && window.foundFromOutside(last.start, window.text.length, UNSEEN).length === 0
      ? last.start
      : undefined;
  }

  private openDocument(window: Window, start: number): string {
    const { records, sizes } = this.options;
    const before = start > 0 ? this.writeUpTo(window, start) : '';
    const { held } = this;
    this.held = '';
    this.due = sizes.piece;
    this.document = new JsonDocument(records, this.line, this.options);
    return before + this.document.add(held);
  }

  private afterDocument(): string {
    const after = this.document?.after;
    if (!after) return '';
    this.document = undefined;
    // The text around a document reads on as if a small one had stood there.
    const text = this.context.text + (after.opening || (this.context.text && '{}'));
    if (text) this.context = { ...this.context, text, found: [{ start: 0, end: text.length }] };
    return this.hold(after.text, after.line);
  }

  /** Whether a value that never closed has taken records that do not look like its own. */
  private runsAway({ context, text, found }: Window): boolean {
    const last = found.at(-1);
    if (!last?.labelled || text.length - last.end > 8) return false;
    const start = recordStarts(text).at(-1) ?? 0;
    const isOpen = (all: string): boolean => this.find(`${all}\nUnseen7text`).some(({ end }) => end > all.length + 1);
    return isOpen(context.text + text) && !isOpen(text.slice(start));
  }

  private carry(window: Window, end: number): Carry {
    const { context, all, foundInAll } = window;
    const offset = context.text.length;
    const cut = {
      text: all,
      found: foundInAll,
      at: offset + end,
      recordStart: window.recordStartAt(end, this.options.sizes.ahead),
      headLength: context.headLength,
      inserts: window.inserts,
    };
    return new Carry(cut, this.find, this.options.sizes);
  }

  /** Where there is no waiting. */
  private writeUpTo(window: Window, end: number): string {
    if (window.isPlain) return this.write(window, end, NO_CONTEXT);
    const carry = this.carry(window, end);
    const context = carry.context();
    const output = this.write(window, end, context ?? carry.tail());
    if (!context) this.options.records.lose(this.line, LOSSES.noCarry);
    return output;
  }

  private write(window: Window, end: number, context: Context): string {
    if (window.isLate) this.options.records.lose(this.line, LOSSES.late);
    const output = window.write(end, this.line);
    this.line += countLines(this.held.slice(0, end));
    this.held = this.held.slice(end);
    this.context = context;
    this.due = this.options.sizes.piece;
    return output;
  }
}
