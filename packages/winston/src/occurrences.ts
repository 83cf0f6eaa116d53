// Finding a value in printed text, and replacing it there.
const WORD = /[\p{L}\p{N}]/u;
/** A colour code or an escape such as `\n` ends in a letter, yet is no part of the next word. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with the escape character
const ENDS_IN_CODE = /(?:\u001b\[[\d;]*m|\\[bfnrt]|\\u[\da-f]{4}|%[\dA-F]{2})$/;

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
}

/** Where `value` stands in `text` as a whole, so that a redacted 12 leaves 2012 alone. */
export function startsOf(value: string, text: string): number[] {
  const starts: number[] = [];
  if (value === '') return starts;
  for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + value.length)) {
    const before = text.slice(Math.max(0, start - 16), start);
    const joinsBefore = joins(before.slice(-1), value[0]) && !ENDS_IN_CODE.test(before);
    if (!joinsBefore && !joins(value.at(-1), text[start + value.length])) starts.push(start);
  }
  return starts;
}

function joins(left = '', right = ''): boolean {
  return WORD.test(left) && WORD.test(right);
}

/** Splices that overlap become one, with the replacement of the first. */
export function replaceAt(text: string, splices: readonly Splice[]): string {
  let result = '';
  let position = 0;
  for (const { start, end, replacement } of [...splices].sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (start >= position) result += text.slice(position, start) + replacement;
    position = Math.max(position, end);
  }
  return result + text.slice(position);
}

/** The text as it stands inside a JSON string. */
export function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
