// What both sweeps do at the edges of words. Compiled by both TypeScript and AssemblyScript.
import {
  ALPHANUMERIC,
  ANY_CASE,
  ANY_SECOND_SHIFT,
  DIGIT,
  ENDS_NAME,
  HARMLESS,
  HEX_LIKE,
  HEX_LOWER,
  INFIX_BITS,
  INFIX_ROOT,
  INSIDE_WORD,
  LABEL_FILTER,
  LABEL_ROOT,
  LETTERS_THEN_DIGITS,
  LONGEST_WORD,
  LOWER,
  NEXT_WORD_SHIFT,
  NON_ASCII,
  OWN,
  PREFIX_ROOT,
  QUAD_FILTER,
  SEPARATOR,
  SHAPE_ROOT,
  SHORT_PREFIXES,
  SLOT_CONDITION,
  SLOT_ENTRY,
  TAIL_WORD,
  TOKEN_END,
  UPPER,
} from './layout';
import {
  classAt,
  filterBit,
  firstFive,
  foldCase,
  follow,
  prefixFilterAddress,
  report,
  reported,
  retract,
  shapeFilterAddress,
  slotAddress,
  threeWords,
  trigramAddress,
} from './lookup';
import type { i32 } from './memory';
import { byteAt, halfAt, quadAt, wordAt, wordLengthAt } from './memory';

const SPACE = 0x20;
const HYPHEN = 0x2d;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const UNDERSCORE = 0x5f;
const MOST_TAIL_WORDS = 3;
const MOST_SEPARATORS = 2;

/** By a word's first three bytes. */
/** @inline */
export function mayStartPrefix(start: i32): i32 {
  const quad = quadAt(start);
  // A shift uses only the low five bits of its count.
  return (wordAt(prefixFilterAddress(quad)) >>> (quad >>> 16)) & 1;
}

/** @inline */
function isInFilter(filter: i32, key: i32): i32 {
  const bit = filterBit(key);
  return (wordAt(filter + ((bit >>> 5) << 2)) >>> bit) & 1;
}

/** By its first five. */
/** @inline */
export function mayGoOnAsPrefix(start: i32): i32 {
  const quad = quadAt(start);
  const isShort = (wordAt(prefixFilterAddress(quad) + SHORT_PREFIXES) >>> (quad >>> 16)) & 1;
  return isShort | isInFilter(QUAD_FILTER, quad) | isInFilter(QUAD_FILTER, firstFive(start));
}

/** By the last part of a run of ASCII letters, packed as `lettersBefore` packs it. */
/** @inline */
export function mayEndLabel(letters: i32): i32 {
  return isInFilter(LABEL_FILTER, letters);
}

/** At the end of a run of other scripts. */
export function probeScriptEnd(end: i32): void {
  if (byteAt(trigramAddress(quadAt(end - 3)))) walkLabels(end);
}

/** @inline */
export function mayEndInfix(end: i32): i32 {
  return isInFilter(QUAD_FILTER, quadAt(end - 4) & INFIX_BITS);
}

/** @inline */
export function probeInfix(end: i32): void {
  if (mayEndInfix(end)) walkInfixes(end);
}

/** At a word that holds a digit. `kind` is 0 for digits alone, 1 with small hex letters, and 2 with any others. */
/** @inline */
export function shapesAt(start: i32, end: i32, kind: i32): i32 {
  return wordAt(shapeFilterAddress(end - start, kind, byteAt(end)));
}

/** `shapes` is what `shapesAt` gave. */
/** @inline */
export function mayStartShape(start: i32, end: i32, shapes: i32): i32 {
  const second = wordLengthAt(end + 1);
  const ofSecond = shapes >>> (NEXT_WORD_SHIFT + second);
  if (!((shapes >>> firstCharacter(byteAt(start))) & (ofSecond >>> ANY_SECOND_SHIFT) & 1)) return 0;
  if (ofSecond & 1) return 1;
  const thirdStart = end + second + 2;
  const third = wordLengthAt(thirdStart);
  const key = threeWords(end - start, byteAt(end), second, third);
  return isInFilter(QUAD_FILTER, key) | isInFilter(QUAD_FILTER, key | (byteAt(thirdStart + third) << 24));
}

/** A digit's value, or 10 for any letter. */
/** @inline */
export function firstCharacter(byte: i32): i32 {
  return byte < 58 ? byte - 48 : 10;
}

/** A word as one step of a shape: its length, and which of four kinds its characters make. */
export function wordSymbol(length: i32, classes: i32): i32 {
  const letters = classes & ~DIGIT;
  const kind = letters === 0 ? 0 : letters === UPPER ? 1 : letters === HEX_LOWER ? 2 : 3;
  return (kind << 6) | (length < LONGEST_WORD ? length : LONGEST_WORD);
}

