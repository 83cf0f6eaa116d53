import { Transform, type TransformCallback } from 'node:stream';
import type { Options, Redactor, Stats } from '@logveil/core';
import { type Engine, engineFor, startAudit } from '@logveil/core/adapter';
import { ByteAssembler } from './byte-assembler';

/** Emits `warning`, with a message, where its output may differ from a reading of the whole. */
export interface RedactStream extends Transform {
  /** The redactor's counters. */
  stats(): Stats;
}

const HIGH_SURROGATE_AT_END = /[\ud800-\udbff]$/;

class RedactingTransform extends Transform implements RedactStream {
  private readonly assembler: ByteAssembler;
  private readonly stopAudit: (lastReport?: boolean) => void;
  private timer: NodeJS.Timeout | undefined;
  private halfCharacter = '';

  constructor(private readonly engine: Engine) {
    super({ decodeStrings: false });
    this.assembler = new ByteAssembler(engine, { onWarning: (message) => this.emit('warning', message) });
    // A summary in the stream itself could land inside a line or a document.
    this.stopAudit = startAudit(engine.options.audit, engine.redactor.stats, (stats) => this.emit('audit', stats));
  }

  stats(): Stats {
    return this.engine.redactor.stats();
  }

  override _transform(chunk: Buffer | string, encoding: BufferEncoding, done: TransformCallback): void {
    const { assembler } = this;
    const isWritten = this.pass(() =>
      Buffer.concat([assembler.push(this.bytesOf(chunk, encoding)), assembler.keepUp(performance.now())]),
    );
    if (!isWritten) return;
    this.awaitPause();
    done();
  }

  override _read(size: number): void {
    if (!this.timer && this.writableLength > 0) this.awaitPause();
    super._read(size);
  }

  override _flush(done: TransformCallback): void {
    const { assembler } = this;
    this.stopWaiting();
    if (this.pass(() => Buffer.concat([assembler.push(Buffer.from(this.halfCharacter)), assembler.end()]))) done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.stopWaiting();
    this.stopAudit(true);
    done(error);
  }

  /** A string may end between the two halves of a character. */
  private bytesOf(chunk: Buffer | string, encoding: BufferEncoding): Buffer {
    if (typeof chunk !== 'string') return chunk;
    const text = this.halfCharacter + chunk;
    this.halfCharacter = HIGH_SURROGATE_AT_END.test(text.slice(-1)) ? text.slice(-1) : '';
    return Buffer.from(text.slice(0, text.length - this.halfCharacter.length), encoding);
  }

  /** False if the stream has failed, as it does under `mode: 'throw'`. */
  private pass(read: () => Buffer): boolean {
    let bytes: Buffer;
    try {
      bytes = read();
    } catch (error) {
      this.destroy(error as Error);
      return false;
    }
    if (bytes.length > 0) this.push(bytes);
    return true;
  }

  private awaitPause(): void {
    const { patience } = this.assembler;
    this.stopWaiting();
    if (patience === undefined || this.destroyed) return;
    const timer = setTimeout(() => {
      // After a stall of this process, timers run before waiting input is read; the immediate lets the input go first.
      setImmediate(() => {
        if (this.timer !== timer) return;
        this.timer = undefined;
        // A writer that backpressure holds up has not paused. The wait starts again with the next read.
        if (this.writableLength === 0) this.pass(() => this.assembler.release());
      });
    }, patience);
    this.timer = timer;
  }

  private stopWaiting(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}

/** Bytes or strings in, redacted bytes out. Characters, secrets and private keys may be split between chunks. */
export function redactStream(optionsOrRedactor?: Options | Redactor): RedactStream {
  return new RedactingTransform(engineFor(optionsOrRedactor));
}
