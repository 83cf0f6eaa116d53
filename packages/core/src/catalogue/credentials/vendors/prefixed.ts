import type { Detector, Range } from '../../../base/detector';
import { execAt } from '../../../base/sticky';
import { looksGenerated } from '../randomness';
import { ENDING_SHIFT, ID_ENDINGS } from './pack';
import { ALONE, BASE64, EXACT, UNBROKEN } from './row';
import { packedTokens, tokenDocs } from './table';

const ALPHANUMERIC_HEAD = /[a-z\d]{0,128}/iy;
const URL_SAFE_HEAD = /[\w.=-]{0,128}/y;

/** By body, the start that decides. It is bounded, so that a long run of false starts takes linear time. */
const HEADS = [
  ALPHANUMERIC_HEAD,
  URL_SAFE_HEAD,
  /[\w+/.=-]{0,128}/y,
  ALPHANUMERIC_HEAD,
  URL_SAFE_HEAD,
  /[a-f\d]{0,128}/iy,
  /[a-f\d-]{0,128}/iy,
  /[a-f\d]{8}-[a-f\d-]{27}/iy,
  /[A-Z\d]{0,128}/y,
  /[^\s'"`,]{0,128}/y,
];

// All of a body. These are generous and open-ended: vendors lengthen their tokens, and a clipped token is a leak.
const WHOLE = /[\w.=-]*[\w=-]/y;
const WHOLE_BASE64 = /[\w+/.=-]*[\w+/=-]/y;
const WHOLE_UNBROKEN = /[^\s'"`,\x80-\uffff]*[\w!#$%&*+=@^-]/y;

/** Lower for a prefix that starts other vendors' prefixes, so that theirs name the finding. */
const CONFIDENCE: Readonly<Record<string, number>> = { 'openai-key': 0.9, 'secret-key': 0.8 };

const ONLY_HEX = /^[A-F\d]+$/;
/** In a stack frame, `o.handleIncomingConnectionAndRoute` is a method. */
const UNLIKE_METHOD = /[\d_-]|[A-Z]{2}/;
const GOES_ON = /\.?[\w=-]/y;
const AFTER_NAME = /(?<=[a-z\d][_-])/iy;

function endOf(pattern: RegExp, text: string, from: number): number {
  return from + (execAt(pattern, text, from)?.[0].length ?? 0);
}

function findToken(prefixes: string[], length: number, form: number, text: string, at: number): Range | undefined {
  const body = form % ALONE;
  for (const prefix of prefixes) {
    if (!text.startsWith(prefix, at)) continue;
    const from = at + prefix.length;
    const to = endOf(HEADS[body] as RegExp, text, from);
    if (to - from < length || (body <= BASE64 && !looksGenerated(text.slice(from, to)))) continue;
    if (prefix.endsWith('.') && !UNLIKE_METHOD.test(text.slice(from, to))) continue;
    // `EAAA` also starts one hash in 65,536.
    if (ONLY_HEX.test(text.slice(at, to))) continue;
    if (form & ALONE && execAt(AFTER_NAME, text, at)) continue;
    if (form & EXACT && execAt(GOES_ON, text, from + length)) continue;
    return [at, endOf(body === BASE64 ? WHOLE_BASE64 : body === UNBROKEN ? WHOLE_UNBROKEN : WHOLE, text, from)];
  }
  return undefined;
}

const [names, lengthSteps, formSteps] = packedTokens;
let lastForm = 0;
let lastLength = 0;

/** A detector for each row of the vendors' tables. This runs at start-up, so it makes no pattern. */
export const prefixedTokens: readonly Detector[] = names.split(',').map((name, index) => {
  const prefixes = name.split(' ');
  const form = lastForm + (formSteps[index] as number);
  const id = `${prefixes.shift()}${ID_ENDINGS[form >> ENDING_SHIFT]}`;
  const length = (form === lastForm ? lastLength : 0) + (lengthSteps[index] as number);
  lastForm = form;
  lastLength = length;
  return {
    id,
    category: 'credential',
    confidence: CONFIDENCE[id] ?? 0.95,
    prefixes,
    minLength: length + Math.min(...prefixes.map((prefix) => prefix.length)),
    find: (text, at) => findToken(prefixes, length, form, text, at),
    docs: tokenDocs(index),
  };
});
