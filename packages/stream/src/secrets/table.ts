import type { Secret } from '@logveil/core/adapter';
import { Fingerprint, HEAD, headHash, LONG_HEAD, sampleBits, sampleHash } from './fingerprints';

/** A table's content, which can be stored or sent to another thread. */
export interface TableEntries {
  readonly words: Int32Array;
  readonly detectors: readonly string[];
}

/** A whole table, for another thread to search. */
export interface TableState {
  readonly memory: ArrayBufferLike;
  readonly capacity: number;
  readonly size: number;
  readonly traits: number;
  readonly detectors: readonly string[];
}

/** Told of a secret at these offsets. */
export type OnMatch = (start: number, end: number, detector: string) => void;

// The words of one entry: the head's two, the hash of the long head, the fingerprint's two, and the rest.
const [FIRST, SECOND, LONG_HASH, LOW, HIGH, DETAILS] = [0, 1, 2, 3, 4, 5];
const WORDS = 6;
// The details are the length, these traits and the detector's number.
const LENGTH_MASK = 0x7fff;
const HAS_ESCAPABLE = 1 << 15;
const SPANS_LINES = 1 << 16;
const DETECTOR_SHIFT = 17;
const ESCAPABLE = /["'\\\n\r\t]/;

/** A head of eight bytes holds a whole sample of five, wherever it starts between two samples. */
const STRIDE = 4;
const SAMPLE = 5;
const REACH_UNIT = 128;
const FIRST_CAPACITY = 128;
const GROWTH = 4;
/** Even a small table has filters for this many, so that they pass little. */
const LEAST_FILTERED = 4096;
const BACKSLASH = 0x5c;
const IS_ALPHANUMERIC = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[A-Za-z\d]/.test(String.fromCharCode(byte))),
);

const scratch = Buffer.allocUnsafeSlow(LENGTH_MASK);
const entry = new Int32Array(WORDS);
const fingerprint = new Fingerprint();

function splitsWord(bytes: Buffer, at: number): boolean {
  return (
    at > 0 && at < bytes.length && !!IS_ALPHANUMERIC[bytes[at - 1] as number] && !!IS_ALPHANUMERIC[bytes[at] as number]
  );
}

/** Into `scratch`. Most secrets are short and ASCII, and for those a call into Node costs more than this loop. */
function writeUtf8(value: string): number {
  for (let at = 0; at < value.length; at++) {
    const unit = value.charCodeAt(at);
    if (unit >= 0x80 || value.length > LONG_HEAD * 2) return scratch.write(value);
    scratch[at] = unit;
  }
  return value.length;
}

function bytesFor(capacity: number): number {
  return 4 * (WORDS + 2) * capacity + 12 * Math.max(capacity, LEAST_FILTERED);
}

/**
 * A set of secrets that can be searched for all at once, in time that does not depend on their number. Of each it holds
 * the first eight bytes and some hashes, so its size does not depend on their length.
 */
export class SecretTable {
  size = 0;
  private capacity = 0;
  private traits = 0;
  private detectors: string[] = [];
  private entries: Int32Array = new Int32Array(0);
  /** By fingerprint, with open addressing: an entry's number plus one. */
  private slots: Int32Array = new Int32Array(0);
  /** A Bloom filter of the samples of each head. */
  private samples: Int32Array = new Int32Array(0);
  /** By the hash of a head or a long head: how long a secret that starts so may be. */
  private reach: Uint8Array = new Uint8Array(0);
  private sampleShift = 0;
  private reachShift = 0;

  /** A table that `isShared` goes to other threads without a copy. */
  constructor(private readonly isShared = false) {}

  static from({ memory, capacity, size, traits, detectors }: TableState): SecretTable {
    const table = Object.assign(new SecretTable(), { size });
    [table.traits, table.detectors] = [traits, [...detectors]];
    if (capacity > 0) table.layOut(memory, capacity);
    return table;
  }

