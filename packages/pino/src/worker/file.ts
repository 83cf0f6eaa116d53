import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FileOptions } from '../transport-options';

const STDOUT = 1;
const NEWLINE = 10;
const RETRY_MS = 2;
const BUFFER_BYTES = 256 * 1024;
const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** Writes synchronously: a line that the worker has taken is in the file, however the process then ends. */
export class LogFile {
  readonly name: string;
  private readonly fd: number;
  private readonly ownsFd: boolean;
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  private endsMidLine = false;

  constructor({ destination = STDOUT, mkdir = false, append = true }: FileOptions) {
    // Like pino, this takes "2" from an environment variable for a descriptor.
    this.ownsFd = !/^\d+$/.test(String(destination));
    this.name = this.ownsFd ? `"${destination}"` : `file descriptor ${destination}`;
    this.fd = this.ownsFd ? open(String(destination), mkdir, append) : Number(destination);
  }

  /** Waits for a slow reader. After a failure, the next write starts on a line of its own. */
  write(lines: string): void {
    const bytes = this.encode(this.endsMidLine ? `\n${lines}` : lines);
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(this.fd, bytes, written);
        this.endsMidLine = bytes[written - 1] !== NEWLINE;
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code !== 'EAGAIN' && code !== 'EBUSY') throw error;
        Atomics.wait(sleeper, 0, 0, RETRY_MS);
      }
    }
  }

  close(): void {
    if (this.ownsFd) closeSync(this.fd);
  }

  /** Fresh memory for each batch would cost more than the write. */
  private encode(text: string): Buffer {
    return text.length * 3 > BUFFER_BYTES ? Buffer.from(text) : this.buffer.subarray(0, this.buffer.write(text));
  }
}

function open(path: string, mkdir: boolean, append: boolean): number {
  try {
    if (mkdir) mkdirSync(dirname(path), { recursive: true });
    return openSync(path, append ? 'a' : 'w');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const remedy = code === 'ENOENT' ? 'Create its folder, or set mkdir: true.' : 'Name a file that can be written.';
    throw new Error(`logveil cannot open the destination "${path}" (${code}). ${remedy}`, { cause });
  }
}
