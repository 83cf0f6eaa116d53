// Writes triggers into the filters of layout.ts. A filter may pass too much, but never too little.
// Compiled by both TypeScript and AssemblyScript. A trigger is the bytes from `start` to `end`.
import {
  ALPHANUMERIC,
  DIGIT,
  INFIX_BITS,
  LABEL_FILTER,
  LAST_LETTERS,
  LOWER,
  NEXT_BYTE_BITS,
  NEXT_WORD_REACH,
  NEXT_WORD_SHIFT,
  PREFIX_FILTER,
  QUAD_FILTER,
  SHAPE_FILTER,
  THIRD_WORD_SHIFT,
} from './layout';
import { classAt, filterBit, firstFive, prefixFilterOffset, shapeFilterOffset, trigramAddress } from './lookup';
import type { i32 } from './memory';
import { byteAt, quadAt, setByte, setWord, wordAt } from './memory';

function setBits(address: i32, bits: i32): void {
  setWord(address, wordAt(address) | bits);
}

function setBit(filter: i32, bit: i32): void {
  setBits(filter + ((bit >>> 5) << 2), 1 << bit);
}

/** The last four bytes, the first lowest. */
function lastQuad(start: i32, end: i32): i32 {
  let quad = 0;
  for (let at = start; at < end; at++) quad = (quad >>> 8) | (byteAt(at) << 24);
  return quad;
}

export function passPrefix(start: i32, end: i32): void {
  const length = end - start;
  const hasSecond = length > 1;
  const third = length > 2 ? 1 << byteAt(start + 2) : -1;
  const lowest = hasSecond ? byteAt(start + 1) : 0;
  for (let second = lowest; second <= (hasSecond ? lowest : 127); second++) {
    const address = PREFIX_FILTER + prefixFilterOffset(byteAt(start) | (second << 8));
    setBits(address, third);
    if (length <= 3) setBits(address + 4, third);
  }
  if (length > 3) setBit(QUAD_FILTER, filterBit(length === 4 ? quadAt(start) : firstFive(start)));
}

export function passScriptEnd(start: i32, end: i32): void {
  for (let before = 0; before < (end - start < 3 ? 128 : 1); before++)
    setByte(trigramAddress((lastQuad(start, end) >>> 8) | before), 1);
}

export function passInfix(start: i32, end: i32): void {
  for (let before = 0; before < (end - start < 4 ? 128 : 1); before++)
    setBit(QUAD_FILTER, filterBit((lastQuad(start, end) | before) & INFIX_BITS));
}

/** Where `lettersBefore` puts the letter that has `later` letters after it. */
function letterShift(later: i32): i32 {
  return later < 4 ? 24 - later * 8 : 43 - later * 8;
}

/**
 * A label may be written with a break anywhere (`pass_word`), so each of its endings may be the last word. Those of one
 * or two letters are everywhere in ids, and pass only where the label has a break of its own.
 */
export function passLastWords(start: i32, end: i32, insideWord: boolean): void {
  let letters = 0;
  let length = 0;
  for (let at = end - 1; at >= start && length < LAST_LETTERS; at--) {
    if (!(classAt(at) & ALPHANUMERIC)) continue;
    letters ^= (byteAt(at) & 31) << letterShift(length++);
    if (length > 2 || at === start || classAt(at) & DIGIT || !(classAt(at - 1) & LOWER))
      setBit(LABEL_FILTER, filterBit(letters));
  }
  // Inside a word, any letter or digit may come before a label that is one short.
  for (let letter = 1; insideWord && length === LAST_LETTERS - 1 && letter <= 26; letter++)
    setBit(LABEL_FILTER, filterBit(letters ^ (letter << letterShift(length))));
}

/** The bits for a shape's second word, whose length is 0 if it has none. */
export function secondWordBits(length: i32, hasThird: boolean): i32 {
  const own = length ? 1 << (length < NEXT_WORD_REACH ? length : NEXT_WORD_REACH) : (2 << NEXT_WORD_REACH) - 1;
  // The sweep cannot see past the end of a long word.
  const beforeNoWord = hasThird && length < NEXT_WORD_REACH ? 0 : own;
  return (beforeNoWord | (own << THIRD_WORD_SHIFT)) << NEXT_WORD_SHIFT;
}

/** By the length and kind of a shape's first word, and the separator after it, or else 0. */
export function passShape(length: i32, kind: i32, separator: i32, bits: i32): void {
  for (let next = separator; next <= (separator ? separator : NEXT_BYTE_BITS); next++)
    setBits(SHAPE_FILTER + shapeFilterOffset(length, kind, next), bits);
}
