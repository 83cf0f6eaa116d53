// Finds the JSON values in a text. Core's tokeniser says where each ends.
import { type Engine, jsonExtent } from '@logveil/core/adapter';

export interface JsonValue {
  readonly start: number;
  readonly end: number;
  /** The text stops inside it. */
  readonly isOpen: boolean;
  /** It is well formed up to its closing bracket. */
  readonly isClosed: boolean;
}

/** An object anywhere. Other brackets are common in text, so they count only at the start of a line. */
const JSON_START =
  /(?:\[\s{0,256})?\{\s{0,256}"|(?<=^[ \t\ufeff]{0,256})(?:\[\s{0,256}(?:[[{"]|[\w.+-]{1,32}\s{0,256},)|[[{]\s{0,256}(?![\s\S]))/my;
const BRACKET = /[[{]/g;
const FIRST_TRY = 1024;
/** What the tokeniser leaves unread when the text stops: a key, with or without the start of a number or a word. */
const UNFINISHED_ENTRY = /^(?:"(?:[^"\\\n]|\\.)*(?:\\|"\s*(?::\s*[\w.+-]*)?)?|[\w.+-]*)$/;
const LONGEST_KEY = 64 * 1024;
/** A line that was cut short, with a whole record on the next line that only seems to continue it. */
const BEFORE_NEXT_RECORD = /^\{[ \t]*"[^\r\n]*(?=\r?\n\{[^\n]*\}\r?\n(?!\s{0,256},))/;

/** The value that starts `text`, which is all that has arrived. */
export function extentOf(engine: Engine, text: string): { end: number; isClosed: boolean; isOpen: boolean } {
  const { end, isClosed } = jsonExtent(engine, text);
  const isOpen = !isClosed && text.length - end < LONGEST_KEY && UNFINISHED_ENTRY.test(text.slice(end));
  return { end, isClosed, isOpen };
}

/** The tokeniser copies what it is given, so it is given more only while it asks for more. */
function valueAt(engine: Engine, text: string, start: number): JsonValue {
  for (let length = FIRST_TRY; ; length *= 4) {
    const part = text.slice(start, start + length);
    const { end, isClosed, isOpen } = extentOf(engine, part);
    if (isOpen && start + length < text.length) continue;
    const firstLine = isClosed ? undefined : BEFORE_NEXT_RECORD.exec(part)?.[0];
    if (firstLine) return { start, end: start + Math.min(end, firstLine.length), isOpen: false, isClosed };
    return { start, end: start + end, isOpen, isClosed };
  }
}

/** Brackets are looked for first, which is far quicker than trying the whole pattern at every character. */
function nextStart(text: string, from: number): number {
  for (BRACKET.lastIndex = from; BRACKET.test(text); ) {
    JSON_START.lastIndex = BRACKET.lastIndex - 1;
    if (JSON_START.test(text)) return BRACKET.lastIndex - 1;
  }
  return -1;
}

/** In order. One that is malformed ends at its fault. */
export function jsonValues(engine: Engine, text: string): JsonValue[] {
  const values: JsonValue[] = [];
  for (let start = nextStart(text, 0); start >= 0; ) {
    const value = valueAt(engine, text, start);
    // Brackets that hold nothing well formed are text.
    if (value.isOpen || /[^\s[{]/.test(text.slice(value.start, value.end))) values.push(value);
    start = value.isOpen ? -1 : nextStart(text, Math.max(value.end, start + 1));
  }
  return values;
}
