// Cuts a file into the segments that threads share. The cuts depend on the bytes alone, and one thread reads the same
// segments, so the output does not depend on the number of threads.
import { completeUtf8Length } from '@logveil/stream/parts';
import type { Bytes } from './bytes';

/** A few blocks of a file and the start of the next, in memory that threads share. */
export interface Segment {
  readonly memory: SharedArrayBuffer;
  /** Where each block ends. */
  readonly ends: readonly number[];
  /** How much of the memory the file fills. */
  readonly filled: number;
}

export interface Block {
  readonly bytes: Buffer;
  /** The start of what follows. Empty at the end of the file. */
  readonly ahead: Buffer;
}

/** Where to cut these bytes, as late as possible, or 0. */
export type FindCut = (bytes: Buffer) => number;

/** Strings of this size still fit V8's young generation, where they cost almost nothing to make and to collect. */
const BLOCK = 96 * 1024;
/** In text, core looks for a label a few kilobytes after its value at most. */
const AHEAD = 16 * 1024;
const FILLED = 4 * BLOCK + AHEAD;
/** The rest of the memory takes the redacted segment. Pages that are never written cost nothing. */
const CAPACITY = 6 * FILLED;
const LINE_FEED = 0x0a;

export function blocksOf({ memory, ends, filled }: Segment): Block[] {
  const all = Buffer.from(memory, 0, filled);
  return ends.map((end, index) => {
    const ahead = all.subarray(end, end + AHEAD);
    return {
      bytes: all.subarray(ends[index - 1] ?? 0, end),
      ahead: ahead.subarray(0, ahead.lastIndexOf(LINE_FEED) + 1 || completeUtf8Length(ahead)),
    };
  });
}

export function isLast({ ends, filled }: Segment): boolean {
  return ends.at(-1) === filled;
}

export function outputOf({ memory }: Segment): Buffer {
  return Buffer.from(memory, FILLED);
}

function cutSegment(bytes: Buffer, findCut: FindCut, isAll: boolean): Segment {
  const ends: number[] = [];
  for (let start = 0; start + BLOCK + AHEAD <= bytes.length; ends.push(start)) {
    const block = bytes.subarray(start, start + BLOCK);
    start += findCut(block) || completeUtf8Length(block);
  }
  if (isAll) ends.push(bytes.length);
  return { memory: bytes.buffer as SharedArrayBuffer, ends, filled: bytes.length };
}

const spareMemory: SharedArrayBuffer[] = [];

/** Its memory is filled again, because the garbage collector is slow to free what threads share. */
export function recycle({ memory }: Segment): void {
  spareMemory.push(memory);
}

export async function* segments(bytes: Bytes, findCut: FindCut): AsyncGenerator<Segment, void> {
  const take = (): Buffer => Buffer.from(spareMemory.pop() ?? new SharedArrayBuffer(CAPACITY), 0, FILLED);
  const last = (): Segment => cutSegment(buffer.subarray(0, held), findCut, true);
  let buffer = take();
  let held = 0;
  try {
    for await (const chunk of bytes) {
      for (let at = 0; at < chunk.length; ) {
        const copied = chunk.copy(buffer, held, at);
        held += copied;
        at += copied;
        if (held < FILLED) continue;
        const [segment, full] = [cutSegment(buffer, findCut, false), buffer];
        buffer = take();
        held = full.copy(buffer, 0, segment.ends.at(-1));
        yield segment;
      }
    }
  } catch (error) {
    // What was read before the error is still written.
    yield last();
    throw error;
  }
  yield last();
}
