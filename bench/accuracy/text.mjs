// Scores rows of free text. A value has leaked if a telling piece of it is left, so a partial redaction earns nothing.
import { attempt, groupIn, labelsIn, tally } from './rows.mjs';

const PIECE_LENGTH = 6;
const ENDS_IN_WORD = /[\p{L}\p{N}]$/u;
const STARTS_IN_WORD = /^[\p{L}\p{N}]/u;

export function textRow(fields) {
  const { text } = fields;
  if (typeof text !== 'string') throw new Error('"text" must be a string.');
  const isPart = (part) => typeof part === 'string' && part !== '' && text.includes(part);
  const [gone, kept] = ['gone', 'kept'].map((name) => labelsIn(fields, name, isPart, 'a string that occurs in "text"'));
  return { text, gone, kept, group: groupIn(fields, 'kind') };
}

function placesOf(part, text) {
  const places = [];
  for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + 1)) places.push(at);
  return places;
}

function wordPlacesOf(word, text) {
  const standsAlone = (at) =>
    !ENDS_IN_WORD.test(text.slice(0, at)) && !STARTS_IN_WORD.test(text.slice(at + word.length));
  return placesOf(word, text).filter(standsAlone);
}

/** The text without its sensitive values. The longest goes first, since it may contain another. */
function surroundingsOf({ text, gone }) {
  let rest = text;
  for (const value of gone.toSorted((a, b) => b.length - a.length)) rest = rest.split(value).join('\0');
  return rest;
}

function hasLeaked(value, row, output) {
  const surroundings = surroundingsOf(row);
  const isUnexplained = (find, part) => find(part, output).length > find(part, surroundings).length;
  // An address's domain identifies nobody.
  const at = row.group === 'email' ? value.lastIndexOf('@') : -1;
  const telling = at > 0 ? value.slice(0, at) : value;
  if (telling.length < PIECE_LENGTH) return output.includes(value) || isUnexplained(wordPlacesOf, telling);
  const starts = Array.from({ length: telling.length - PIECE_LENGTH + 1 }, (_, start) => start);
  return starts.some((start) => isUnexplained(placesOf, telling.slice(start, start + PIECE_LENGTH)));
}

function judge(row, redactor) {
  const { text, gone, kept } = row;
  const output = attempt(() => redactor.text(text));
  const failed = typeof output !== 'string';
  const isClean = gone.length === 0;
  const leaks = gone.filter((value) => failed || hasLeaked(value, row, output)).length;
  const changed = isClean && output !== text;
  const contextLost = !isClean && !failed && !kept.every((part) => output.includes(part));
  const faults = { error: failed, leaked: leaks > 0, changed, 'context lost': contextLost };
  const fault = Object.keys(faults).find((name) => faults[name]);
  return {
    counts: { values: gone.length, removed: gone.length - leaks, clean: isClean, changed, contextLost, errors: failed },
    misses: fault ? [{ fault, input: text, output }] : [],
  };
}

export const scoreText = (rows, redactor) => tally(rows, (row) => judge(row, redactor));
