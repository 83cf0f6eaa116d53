// Finds the edges of words in the bitmaps of a stretch, and probes them.
// The loops over all edges call nothing and take no branch: they queue what passes a filter, for a second loop.
import { walkNewLabels } from '../src/sweep/dead-ends';
import { LAST_LETTERS } from '../src/sweep/layout';
import {
  mayEndLabel,
  mayGoOnAsPrefix,
  mayStartPrefix,
  mayStartShape,
  probeInfix,
  shapesAt,
  walkPrefixes,
  walkShapes,
} from '../src/sweep/probes';
import { BITMAPS_END, DIGITS, LETTERS, SMALL, SMALL_HEX, WINDOW } from './bitmaps';

const QUEUE = BITMAPS_END;
const PLACES: u64 = (u64(1) << WINDOW) - 1;

/** @inline */
function enqueue(queued: i32, at: i32): i32 {
  store<i32>(queued, at, QUEUE);
  return queued + 4;
}

export function probeStarts(start: i32, end: i32): void {
  let queued = 0;
  let cell = 0;
  let window = start;
  do {
    const word = load<u64>(cell, LETTERS - 1) | load<u64>(cell, DIGITS - 1);
    for (let bits = (word & ~(word << 1)) >> 8; bits; bits &= bits - 1) {
      const at = window + i32(ctz(bits));
      if (mayStartPrefix(at)) queued = enqueue(queued, at);
    }
    cell += WINDOW >> 3;
    window += WINDOW;
  } while (window < end);
  for (let next = 0; next < queued; next += 4) {
    const at = load<i32>(next, QUEUE);
    if (mayGoOnAsPrefix(at)) walkPrefixes(at);
  }
}

/** By the part starts among the five places before a word's end, the bits that count of its last eight bytes. */
const LAST_PART = QUEUE + 4096;

export function prepareEdges(): void {
  for (let starts = 0; starts < 32; starts++) {
    const length = min(clz(starts) - 26, LAST_LETTERS);
    store<u64>(starts << 3, ((u64(0x1f1f1f1f) << 32) | 0x1f1f1f1f) & (u64(-1) << u64(-length * 8)), LAST_PART);
  }
}

export function probeEnds(start: i32, end: i32): void {
  let queued = 0;
  let cell = 0;
  let window = start - 8;
  do {
    const letter = load<u64>(cell, LETTERS - 1);
    const small = letter & load<u64>(cell, SMALL - 1);
    const capital = letter ^ small;
    const digit = load<u64>(cell, DIGITS - 1);
    const afterLetter = letter << 1;
    // A part is a run of letters, or one hump of it in camel case. Small letters take in a digit before them.
    const humps = capital & ((small >> 1) | ~(capital << 1));
    const partStarts = (digit | humps | (small & ~(afterLetter | (digit << 1)))) >> 3;
    // One or two letters before a digit are everywhere in ids.
    const isNoise = digit & ~((letter << 2) & (letter << 3));
    let bits = (afterLetter & ~(letter | isNoise)) >> 8;
    // In a loop that may not run at all, V8 would work out `partStarts` again on each round.
    if (bits)
      do {
        const offset = ctz(bits);
        bits &= bits - 1;
        const at = window + i32(offset);
        const last = load<u64>(at) & load<u64>((i32(partStarts >> offset) & 31) << 3, LAST_PART);
        if (mayEndLabel(i32(last >> 32) ^ (i32(last) >>> 13))) queued = enqueue(queued, at);
      } while (bits);
    cell += WINDOW >> 3;
    window += WINDOW;
  } while (window < end - 8);
  for (let next = 0; next < queued; next += 4) walkNewLabels(load<i32>(next, QUEUE) + 8);
}

export function probeInfixEnds(start: i32, end: i32): void {
  for (let cell = 0, window = start; window < end; cell += WINDOW >> 3, window += WINDOW) {
    const letter = load<u64>(cell, LETTERS - 1);
    for (let bits = ((letter << 1) & ~letter) >> 8; bits; bits &= bits - 1) probeInfix(window + i32(ctz(bits)) + 1);
  }
}

/** What is known of a word that runs on from one stretch into the next. */
let openStart = 0;
let openKinds: u64 = 0;

export function startNumbers(): void {
  openKinds = 0;
}

export function probeNumbers(start: i32, end: i32): void {
  let lastStart = openStart;
  let digitCarry = openKinds & 1;
  let letterCarry = (openKinds >> 1) & 1;
  let oddCarry = openKinds >> 2;
  let queued = 0;
  let cell = 0;
  let window = start;
  do {
    const behind = load<u64>(cell, LETTERS - 1) | load<u64>(cell, DIGITS - 1);
    const word = behind >> 8;
    const letter = load<u64>(cell, LETTERS - 1) >> 8;
    // Adding a word's digits to its run of ones carries one bit out to just past its end. So does any other class.
    const withDigits = word + (word ^ letter) + digitCarry;
    const withLetters = word + letter + letterCarry;
    const withOddLetters = word + (letter & ~load<u64>(cell, SMALL_HEX)) + oddCarry;
    digitCarry = withDigits >> WINDOW;
    letterCarry = withLetters >> WINDOW;
    oddCarry = withOddLetters >> WINDOW;

    const pairs = behind & (behind >> 1);
    const fours = pairs & (pairs >> 2);
    const afterEight = fours & (fours >> 4);
    const beforeWord = (load<u64>(cell, LETTERS) | load<u64>(cell, DIGITS)) >> 1;
    const starts = word & ~(behind >> 7);
    const ends = withDigits & ~word & (beforeWord | afterEight) & PLACES;
    for (let bits = ends; bits; bits &= bits - 1) {
      const offset = ctz(bits);
      const earlier = starts & (bits - 1) & ~bits;
      const from = select(window + 63 - i32(clz(earlier)), lastStart, earlier !== 0);
      const to = window + i32(offset);
      const shapes = shapesAt(from, to, (i32(withLetters >> offset) & 1) + (i32(withOddLetters >> offset) & 1));
      if (shapes !== 0 && mayStartShape(from, to, shapes)) queued = enqueue(queued, from);
    }
    lastStart = select(window + 63 - i32(clz(starts)), lastStart, starts !== 0);
    cell += WINDOW >> 3;
    window += WINDOW;
  } while (window < end);
  openStart = lastStart;
  openKinds = digitCarry | (letterCarry << 1) | (oddCarry << 2);
  for (let next = 0; next < queued; next += 4) walkShapes(load<i32>(next, QUEUE));
}
