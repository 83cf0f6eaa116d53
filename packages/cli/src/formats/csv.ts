import { countLines, type Resumable, SIZES } from '@logveil/stream/parts';
import { isSensitiveKey, keysInRow, redactCells, takenUnder, toKey } from './columns';
import { type CsvOptions, countSensitive, findLayout, isHeading, type Layout, SAMPLE_ROWS } from './csv-layout';
import { type Cell, cellAnchors, cellValues, parseRow, type Row, withValues } from './csv-row';
import type { FileRecords } from './records';

const LONGEST_ROW = 16 * 1024 * 1024;
const PATIENCE_MS = 500;

type Resting = [layout: Layout, header: readonly string[], afterBlank: boolean];

/** Delimited text. Each row is one record, with the header's cells as its keys. */
export class CsvReader implements Resumable {
  line = 1;
  private held = '';
  private layout: Layout | undefined;
  private header: readonly string[] = [];
  private keys: readonly string[] = [];
  private afterBlank = false;

  constructor(
    private readonly records: FileRecords,
    private readonly options: CsvOptions,
  ) {}

  get patience(): number | undefined {
    // A title alone is too little to go on.
    const settled = !this.layout && findLayout(this.held, this.options, this.records.probe).unmistakable;
    return settled ? PATIENCE_MS : undefined;
  }

  get restingState(): string | undefined {
    const { layout, header, afterBlank } = this;
    const isPastHeader = layout && (layout.headerLine === 0 || header.length > 0);
    return isPastHeader && !this.held ? JSON.stringify([layout, header, afterBlank] satisfies Resting) : undefined;
  }

  resume(state: string, line: number): void {
    const [layout, header, afterBlank]: Resting = JSON.parse(state);
    [this.layout, this.afterBlank, this.line] = [layout, afterBlank, line];
    if (header.length !== this.header.length || header.some((heading, column) => heading !== this.header[column]))
      this.setHeader(header);
  }

  /** A row says by itself where it ends. */
  settle(): string {
    return '';
  }

  push(text: string): string {
    this.held += text;
    const sampled = this.layout || this.held.length > SIZES.piece || countLines(this.held) > SAMPLE_ROWS;
    return sampled ? this.readRows(false) : '';
  }

  release(): string {
    return this.readRows(false);
  }

  end(): string {
    const rest = this.readRows(true);
    if (this.options.headerRow && this.header.length === 0) {
      throw new Error(`no row starts on line ${this.options.headerRow}. Check --header-row.`);
    }
    return rest;
  }

  private readRows(last: boolean): string {
    this.layout ??= findLayout(this.held, this.options, this.records.probe);
    let output = '';
    let at = 0;
    while (at < this.held.length) {
      const row = parseRow(this.held, at, this.layout.delimiter, last || this.held.length - at > LONGEST_ROW);
      if (!row) break;
      if (!last && !row.text.endsWith('\n')) {
        this.records.lose(this.line, 'a row of more than 16 MiB was cut, and its other cells lost their headings.');
      }
      output += this.readRow(row, this.layout);
      at += row.text.length;
      this.line += countLines(row.text);
    }
    this.held = this.held.slice(at);
    return output;
  }

  private readRow(row: Row, layout: Layout): string {
    const values = cellValues(row.text, row.cells);
    const blank = !values.some(Boolean);
    const isHeader = !blank && this.isHeader(values, layout);
    this.afterBlank = blank;
    if (blank) return row.text;
    if (row.strayQuote) this.records.notice(this.line, 'a quoted cell is not closed, so its quote was read as text.');
    if (isHeader) this.setHeader(values);
    const keys = isHeader ? [] : this.keysFor(values, layout);
    return this.records.read(row.text, this.line, (pass, text, options) => {
      const cells = text === row.text ? values : cellValues(text, row.cells);
      const anchorsOf = (column: number) => cellAnchors(cells[column] ?? '', row.cells[column] as Cell);
      const redacted = redactCells(pass, { keys, values: cells, anchorsOf }, options);
      return redacted === cells
        ? text
        : withValues(text, row.cells, { before: cells, after: redacted }, layout.delimiter);
    });
  }

  private setHeader(headings: readonly string[]): void {
    this.header = headings;
    this.keys = headings.map((heading) => toKey(heading, this.records.probe));
  }

  /** Exports that were joined repeat their header, or bring a new one after a blank line. */
  private isHeader(values: readonly string[], { headerLine }: Layout): boolean {
    if (this.header.length === 0 && (this.line <= headerLine || headerLine === 0)) return this.line === headerLine;
    if (values.every((value, column) => value.replace('\ufeff', '') === this.header[column])) return true;
    if (!this.afterBlank) return false;
    const { probe } = this.records;
    const filled = values.filter(Boolean);
    const needed = values.length === this.header.length ? 2 : 1;
    const onlyNames = filled.length > 1 && filled.every((cell) => !/\d\d/.test(cell)) && isHeading(filled, probe);
    return onlyNames && countSensitive(filled, probe) >= Math.max(needed, filled.length / 4);
  }

  private keysFor(values: readonly string[], { headerLine }: Layout): readonly string[] {
    if (this.header.length === 0) {
      if (headerLine === 0 && this.options.headerRow === undefined) {
        this.records.notice(
          this.line,
          'no header was found, so cells are read without column names. Set --header-row.',
        );
      }
      // Outside a table, two cells may be a label and its value.
      const label = values.filter(Boolean).length === 2 ? toKey(values[0] ?? '', this.records.probe) : '';
      return isSensitiveKey(label, this.records.probe) ? ['', label] : [];
    }
    const extra = values.findLastIndex(Boolean) + 1 - this.keys.length;
    if (extra <= 0) return keysInRow(this.keys, values, this.records.probe);
    this.records.notice(
      this.line,
      'a row has more cells than the header, so each cell that may belong to a sensitive column was redacted. ' +
        'Check its quoting, or set --delimiter and --header-row.',
    );
    const keys = keysInRow(this.keys, values, this.records.probe);
    const taken = keys.map((key) => takenUnder(key, this.records.probe));
    return values.map((_, column) => {
      const first = Math.max(0, column - extra);
      const candidates = taken.slice(first, column + 1);
      // A key that takes only some values would let a neighbour's through.
      const index = candidates.indexOf(candidates.includes('any') ? 'any' : 'some');
      return keys[index < 0 ? column : first + index] ?? '';
    });
  }
}
