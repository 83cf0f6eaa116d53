// Guesses where a record starts. The reader checks each guess: a wrong one only keeps the work on one thread.
import { type Engine, jsonEntries } from '@logveil/core/adapter';
import type { FindCut } from '../io/segments';

const LINE_FEED = 0x0a;
const QUOTE = 0x22;
const MOST_LINES_TRIED = 200;
/** A line that starts so may continue the one before it. */
const CONTINUES = Buffer.from(' \t\r\n,;()}]-');
/** From the brace that ends one record to the first key of the next. */
const BETWEEN_RECORDS = /^\},\s{0,256}\{\s{0,256}"[^"\\]{0,256}"/;
const RECORD_END = '},'.length;

/** Before a line that seems to start a record, or else before any line. */
export const betweenLines: FindCut = (bytes) => {
  const last = bytes.lastIndexOf(LINE_FEED, -2) + 1;
  for (let cut = last, tries = 0; cut > 1 && tries < MOST_LINES_TRIED; tries++) {
    if (!CONTINUES.includes(bytes[cut] as number)) return cut;
    cut = bytes.lastIndexOf(LINE_FEED, cut - 2) + 1;
  }
  return last;
};

/** After the last line that leaves no quoted cell open. */
export const betweenRows: FindCut = (bytes) => {
  let cut = 0;
  for (let at = 0, isQuoted = false; at < bytes.length; at++) {
    if (bytes[at] === QUOTE) isQuoted = !isQuoted;
    else if (bytes[at] === LINE_FEED && !isQuoted) cut = at + 1;
  }
  // A stray quote makes all the later rows seem quoted.
  return cut > bytes.length / 2 ? cut : bytes.lastIndexOf(LINE_FEED) + 1;
};

/** If the file starts with a long list of JSON records: wherever it has again what stands between the first two. */
export function listCut(engine: Engine, start: string): FindCut | undefined {
  if (!/^\s{0,256}[[{]/.test(start)) return undefined;
  for (const { children, isClosed } of jsonEntries(engine, start)) {
    const [first] = children;
    if (isClosed || !first || first.key !== undefined) continue;
    const between = BETWEEN_RECORDS.exec(start.slice(first.end - 1))?.[0];
    if (!between) continue;
    return (bytes) => {
      const at = bytes.lastIndexOf(between);
      return at < 0 ? betweenLines(bytes) : at + RECORD_END;
    };
  }
  return undefined;
}
