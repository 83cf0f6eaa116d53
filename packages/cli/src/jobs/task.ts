// What one thread asks of another. A task has no effects, so any result can be dropped and the work done again in order.
import type { Stats } from 'node:fs';
import type { Options } from '@logveil/core';
import type { Secret } from '@logveil/core/adapter';
import type { TableEntries, TableState, TextKind, Warning } from '@logveil/stream/parts';
import type { Format, FormatOptions } from '../formats/choose';
import type { Charset, Encoding } from '../io/encoding';
import type { Segment } from '../io/segments';
import type { SpoolFile } from '../io/spool';
import type { Outcome } from '../reading/job';
import type { Totals } from '../rules';
import type { Findings } from './findings';

/** What every task of a run shares. */
export interface Setup {
  readonly options: Options;
  readonly format: FormatOptions;
  readonly encoding: Charset | undefined;
  readonly wantsText: boolean;
  readonly wantsFindings: boolean;
}

interface Sized {
  /** About how many bytes are held until its result is used. */
  readonly size: number;
}

/** Redact a whole file. */
export interface FileTask extends Sized {
  readonly kind: 'file';
  readonly path: string;
}

export type Version = Pick<Stats, 'ino' | 'size' | 'mtimeMs'>;

export interface FileResult extends Outcome {
  readonly texts: readonly (string | Uint8Array)[];
  readonly findings: Findings;
  readonly notices: readonly string[];
  readonly totals: Totals;
  readonly encoding: Encoding;
  readonly gzip: boolean;
  readonly version: Version;
}

/** Redact a segment, into its own memory. */
export interface SegmentTask extends Sized {
  readonly kind: 'segment';
  readonly segment: Segment;
  readonly format: Format;
  /** The `restingState` in which the reader is expected to reach it. */
  readonly state: string;
  /** Undefined in a first reading. */
  readonly known: TableState | undefined;
}

/** Its lines count from the segment's start. */
export interface SegmentResult {
  readonly outputLength: number;
  readonly changed: boolean;
  readonly findings: Findings;
  readonly warnings: readonly Warning[];
  readonly totals: Totals;
  readonly secrets: TableEntries;
  readonly seamed: string;
  /** Where the reader came to rest. */
  readonly state: string;
  readonly line: number;
}

/** A part of a text that is to be searched. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly textSize: number;
  readonly textKind: TextKind;
}

/** Search a stretch of a spool's file for secrets. */
export interface SearchTask extends Sized, Stretch {
  readonly kind: 'search';
  readonly file: SpoolFile;
  readonly table: TableState;
}

export type Task = FileTask | SegmentTask | SearchTask;

export type ResultOf<Each extends Task> = { file: FileResult; segment: SegmentResult; search: Secret[] }[Each['kind']];