  get state(): TableState {
    const { entries, capacity, size, traits, detectors } = this;
    return { memory: entries.buffer, capacity, size, traits, detectors };
  }

  /** A copy, which the table's later changes leave as it is. */
  get content(): TableEntries {
    return { words: this.entries.slice(0, this.size * WORDS), detectors: [...this.detectors] };
  }

  /** Some secret holds a quote, a backslash or a control character, which a log may write with a backslash. */
  get hasEscapable(): boolean {
    return (this.traits & HAS_ESCAPABLE) !== 0;
  }

  get spansLines(): boolean {
    return (this.traits & SPANS_LINES) !== 0;
  }

  /** Of two equal secrets, the first keeps its detector. */
  add({ value, detector }: Secret): void {
    const length = writeUtf8(value);
    fingerprint.restart();
    for (let at = 0; at < length; at++) {
      fingerprint.add(scratch[at] as number);
      if (at === LONG_HEAD - 1) entry[LONG_HASH] = fingerprint.high;
    }
    entry[FIRST] = scratch.readInt32LE(0);
    entry[SECOND] = scratch.readInt32LE(4);
    entry[LOW] = fingerprint.low;
    entry[HIGH] = fingerprint.high;
    entry[DETAILS] = length | (ESCAPABLE.test(value) ? HAS_ESCAPABLE | (value.includes('\n') ? SPANS_LINES : 0) : 0);
    this.insert(entry, 0, detector);
  }

  /** `onAdded` is called after each one, and may clear this table. */
  addAll({ words, detectors }: TableEntries, onAdded?: () => void): void {
    for (let at = 0; at < words.length; at += WORDS) {
      this.insert(words, at, detectors[(words[at + DETAILS] as number) >>> DETECTOR_SHIFT] as string);
      onAdded?.();
    }
  }

  /** Adds those of another table's secrets that have a line feed in them. */
  addSpanningLines({ entries, size, detectors, spansLines }: SecretTable): void {
    for (let at = 0; spansLines && at < size * WORDS; at += WORDS) {
      const details = entries[at + DETAILS] as number;
      if (details & SPANS_LINES) this.insert(entries, at, detectors[details >>> DETECTOR_SHIFT] as string);
    }
  }

  /** Keeps its memory for the next secrets. */
  clear(): void {
    for (const part of [this.slots, this.samples, this.reach]) part.fill(0);
    this.size = this.traits = 0;
  }

  /** Finds the secrets that stand in UTF-8 as whole tokens. */
  search(bytes: Buffer, onMatch: OnMatch): void {
    const { samples, sampleShift } = this;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const last = this.size > 0 ? bytes.length - SAMPLE : -1;
    for (let at = 0; at <= last; at += STRIDE) {
      const hash = sampleHash(view.getInt32(at, true), bytes[at + 4] as number);
      const bits = sampleBits(hash);
      if (((samples[hash >>> sampleShift] as number) & bits) === bits) this.searchBefore(bytes, view, at, onMatch);
    }
  }

  private searchBefore(bytes: Buffer, view: DataView, sample: number, onMatch: OnMatch): void {
    const last = Math.min(sample, bytes.length - HEAD);
    for (let start = Math.max(sample + 1 - STRIDE, 0); start <= last; start++) {
      // The letter of an escape such as `\n` is no part of the next word.
      if (splitsWord(bytes, start) && bytes[start - 2] !== BACKSLASH) continue;
      const head = headHash(view.getInt32(start, true), view.getInt32(start + 4, true));
      if (this.reach[head >>> this.reachShift]) this.matchAt(bytes, start, onMatch);
    }
  }

