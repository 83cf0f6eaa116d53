import { fstatSync, statSync } from 'node:fs';
import type { InputFlags } from './commands/flags';
import { STDIN } from './io/bytes';
import type { Source } from './io/files';
import { type Input, openInput } from './io/input';
import type { Progress } from './io/progress';
import { replayFindings } from './jobs/findings';
import { inOrder, Pool } from './jobs/pool';
import type { FileResult, FileTask, Setup, Version } from './jobs/task';
import { threadsFor } from './jobs/threads';
import type { Listeners, Outcome } from './reading/job';
import { processFile } from './reading/process-file';
import type { Rules } from './rules';

export interface OpenFile extends Pick<Input, 'encoding' | 'gzip'> {
  process(listeners: Listeners): Promise<Outcome>;
}

export interface WorkloadOptions extends Pick<Setup, 'wantsText' | 'wantsFindings'> {
  readonly rules: Rules;
  readonly flags: InputFlags;
  readonly progress: Progress;
  /** The command's own file, for worker threads to run. */
  readonly program: URL;
}

/** Up to here, another thread does a whole file ahead of its turn. */
const LARGEST_WHOLE_FILE = 16 * 1024 * 1024;

function isCurrent(path: string, { ino, size, mtimeMs }: Version): boolean {
  const now = statSync(path);
  return now.ino === ino && now.size === size && now.mtimeMs === mtimeMs;
}

function isPipe({ path, stats }: Source): boolean {
  return !stats && !(path === STDIN && fstatSync(0).isFile());
}

/** Has the effects that doing the file here would have had. */
async function replay(result: FileResult, rules: Rules, { write, onFinding, onNotice }: Listeners): Promise<Outcome> {
  rules.absorb(result.totals);
  for (const notice of result.notices) onNotice(notice);
  if (onFinding) replayFindings(result.findings, onFinding);
  for (const text of result.texts)
    await write(typeof text === 'string' ? text : Buffer.from(text.buffer, text.byteOffset, text.length));
  return result;
}

async function open(source: Source, options: WorkloadOptions, pool?: Pool, done?: FileResult): Promise<OpenFile> {
  const { path } = source;
  const { rules, flags, progress, wantsText } = options;
  if (done && isCurrent(path, done.version)) {
    progress.advance(done.version.size);
    return { encoding: done.encoding, gzip: done.gzip, process: (listeners) => replay(done, rules, listeners) };
  }
  const live = wantsText && isPipe(source);
  const input = await openInput(path, { encoding: flags.encoding, live, onBytes: progress.counterFor(source) });
  const { encoding, gzip } = input;
  return {
    encoding,
    gzip,
    process: (listeners) => processFile({ ...listeners, path, input, live, rules, pool, format: flags, wantsText }),
  };
}

/** Each source in its turn, with a way to open it. The results are the same on any number of threads. */
export async function* workload(
  sources: readonly Source[],
  options: WorkloadOptions,
): AsyncGenerator<[Source, () => Promise<OpenFile>], void> {
  const { rules, flags, program, wantsText, wantsFindings } = options;
  const threads = threadsFor(sources, rules.options, flags.jobs);
  const { input, skipCode, delimiter, headerRow, onePass, encoding } = flags;
  const format = { input, skipCode, delimiter, headerRow, onePass };
  const setup = { options: rules.options, format, encoding, wantsText, wantsFindings };
  const pool = threads > 1 ? new Pool(threads, program, setup) : undefined;
  const taskFor = ({ path, stats }: Source): FileTask | undefined =>
    stats && stats.size <= LARGEST_WHOLE_FILE && sources.length > 1
      ? { kind: 'file', path, size: stats.size }
      : undefined;
  try {
    for await (const [source, done] of inOrder(pool, sources, taskFor))
      yield [source, () => open(source, options, pool, done)];
  } finally {
    await pool?.close();
  }
}
