import { callback, fieldsOfAnyObject } from '@logveil/core/adapter';

/** Start and end of part of a string, in UTF-16 code units; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Finds people's names. It runs inside the log call, so it cannot be asynchronous. */
export type Recogniser = (text: string) => Iterable<Span>;

export interface NamesOptions {
  /** Runs beside the cues, in place of compromise, which is then not loaded. Default: compromise. */
  readonly recogniser?: Recogniser;
  /** Whether a string is worth the recogniser's time. Default for your own recogniser: it has a capitalised word. */
  readonly precheck?: (text: string) => boolean;
}

const synchronous: typeof callback = {
  expected: 'a synchronous function of the text, since it runs in the log call',
  fits: (value): value is () => unknown => callback.fits(value) && value.constructor.name !== 'AsyncFunction',
};

export const NAMES_OPTIONS = fieldsOfAnyObject<NamesOptions>({ recogniser: synchronous, precheck: synchronous });
