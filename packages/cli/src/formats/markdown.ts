import type { Redactor } from '@logveil/core';
import { type Engine, type Found, findInText } from '@logveil/core/adapter';
import { type Assembler, afterReplacing, type Read, type Reader, readText, splitLines } from '@logveil/stream/parts';
import { keysInRow, redactCells, toKey } from './columns';
import type { FileRecords } from './records';

const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})(.*)/;
const CODE_SPAN = /(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)/g;
const INDENTED = /^(?: {4}|\t)/;
const LIST_ITEM = /^ {0,3}(?:[-*+]|\d+[.)])\s/;
const TABLE_RULE = /^[\s>]*(?=.*\|)(?=.*-)[\s|:-]+$/;
const CELL_BORDER = /(?<!\\)\|/;
const CELL_BORDERS = new RegExp(CELL_BORDER, 'g');

type Range = readonly [start: number, end: number];

function codeSpans(text: string): Range[] {
  return Array.from(text.matchAll(CODE_SPAN), ({ index, 0: span }) => [index, index + span.length]);
}

/**
 * Values that start in a code span and run on after it. Core reads a skipped span as stars, and stars after a label as
 * a value that was hidden already, so these are looked for with letters in the span's place.
 */
function startingInCode(engine: Engine, text: string, [from, to]: Range): Found[] {
  const part = text.slice(from, to).trimEnd();
  const spans = codeSpans(part);
  if (spans.length === 0) return [];
  const found =
    findInText(
      engine,
      part.replace(CODE_SPAN, (span) => 'x'.repeat(span.length)),
    ) ?? [];
  const ends = new Map(spans);
  return found
    .filter(
      ({ start, end, labelled }) =>
        labelled && /[\p{L}\d]/u.test(part.slice(ends.get(start) ?? end, end).replace(CODE_SPAN, '')),
    )
    .map((each) => ({ ...each, start: each.start + from, end: each.end + from }));
}

function sparingCode(engine: Engine, read: Read, isRow: boolean): Read {
  const skipping: Read = (pass, text, options) => read(pass, text, { ...options, skipText: codeSpans });
  return (pass, text, options) => {
    const parts: Range[] = isRow ? cellRanges(text, codeSpans(text)) : [[0, text.length]];
    const found = parts.flatMap((part) => startingInCode(engine, text, part));
    return (found.length > 0 ? afterReplacing(found, skipping) : skipping)(pass, text, options);
  };
}

/** The row's cells with their padding. A bar in skipped text divides nothing. */
function cellRanges(text: string, skipped: readonly Range[]): Range[] {
  const cells: Range[] = [];
  let start = 0;
  let next = 0;
  for (const { index } of text.matchAll(CELL_BORDERS)) {
    while ((skipped[next]?.[1] ?? text.length) <= index) next++;
    if ((skipped[next]?.[0] ?? text.length) <= index) continue;
    cells.push([start, index]);
    start = index + 1;
  }
  return [...cells, [start, text.length]];
}

function tableRow(headings: readonly string[], probe: Redactor): Read {
  return (pass, text, options) => {
    const ranges = cellRanges(text, options?.skipText?.(text) ?? []);
    const padded = ranges.map((range) => text.slice(...range));
    const values = padded.map((cell) => cell.trim());
    const keys = keysInRow(/^[\s>]*\|/.test(text) ? ['', ...headings] : headings, values, probe);
    const anchorsOf = (column: number) => [[0, text.indexOf(values[column] ?? '', ranges[column]?.[0])] as const];
    const redacted = redactCells(pass, { keys, values, anchorsOf }, options);
    return padded.map((cell, column) => cell.replace(values[column] ?? '', () => redacted[column] ?? '')).join('|');
  };
}

/** Prose and code are read like a log. The headings of a table act as keys. */
export class MarkdownReader implements Reader {
  private fence: { readonly mark: string; readonly line: number } | undefined;
  private tableKeys: readonly string[] | undefined;
  private previous = '';
  private inList = false;
  private inIndentedCode = false;

  constructor(
    private readonly records: FileRecords,
    private readonly log: Assembler,
    private readonly skipCode: boolean,
  ) {
    records.sparesText = skipCode;
  }

  get line(): number {
    return this.log.line;
  }

  get patience(): number | undefined {
    return this.log.patience;
  }

  push(text: string): string {
    let output = '';
    for (const line of splitLines(text)) {
      output += this.readLine(line);
      this.previous = line;
    }
    return output;
  }

  release(): string {
    return this.log.release();
  }

  keepUp(now: number): string {
    return this.log.keepUp(now);
  }

  end(): string {
    if (this.fence && this.skipCode) {
      this.records.notice(
        this.fence.line,
        'a code block is never closed, so --skip-code skipped the rest of the file.',
      );
    }
    return this.log.end();
  }

  private readLine(line: string): string {
    const [, mark, info = ''] = FENCE.exec(line) ?? [];
    if (mark && (!this.fence || (mark.startsWith(this.fence.mark) && !info.trim()))) {
      this.fence = this.fence ? undefined : { mark, line: this.log.line };
      return this.alone(line, this.skipCode ? undefined : readText);
    }
    if (this.fence || this.isIndentedCode(line)) return this.skipCode ? this.alone(line) : this.log.push(line);

    if (!CELL_BORDER.test(line)) this.tableKeys = undefined;
    else if (!this.tableKeys && TABLE_RULE.test(line)) {
      const headings = this.previous.replace(/^[\s>]*\|/, '').split(CELL_BORDER);
      this.tableKeys = headings.map((heading) => toKey(heading.replace(/[*`]/g, ''), this.records.probe));
      return this.alone(line);
    }
    const row = this.tableKeys && tableRow(this.tableKeys, this.records.probe);
    if (this.skipCode && line.includes('`'))
      return this.alone(line, sparingCode(this.records.engine, row ?? readText, row !== undefined));
    return row ? this.alone(line, row) : this.log.push(line);
  }

  /** Inside a list, indented lines are prose. */
  private isIndentedCode(line: string): boolean {
    if (!line.trim()) return false;
    const indented = INDENTED.test(line);
    const afterBlank = !this.previous.trim();
    if (!indented) this.inList = LIST_ITEM.test(line) || (this.inList && (!afterBlank || line.startsWith(' ')));
    this.inIndentedCode = indented && !this.inList && (this.inIndentedCode || afterBlank);
    return this.inIndentedCode;
  }

  /** A line that is a record of its own, or with no `read` is passed on as it is. */
  private alone(line: string, read?: Read): string {
    const output = this.log.end() + (read ? this.records.read(line, this.log.line, read) : line);
    if (line.endsWith('\n')) this.log.line++;
    return output;
  }
}
