import { fstatSync, readSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { nextTurn } from './pauses';

/** A chunk is valid only until the next one is asked for. */
export type Bytes = AsyncGenerator<Buffer, void>;

export const STDIN = '-';
// Strings of this size still fit V8's young generation, where they cost almost nothing to collect.
const CHUNK_SIZE = 96 * 1024;
const CHUNKS_PER_TURN = 2;

/** A part of a file. */
export interface Extent {
  readonly start: number;
  readonly length: number;
}

/** Nothing else waits for this thread, and a file's next bytes are mostly in the system's cache already. */
async function* readFile(descriptor: number, extent: Extent | undefined): Bytes {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  for (let done = 0, chunks = 1; ; chunks++) {
    const wanted = Math.min(CHUNK_SIZE, (extent?.length ?? Number.POSITIVE_INFINITY) - done);
    const count = readSync(descriptor, buffer, 0, wanted, extent ? extent.start + done : null);
    if (count === 0) return;
    done += count;
    yield buffer.subarray(0, count);
    if (chunks % CHUNKS_PER_TURN === 0) await nextTurn();
  }
}

async function* readDevice(file: FileHandle): Bytes {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  for (;;) {
    const { bytesRead } = await file.read(buffer, 0, CHUNK_SIZE, null);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}

/** Only a regular file has an `extent`. */
export async function* readBytes(path: string, extent?: Extent): Bytes {
  if (path === STDIN) {
    yield* fstatSync(0).isFile() ? readFile(0, extent) : process.stdin;
    return;
  }
  const file = await open(path);
  try {
    yield* fstatSync(file.fd).isFile() ? readFile(file.fd, extent) : readDevice(file);
  } finally {
    await file.close();
  }
}

/** Reads until `enough` is satisfied, and returns what it read with a stream that starts over. */
export async function peek(bytes: Bytes, enough: (head: Buffer) => boolean): Promise<[head: Buffer, all: Bytes]> {
  let head = Buffer.alloc(0);
  let last: Promise<IteratorResult<Buffer, void>> | undefined;
  while (!enough(head)) {
    last = bytes.next();
    // After some bytes, an error is thrown in its place behind them.
    const next = await (head.length > 0 ? last.catch(() => undefined) : last);
    if (!next || next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): Bytes {
    try {
      yield head;
      await last;
      yield* bytes;
    } finally {
      await bytes.return();
    }
  }
  return [head, all()];
}
