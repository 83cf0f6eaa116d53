// How one record of text is read.
import { type Edit, type Engine, type Found, replaceFound } from '@logveil/core/adapter';
import { type JsonValue, jsonValues } from '../json/values';
import { type Anchor, forPiece } from './anchors';
import type { Read } from './records';

export interface Part {
  readonly start: number;
  readonly end: number;
  readonly isJson: boolean;
}

/** A record's JSON values and the text around them. */
export function partsOf(values: readonly JsonValue[], length: number): Part[] {
  const parts: Part[] = [];
  let at = 0;
  for (const { start, end } of [...values, { start: length, end: length }]) {
    if (start > at) parts.push({ start: at, end: start, isJson: false });
    if (end > start) parts.push({ start, end, isJson: true });
    at = end;
  }
  return parts;
}

/** Reads text. `trim` must not take the end of the last line, or the next would join it. */
export const readLines: Read = (pass, text, options) => {
  const redacted = pass.text(text, options);
  if (redacted === text || !text.endsWith('\n') || redacted.endsWith('\n')) return redacted;
  return redacted + (text.endsWith('\r\n') ? '\r\n' : '\n');
};

/** Reads text with JSON in it, such as `web-1 | {"a":1}`, so that `paths` and `keep` apply to the JSON. */
export function partsReader(engine: Engine, readJson: Read, known?: readonly Part[]): Read {
  return (pass, text, options) => {
    const parts = known ?? partsOf(jsonValues(engine, text), text.length);
    const inPart = (start: number) => forPiece(options, () => [[0, start]]);
    // The JSON goes first, so that its secrets also go from the text around it.
    const jsons = parts.map(
      ({ start, end, isJson }) => isJson && readJson(pass, text.slice(start, end), inPart(start)),
    );
    let output = '';
    let unwritten = 0;
    for (const [index, { start, end, isJson }] of parts.entries()) {
      const part = text.slice(start, end);
      const redacted = isJson ? jsons[index] : part.trim() ? readLines(pass, part, inPart(start)) : part;
      if (redacted === part) continue;
      output += text.slice(unwritten, start) + redacted;
      unwritten = end;
    }
    return output + text.slice(unwritten);
  };
}

/** First replaces what only a wider view of the record shows to be sensitive. */
export function afterReplacing(found: readonly Found[], read: Read): Read {
  return (pass, text, options) => {
    const anchors: Anchor[] = [[0, 0]];
    const onEdit = (edit: Edit): void => {
      const [inResult, inText] = anchors.at(-1) as Anchor;
      anchors.push([inResult + edit.start - inText + String(edit.replacement).length, edit.end]);
      options?.onEdit?.(edit);
    };
    const replaced = replaceFound(pass, text, found, options?.onEdit ? { ...options, onEdit } : options);
    return read(
      pass,
      replaced,
      forPiece(options, () => anchors),
    );
  };
}
