// Reads keys as words.
import type { ContextRule } from '../base/context-rule';
import { NO_SPANS, type Span } from '../base/span';
import type { Candidate } from '../kernel/candidates';
import { DATA_DIGITS } from '../kernel/plan-table';
import type { Detectors } from './detectors';
import { decodeText, ESCAPES, STYLING } from './encodings';
import { isIdKey } from './identifiers';
import { PAIR_NAME, PAIR_VALUE, qualifierEnd } from './label-syntax';
import { blankMarkers, isCovered, NO_RANGES } from './markers';
import type { Repeats } from './repeats';
import { type Rule, weakened } from './rules';
import { hasEncoding, TextScan } from './text-scan';

/** What a key, or a name that stands for one, says about a value. */
export interface Meaning {
  /** Clear labels: any value goes. */
  readonly labels: readonly Rule[] | undefined;
  /** Weak labels: a value of the right form goes. */
  readonly hints: readonly Rule[] | undefined;
  readonly isId: boolean;
  /** A word such as `number`, which takes its meaning from the parent's key. */
  readonly isTail: boolean;
  /** One of the labels is the user's own. */
  readonly isUsers: boolean;
  /** The context rules that could find a value under it. */
  readonly finders: readonly ContextRule[] | undefined;
}

/** A key's meaning, and whether the key is itself a leak. */
export interface KeyReading extends Meaning {
  /** As context rules match it. */
  readonly words: string;
  readonly spans: readonly Span[];
  readonly decodings: readonly string[] | undefined;
}

export const NO_MEANING: KeyReading = {
  labels: undefined,
  hints: undefined,
  isId: false,
  isTail: false,
  isUsers: false,
  finders: undefined,
  words: '',
  spans: NO_SPANS,
  decodings: undefined,
};

/** The keys of a pair, in which the value under `name` labels the one under `value`. */
export const NAME_KEY = new RegExp(
  `^(?:${PAIR_NAME}|\\w{0,24}(?:key|type)|system|kind|attr(?:ibute)?|loc|pointer|instancePath|question)$`,
  'i',
);
export const VALUE_KEY = new RegExp(
  `^(?:${PAIR_VALUE}|\\w{0,24}value|value_?string|number|input|received|answer)$`,
  'i',
);
const NUMBERED = /\]#\d{1,6}$/;
const LONGEST_ENDING = 256;
/** What may follow a key's last word: `password2`, `SECRET_V2`, `SECRET_B64`, `user[password]`, `Password:`. */
const KEY_ENDING = /^(?:[_-]?[vVbB](?=\d))?[^\p{L}]{0,8}$/u;

/** What people put after a key's label: a note, a field's suffix in Salesforce or Elasticsearch, or what it is for. */
const AFTERTHOUGHT =
  /\s[[(](?![^\])]{0,32}(?:date|chang|expir|creat|used|REDACTED|count|length|id\b|type|status))[^\])]{1,32}[\])]\W{0,4}$|__p?c$|\.(?:keyword|raw|enum)$|(?:(?<=[a-z])(?:For|Or|Of)(?=[A-Z])|[ _-](?:for|or|of|FOR|OR|OF)[ _-])[\w -]{1,64}$/;
const DATA_LIKE = new RegExp(`\\d(?:\\D*\\d){${DATA_DIGITS - 1}}`);
const LONGEST_WORDS = 64;

/** Such a key may be someone's number or token. It is never cached, and no context rule names it. */
export function isDataLike(key: string): boolean {
  return DATA_LIKE.test(key);
}

export function toWords(key: string): string {
  const spaced = key.slice(-LONGEST_WORDS).replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2}))|[^A-Za-z\d]+/g, '$1 ');
  return spaced.trim().toLowerCase();
}

/** `repeats` are secrets of the record. The number that keeps a redacted key distinct is no leak. */
export function readKey(detectors: Detectors, key: string, repeats?: Repeats): KeyReading {
  const scan = new TextScan(detectors, false, repeats);
  const unnumbered = key.replace(NUMBERED, ']');
  const candidates = detectors.sweep(unnumbered);
  const spans = scan.find(unnumbered, candidates);
  const { labels, hints, isId, isTail, isUsers } = meaningOf(
    detectors,
    key,
    unnumbered === key ? candidates : undefined,
  );
  // A marker that a first pass left in the key names a detector, and says nothing about the value.
  const words = toWords(blankMarkers(key, detectors.markers.rangesIn(key)));
  const finders = isDataLike(key) ? undefined : detectors.findersFor(words);
  return { labels, hints, isId, isTail, isUsers, finders, words, spans, decodings: scan.decodings };
}

export function meaningOf(detectors: Detectors, name: string, candidates?: readonly Candidate[]): Meaning {
  const ending = name.slice(-LONGEST_ENDING);
  const rules = rulesFor(detectors, ending, true, ending === name ? candidates : undefined);
  rules.push(...detectors.patternLabelsOf(name));
  const ofKind = (wanted: Rule['kind']): Rule[] | undefined =>
    rules.some(({ kind }) => kind === wanted) ? rules.filter(({ kind }) => kind === wanted) : undefined;
  const isUsers = rules.some(({ kind, detector }) => kind === 'label' && detectors.isUsers(detector));
  const isTail = name.length < 16 && detectors.catalogue.tailWords.includes(name.toLowerCase());
  return { labels: ofKind('label'), hints: ofKind('hint'), isId: isIdKey(name), isTail, isUsers, finders: undefined };
}

function rulesFor(detectors: Detectors, key: string, mayTidy: boolean, candidates = detectors.sweep(key)): Rule[] {
  const rules: Rule[] = [];
  for (const [index, { start, end }] of candidates.entries()) {
    const endsKey = KEY_ENDING.test(key.slice(end, end + 11));
    if (end === candidates[index - 1]?.end || !(endsKey || qualifierEnd(key, end) === key.length)) continue;
    if (isCovered(detectors.markers.rangesIn(key), start, end)) continue;
    const labels = detectors.labelsEndingAt(key, candidates, index, true);
    rules.push(...(endsKey ? labels : weakened(labels)));
  }
  if (rules.length > 0 || !mayTidy || candidates.length === 0) return rules;
  const decoded = hasEncoding(candidates, NO_RANGES) ? decodeText(decodeText(key, ESCAPES), STYLING) : key;
  const plain = decoded === key ? rules : rulesFor(detectors, decoded, false);
  const bare = plain.length > 0 ? decoded : decoded.replace(AFTERTHOUGHT, '');
  return bare === decoded ? plain : rulesFor(detectors, bare, false);
}
