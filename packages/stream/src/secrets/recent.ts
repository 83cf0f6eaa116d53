import type { Secret } from '@logveil/core/adapter';
import { LOSSES, NOTICES } from '../losses';
import type { Records } from '../records/records';
import type { SecretMemory } from './memory';
import { LONGEST_SECRET, secretsInBytes, secretsInText } from './search';
import { SecretTable } from './table';

export interface Reach {
  /** At least this many of the latest secrets go from the text that follows them. */
  readonly secrets: number;
  /** At least this many bytes of output are checked for a secret whose label comes after them. */
  readonly output: number;
}

export const REACH: Reach = { secrets: 128 * 1024, output: 8 * 1024 * 1024 };

/**
 * The secrets of an input that is read only once. A repeat after the label is removed. One before it has been written
 * already, so the latest output is kept, and searched before it is dropped.
 */
export class RecentSecrets implements SecretMemory {
  private newer = new SecretTable();
  private older = new SecretTable();
  private output = Buffer.alloc(0);
  private outputLength = 0;
  /** How many bytes are kept before the oldest are searched. */
  private readonly room: number;
  private isBeyondReach = false;
  private hasDroppedOutput = false;

  constructor(private readonly reach: Reach = REACH) {
    this.room = reach.output + (reach.output >> 2) + LONGEST_SECRET;
  }

  get spansLines(): boolean {
    return this.newer.spansLines || this.older.spansLines;
  }

  learn(secret: Secret): void {
    const { size } = this.newer;
    this.newer.add(secret);
    this.isBeyondReach ||= this.hasDroppedOutput && this.newer.size > size;
    if (this.newer.size < this.reach.secrets) return;
    this.isBeyondReach ||= this.older.size > 0;
    this.older.clear();
    [this.newer, this.older] = [this.older, this.newer];
  }

  heldIn(text: string): readonly Secret[] {
    const found = secretsInText(this.newer, text);
    return this.older.size > 0 ? [...secretsInText(this.older, text), ...found] : found;
  }

  /** Takes each piece of output. `line` is where the input stands. */
  written(bytes: Buffer, records: Records, line: number): void {
    for (let at = 0; at < bytes.length; ) {
      const wanted = Math.min(this.room, this.outputLength + bytes.length - at);
      if (wanted > this.output.length) this.output = Buffer.concat([this.output], Math.min(this.room, 4 * wanted));
      const copied = bytes.copy(this.output, this.outputLength, at);
      this.outputLength += copied;
      at += copied;
      if (this.outputLength === this.room) this.dropOldest(records, line);
    }
    if (this.isBeyondReach) records.notice(line, NOTICES.beyondReach);
  }

  /** Checks the output that is still kept. */
  end(records: Records, line: number): void {
    this.check(this.outputLength, records, line);
    this.outputLength = 0;
  }

  private dropOldest(records: Records, line: number): void {
    const dropped = this.room - this.reach.output;
    this.check(dropped + LONGEST_SECRET, records, line);
    this.outputLength = this.output.copy(this.output, 0, dropped);
    this.hasDroppedOutput = true;
  }

  private check(length: number, records: Records, line: number): void {
    const bytes = this.output.subarray(0, length);
    const { keep, schema, filter, mode } = records.engine.options;
    if (mode === 'observe' || ![this.newer, this.older].some((table) => secretsInBytes(table, bytes).length > 0))
      return;
    if (keep?.length || schema || filter || records.sparesText) records.notice(line, NOTICES.keptRepeat);
    else records.lose(line, LOSSES.earlierRepeat);
  }
}
