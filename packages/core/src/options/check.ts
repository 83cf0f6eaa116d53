import { quote, refuse } from '../base/refuse';
import {
  anything,
  type Check,
  callback,
  fields,
  flag,
  fraction,
  isRecord,
  listOf,
  must,
  oneOf,
  record,
  text,
  whole,
} from '../base/shape';
import { parsePath } from '../paths/parse';
import { isRegExp, toRegExp } from './pattern';
import { CATEGORIES, PRESETS } from './select';
import type { Options, Pattern } from './types';

/** Anything shorter turns up in ordinary text by chance. */
const MIN_SECRET_LENGTH = 6;

/** Each adapter checks its own. The others accept them, so that one config file serves all. */
const ADAPTER_OPTIONS = ['destination', 'mkdir', 'append', 'crashes', 'streams', 'requests'];

export const checkSecret: Check = must(
  `a string of ${MIN_SECRET_LENGTH} or more characters, since a shorter one would match ordinary text`,
  (value) => typeof value === 'string' && value.trim().length >= MIN_SECRET_LENGTH,
);

const path: Check = (value, where) => {
  text(value, where);
  parsePath(value as string, where);
};

const plainPattern = fields({ regex: text, flags: must('a string', (value) => typeof value === 'string') }, 'regex');

const pattern: Check = (value, where) => {
  if (isRecord(value)) plainPattern(value, where);
  else if (typeof value !== 'string' && !isRegExp(value))
    refuse(`${where} must be a string, a RegExp or { regex, flags }.`);
  let compiled: RegExp;
  try {
    compiled = toRegExp(value as Pattern);
  } catch {
    // The engine's own message quotes the pattern, which may spell out a secret.
    refuse(`${where} is not a valid regular expression. Check its brackets, backslashes and flags.`);
  }
  if (compiled.test('') || compiled.exec('a A 0')?.[0] === '') {
    refuse(`${where} matches the empty string. Make it need at least one character.`);
  }
};

const textOrPattern: Check = (value, where) => (typeof value === 'string' ? text : pattern)(value, where);

const keyFromEnv = fields({ env: text }, 'env');
const keyMaterial = must(
  'a non-empty string, a Uint8Array or { env: "NAME" }. There is no default key',
  (value) => (typeof value === 'string' || ArrayBuffer.isView(value)) && (value as Uint8Array).length > 0,
);
const keyed = fields(
  { as: anything, key: (value, where) => (isRecord(value) ? keyFromEnv : keyMaterial)(value, where) },
  'key',
);

const POLICIES: Record<string, Check> = {
  mask: fields({
    as: anything,
    keepFirst: whole(0),
    keepLast: whole(0),
    char: must('one character', (value) => typeof value === 'string' && [...value].length === 1),
    length: whole(1, 1000),
  }),
  hash: keyed,
  fake: keyed,
  number: fields({ as: anything }),
  remove: fields({ as: anything }),
};

const censor: Check = (value, where) => {
  if (value === null || typeof value === 'string' || typeof value === 'function') return;
  if (!isRecord(value)) refuse(`${where} must be a string, null, a function or an object such as { as: "mask" }.`);
  oneOf(...Object.keys(POLICIES))(value.as, `${where}.as`);
  POLICIES[value.as as string]?.(value, where);
};

const detectorFields = fields(
  {
    id: must(
      'at most 40 letters, digits, "-" and "_", starting with a letter',
      (value) => typeof value === 'string' && /^[a-z][\w-]{0,39}$/i.test(value),
    ),
    category: oneOf(...CATEGORIES),
    confidence: fraction,
    pattern,
    words: listOf(text, 1),
    find: callback,
    prefixes: listOf(text, 1),
    labels: listOf(text, 1),
    validate: must('"luhn" or a function', (value) => value === 'luhn' || typeof value === 'function'),
  },
  'id',
);

const detector: Check = (value, where) => {
  detectorFields(value, where);
  const { pattern, words, find, labels } = value as Record<string, unknown>;
  const ways = [pattern, words, find].filter(Boolean).length;
  if (ways > 1 || (ways === 0 && !labels)) refuse(`${where} needs one of pattern, words and find, or labels alone.`);
};

const preset = oneOf(...Object.keys(PRESETS));
const auditFields = fields({ intervalMs: whole(1), report: callback });
const auditSwitch = must('true, false, a function or { intervalMs, report }', (value) =>
  ['boolean', 'function'].includes(typeof value),
);

export const OPTION_CHECKS: Readonly<Record<keyof Options, Check>> = {
  paths: listOf(path),
  remove: flag,
  keys: listOf(textOrPattern),
  keep: listOf(path),
  allow: listOf(textOrPattern),
  unlisted: oneOf('scan', 'redact', 'remove'),
  schema: record,
  only: listOf(text),
  include: listOf(text),
  except: listOf(text),
  preset: (value, where) => (Array.isArray(value) ? listOf(preset, 1) : preset)(value, where),
  detectors: listOf(detector),
  minConfidence: fraction,
  filter: callback,
  secrets: listOf(checkSecret),
  secretsFromEnv: flag,
  censor,
  censorBy(value, where) {
    record(value, where);
    for (const [name, each] of Object.entries(value as object)) {
      if (each !== undefined) censor(each, `${where}[${quote(name)}]`);
    }
  },
  numbers: oneOf('censor', 'null'),
  trim: fields({ strings: whole(1), arrays: whole(1) }),
  mode: oneOf('redact', 'observe', 'throw'),
  limits: fields({ depth: whole(1, 1000), width: whole(1), size: whole(1) }),
  onFinding: callback,
  callSites: flag,
  audit: (value, where) => (isRecord(value) ? auditFields : auditSwitch)(value, where),
};

/** Checks structure and types. Detector ids are checked by `selectDetectors`, and keys when they are read. */
export function checkOptions(options: unknown, adapterKeys: readonly string[] = []): asserts options is Options {
  if (options === undefined) return;
  if (Array.isArray(options)) refuse('The options must be an object. Pass a list of paths as { paths: [...] }.');
  if (isRecord(options) && options.config !== undefined && !adapterKeys.includes('config')) {
    refuse('The option "config" is not read here. Pass the options that the file holds instead.');
  }
  const passed = Object.fromEntries([...ADAPTER_OPTIONS, ...adapterKeys].map((name) => [name, anything]));
  fields({ ...passed, ...OPTION_CHECKS })(options, '');
}
