import type { Redactor } from '@logveil/core';
import type { Reader, Resumable, Sizes } from '@logveil/stream/parts';
import { CsvReader } from './csv';
import { type CsvOptions, findLayout } from './csv-layout';
import { logReader } from './log';
import { MarkdownReader } from './markdown';
import type { FileRecords } from './records';

export const FORMATS = ['log', 'har', 'csv', 'markdown'] as const;
/** A `list` is a log saved as one JSON array. */
export type Format = (typeof FORMATS)[number] | 'list';

export interface FormatOptions extends CsvOptions {
  readonly input?: Format | undefined;
  readonly skipCode?: boolean | undefined;
  /** Secrets are not followed from one record to another. */
  readonly onePass?: boolean | undefined;
}

const BY_EXTENSION = new Map<string, Format>([
  ['har', 'har'],
  ['csv', 'csv'],
  ['tsv', 'csv'],
  ['md', 'markdown'],
  ['mdx', 'markdown'],
  ['markdown', 'markdown'],
]);

/** By the flags, else the file's name, else how its text starts. */
export function chooseFormat(path: string, start: string, options: FormatOptions, probe: () => Redactor): Format {
  const extension = /\.([a-z]+)(?:\.\d+)?(?:\.gz)?$/.exec(path.toLowerCase())?.[1];
  const named = options.input ?? BY_EXTENSION.get(extension ?? '');
  if (named) return named;
  if (/^\s*\{\s*"log"\s*:\s*\{/.test(start) && /"entries"\s*:|"creator"\s*:|"pages"\s*:/.test(start)) return 'har';
  if (/^\s*\[\s*\{/.test(start)) return 'list';
  if (/^\s*[{[]/.test(start)) return 'log';
  if (options.delimiter !== undefined || options.headerRow !== undefined) return 'csv';
  // Standard input has no name to go by.
  if (options.skipCode && extension === undefined) return 'markdown';
  return findLayout(start.slice(0, 64 * 1024), {}, probe()).unmistakable ? 'csv' : 'log';
}

export function createReader(format: Format, records: FileRecords, options: FormatOptions, sizes?: Sizes): Reader {
  if (format === 'csv') return new CsvReader(records, options);
  const log = logReader(records, format === 'har', sizes);
  return format === 'markdown' ? new MarkdownReader(records, log, options.skipCode === true) : log;
}

export function isResumable(reader: Reader): reader is Resumable {
  return 'resume' in reader;
}
