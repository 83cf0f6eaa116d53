import { Duplex } from 'node:stream';
import type { Options } from '@logveil/core';
import { type Engine, startAudit } from '@logveil/core/adapter';
import { LOGGER_FIELDS, placeholderFor, summaryLine } from '../line';
import type { SharedState } from '../shared-state';
import type { FileOptions } from '../transport-options';
import { LogFile } from './file';
import { watchFollowers } from './followers';
import { raise, warn } from './notify';
import { splitLines } from './splitter';

/** Characters gathered for one write. */
const BATCH_LENGTH = 64 * 1024;

type Callback = (error?: Error | null) => void;

/** Redacts the lines written to it, for a file, for the next pipeline stage or for both. */
export class RedactingStream extends Duplex {
  private readonly splitter = splitLines((line) => this.addLine(line));
  private readonly followersClosed = watchFollowers(this);
  private readonly stopAudit: (lastReport?: boolean) => void;
  private file: LogFile | undefined;
  private isStage: boolean | undefined;
  private batch = '';
  private isFailing = false;
  private followerIsFull = false;
  private resumeWriting: Callback | undefined;

  constructor(
    private readonly engine: Engine,
    fileOptions: FileOptions,
    private readonly shared?: SharedState,
  ) {
    super({ decodeStrings: false, readableObjectMode: true });
    if (fileOptions.destination !== undefined) this.file = new LogFile(fileOptions);
    this.stopAudit = startAudit(
      engine.options.audit,
      () => engine.redactor.stats(),
      (stats) => this.send(summaryLine(stats)),
    );
  }

  override _writev(chunks: { chunk: string | Buffer }[], done: Callback): void {
    this.shared?.setBusy(true);
    for (const { chunk } of chunks) this.splitter.write(chunk);
    this.sendBatch();
    this.shared?.publish(this.engine.redactor.stats());
    if (this.followerIsFull) this.resumeWriting = done;
    // Under `targets`, pino writes line by line. Those that come before the next tick make one batch.
    else process.nextTick(() => this.finishWrite(done));
  }

  override _read(): void {
    const done = this.resumeWriting;
    this.followerIsFull = false;
    this.resumeWriting = undefined;
    if (done) process.nextTick(() => this.finishWrite(done));
  }

  override _final(done: Callback): void {
    this.splitter.end(async () => {
      this.sendBatch();
      await this.flushCensors();
      this.shared?.publish(this.engine.redactor.stats());
      this.stopAudit(true);
      if (!this.hasFollower()) this.resume();
      this.push(null);
      // A pipeline is not done until each stage has finished, so this holds the worker open.
      await this.followersClosed();
      done();
    });
  }

  override _destroy(error: Error | null, done: Callback): void {
    this.stopAudit();
    this.shared?.setBusy(false);
    try {
      this.file?.close();
    } catch (failure) {
      this.reportWriteFailure(failure);
    }
    done(error);
  }

  /** Lets the next write in, and tells the main thread once none is waiting. */
  private finishWrite(done: Callback): void {
    done();
    if (!this.shared) return;
    // A chunk that waited upstream arrives within this turn of the event loop.
    setImmediate(() => this.shared?.setBusy(this.writableLength > 0));
  }

  private addLine(line: string): void {
    try {
      this.batch += `${this.engine.json(line, LOGGER_FIELDS)}\n`;
    } catch (leak) {
      // Only `mode: 'throw'` throws, and it has no log statement to throw from here.
      const { message } = leak as Error;
      this.batch += `${placeholderFor(line, message)}\n`;
      this.shared?.markLeaked();
      warn(message);
      raise(this, leak as Error);
    }
    if (this.batch.length >= BATCH_LENGTH) this.sendBatch();
  }

  private sendBatch(): void {
    const { batch } = this;
    this.batch = '';
    if (batch) this.send(batch);
  }

  private send(lines: string): void {
    if (this.hasFollower()) this.followerIsFull = !this.push(lines);
    else this.file ??= new LogFile({});
    try {
      this.file?.write(lines);
      this.isFailing = false;
    } catch (failure) {
      this.reportWriteFailure(failure);
    }
  }

  /** pino does not tell a transport its role, but by the first line any next stage is listening. */
  private hasFollower(): boolean {
    this.isStage ??= this.listenerCount('data') + this.listenerCount('readable') > 0;
    return this.isStage;
  }

  /** Once for each outage. As with pino's own destinations, a reader that has left is no error for the application. */
  private reportWriteFailure(cause: unknown): void {
    this.engine.countError();
    if (this.isFailing) return;
    this.isFailing = true;
    const { code, message } = cause as NodeJS.ErrnoException;
    const error = new Error(`logveil cannot write to ${this.file?.name} (${message}). Lines are lost until it can.`);
    warn(error.message);
    if (code !== 'EPIPE') raise(this, error);
  }

  /** A vault's censor stores its keys in the background, and a sealed value is lost without its key. */
  private async flushCensors(): Promise<void> {
    for (const censor of censorsOf(this.engine.options)) {
      try {
        await (censor as { flush?(): Promise<void> } | undefined)?.flush?.();
      } catch (failure) {
        this.engine.countError();
        warn(this.engine.begin().text(`logveil could not flush a censor: ${failure}`, { counted: false }));
      }
    }
  }
}

function censorsOf({ censor, censorBy = {} }: Options): Set<unknown> {
  return new Set([censor, ...Object.values(censorBy)]);
}
