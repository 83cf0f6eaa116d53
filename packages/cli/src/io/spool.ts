import { createCipheriv, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { borrowUtf8 } from '@logveil/stream/parts';

const SMALL = 64 * 1024;
const MOST_IN_MEMORY = 4 * 1024 * 1024;
/** The disk is asked this often whether twice as much is still free. */
const DISK_STEP = 128 * 1024 * 1024;
const LENGTH_SIZE = 4;
const AES_BLOCK = 16;
const KEY_SIZE = 32;

/** A spool's temporary file, which any thread can read. */
export interface SpoolFile {
  readonly descriptor: number;
  /** It exists only in this process's memory. */
  readonly key: Uint8Array | undefined;
}

/** Encrypts or decrypts the bytes at this position of a file. Each position is written only once. */
function crypt(key: Uint8Array, bytes: Buffer, position: number): Buffer {
  const counter = Buffer.alloc(AES_BLOCK);
  counter.writeBigUInt64BE(BigInt(Math.floor(position / AES_BLOCK)), AES_BLOCK / 2);
  const cipher = createCipheriv('aes-256-ctr', key, counter);
  cipher.update(Buffer.alloc(position % AES_BLOCK));
  return cipher.update(bytes);
}

/** The result may be `into`. */
export function readAt({ descriptor, key }: SpoolFile, into: Buffer, position: number): Buffer {
  for (let at = 0; at < into.length; ) {
    const count = fs.readSync(descriptor, into, at, into.length - at, position + at);
    if (count === 0) throw new Error('a temporary file ended early.');
    at += count;
  }
  return key ? crypt(key, into, position) : into;
}

/** `position` is the file's end. */
function writeAt({ descriptor, key }: SpoolFile, bytes: Buffer, position: number): void {
  fs.writeFileSync(descriptor, key ? crypt(key, bytes, position) : bytes);
}

/** It has no name from the start, so nobody can open it, and even a killed run leaves nothing behind. */
function openNameless(): number {
  const path = join(tmpdir(), `logveil-${randomBytes(8).toString('hex')}`);
  const descriptor = fs.openSync(path, 'wx+', 0o600);
  fs.unlinkSync(path);
  return descriptor;
}

/** Bytes that are put aside and read back: a few in memory, and more in a temporary file. */
export class Spool {
  size = 0;
  /** The temporary folder had no room or could not be written, and the content is gone. */
  hasFailed = false;
  file: SpoolFile | undefined;
  private memory: Buffer = Buffer.alloc(0);
  private checkedUpTo = 0;

  /** What `holdsSecrets` reaches the disk only encrypted. */
  constructor(private readonly content: { readonly holdsSecrets?: boolean } = {}) {}

  /** Text is stored as UTF-8. */
  append(data: Buffer | string): void {
    if (this.hasFailed || data.length === 0) return;
    const bytes = typeof data === 'string' ? borrowUtf8(data) : data;
    const size = this.size + bytes.length;
    try {
      if (size > MOST_IN_MEMORY) this.appendToFile(bytes);
      else {
        // Pages that are never written cost nothing.
        if (size > this.memory.length) this.grow(size <= SMALL ? SMALL : MOST_IN_MEMORY);
        bytes.copy(this.memory, this.size);
      }
      this.size = size;
    } catch {
      this.close();
      this.hasFailed = true;
    }
  }

  /** The result may be `into`, and is valid until that is used again. */
  read(start: number, end: number, into?: Buffer): Buffer {
    if (!this.file) return this.memory.subarray(start, end);
    return readAt(this.file, (into ?? Buffer.allocUnsafe(end - start)).subarray(0, end - start), start);
  }

  appendValue(value: unknown): void {
    const bytes = serialize(value);
    const length = Buffer.alloc(LENGTH_SIZE);
    length.writeUInt32LE(bytes.length);
    this.append(length);
    this.append(bytes);
  }

  /** Of a spool that was given nothing but values. */
  *values<Value>(): Generator<Value, void> {
    for (let at = 0; at < this.size; ) {
      const start = at + LENGTH_SIZE;
      at = start + this.read(at, start).readUInt32LE();
      yield deserialize(this.read(start, at));
    }
  }

  close(): void {
    if (this.file) fs.closeSync(this.file.descriptor);
    [this.file, this.memory, this.size] = [undefined, Buffer.alloc(0), 0];
  }

  private grow(room: number): void {
    const memory = Buffer.allocUnsafeSlow(room);
    this.memory.copy(memory, 0, 0, this.size);
    this.memory = memory;
  }

  private appendToFile(bytes: Buffer): void {
    if (this.size >= this.checkedUpTo) {
      const { bavail, bsize } = fs.statfsSync(tmpdir());
      if (bavail * bsize < 2 * DISK_STEP) throw new Error('the disk is nearly full.');
      this.checkedUpTo = this.size + DISK_STEP;
    }
    if (!this.file) {
      this.file = { descriptor: openNameless(), key: this.content.holdsSecrets ? randomBytes(KEY_SIZE) : undefined };
      writeAt(this.file, this.memory.subarray(0, this.size), 0);
      this.memory = Buffer.alloc(0);
    }
    writeAt(this.file, bytes, this.size);
  }
}
