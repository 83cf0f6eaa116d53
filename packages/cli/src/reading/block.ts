import { decodeUtf8, hasStrays, type Records, type Resumable } from '@logveil/stream/parts';

/** Reads a block's text, and tries to rest before the bytes that follow. This is the same on every thread. */
export function readBlock(reader: Resumable, records: Records, text: string, following: Buffer): string {
  records.mayHoldStrays ||= hasStrays(text);
  const written = reader.push(text);
  if (following.length === 0 || reader.restingState !== undefined) return written;
  const ahead = decodeUtf8(following);
  records.mayHoldStrays ||= hasStrays(ahead);
  return written + reader.settle(ahead);
}
