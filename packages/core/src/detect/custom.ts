import { luhn } from '../base/checksums/luhn';
import { type Detector, type Range, withEveryField } from '../base/detector';
import { escapeRegExp, toRegExp } from '../options/pattern';
import type { CustomDetector } from '../options/types';
import type { Search } from './rules';

/** A user's detector, ready to run. */
export interface CompiledDetector {
  readonly detector: Detector;
  readonly labels: readonly string[];
  /** Undefined for a detector of labels alone. */
  readonly search: Search | undefined;
  /** What its triggers come from. With neither, every string is searched. */
  readonly literals?: readonly string[] | undefined;
  readonly pattern?: RegExp | undefined;
}

/** The RegExp source that matches any of `literals`, the longest first. */
function anyOf(literals: readonly string[]): string {
  return [...literals]
    .sort((left, right) => right.length - left.length)
    .map(escapeRegExp)
    .join('|');
}

function wordsPattern(words: readonly string[]): RegExp {
  // Scripts that use no spaces have no word boundaries to ask for.
  const wordCharacter = '[\\d\\p{Script=Latin}\\p{Script=Cyrillic}\\p{Script=Greek}]';
  return new RegExp(`(?<!${wordCharacter})(?:${anyOf(words)})(?!${wordCharacter})`, 'iu');
}

function patternFinder(pattern: RegExp): Search['find'] {
  const flags = pattern.flags.replace('d', '') + (pattern.source.includes('(?<value>') ? 'dg' : 'g');
  const global = new RegExp(pattern, flags);
  return (text) =>
    Array.from(
      text.matchAll(global),
      (match): Range => match.indices?.groups?.value ?? [match.index, match.index + match[0].length],
    );
}

function functionFinder(find: NonNullable<CustomDetector['find']>): Search['find'] {
  return (text) =>
    Array.from(find(text), (found): Range => {
      const [start, end] = 'start' in found ? [found.start, found.end] : found;
      // A range that makes no sense cannot be trusted to cover what the detector meant.
      if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start) throw new RangeError();
      return [start, Math.min(end, text.length)];
    });
}

export function compileDetector(custom: CustomDetector): CompiledDetector {
  const { id, category = 'custom', confidence = 0.9, labels = [], words, prefixes } = custom;
  const validate = custom.validate === 'luhn' ? luhn : custom.validate;
  const detector = withEveryField({ id, category, confidence });
  const pattern = custom.pattern === undefined ? words && wordsPattern(words) : toRegExp(custom.pattern);
  const findAll = pattern ? patternFinder(pattern) : custom.find && functionFinder(custom.find);
  if (!findAll) return { detector, labels, search: undefined };

  // The sweep also hands over some strings without a prefix, which must not change the result. Without prefixes,
  // this test only spares most strings the cost of `matchAll`.
  const precheck = prefixes ? new RegExp(anyOf(prefixes), 'i') : pattern;
  const find: Search['find'] = (text) =>
    !precheck || precheck.test(text)
      ? findAll(text).filter(([start, end]) => end > start && (!validate || validate(text.slice(start, end))))
      : [];
  return { detector, labels, search: { detector, find }, literals: prefixes ?? words, pattern };
}
