import {
  ALPHANUMERIC,
  DIGIT,
  HEX_LOWER,
  INFIXES_ANYWHERE,
  INFIXES_AT_WORD_ENDS,
  JSON_ESCAPES,
  LAST_LETTERS,
  LETTER,
  MARK,
  NON_ASCII,
  SHORTEST_LONE_WORD,
  TEXT,
  UPPER,
} from './layout';
import { reported, startOutput } from './lookup';
import { BACKSLASH, OPENING_BRACE, probeBackslash, probeDepth, probeLeadByte, probeMark } from './marks';
import { lettersBefore, type Memory, useMemory } from './memory';
import {
  mayEndLabel,
  mayGoOnAsPrefix,
  mayStartPrefix,
  mayStartShape,
  probeInfix,
  probeScriptEnd,
  walkLabels,
  walkPrefixes,
  walkShapes,
} from './probes';

/** Sweeps `length` bytes at TEXT, wipes them, and returns the number of candidates. */
export type Kernel = (length: number, mode: number, depthLimit: number, output: number, capacity: number) => number;

/** Probes the edges of the word at `start`, and returns its end. A byte's classes stand at the start of memory. */
function probeWord(bytes: Uint8Array, start: number, mode: number): number {
  if (mayStartPrefix(start) && mayGoOnAsPrefix(start)) walkPrefixes(start);
  let at = start;
  let classes = bytes[bytes[at] as number] as number;
  let seen = 0;
  do {
    const runStart = at;
    if (classes & DIGIT) {
      seen |= DIGIT;
      do classes = bytes[bytes[++at] as number] as number;
      while (classes & DIGIT);
      continue;
    }
    // A part is a run of letters, or one hump of it in camel case.
    let partStart = at;
    do {
      const previous = classes;
      seen |= previous & LETTER;
      classes = bytes[bytes[++at] as number] as number;
      if ((classes ^ previous) & UPPER && classes & LETTER) partStart = classes & UPPER ? at : at - 1;
    } while (classes & LETTER);
    const isHexNoise = at - runStart <= 2 && classes & DIGIT;
    if (!isHexNoise && mayEndLabel(lettersBefore(at, Math.min(at - partStart, LAST_LETTERS)))) walkLabels(at);
    if (mode & INFIXES_AT_WORD_ENDS) probeInfix(at + 1);
  } while (classes & ALPHANUMERIC);
  const mayBeShape = at - start >= SHORTEST_LONE_WORD || (bytes[bytes[at + 1] as number] as number) & ALPHANUMERIC;
  if (seen & DIGIT && seen !== (DIGIT | HEX_LOWER) && mayBeShape && mayStartShape(start, at, seen === DIGIT ? 0 : 1)) walkShapes(start);
  return at;
}

/** The twin of assembly/sweep.ts, for runtimes that forbid WebAssembly. It finds the same edges a byte at a time. */
export function scalarKernel(memory: Memory): Kernel {
  const { bytes } = memory;
  return (length, mode, depthLimit, output, capacity) => {
    useMemory(memory);
    startOutput(output, capacity);
    const end = TEXT + length;
    let brackets = 0;
    let at = TEXT;
    while (at < end) {
      const byte = bytes[at] as number;
      const classes = bytes[byte] as number;
      if (classes & ALPHANUMERIC) {
        at = probeWord(bytes, at, mode);
        continue;
      }
      if (classes & MARK) {
        if (byte === BACKSLASH) probeBackslash(at, mode);
        else probeMark(at);
      } else if (classes & NON_ASCII) {
        if (byte >= 0xc0) probeLeadByte(at);
        else if ((bytes[at + 1] as number) < 0x80) probeScriptEnd(at + 1);
      } else if ((byte | 32) === OPENING_BRACE) brackets++;
      at++;
    }
    if (mode & INFIXES_ANYWHERE) for (at = TEXT + 1; at <= end; at++) probeInfix(at);
    if (mode & JSON_ESCAPES && brackets > depthLimit) probeDepth(TEXT, end, depthLimit);
    bytes.fill(0, TEXT, end);
    return reported();
  };
}
