// Reads a file from start to end. A thread reads its segment as if the reader had rested at the segment's start. Where
// that turns out to be so, its result is what reading in order gives, and any other segment is read here.
import { hasStrays, knowing, type Reader, type Resumable, type SecretTable } from '@logveil/stream/parts';
import { chooseFormat, createReader, type Format, isResumable } from '../formats/choose';
import { betweenLines, betweenRows, listCut } from '../formats/cuts';
import type { FileRecords } from '../formats/records';
import { type Bytes, peek } from '../io/bytes';
import { completeLength, decode, isPlainUtf8 } from '../io/encoding';
import { blocksOf, type FindCut, isLast, outputOf, recycle, type Segment, segments } from '../io/segments';
import { replayFindings } from '../jobs/findings';
import { inOrder } from '../jobs/pool';
import type { SegmentResult, SegmentTask } from '../jobs/task';
import { readBlock } from './block';
import type { FileSecrets } from './file-secrets';
import { type Job, type Outcome, withRecords } from './job';

/** A first reading gathers the secrets, and a second one knows them. */
export type Secrets = { readonly gathered: FileSecrets } | { readonly known: SecretTable };

interface Reading {
  readonly job: Job;
  readonly format: Format;
  readonly secrets: Secrets;
  readonly records: FileRecords;
  readonly reader: Resumable;
}

const START_SIZE = 64 * 1024;

async function takeOver(
  { job, secrets, records, reader }: Reading,
  segment: Segment,
  result: SegmentResult,
): Promise<void> {
  const before = reader.line - 1;
  job.rules.absorb(result.totals);
  for (const warning of result.warnings) records.tell({ ...warning, line: before + warning.line });
  if (job.onFinding) replayFindings(result.findings, job.onFinding, before);
  if ('gathered' in secrets) secrets.gathered.addAll(result.secrets, result.seamed);
  records.changed ||= result.changed;
  reader.resume(result.state, before + result.line);
  await job.write(outputOf(segment).subarray(0, result.outputLength));
}

async function readSegments(reading: Reading, bytes: Bytes, findCut: FindCut): Promise<void> {
  const { job, format, secrets, records, reader } = reading;
  const known = 'known' in secrets ? secrets.known.state : undefined;
  let hasRead = false;
  function taskFor(segment: Segment): SegmentTask | undefined {
    // The first segment shows in what state the others are likely to start, such as inside a list.
    const state = !hasRead || isLast(segment) ? undefined : reader.restingState;
    return state === undefined ? undefined : { kind: 'segment', size: segment.filled, segment, format, state, known };
  }
  for await (const [segment, result, task] of inOrder(job.pool, segments(bytes, findCut), taskFor)) {
    if (result && task?.state === reader.restingState) await takeOver(reading, segment, result);
    else {
      for (const { bytes: own, ahead } of blocksOf(segment))
        await job.write(readBlock(reader, records, job.input.toText(own), ahead));
      await job.rules.settle();
    }
    recycle(segment);
    hasRead = true;
  }
}

async function readUndivided(job: Job, records: FileRecords, reader: Reader, blocks: Bytes): Promise<void> {
  for await (const block of blocks) {
    const text = job.input.toText(block);
    records.mayHoldStrays ||= job.input.encoding.charset === 'utf-8' && hasStrays(text);
    await job.write(reader.push(text));
    await job.rules.settle();
  }
}

export async function readFile(job: Job, secrets: Secrets): Promise<Outcome & { readonly format: Format }> {
  const { input, rules } = job;
  const [head, blocks] = await peek(input.blocks, ({ length }) => length >= START_SIZE);
  const sample = head.subarray(0, START_SIZE);
  const start = decode(sample.subarray(0, completeLength(sample, input.encoding.charset)), input.encoding);
  const format = chooseFormat(job.path, start, job.format, rules.probe);
  const memory = 'known' in secrets ? knowing(secrets.known) : secrets.gathered.memory;
  const outcome = await withRecords(job, { rules: rules.for(format), secrets: memory }, async (records) => {
    const reader = createReader(format, records, job.format);
    if (isResumable(reader) && isPlainUtf8(input.encoding) && head.length >= START_SIZE) {
      const findCut = format === 'csv' ? betweenRows : (listCut(records.engine, start) ?? betweenLines);
      await readSegments({ job, format, secrets, records, reader }, blocks, findCut);
    } else await readUndivided(job, records, reader, blocks);
    await job.write(reader.end());
  });
  return { ...outcome, format };
}