  private matchAt(bytes: Buffer, start: number, onMatch: OnMatch): void {
    // Its own, since `onMatch` may add to a table.
    const print = new Fingerprint();
    print.restart();
    for (let end = start + 1, limit = start + LONG_HEAD; end <= limit && end <= bytes.length; end++) {
      print.add(bytes[end - 1] as number);
      if (end === start + LONG_HEAD) limit += REACH_UNIT * (this.reach[print.high >>> this.reachShift] as number);
      if (end < start + HEAD || splitsWord(bytes, end)) continue;
      const number = this.slots[this.slotOf(print.low, print.high)] as number;
      const details = number > 0 ? (this.entries[(number - 1) * WORDS + DETAILS] as number) : 0;
      if ((details & LENGTH_MASK) === end - start)
        onMatch(start, end, this.detectors[details >>> DETECTOR_SHIFT] as string);
    }
  }

  /** The slot that has this fingerprint, or else the free one that would. */
  private slotOf(low: number, high: number): number {
    const { slots, entries } = this;
    for (let slot = low & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const at = ((slots[slot] as number) - 1) * WORDS;
      if (at < 0 || (entries[at + LOW] === low && entries[at + HIGH] === high)) return slot;
    }
  }

  private insert(words: Int32Array, from: number, detector: string): void {
    if (this.size > 0 && this.slots[this.slotOf(words[from + LOW] as number, words[from + HIGH] as number)]) return;
    if (this.size === this.capacity) this.grow();
    const { entries, detectors } = this;
    const at = this.size * WORDS;
    for (let word = 0; word < DETAILS; word++) entries[at + word] = words[from + word] as number;
    const number = detectors.includes(detector) ? detectors.indexOf(detector) : detectors.push(detector) - 1;
    entries[at + DETAILS] =
      ((words[from + DETAILS] as number) & ((1 << DETECTOR_SHIFT) - 1)) | (number << DETECTOR_SHIFT);
    this.index(this.size++);
  }

  private index(number: number): void {
    const { entries, samples, reach, reachShift } = this;
    const at = number * WORDS;
    const first = entries[at + FIRST] as number;
    const second = entries[at + SECOND] as number;
    const details = entries[at + DETAILS] as number;
    this.slots[this.slotOf(entries[at + LOW] as number, entries[at + HIGH] as number)] = number + 1;
    this.traits |= details & (HAS_ESCAPABLE | SPANS_LINES);
    for (let bits = 0; bits < 8 * STRIDE; bits += 8) {
      const word = bits === 0 ? first : (first >>> bits) | (second << (32 - bits));
      const hash = sampleHash(word, (second >>> bits) & 0xff);
      (samples[hash >>> this.sampleShift] as number) |= sampleBits(hash);
    }
    reach[headHash(first, second) >>> reachShift] ||= 1;
    const beyond = Math.ceil(((details & LENGTH_MASK) - LONG_HEAD) / REACH_UNIT);
    const long = (entries[at + LONG_HASH] as number) >>> reachShift;
    if (beyond > (reach[long] as number)) reach[long] = beyond;
  }

  private grow(): void {
    const { entries } = this;
    const capacity = Math.max(FIRST_CAPACITY, GROWTH * this.capacity);
    this.layOut(new (this.isShared ? SharedArrayBuffer : ArrayBuffer)(bytesFor(capacity)), capacity);
    this.entries.set(entries);
    for (let number = 0; number < this.size; number++) this.index(number);
  }

  private layOut(memory: ArrayBufferLike, capacity: number): void {
    const filtered = Math.max(capacity, LEAST_FILTERED);
    const after = ({ byteOffset, byteLength }: ArrayBufferView): number => byteOffset + byteLength;
    this.capacity = capacity;
    this.entries = new Int32Array(memory, 0, WORDS * capacity);
    this.slots = new Int32Array(memory, after(this.entries), 2 * capacity);
    this.samples = new Int32Array(memory, after(this.slots), 2 * filtered);
    this.reach = new Uint8Array(memory, after(this.samples), 4 * filtered);
    this.sampleShift = Math.clz32(this.samples.length) + 1;
    this.reachShift = Math.clz32(this.reach.length) + 1;
  }
}
