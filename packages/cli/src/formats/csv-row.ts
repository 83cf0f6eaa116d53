// A CSV library would return only the values. Leaving every other byte alone needs the place of each cell.
import type { Anchor } from '@logveil/stream/parts';

export interface Cell {
  /** Inside the quotes or the padding. */
  readonly start: number;
  readonly end: number;
  /** How a quote is written inside this cell; undefined if the cell is not quoted. */
  readonly quote?: '""' | '\\"';
}

export interface Row {
  /** With its line ending. Cells count from its start. */
  readonly text: string;
  readonly cells: readonly Cell[];
  /** A quote opened a cell and never closed it, and was read as an ordinary character. */
  readonly strayQuote: boolean;
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ' || text[at] === '\xa0') at++;
  return at;
}

function closingQuote(text: string, from: number, quote: Cell['quote']): number {
  for (let at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 1)) {
    if (quote === '""' && text[at + 1] === '"') at++;
    else if (quote === '""' || text[at - 1] !== '\\') return at;
  }
  return -1;
}

/** Parses the row at `from`. Undefined if it may go on in text that has not arrived, unless this is the `last`. */
export function parseRow(text: string, from: number, delimiter: string, last: boolean): Row | undefined {
  const endsCell = (at: number): boolean =>
    at >= text.length || text[at] === delimiter || text[at] === '\n' || (text[at] === '\r' && text[at + 1] === '\n');
  const cells: Cell[] = [];
  let strayQuote = false;
  for (let at = from; ; at++) {
    const start = skipSpaces(text, at);
    let cell: Cell | undefined;
    if (text[start] === '"') {
      for (const quote of ['""', '\\"'] as const) {
        const end = closingQuote(text, start + 1, quote);
        if (end < 0 && !last && quote === '""') return undefined;
        at = skipSpaces(text, end + 1);
        if (end < 0 || !endsCell(at)) continue;
        cell = { start: start + 1 - from, end: end - from, quote };
        break;
      }
      strayQuote ||= !cell;
    }
    if (!cell) {
      for (at = start; !endsCell(at); ) at++;
      cell = { start: start - from, end: start - from + text.slice(start, at).trimEnd().length };
    }
    cells.push(cell);
    if (text[at] === delimiter) continue;
    if (at >= text.length && !last) return undefined;
    return { text: text.slice(from, at + (text[at] === '\r' ? 2 : 1)), cells, strayQuote };
  }
}

export function cellValues(text: string, cells: readonly Cell[]): string[] {
  return cells.map(({ start, end, quote }) => {
    const written = text.slice(start, end);
    return quote && written.includes(quote) ? written.replaceAll(quote, '"') : written;
  });
}

/** Where the row has a cell's value. Each quote in a quoted cell is written as two characters. */
export function cellAnchors(value: string, { start, quote }: Cell): Anchor[] {
  const afterQuotes = quote ? Array.from(value.matchAll(/"/g), ({ index }) => index + 1) : [];
  return [0, ...afterQuotes].map((at, quotes) => [at, start + at + quotes]);
}

/** Writes the cells that changed, quoting them if they now need it. */
export function withValues(
  text: string,
  cells: readonly Cell[],
  { before, after }: { readonly before: readonly string[]; readonly after: readonly string[] },
  delimiter: string,
): string {
  let result = '';
  let at = 0;
  for (let column = 0; column < cells.length; column++) {
    const value = after[column] ?? '';
    if (value === before[column]) continue;
    const { start, end, quote } = cells[column] as Cell;
    const escaped = value.includes('"') ? value.replaceAll('"', quote ?? '""') : value;
    const needsQuotes = value.includes(delimiter) || /^"|[\r\n]/.test(value);
    result += text.slice(at, start) + (quote ? escaped : needsQuotes ? `"${escaped}"` : value);
    at = end;
  }
  return result + text.slice(at);
}
