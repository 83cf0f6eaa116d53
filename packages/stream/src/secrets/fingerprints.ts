// The hashes by which a secret is recognised without being kept. They tell values apart, and resist no attack.

/** Every secret has at least this many bytes. */
export const HEAD = 8;
/** Many secrets share their head, so a longer one is also known by this much of its start. */
export const LONG_HEAD = 24;

/** Two hashes of the bytes that were added so far. */
export class Fingerprint {
  low = 0;
  high = 0;

  restart(): void {
    this.low = 0x2545f491;
    this.high = 0x1b873593;
  }

  add(byte: number): void {
    const low = Math.imul(this.low ^ byte, 0x9e3779b1);
    const high = Math.imul(this.high + byte, 0x85ebca6b);
    this.low = low ^ (low >>> 15);
    this.high = high ^ (high >>> 13);
  }
}

/** Of five bytes: four as a little-endian word, and the next. The high bits are the well mixed ones. */
export function sampleHash(word: number, next: number): number {
  return Math.imul(word + Math.imul(next, 0x632be5ab), 0x9e3779b1);
}

/** The three bits that a sample sets in its word of the filter. */
export function sampleBits(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (1 << (mixed >>> 27)) | (1 << (mixed >>> 22)) | (1 << (mixed >>> 17));
}

/** Of eight bytes, as two words. */
export function headHash(first: number, second: number): number {
  const mixed = Math.imul(first, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15) ^ second, 0x9e3779b1);
}
