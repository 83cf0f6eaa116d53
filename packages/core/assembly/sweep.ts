// The SIMD sweep: the text becomes bitmaps of classes, and only the marks and the edges of words in them are probed.
import { INFIXES_ANYWHERE, INFIXES_AT_WORD_ENDS, JSON_ESCAPES, MAYBE_TOO_DEEP, TEXT } from '../src/sweep/layout';
import { report, reported, startOutput } from '../src/sweep/lookup';
import { BACKSLASH, NEWLINE, probeBackslash, probeLeadByte, probeMark } from '../src/sweep/marks';
import { wipeText } from '../src/sweep/memory';
import { probeInfix, probeScriptEnd } from '../src/sweep/probes';
import { classify, dropLetter, HAS_NON_ASCII, MARKS, STRETCH } from './bitmaps';
import { oddLeadBytes } from './classes';
import { prepareEdges, probeEnds, probeInfixEnds, probeStarts } from './edges';
import { probeNumbers, startNumbers } from './numbers';

prepareEdges();

function probeMarks(start: i32, end: i32, mode: i32): void {
  for (let place = 0; start + place < end; place += 64) {
    for (let bits = load<u64>(place >> 3, MARKS); bits; bits &= bits - 1) {
      const at = start + place + i32(ctz(bits));
      const byte = i32(load<u8>(at));
      if (byte === BACKSLASH) {
        probeBackslash(at, mode);
        if (load<u8>(at + 1) === NEWLINE) dropLetter(at + 1 - start);
      } else if (byte !== NEWLINE) probeMark(at);
    }
  }
}

function probeOtherScripts(start: i32, end: i32): void {
  for (let at = start; at < end; at += 16) {
    const bytes = v128.load(at);
    for (let bits = i8x16.bitmask(oddLeadBytes(bytes)); bits; bits &= bits - 1) probeLeadByte(at + ctz(bits));
    for (let bits = i8x16.bitmask(v128.andnot(v128.load(at - 1), bytes)); bits; bits &= bits - 1) {
      probeScriptEnd(at + ctz(bits));
    }
  }
}

export function sweep(length: i32, mode: i32, depthLimit: i32, output: i32, capacity: i32): i32 {
  startOutput(output, capacity);
  startNumbers();
  const textEnd = TEXT + length;
  let brackets = 0;
  // The place just past the text counts too, since the last word ends there.
  for (let start = TEXT; start <= textEnd; start += STRETCH) {
    const end = min(start + STRETCH, textEnd + 1);
    const found = classify(start, end);
    brackets += found >> 1;
    if (found & HAS_NON_ASCII) probeOtherScripts(start, end);
    probeMarks(start, end, mode);
    probeStarts(start, end);
    probeEnds(start, end);
    probeNumbers(start, end);
    if (mode & INFIXES_AT_WORD_ENDS) probeInfixEnds(start, end);
  }
  if (mode & INFIXES_ANYWHERE) for (let at = TEXT + 1; at <= textEnd; at++) probeInfix(at);
  if (mode & JSON_ESCAPES && brackets > depthLimit) report(MAYBE_TOO_DEEP, TEXT, TEXT);
  wipeText(textEnd);
  return reported();
}
