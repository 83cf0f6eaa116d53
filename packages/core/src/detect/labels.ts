import type { Detector, Range } from '../base/detector';
import { onFirstUse } from '../base/first-use';
import { type Span, span } from '../base/span';
import { isGluedToNumber, isIdKey, isInsideId } from './identifiers';
import { type Assignment, isFetchOption, qualifierEnd, readAssignment, readChange } from './label-syntax';
import { isAlphanumeric, lineEnd, matchAt, skip, splitsWord } from './match';
import { type Rule, weakened } from './rules';
import { bareEnd, isPlaceholder } from './values';

const CREDENTIAL_GAP = /(?:(?:[ \t]+(?:is|was|to|of|set to|now)\b:?){0,2}[ \t]{1,4}|(?<=[^\0-\x7f]))["'`]?/iy;
const GAP = /[\s:=#,'"`?*>)-]{0,12}(?:\.(?! [A-Z][a-z]) ?:? ?)?/y;
const gapWordPattern = onFirstUse(() => /\(?[\p{L}\p{M}][\p{L}\p{M}'°]{0,23}(?![\d=_])|[^\0-\x7f]{1,4}/uy);
const MOST_GAP_WORDS = 4;
const SUFFIX = /[ _.-]?\d{1,3}/y;
/** In logfmt's `password= user=kim` and in Go's `{Password: Host:db}` the password is empty. */
const NEXT_KEY = /(?<== )[\w.-]{1,64}=[^\s=]|(?<=(?:\{|\w:\S{0,64} )[A-Z]\w{1,32}: )[A-Z]\w{1,32}:/y;
const TRAILING_COMMENT = /,?[ \t]*$|[ \t]#|, [\w-]{1,64}[:=]/;
/** Enough of a value to judge it by. */
const SAMPLE = 512;
/** How far after its label a user's detector is tried. */
const SEARCH_REACH = 48;

function isValid(detector: Detector, text: string, [start, end]: Range): boolean {
  return detector.validate?.(text.slice(start, Math.min(end, start + SAMPLE)), text, start) !== false;
}

/** A sample is judged before the whole is matched, so that many labels before one long word stay linear. */
function matchValue(pattern: RegExp, text: string, at: number, checker: Detector | undefined): Range | undefined {
  const isLong = text.length > at + SAMPLE;
  const range = matchAt(pattern, isLong ? text.slice(0, at + SAMPLE) : text, at);
  if (!range || (checker && !isValid(checker, text, range))) return undefined;
  return isLong ? matchAt(pattern, text, at) : range;
}

/** The value that a label or hint takes with no separator. A hint's must also pass its detector's check. */
export function matchNear({ kind, detector }: Rule, text: string, at: number): Range | undefined {
  const range = detector.near && matchValue(detector.near, text, at, kind === 'hint' ? detector : undefined);
  return range && !splitsWord(text, range[1]) && !isGluedToNumber(text, ...range) ? range : undefined;
}

/** Of several detectors that share a clear label, the one whose check the value passes, or else the first. */
export function bestDetector(rules: readonly Rule[], value: string): Detector {
  const passing =
    rules.length > 1 && rules.find(({ detector }) => detector.validate && isValid(detector, value, [0, value.length]));
  return (passing || (rules[0] as Rule)).detector;
}

/** Finds the values of the labels in one text. */
export class LabelReader {
  /** Values that start before this were taken whole already, which keeps `password=password=…` linear. */
  private readUntil = 0;
  private wordStart = 0;
  private wordEnd = 0;

  constructor(
    private readonly text: string,
    private readonly spans: Span[],
  ) {}

  /** `rules` are those of the labels that end at `lettersEnd`, the longest first. */
  read(rules: readonly Rule[], start: number, lettersEnd: number): void {
    // Statuses and kinds are often a label and no more.
    if (lettersEnd - start === this.text.length) return;
    const end = rules[0]?.suffix ? Math.max(lettersEnd, skip(SUFFIX, this.text, lettersEnd)) : lettersEnd;
    const assignment = readAssignment(this.text, start, end);
    const word =
      assignment?.read && /^.([a-z-]{4,11})["']/.exec(this.text.slice(assignment.at, assignment.at + 13))?.[1];
    if (word && isFetchOption(this.text.slice(start, end), word)) return;
    for (const rule of rules) if (rule.search) this.readSearch(rule, end);
    const isRead = assignment && this.readAssigned(rules, assignment);
    const change = assignment && readChange(this.text, assignment.at);
    if ((change && this.readAssigned(rules, change)) || isRead) return;
    const qualified = assignment ? -1 : qualifierEnd(this.text, end);
    if (this.text[qualified] === '=' && this.readAssigned(weakened(rules), { at: qualified + 1 })) return;
    if (end >= this.readUntil && !isInsideId(this.text, start, end)) this.readProse(rules, end, assignment?.at);
  }

  private add([start, end]: Range, detector: Detector): true {
    if (end > start) this.spans.push(span(start, end, detector, true));
    return true;
  }

  private readSearch({ search, detector }: Rule, from: number): void {
    const nearby = this.text.slice(from, from + SAMPLE);
    for (const [start, end] of search?.find(nearby) ?? []) {
      if (start < SEARCH_REACH) this.add([from + start, from + end], detector);
    }
  }

  /** True when the label needs no further reading. */
  private readAssigned(rules: readonly Rule[], { at, read, toLineEnd }: Assignment): boolean {
    const { text } = this;
    const isQuoted = read && !'{[(<\r\n|>'.includes(text.charAt(at));
    if (at < this.readUntil && !(isQuoted && this.wordEnd === this.readUntil)) return true;
    const clear = rules.filter(({ kind }) => kind === 'label');
    if (read && clear.length > 0) {
      const found: Range[] = [];
      this.readUntil = Math.max(this.readUntil, read(found));
      for (const range of found) this.add(range, bestDetector(clear, text.slice(...range)));
      return true;
    }
    if (read) return this.readFirst(rules, isQuoted && !isAlphanumeric(text, at) ? at + 1 : at, false);
    if (skip(NEXT_KEY, text, at) >= 0) return true;
    if (at < this.wordStart || at >= this.wordEnd) {
      this.wordStart = at;
      this.wordEnd = bareEnd(text, at);
    }
    if (this.wordEnd > at && isPlaceholder(text.slice(at, this.wordEnd))) return true;
    return this.readFirst(rules, at, true, toLineEnd);
  }

  /** Takes the value at `at` for the first detector whose check it passes, or else for the first that it fits. */
  private readFirst(rules: readonly Rule[], at: number, assigned: boolean, toLineEnd = false): boolean {
    let best: readonly [Range, Detector] | undefined;
    let end = at;
    for (const rule of rules) {
      const { detector } = rule;
      const range =
        assigned && rule.kind === 'label'
          ? this.matchUnquoted(detector, at, toLineEnd)
          : matchNear(rule, this.text, at);
      if (!range) continue;
      end = Math.max(end, range[1]);
      const passes = rules.length > 1 && detector.validate && isValid(detector, this.text, range);
      if (!best || passes) best = [range, detector];
      if (passes) break;
    }
    if (!best) return false;
    this.readUntil = Math.max(this.readUntil, end);
    return this.add([best[0][0], end], best[1]);
  }

  private matchUnquoted(detector: Detector, at: number, toLineEnd: boolean): Range | undefined {
    const { text } = this;
    const isCredential = detector.category === 'credential';
    const form = detector.value ?? (isCredential ? undefined : detector.near);
    let range = form
      ? matchValue(form, text, at, isCredential ? detector : undefined)
      : this.wordEnd > at
        ? ([at, this.wordEnd] as const)
        : undefined;
    if (!range || (isCredential && !form && !isValid(detector, text, range))) return undefined;
    if (!form && toLineEnd) {
      const rest = text.slice(range[1], lineEnd(text, range[1]));
      range = [at, range[1] + (rest.length > SAMPLE ? rest.length : rest.search(TRAILING_COMMENT))];
    }
    let end = range[1];
    while (splitsWord(text, end)) end++;
    return [range[0], end];
  }

  /** "My SSN is …": a value of the right form, a few words on. */
  private readProse(rules: readonly Rule[], end: number, assignedAt: number | undefined): void {
    const { text } = this;
    const credentials: Rule[] = [];
    const others: Rule[] = [];
    for (const rule of rules) {
      if (rule.detector.near) (rule.detector.category === 'credential' ? credentials : others).push(rule);
    }
    const afterGap = credentials.length > 0 ? skip(CREDENTIAL_GAP, text, end) : -1;
    if (afterGap >= 0 && this.readFirst(credentials, afterGap, false)) return;
    if (others.length === 0) return;

    // In a URL or a file name, a number after any other label is more likely a record's id.
    const isInPath =
      '/_'.includes(text[end] ?? ' ') &&
      others.every(({ kind, detector }) => kind === 'label' && detector.category === 'government');
    let at = skip(GAP, text, assignedAt ?? end + Number(isInPath));
    for (let words = 0; !this.readFirst(others, at, false) && words < MOST_GAP_WORDS; words++) {
      const wordEnd = skip(gapWordPattern(), text, at);
      if (wordEnd < 0 || splitsWord(text, wordEnd)) return;
      // Another field has begun: `phone verified, orderId: 4820193746`.
      const word = text.slice(at, wordEnd);
      if (word.length > 2 && isIdKey(word)) return;
      if (/^["']:/.test(text.slice(wordEnd, wordEnd + 2)) && !/^(?:number|no|value)$/i.test(word)) return;
      at = skip(GAP, text, wordEnd);
    }
  }
}
