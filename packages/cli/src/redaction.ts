import { fstatSync, mkdirSync, type Stats, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { InputFlags } from './commands/flags';
import { ClosedPipe, EXIT_ERROR, explain, fail } from './errors';
import type { Source } from './io/files';
import { displayName } from './io/input';
import { type Output, openOutput } from './io/output';
import { Progress } from './io/progress';
import type { Listeners, Outcome } from './reading/job';
import type { Rules } from './rules';
import { warn } from './terminal';
import { type OpenFile, workload } from './workload';

type Open = () => Promise<OpenFile>;

/** A cleaned copy is no more widely readable than its source. */
function modeFor(sources: readonly Source[]): number {
  return sources.reduce((mode, { stats }) => mode & ((stats?.mode ?? 0o666) | 0o600), 0o666);
}

function isSameFile(a: Stats | undefined, b: Stats | undefined): boolean {
  return a !== undefined && a.ino !== 0 && a.ino === b?.ino && a.dev === b.dev;
}

/** Throws rather than let a file be replaced by a version that lacks something. */
function checkReplaceable({ path, stats }: Source, { losses }: Outcome): void {
  if (losses.length > 0) throw new Error('it was left as it is, so that nothing is lost. Use --out for a copy.');
  const now = statSync(path);
  if (!isSameFile(now, stats) || now.size !== stats?.size || now.mtimeMs !== stats.mtimeMs) {
    throw new Error('it changed while it was being read, and was left as it is. Rotate the log first, or use --out.');
  }
  if (now.nlink > 1) warn(`${path}: its other hard links keep the old content.`);
}

/** One run of `logveil redact`. A file that fails is reported, and the others are still done. */
export class Redaction {
  readonly progress: Progress;

  constructor(
    private readonly sources: readonly Source[],
    private readonly rules: Rules,
    private readonly flags: InputFlags & { readonly out?: string; readonly inPlace?: boolean },
    private readonly program: URL,
    private readonly onFinding: Listeners['onFinding'],
  ) {
    // Where a pipe leads is unknown, and it often ends on this same terminal.
    const terminalIsFree = flags.inPlace || flags.out !== undefined || fstatSync(1).isFile();
    this.progress = new Progress(sources, flags.progress && process.stderr.isTTY && terminalIsFree);
  }

  async inPlace(): Promise<void> {
    await this.each(async (source, open) => {
      if (!source.stats) throw new Error('--in-place needs a regular file.');
      await this.copy({ ...source, stats: statSync(source.path) }, open, source.path, true);
    });
  }

  async toFolder(folder: string): Promise<void> {
    const names = new Set<string>();
    for (const { name } of this.sources) {
      if (names.has(name)) throw new Error(`two inputs would be written to ${join(folder, name)}. Redact them apart.`);
      names.add(name);
    }
    await this.each(async (source, open) => {
      const target = join(folder, source.name);
      mkdirSync(dirname(target), { recursive: true });
      await this.copy(source, open, target, true);
    });
  }

  /** To one file, or to standard output. */
  async toOne(target: string | undefined): Promise<void> {
    const appended = target === undefined && this.sources.find(({ stats }) => isSameFile(stats, fstatSync(1)));
    if (appended) throw new Error(`${appended.path} is both input and output. Use --in-place to replace a file.`);
    // An input is missing, so the file would be incomplete.
    if (target !== undefined && process.exitCode === EXIT_ERROR) return;
    if (this.sources.length === 1) await this.each((source, open) => this.copy(source, open, target, false));
    else await this.concatenate(target);
  }

  private async concatenate(target: string | undefined): Promise<void> {
    const output = await openOutput(target, { mode: modeFor(this.sources) });
    let endsLine = true;
    const write = (text: string | Buffer): Promise<void> | void => {
      if (text.length > 0) endsLine = text.at(-1) === (typeof text === 'string' ? '\n' : 0x0a);
      return output.write(text);
    };
    const complete = await this.each(async (source, open) => {
      const input = await open();
      if (!endsLine) await write('\n');
      await this.process(source, input, write);
    });
    if (complete || target === undefined) await output.commit();
    else output.discard();
  }

  /** Writes one source in its own encoding. */
  private async copy(source: Source, open: Open, target: string | undefined, keepCompression: boolean): Promise<void> {
    const input = await open();
    const replaces = target !== undefined && isSameFile(source.stats, statSync(target, { throwIfNoEntry: false }));
    const output = await openOutput(target, {
      encoding: input.encoding,
      mode: modeFor([source]),
      ...((keepCompression || replaces) && { gzip: input.gzip }),
    });
    try {
      const outcome = await this.process(source, input, output.write);
      if (replaces && !outcome.changed) return output.discard();
      if (replaces) checkReplaceable(source, outcome);
      await output.commit();
    } catch (error) {
      output.discard();
      throw error;
    }
  }

  private async process({ path }: Source, input: OpenFile, write: Output['write']): Promise<Outcome> {
    const onNotice = (message: string): void => warn(`${displayName(path)}: ${message}`);
    const outcome = await input.process({ write, onNotice, onFinding: this.onFinding });
    for (const loss of outcome.losses) fail(`${displayName(path)}: ${loss}`);
    return outcome;
  }

  private async each(action: (source: Source, open: Open) => Promise<void>): Promise<boolean> {
    const { sources, rules, flags, progress, program } = this;
    const wants = { wantsText: true, wantsFindings: this.onFinding !== undefined };
    let complete = true;
    for await (const [source, open] of workload(sources, { rules, flags, progress, program, ...wants })) {
      try {
        await action(source, open);
      } catch (error) {
        if (error instanceof ClosedPipe) throw error;
        fail(`${displayName(source.path)}: ${explain(error)}`);
        complete = false;
      }
    }
    return complete;
  }
}
