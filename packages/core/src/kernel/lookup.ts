// Reading the tables and reporting candidates. Compiled by both TypeScript and AssemblyScript.
import {
  CLASSES,
  LONGEST_WORD,
  NEXT_BYTE_BITS,
  PREFIX_FILTER,
  SHAPE_FILTER,
  SLOT_COUNT,
  SLOT_SIZE,
  SLOTS,
  TEXT,
  TRIGRAM_FILTER,
  UPPER,
} from './layout';
import type { i32 } from './memory';
import { byteAt, multiply, quadAt, setWord, wordAt } from './memory';

export const HASH_MULTIPLIER = -1640531535;

let output = 0;
let capacity = 0;
let count = 0;
let reportedUntil = 0;

export function startOutput(address: i32, room: i32): void {
  output = address;
  capacity = room;
  count = 0;
  reportedUntil = 0;
}

/** Past the capacity it only counts, and the caller sweeps again with enough room. */
export function report(entry: i32, start: i32, end: i32): void {
  if (count < capacity) {
    const address = output + count * 12;
    setWord(address, entry);
    setWord(address + 4, start - TEXT);
    setWord(address + 8, end - TEXT);
  }
  count++;
}

/** For the one entry that is reported just once in each string. */
export function reportOnce(entry: i32, at: i32): void {
  if (at < reportedUntil) return;
  report(entry, at, at + 1);
  for (reportedUntil = at; byteAt(reportedUntil) !== 0; ) reportedUntil++;
}

/** Drops the candidates that were reported since there were `earlier`. */
export function retract(earlier: i32): void {
  count = earlier;
}

export function reported(): i32 {
  return count;
}

/** @inline */
export function classAt(address: i32): i32 {
  return byteAt(CLASSES + byteAt(address));
}

/** @inline */
export function foldCase(byte: i32): i32 {
  return byte | ((byteAt(CLASSES + byte) & UPPER) << 4);
}

/** Of the low three bytes. The mask drops letter case but keeps digits apart from letters. */
/** @inline */
export function trigramAddress(quad: i32): i32 {
  return TRIGRAM_FILTER + (multiply(quad & 0x5f5f5f, HASH_MULTIPLIER) >>> 17);
}

/** @inline */
export function prefixFilterAddress(quad: i32): i32 {
  return PREFIX_FILTER + ((quad & 0x7f7f) << 2);
}

/** @inline */
export function filterBit(key: i32): i32 {
  return multiply(key, HASH_MULTIPLIER) >>> 13;
}

/** Five bytes as one key. */
/** @inline */
export function firstFive(at: i32): i32 {
  return quadAt(at) ^ (byteAt(at + 4) << 4);
}

/** The lengths of a shape's first three words, and its first separator, as the low three bytes of a key. */
/** @inline */
export function threeWords(first: i32, separator: i32, second: i32, third: i32): i32 {
  return ((first < LONGEST_WORD ? first : LONGEST_WORD) << 16) | (separator << 8) | (second << 4) | third;
}

/** @inline */
export function shapeFilterAddress(length: i32, kind: i32, nextByte: i32): i32 {
  const row = (nextByte & NEXT_BYTE_BITS) * 3 + kind;
  return SHAPE_FILTER + (((row << 6) | (length < LONGEST_WORD ? length : LONGEST_WORD)) << 2);
}

/** @inline */
export function slotAddress(node: i32): i32 {
  return SLOTS + node * SLOT_SIZE;
}

/** @inline */
export function edgeKey(node: i32, symbol: i32): i32 {
  return ((node + 1) << 8) | symbol;
}

/** The node along an edge. Where there is none, the complement of the free slot that it would take. */
/** @inline */
export function follow(node: i32, symbol: i32): i32 {
  const key = edgeKey(node, symbol);
  let slot = multiply(key, HASH_MULTIPLIER) >>> 16;
  let found = wordAt(slotAddress(slot));
  while (found !== key && found !== 0) {
    slot = (slot + 1) & (SLOT_COUNT - 1);
    found = wordAt(slotAddress(slot));
  }
  return found === 0 ? ~slot : slot;
}
