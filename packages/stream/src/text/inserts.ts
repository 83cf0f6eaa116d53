// The columns of an INSERT decide what its rows hold, however far on they are. A cell may hold lines that look like
// records, and many rows may pass without a secret, so neither the look of the text nor its findings show that.
import type { Range } from './found';

export interface Insert extends Range {
  /** Where each row's bracket stands. */
  readonly rows: readonly number[];
}

const START = /insert into [^\s(]{1,128} ?\([^()]{1,1024}\)\s{0,8}values\s{0,8}(?=\()/gi;
const TOKEN = /[()]|'(?:[^'\\]|\\[\s\S]){0,65536}(?:'|\\?$)|[^'()]{1,4096}(?![^'()])/y;
const BETWEEN_ROWS = /\s{0,8}(?:,\s{0,32}(?:(?=\()|$)|$)/y;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Adds to `rows`, and gives the place where they stop. That is past the text if they may go on. */
function readRows(text: string, from: number, rows: number[]): number {
  for (let at = from, depth = 0; at < text.length; ) {
    if (depth === 0) rows.push(at);
    depth += text[at] === '(' ? 1 : text[at] === ')' ? -1 : 0;
    const end = endOf(TOKEN, text, at);
    if (end < 0) return at;
    at = depth > 0 ? end : endOf(BETWEEN_ROWS, text, end);
    if (at < 0) return end;
  }
  return text.length + 1;
}

/** In order. */
export function insertsIn(text: string): Insert[] {
  const inserts: Insert[] = [];
  START.lastIndex = 0;
  for (let match = START.exec(text); match; match = START.exec(text)) {
    const rows: number[] = [];
    const end = readRows(text, START.lastIndex, rows);
    inserts.push({ start: match.index, end, rows });
    START.lastIndex = end;
  }
  return inserts;
}