export function walkPrefixes(start: i32): void {
  let at = start;
  let node = follow(PREFIX_ROOT, byteAt(at++));
  while (node >= 0) {
    const entry = halfAt(slotAddress(node) + SLOT_ENTRY);
    if (entry !== 0) {
      const leastEnd = start + halfAt(slotAddress(node) + SLOT_CONDITION);
      let end = at;
      while (end < leastEnd && !(classAt(end) & TOKEN_END)) end++;
      if (end >= leastEnd) report(entry, start, at);
    }
    node = follow(node, byteAt(at++));
  }
}

export function walkInfixes(end: i32): void {
  let at = end;
  let node = follow(INFIX_ROOT, foldCase(byteAt(--at)));
  while (node >= 0) {
    const entry = halfAt(slotAddress(node) + SLOT_ENTRY);
    if (entry !== 0) report(entry, at, end);
    node = follow(node, foldCase(byteAt(--at)));
  }
}

function startsWord(at: i32): boolean {
  const before = classAt(at - 1);
  const first = classAt(at);
  // A two-byte character is a letter of some alphabet; longer ones belong to scripts that use no spaces.
  if (before & NON_ASCII) return byteAt(at - 2) < 0xc0 || (first & UPPER) !== 0;
  if (!(before & ALPHANUMERIC) || (first & NON_ASCII) !== 0) return true;
  return (first & UPPER) !== 0 && (!(before & UPPER) || (classAt(at + 1) & LOWER) !== 0);
}

function endsLabel(start: i32, end: i32, condition: i32): boolean {
  const joiner = byteAt(start - 1) === HYPHEN || byteAt(start - 1) === UNDERSCORE ? 1 : 0;
  if (!(condition & ENDS_NAME) && classAt(start - 1 - joiner) & ALPHANUMERIC) return false;
  if (!(condition & ANY_CASE) && classAt(start + 1) & LOWER) return false;
  // An accented letter carries the word on: `exp` in `expédié`.
  if (byteAt(end) >= 0xc3 && byteAt(end) < 0xe0) return false;
  if (condition & HEX_LIKE && classAt(end) & DIGIT) return false;
  // A word, a slash and a number name a product and its version, as in a user agent.
  return byteAt(end) !== SLASH || byteAt(start - 1) !== SPACE || !(classAt(end + 1) & DIGIT);
}

/** Whether a space parts two fields: it comes before a name that is assigned, or after a value that was. */
function partsFields(start: i32, end: i32): boolean {
  let at = start;
  while (at < end && byteAt(at) !== SPACE) at++;
  return at < end && (byteAt(end) === EQUALS || byteAt(start - 1) === EQUALS);
}

/**
 * Reads backwards over case and separators, and starts again before each tail word. Returns how many bytes before
 * `end` the outcome depends on, negated if it also depends on the two after.
 */
export function walkLabels(end: i32): i32 {
  let earliest = end;
  let sign = 1;
  let from = end;
  for (let round = 0; round <= MOST_TAIL_WORDS && from !== 0; round++) {
    let kept = reported();
    let at = from;
    let node = LABEL_ROOT;
    from = 0;
    while (node >= 0) {
      at--;
      for (let skipped = 0; skipped < MOST_SEPARATORS && (classAt(at) & SEPARATOR) !== 0; skipped++) at--;
      node = follow(node, foldCase(byteAt(at)));
      if (node < 0 || wordAt(slotAddress(node) + SLOT_ENTRY) === 0) continue;
      const entry = halfAt(slotAddress(node) + SLOT_ENTRY);
      const condition = halfAt(slotAddress(node) + SLOT_CONDITION);
      if (at - 2 < earliest) earliest = at - 2;
      if (at + 1 === end) sign = -1;
      if (!(condition & INSIDE_WORD) && !startsWord(at)) continue;
      if (entry !== 0) sign = -1;
      if (condition & HARMLESS && !partsFields(at, end)) retract(kept);
      if (entry !== 0 && endsLabel(at, end, condition)) report(entry, at, end);
      if (condition & OWN) kept = reported();
      if (condition & TAIL_WORD) from = at;
    }
    if (at < earliest) earliest = at;
  }
  return (end - earliest) * sign;
}

export function walkShapes(start: i32): void {
  // Bit 6 sets a letter apart from a digit.
  const first =
    (1 << firstCharacter(byteAt(start))) | ((quadAt(start) & 0x40404040) === 0x4040 ? LETTERS_THEN_DIGITS : 0);
  let at = start;
  let node = SHAPE_ROOT;
  while (node >= 0) {
    const wordStart = at;
    let classes = 0;
    for (let next = classAt(at); next & ALPHANUMERIC; next = classAt(++at)) classes |= next;
    node = follow(node, wordSymbol(at - wordStart, classes & ALPHANUMERIC));
    if (node < 0) return;
    if (halfAt(slotAddress(node) + SLOT_CONDITION) & first) report(halfAt(slotAddress(node) + SLOT_ENTRY), start, at);
    node = follow(node, byteAt(at++));
  }
}
