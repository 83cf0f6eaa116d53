// Where an input's bytes come from, and whether they can be had again.
import { fstatSync, type Stats, statSync } from 'node:fs';
import { type Bytes, readBytes, STDIN } from './bytes';
import { isLate } from './pauses';

export interface Origin {
  readonly bytes: Bytes;
  /** The same bytes once more, after the first have been read. Undefined where that is impossible. */
  readonly again: (() => Bytes) | undefined;
}

/** A pipe that ends within these limits is held in memory, and is then as good as a file. */
const LARGEST_BURST = 8 * 1024 * 1024;
const LONGEST_BURST_MS = 500;
const LONGEST_PAUSE_MS = 100;

function statOf(path: string): Stats {
  return path === STDIN ? fstatSync(0) : statSync(path);
}

function fileOrigin(path: string, before: Stats): Origin {
  let length = 0;
  let isAtEnd = false;
  async function* bytes(): Bytes {
    for await (const chunk of readBytes(path)) {
      length += chunk.length;
      yield chunk;
    }
    isAtEnd = true;
  }
  function again(): Bytes {
    const now = statOf(path);
    if (now.ino !== before.ino || now.size < length)
      throw new Error('it was replaced or cut short while it was being read. Try again.');
    // Standard input may have been handed over in the middle of its file. What was appended since is left out.
    return readBytes(path, {
      start: path === STDIN && isAtEnd ? Math.max(before.size - length, 0) : 0,
      length: isAtEnd ? length : Number.POSITIVE_INFINITY,
    });
  }
  return { bytes: bytes(), again };
}

async function pipeOrigin(pipe: Bytes, isLive: boolean): Promise<Origin> {
  const chunks: Buffer[] = [];
  let pending = pipe.next();
  for (let size = 0, deadline = Number.POSITIVE_INFINITY; size <= LARGEST_BURST; pending = pipe.next()) {
    pending.catch(() => {}); // It is thrown where it is awaited.
    if (isLive && size > 0 && (performance.now() > deadline || (await isLate(pending, LONGEST_PAUSE_MS)))) break;
    const { done, value } = await pending;
    if (done) return { bytes: held(), again: held };
    deadline = Math.min(deadline, performance.now() + LONGEST_BURST_MS);
    size += value.length;
    chunks.push(Buffer.from(value));
  }
  pending.catch(() => {});
  async function* held(): Bytes {
    yield* chunks;
  }
  async function* all(): Bytes {
    try {
      yield* chunks.splice(0);
      const { done, value } = await pending;
      if (done) return;
      yield value;
      yield* pipe;
    } finally {
      // Not awaited: a read of a pipe that has gone quiet may never return.
      pipe.return().catch(() => {});
    }
  }
  return { bytes: all(), again: undefined };
}

/** `isLive` says that somebody waits for the output of a pipe. */
export async function openOrigin(path: string, isLive: boolean): Promise<Origin> {
  const stats = statOf(path);
  // The files of /proc have no size, and another content at each reading.
  return stats.isFile() && stats.size > 0 ? fileOrigin(path, stats) : pipeOrigin(readBytes(path), isLive);
}
