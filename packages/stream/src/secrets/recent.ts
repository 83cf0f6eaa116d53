import type { Secret } from '@logveil/core/adapter';
import { LOSSES, NOTICES } from '../losses';
import type { Records } from '../records/records';
import { borrowUtf8 } from '../stray-bytes';
import { Lookback } from './lookback';
import type { SecretMemory } from './memory';
import { Seams } from './seams';
import { secretsInBytes, secretsInText, type TextKind } from './search';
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
 * already, so the latest output and seamed text are kept, and searched before they are dropped.
 */
export class RecentSecrets implements SecretMemory {
  readonly seams: Seams | undefined;
  private newer = new SecretTable();
  private older = new SecretTable();
  private readonly output: Lookback;
  private readonly seamed: Lookback;
  private isBeyondReach = false;
  private hasWrittenRepeat = false;

  constructor(private readonly reach: Reach = REACH) {
    this.seams = reach.output > 0 ? new Seams({ keepsLinesBetween: true }) : undefined;
    this.output = new Lookback(reach.output, (bytes) => this.check(bytes, 'plain'));
    this.seamed = new Lookback(reach.output, (bytes) => this.check(bytes, 'seamed'));
  }

  get spansLines(): boolean {
    return this.newer.spansLines || this.older.spansLines;
  }

  learn(secret: Secret): void {
    const { size } = this.newer;
    this.newer.add(secret);
    this.isBeyondReach ||= (this.output.hasDropped || this.seamed.hasDropped) && this.newer.size > size;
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
    this.output.add(bytes);
    this.seamed.add(borrowUtf8(this.seams?.take() ?? ''));
    this.report(records, line);
  }

  /** Checks what is still kept. */
  end(records: Records, line: number): void {
    this.output.end();
    this.seamed.end();
    this.report(records, line);
  }

  private check(bytes: Buffer, kind: TextKind): void {
    this.hasWrittenRepeat ||= [this.newer, this.older].some((table) => secretsInBytes(table, bytes, kind).length > 0);
  }

  private report(records: Records, line: number): void {
    const { keep, schema, filter, mode } = records.engine.options;
    if (this.hasWrittenRepeat && mode !== 'observe') {
      if (keep?.length || schema || filter || records.sparesText) records.notice(line, NOTICES.keptRepeat);
      else records.lose(line, LOSSES.earlierRepeat);
    }
    if (this.isBeyondReach) records.notice(line, NOTICES.beyondReach);
  }
}
