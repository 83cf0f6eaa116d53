import type { Redactor } from '@logveil/core';
import { countLines } from '@logveil/stream/parts';
import { isSensitiveKey, isTableOfSettings, toKey } from './columns';
import { cellValues, parseRow } from './csv-row';

export interface CsvOptions {
  readonly delimiter?: string | undefined;
  /** The line of the header; 0 for none. */
  readonly headerRow?: number | undefined;
}

export interface Layout {
  readonly delimiter: string;
  /** 0 if there is none. */
  readonly headerLine: number;
  /** Enough like a table with sensitive columns to be read as one, though nothing says that it is CSV. */
  readonly unmistakable: boolean;
}

interface Sample {
  readonly line: number;
  readonly text: string;
  readonly values: string[];
  readonly filled: string[];
}

const DELIMITERS = ['\t', ';', ',', '|'];
export const SAMPLE_ROWS = 50;
const NUMBER_OR_DATE = /^[-+($€£]?\d[\d\s.,:/%)TZ+-]*$/;
const PROSE = /[,;] [^\s,;]+ \p{L}/u;
/** The commas after it belong to a list in code, such as the columns of an `INSERT`. */
const OPEN_BRACKET = /[([][^()[\]]*$/;
const COLUMN_NAME = /^[\p{L}_@#$][^\s=:{}]*(?: [^\s=:{}]+){0,4}$/u;

function sampleRows(text: string, delimiter: string): Sample[] {
  const samples: Sample[] = [];
  for (let at = 0, line = 1; at < text.length && samples.length < SAMPLE_ROWS; ) {
    const row = parseRow(text, at, delimiter, true);
    if (!row) break;
    const values = cellValues(row.text, row.cells);
    const filled = values.filter(Boolean);
    if (filled.length > 0 && !/^"?sep=."?\s*$/i.test(row.text)) samples.push({ line, text: row.text, values, filled });
    at += row.text.length;
    line += countLines(row.text);
  }
  return samples;
}

/** The width that covers the most cells, and how many rows have it. */
function usualWidth(rows: readonly Sample[]): { width: number; rows: number } {
  const counts = new Map<number, number>();
  for (const { values } of rows) counts.set(values.length, (counts.get(values.length) ?? 0) + 1);
  const [width = 1, count = 0] = [...counts].sort(([a, inA], [b, inB]) => inB * b - inA * a || b - a)[0] ?? [];
  return { width, rows: count };
}

function findDelimiter(text: string): string {
  const declared = /^"?sep=(.)"?\r?\n/i.exec(text)?.[1];
  if (declared) return declared;
  const fits = DELIMITERS.map((delimiter) => ({ delimiter, ...usualWidth(sampleRows(text, delimiter)) }));
  return (
    fits.filter(({ width }) => width > 1).sort((a, b) => b.rows - a.rows || b.width - a.width)[0]?.delimiter ?? ','
  );
}

/** Mostly words, and nothing that is itself sensitive. */
export function isHeading(filled: readonly string[], probe: Redactor): boolean {
  const numbers = filled.filter((cell) => NUMBER_OR_DATE.test(cell));
  const mostlyWords = numbers.length < filled.length / 2 || numbers.every((cell) => /^(?:19|20)\d\d$/.test(cell));
  return mostlyWords && numbers.length < filled.length && filled.every((cell) => probe.text(cell) === cell);
}

export function countSensitive(filled: readonly string[], probe: Redactor): number {
  return filled.filter((cell) => cell.length < 80 && isSensitiveKey(toKey(cell, probe), probe)).length;
}

/** A title, a note or a row of group names can be as wide as the header under it. */
function mayBeTitle({ values, filled }: Sample): boolean {
  return (
    values.length === 1 || filled.length < values.length || filled.some((cell) => /\d|:$|^#|\S+ \S+ \S/.test(cell))
  );
}

function findHeader(rows: readonly Sample[], width: number, probe: Redactor): Sample | undefined {
  const isNames = ({ filled }: Sample): boolean => isHeading(filled, probe);
  const wide = rows.filter(
    ({ filled }) => filled.length > width / 2 || (filled.length > 1 && countSensitive(filled, probe) > 1),
  );
  let first = 0;
  // Rows such as "Exported,2025-03-01" look like data, but the header is still to come.
  for (const [index, row] of wide.slice(0, 10).entries()) {
    const namesColumns = countSensitive(row.filled, probe) > 0 || isTableOfSettings(row.filled);
    if (isNames(row) && namesColumns && row.filled.every((cell) => !/\d\d|:$/.test(cell))) {
      first = index;
      break;
    }
    if (isNames(row) && !mayBeTitle(row) && row.values.length >= width) break;
  }
  const header = wide[first];
  return header && isNames(header) ? header : undefined;
}

/** Finds the delimiter and the header from the start of a file. */
export function findLayout(text: string, options: CsvOptions, probe: Redactor): Layout {
  const delimiter = options.delimiter ?? findDelimiter(text);
  const rows = sampleRows(text, delimiter);
  const { width, rows: matching } = usualWidth(rows);
  const header = findHeader(rows, width, probe);
  const unmistakable =
    header !== undefined &&
    width > 1 &&
    header.values.length === width &&
    !PROSE.test(header.text) &&
    matching >= Math.max(2, rows.length - rows.indexOf(header) - Math.ceil(rows.length / 10)) &&
    header.filled.every((cell) => COLUMN_NAME.test(toKey(cell, probe)) && !OPEN_BRACKET.test(cell)) &&
    (countSensitive(header.filled, probe) > 0 || isTableOfSettings(header.filled));
  return { delimiter, headerLine: options.headerRow ?? header?.line ?? 0, unmistakable };
}
