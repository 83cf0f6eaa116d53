import { statSync } from 'node:fs';
import {
  decodeUtf8,
  encodeUtf8,
  type FindingKind,
  gathering,
  hasStrays,
  knowing,
  type Resumable,
  Seams,
  SecretTable,
  type Warning,
} from '@logveil/stream/parts';
import { createReader } from '../formats/choose';
import { FileRecords } from '../formats/records';
import { openInput } from '../io/input';
import { blocksOf, outputOf } from '../io/segments';
import { readAt } from '../io/spool';
import { readBlock } from '../reading/block';
import { processFile } from '../reading/process-file';
import { searchStretch } from '../reading/repeats';
import { Rules, sum } from '../rules';
import { FindingList } from './findings';
import type { FileResult, ResultOf, SegmentResult, SegmentTask, Setup, Task } from './task';

/** A small compressed file may unpack to any size, and a result is held in memory. */
const MOST_BYTES_HELD = 64 * 1024 * 1024;
const FINDING_SIZE = 64;
const LONGEST_CHARACTER = 4;

/** Does tasks, one at a time, with counters of its own. */
export class Runner {
  private readonly rules: Rules;
  /** One for all segments: memory that is made for each would keep the garbage collector busy. */
  private readonly gathered = new SecretTable();

  constructor(private readonly setup: Setup) {
    this.rules = new Rules(setup.options);
  }

  /** Undefined where the task must be done in order instead, which also reports any error in its place. */
  async run(task: Task): Promise<ResultOf<Task> | undefined> {
    try {
      if (task.kind === 'file') return await this.file(task.path);
      if (task.kind === 'segment') return this.segment(task);
      const read = (start: number, end: number, into: Buffer): Buffer =>
        readAt(task.file, into.subarray(0, end - start), start);
      return searchStretch(SecretTable.from(task.table), read, task);
    } catch {
      return undefined;
    }
  }

  private async file(path: string): Promise<FileResult> {
    const { rules } = this;
    const { format, wantsText, wantsFindings } = this.setup;
    const texts: (string | Uint8Array)[] = [];
    const notices: string[] = [];
    const findings = new FindingList();
    let held = 0;
    function hold(bytes: number): void {
      held += bytes;
      if (held > MOST_BYTES_HELD) throw new Error('the result is too large to hold.');
    }
    function onFinding(kind: FindingKind, line: number): void {
      hold(FINDING_SIZE);
      findings.add(kind, line);
    }
    const { ino, size, mtimeMs } = statSync(path);
    const before = rules.totals();
    const input = await openInput(path, { encoding: this.setup.encoding });
    const { changed, losses } = await processFile({
      path,
      input,
      live: false,
      rules,
      format,
      wantsText,
      write(text) {
        if (!wantsText) return;
        hold(text.length);
        texts.push(typeof text === 'string' ? text : new Uint8Array(text));
      },
      onNotice: (notice) => notices.push(notice),
      onFinding: wantsFindings ? onFinding : undefined,
    });
    const { encoding, gzip } = input;
    const totals = sum(rules.totals(), before, -1);
    return {
      changed,
      losses,
      texts,
      notices,
      findings: findings.content,
      totals,
      encoding,
      gzip,
      version: { ino, size, mtimeMs },
    };
  }

  private segment({ segment, format, state: from, known }: SegmentTask): SegmentResult | undefined {
    const { rules, setup, gathered } = this;
    const findings = new FindingList();
    const warnings: Warning[] = [];
    const seams = new Seams();
    gathered.clear();
    const records = new FileRecords(rules.for(format), {
      secrets: known ? knowing(SecretTable.from(known)) : gathering((secret) => gathered.add(secret), seams),
      onFinding: setup.wantsFindings ? findings.add : undefined,
      onWarning: (warning) => warnings.push(warning),
    });
    const reader = createReader(format, records, setup.format) as Resumable;
    const before = rules.totals();
    reader.resume(from, 1);
    const output = outputOf(segment);
    let outputLength = 0;
    for (const { bytes, ahead } of blocksOf(segment)) {
      // Binary data is withheld and counted where the file is read.
      if (bytes.includes(0)) return undefined;
      const redacted = readBlock(reader, records, decodeUtf8(bytes), ahead);
      outputLength += hasStrays(redacted)
        ? encodeUtf8(redacted).copy(output, outputLength)
        : output.write(redacted, outputLength);
      if (outputLength > output.length - LONGEST_CHARACTER) return undefined;
    }
    const { restingState: state, line } = reader;
    if (state === undefined) return undefined;
    const totals = sum(rules.totals(), before, -1);
    const { changed } = records;
    return {
      outputLength,
      changed,
      findings: findings.content,
      warnings,
      totals,
      secrets: gathered.content,
      seamed: seams.take(),
      state,
      line,
    };
  }
}
