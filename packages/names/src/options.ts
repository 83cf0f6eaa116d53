import { callback, fieldsOfAnyObject } from '@logveil/core/adapter';
import type { Recogniser } from './recogniser';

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
