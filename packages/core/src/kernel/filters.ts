// Writes triggers into the filters of layout.ts. A filter may pass too much, but never too little.
// Compiled by both TypeScript and AssemblyScript. A trigger is the bytes from `start` to `end`.
import {
  ALPHANUMERIC,
  ANY_SECOND_SHIFT,
  DIGIT,
  HEX_LOWER,
  INFIX_BITS,
  LABEL_FILTER,
  LAST_LETTERS,
  LOWER,
  NEXT_BYTE_BITS,
  NEXT_WORD_REACH,
  NEXT_WORD_SHIFT,
  OTHER_LOWER,
  QUAD_FILTER,
  SHORT_PREFIXES,
  UPPER,
} from './layout';
import {
  classAt,
  filterBit,
  firstFive,
  prefixFilterAddress,
  shapeFilterAddress,
  threeWords,
  trigramAddress,
} from './lookup';
import type { i32 } from './memory';
import { byteAt, quadAt, setByte, setWord, wordAt } from './memory';

const TEMPLATE_DIGIT = 0x23;
const TEMPLATE_CAPITAL = 0x41;
const TEMPLATE_SMALL = 0x61;
const TEMPLATE_HEX = 0x68;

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
    const address = prefixFilterAddress(byteAt(start) | (second << 8));
    setBits(address, third);
    if (length <= 3) setBits(address + SHORT_PREFIXES, third);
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

/** The class that a character of a template stands for, or 0 for a separator. */
export function templateClass(at: i32): i32 {
  const byte = byteAt(at);
  if (byte === TEMPLATE_CAPITAL) return UPPER;
  if (byte === TEMPLATE_SMALL) return OTHER_LOWER;
  if (byte === TEMPLATE_HEX) return HEX_LOWER;
  return byte === TEMPLATE_DIGIT ? DIGIT : classAt(at) & DIGIT;
}

/** Of the word after a separator, as far as `wordLengthAt` sees. At the template's end, 0. */
function templateLengthAfter(separator: i32): i32 {
  let length = 0;
  while (byteAt(separator) !== 0 && length < NEXT_WORD_REACH && templateClass(separator + 1 + length)) length++;
  return length;
}

/** `start` and `end` are those of a template's first word, and `first` the characters that it may start with. */
export function passShape(start: i32, end: i32, classes: i32, first: i32): void {
  const separator = byteAt(end);
  const second = templateLengthAfter(end);
  const third = second > 0 && second < NEXT_WORD_REACH ? templateLengthAfter(end + 1 + second) : 0;
  const lengths = second > 0 ? 1 << second : (2 << NEXT_WORD_REACH) - 1;
  const bits = first | (((lengths << ANY_SECOND_SHIFT) | (third > 0 ? 0 : lengths)) << NEXT_WORD_SHIFT);
  const kind = classes & (UPPER | OTHER_LOWER) ? 2 : classes & HEX_LOWER ? 1 : 0;
  for (let next = separator; next <= (separator ? separator : NEXT_BYTE_BITS); next++)
    setBits(shapeFilterAddress(end - start, kind, next), bits);
  if (third === 0) return;
  const afterThird = third < NEXT_WORD_REACH ? byteAt(end + second + third + 2) : 0;
  setBit(QUAD_FILTER, filterBit(threeWords(end - start, separator, second, third) | (afterThird << 24)));
}
