// Which lines of text belong together, by their look. This decides what counts as a record, and never what is found.

import { CRI_PREFIX } from '../cri-prefix';
import { KEY_END } from '../key-blocks';

const CONTINUATION = /^(?:[\s)}]|\](?!\w)|<\/)/;
/** Punctuation that awaits a value, or what comes before a row of a key without armour. */
const OPEN_ENDED = /(?<=[:=,\\|>{[(]-?|Private-Lines: \d{1,8}|[A-Za-z\d+/]{64})/y;
/** Enough of a line to judge it by. */
const ENDING = 80;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const CARRIAGE_RETURN = 0x0d;

/** `end` is just past the line's LF. */
export function isWholeObject(text: string, start: number, end: number): boolean {
  if (text.charCodeAt(start) !== OPEN_BRACE) return false;
  const last = text.charCodeAt(end - 2);
  return last === CLOSE_BRACE || (last === CARRIAGE_RETURN && text.charCodeAt(end - 3) === CLOSE_BRACE);
}

/** Whether the last line promises another, as `password:` does. */
export function isOpenEnded(text: string): boolean {
  const ending = text.slice(-ENDING).trimEnd();
  OPEN_ENDED.lastIndex = ending.length;
  return OPEN_ENDED.test(ending);
}

/** The offset of each line that continues no other, as a stack trace, a printed object or a YAML block would. */
export function recordStarts(text: string): number[] {
  const starts: number[] = [];
  let previous = '';
  let isAlone = false;
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end);
    const isAfterAlone = isAlone;
    isAlone = isWholeObject(text, start, end);
    const continues = CONTINUATION.test(line) || isOpenEnded(previous);
    // Read together with its start, the end of a key would be found and counted again.
    const breaks = isAlone || isAfterAlone || !continues || CRI_PREFIX.test(line) || KEY_END.test(line);
    if (start > 0 && breaks) starts.push(start);
    // A blank line does not close what the line before it opened.
    if (line.trim()) previous = line;
  }
  return starts;
}

/** Whether `text` starts a record when it comes after `before`. */
export function startsRecord(before: string, text: string): boolean {
  const ending = before.slice(-ENDING);
  return ending === '' || recordStarts(ending + text.slice(0, ENDING)).includes(ending.length);
}

/** If the line that ends at or runs past `offset` is a row with tabs: where the line above the first such row starts. */
export function tableStart(text: string, offset: number): number | undefined {
  let start = offset;
  for (let rows = 0; start > 0; rows++) {
    const end = start;
    start = end > 1 ? text.lastIndexOf('\n', end - 2) + 1 : 0;
    if (!text.slice(start, end).includes('\t')) return rows > 1 ? start : undefined;
  }
  return undefined;
}
