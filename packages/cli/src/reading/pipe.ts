// Reads an input that cannot be read twice.
import { borrowUtf8, countLines, hasStrays, knowing, RecentSecrets, SecretTable } from '@logveil/stream/parts';
import { chooseFormat, createReader } from '../formats/choose';
import type { Input } from '../io/input';
import { isLate } from '../io/pauses';
import { type Job, type Outcome, withRecords } from './job';

type Pending = ReturnType<Input['chunks']['next']>;

const START_LINES = 10;
const START_SIZE = 4096;
const START_PATIENCE_MS = 100;

/** The text that the format is judged by. A pipe may deliver its first lines one by one. */
async function readStart({ input, live }: Job): Promise<{ start: string; next: Pending }> {
  let start = '';
  for (;;) {
    const next = input.chunks.next();
    next.catch(() => {}); // It is thrown where it is awaited.
    const enough = start.length > START_SIZE || countLines(start) >= START_LINES || start.endsWith('}\n');
    if (enough || (live && start && (await isLate(next, START_PATIENCE_MS)))) return { start, next };
    const { done, value } = await next;
    if (done) return { start, next };
    start += value;
  }
}

export async function readPipe(job: Job): Promise<Outcome> {
  const { input, live, rules } = job;
  const { start, next } = await readStart(job);
  const format = chooseFormat(job.path, start, job.format, rules.probe);
  const recent = job.format.onePass ? undefined : new RecentSecrets();
  const secrets = recent ?? knowing(new SecretTable());
  return withRecords(job, { rules: rules.for(format), secrets }, async (records) => {
    const reader = createReader(format, records, job.format);
    async function write(text: string): Promise<void> {
      if (!text) return;
      recent?.written(borrowUtf8(text), records, reader.line);
      await job.write(text);
    }
    async function read(chunk: string): Promise<void> {
      records.mayHoldStrays ||= input.encoding.charset === 'utf-8' && hasStrays(chunk);
      await write(reader.push(chunk));
      // A running application must not wait for the vault's store.
      await (live ? write(reader.keepUp?.(performance.now()) ?? '') : rules.settle());
    }
    await read(start);
    for (let pending = next; ; pending = input.chunks.next()) {
      const patience = live ? reader.patience : undefined;
      if (patience !== undefined && (await isLate(pending, patience))) await write(reader.release?.() ?? '');
      const { done, value } = await pending;
      if (done) break;
      await read(value);
    }
    await write(reader.end());
    recent?.end(records, reader.line);
  });
}
