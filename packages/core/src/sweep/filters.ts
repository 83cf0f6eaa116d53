// Writes triggers into the filters of layout.ts. A filter may pass too much, but never too little.
import {
  INFIX_BITS,
  INFIX_FILTER,
  LABEL_FILTER,
  LAST_LETTERS,
  NEXT_WORD_REACH,
  NEXT_WORD_SHIFT,
  PREFIX_FILTER,
  SHAPE_FILTER,
} from './layout';
import { labelFilterBit, prefixFilterOffset, shapeFilterOffset, trigramAddress } from './lookup';
import { byteAt, setByte, setWord, wordAt } from './memory';

const LETTER_SHIFTS = [24, 16, 8, 0, 11, 3];

function setBits(address: number, bits: number): void {
  setByte(address, byteAt(address) | bits);
}

/** The last four bytes, the first lowest. */
function lastQuad(bytes: string): number {
  let quad = 0;
  for (let at = Math.max(0, bytes.length - 4); at < bytes.length; at++)
    quad = (quad >>> 8) | (bytes.charCodeAt(at) << 24);
  return quad;
}

function setBit(filter: number, bit: number): void {
  setBits(filter + (bit >>> 3), 1 << (bit & 7));
}

export function passPrefix(bytes: string): void {
  const bitOf = (at: number): number => (at < bytes.length ? 1 << bytes.charCodeAt(at) : -1);
  const only = bytes.length > 1 ? bytes.charCodeAt(1) : undefined;
  for (let second = only ?? 0; second <= (only ?? 127); second++) {
    const address = PREFIX_FILTER + prefixFilterOffset(bytes.charCodeAt(0) | (second << 8));
    setWord(address, wordAt(address) | bitOf(2));
    setWord(address + 4, wordAt(address + 4) | bitOf(3));
  }
}

export function passScriptEnd(bytes: string): void {
  for (let before = 0; before < (bytes.length < 3 ? 128 : 1); before++)
    setByte(trigramAddress((lastQuad(bytes) >>> 8) | before), 1);
}

export function passInfix(bytes: string): void {
  for (let before = 0; before < (bytes.length < 4 ? 128 : 1); before++) {
    setBit(INFIX_FILTER, labelFilterBit((lastQuad(bytes) | before) & INFIX_BITS));
  }
}

/**
 * A label may be written with a break anywhere (`pass_word`), so each of its endings may be the last word. Those of one
 * or two letters are everywhere in ids, and pass only where the label has a break of its own.
 */
export function passLastWords(bytes: string, insideWord: boolean): void {
  // Packed as `lettersBefore` packs them.
  let letters = 0;
  let length = 0;
  for (let at = bytes.length - 1; at >= 0 && length < LAST_LETTERS; at--) {
    if (!isLetter(bytes, at)) continue;
    letters ^= (bytes.charCodeAt(at) & 31) << (LETTER_SHIFTS[length++] as number);
    if (length > 2 || at === 0 || !isLetter(bytes, at - 1)) setBit(LABEL_FILTER, labelFilterBit(letters));
  }
  // Inside a word, any letter may come before a label that is one short.
  for (let letter = 1; insideWord && length === LAST_LETTERS - 1 && letter <= 26; letter++) {
    setBit(LABEL_FILTER, labelFilterBit(letters ^ (letter << (LETTER_SHIFTS[length] as number))));
  }
}

export function isLetter(bytes: string, at: number): boolean {
  const byte = bytes.charCodeAt(at);
  return byte >= 97 && byte <= 122;
}

/** `parts` are a template's words and separators in turn, and `first` the characters that it may start with. */
export function passShape([word = '', separator, nextWord = '']: readonly string[], first: number): void {
  const nextLengths = separator ? 1 << Math.min(nextWord.length, NEXT_WORD_REACH) : (2 << NEXT_WORD_REACH) - 1;
  const kind = /[Aa]/.test(word) ? 2 : Number(word.includes('h'));
  const only = separator?.charCodeAt(0);
  for (let next = only ?? 0; next <= (only ?? 127); next++) {
    const address = SHAPE_FILTER + shapeFilterOffset(word.length, kind, next);
    setWord(address, wordAt(address) | first | (nextLengths << NEXT_WORD_SHIFT));
  }
}
