// Searches text for the secrets of a table, as it is written and as core would decode it.
import { isAscii, isUtf8 } from 'node:buffer';
import { decodedForms, type Secret } from '@logveil/core/adapter';
import { borrowUtf8, decodeUtf8, Windows1252View } from '../stray-bytes';
import { Unseamed } from './seams';
import type { SecretTable } from './table';

/** More bytes than any secret takes in a log. Texts that are searched one after another overlap by this much. */
export const LONGEST_SECRET = 32 * 1024;

/** In seamed text, only a secret that was removed in part counts. */
export type TextKind = 'plain' | 'seamed';

const [LINE_FEED, QUOTE, PERCENT, AMPERSAND, BACKSLASH, ESCAPE] = Buffer.from('\n"%&\\\x1b');
/** What an escape or a colour code starts with, and then the first bytes of the characters that only style a text. */
const ASCII_LEADS = [BACKSLASH, PERCENT, AMPERSAND, ESCAPE] as number[];
const ALL_LEADS = [...ASCII_LEADS, 0xc2, 0xe2, 0xe3, 0xef];
/** After any other character, a backslash matters only to a secret that `hasEscapable`. */
const HIDING_ESCAPES = new Set(Buffer.from('ux/'));
const [NUMBER_SIGN, SEMICOLON] = Buffer.from('#;');

function collect(table: SecretTable, text: Buffer, kind: TextKind, found: Map<string, Secret>): void {
  const unseamed = kind === 'seamed' ? new Unseamed(text) : undefined;
  const bytes = unseamed?.bytes ?? text;
  table.search(bytes, (start, end, detector) => {
    if (unseamed && !unseamed.hasRest(start, end)) return;
    const value = bytes.toString('utf8', start, end);
    if (!found.has(value)) found.set(value, { value, detector });
  });
}

function mayHideSecret(table: SecretTable, bytes: Buffer, at: number): boolean {
  if (bytes[at] === BACKSLASH) return table.hasEscapable || HIDING_ESCAPES.has(bytes[at + 1] as number);
  if (bytes[at] !== AMPERSAND) return true;
  return (
    bytes[at + 1] === NUMBER_SIGN ||
    bytes[at + 3] === SEMICOLON ||
    bytes[at + 4] === SEMICOLON ||
    bytes[at + 5] === SEMICOLON
  );
}

/** The text around each escape, as far as a secret could reach: mostly to a quote, else to the ends of its line. */
function encodedParts(table: SecretTable, bytes: Buffer, leads: readonly number[]): string {
  const quote = table.hasEscapable ? LINE_FEED : QUOTE;
  const { spansLines } = table;
  const isInside = (at: number): boolean =>
    at >= 0 && at < bytes.length && (spansLines || (bytes[at] !== LINE_FEED && bytes[at] !== quote));
  let parts: Map<number, string> | undefined;
  for (const lead of leads) {
    for (let at = bytes.indexOf(lead); at >= 0; at = bytes.indexOf(lead, at + 1)) {
      if (!mayHideSecret(table, bytes, at)) continue;
      let start = at;
      while (isInside(start - 1)) start--;
      while (isInside(at)) at++;
      parts ??= new Map();
      if (!parts.has(start)) parts.set(start, bytes.toString('utf8', start, at));
    }
  }
  return parts ? [...parts.values()].join('\n') : '';
}

function searchUtf8(table: SecretTable, bytes: Buffer, leads: readonly number[], kind: TextKind): Secret[] {
  const found = new Map<string, Secret>();
  collect(table, bytes, kind, found);
  const encoded = encodedParts(table, bytes, leads);
  for (const form of encoded ? decodedForms(encoded) : []) collect(table, borrowUtf8(form), kind, found);
  return [...found.values()];
}

export function secretsInText(table: SecretTable, text: string, kind: TextKind = 'plain'): Secret[] {
  if (table.size === 0) return [];
  const bytes = borrowUtf8(text);
  return searchUtf8(table, bytes, bytes.length === text.length ? ASCII_LEADS : ALL_LEADS, kind);
}

export function secretsInBytes(table: SecretTable, bytes: Buffer, kind: TextKind = 'plain'): Secret[] {
  if (table.size === 0) return [];
  if (isUtf8(bytes)) return searchUtf8(table, bytes, isAscii(bytes) ? ASCII_LEADS : ALL_LEADS, kind);
  const text = decodeUtf8(bytes);
  return secretsInText(table, new Windows1252View('', text).show(text), kind);
}
