import { compiledOrRefused, quote, refuse } from '../base/refuse';
import {
  anyText,
  type Check,
  callback,
  check,
  either,
  type FieldChecks,
  fields,
  flag,
  fraction,
  isRecord,
  listOf,
  matching,
  oneOf,
  record,
  text,
  whole,
} from '../base/shape';
import { parsePath } from '../paths/parse';
import { isRegExp, toRegExp } from './pattern';
import { CATEGORIES, PRESETS } from './select';
import type { AuditOptions, Censor, CustomDetector, Options, Pattern, Preset } from './types';

/** Each adapter checks its own. The others accept them, so that one config file serves all. */
const ADAPTER_OPTIONS = ['destination', 'mkdir', 'append', 'crashes', 'streams', 'requests'];

const texts = listOf(text);
const someTexts = listOf(text, 1);
const paths = listOf({ ...text, inside: parsePath });

/** A shorter one would match ordinary text. Spaces at its ends do not count. */
export const SECRET = matching(/\S[\s\S]{4,}\S/, 'a string of 6 or more characters');

/** `checkPattern` refuses unknown flags. */
const flags = { ...anyText, docs: { type: 'string', pattern: '^[dgimsuvy]*$' } };

const plainPattern = fields<Exclude<Pattern, RegExp>>({ regex: text, flags }, 'regex');

function checkPattern(value: Pattern | string, where: string): void {
  if (isRecord(value)) check(plainPattern, value, where);
  const compiled = compiledOrRefused(() => toRegExp(value), where);
  if (compiled.test('') || compiled.exec('a A 0')?.[0] === '') {
    refuse(`${where} matches the empty string. Make it need at least one character.`);
  }
}

const pattern: Check<Pattern | string> = {
  ...either(text, { expected: 'a RegExp', fits: isRegExp }, plainPattern),
  inside: checkPattern,
};

/** A string here is no RegExp's source. */
const textsOrPatterns = listOf<Pattern | string>({
  ...pattern,
  inside: (value, where) => typeof value === 'string' || checkPattern(value, where),
});

const bytes: Check<Uint8Array> = {
  expected: 'a Uint8Array',
  fits: (value): value is Uint8Array => ArrayBuffer.isView(value) && (value as Uint8Array).length > 0,
};

const key = either(text, bytes, {
  ...fields<{ env: string }>({ env: text }, 'env'),
  expected: '{ env: "NAME" }. There is no default key',
});

type Policy = Extract<Censor, { as: string }>;

/** The policy of one name, such as `{ as: 'mask' }`, with its other fields. */
function policy<As extends Policy['as'], Named = Extract<Policy, { as: As }>>(
  as: As,
  checks: NoInfer<Omit<FieldChecks<Named>, 'as'>>,
  ...required: NoInfer<keyof Named>[]
): Check<Named> {
  return {
    ...fields<Named>({ as: oneOf(as), ...checks } as unknown as FieldChecks<Named>, 'as' as keyof Named, ...required),
    expected: `{ as: ${quote(as)} }`,
    fits: (value): value is Named => isRecord(value) && value.as === as,
  };
}

const censor: Check<Censor> = either(
  anyText,
  { expected: 'null', fits: (value: unknown) => value === null, docs: { type: 'null' } },
  callback,
  policy('mask', {
    keepFirst: whole(0),
    keepLast: whole(0),
    char: matching(/^[\s\S]$/u, 'one character'),
    length: whole(1, 1000),
  }),
  policy('hash', { key }, 'key'),
  policy('fake', { key }, 'key'),
  policy('number', {}),
  policy('remove', {}),
);

const detectorFields = fields<CustomDetector>(
  {
    id: matching(/^[A-Za-z][\w-]{0,39}$/, 'at most 40 letters, digits, "-" and "_", starting with a letter'),
    category: oneOf(...CATEGORIES),
    confidence: fraction,
    pattern,
    words: someTexts,
    find: callback,
    prefixes: someTexts,
    labels: someTexts,
    validate: either(oneOf('luhn'), callback),
  },
  'id',
);

const detector: Check<CustomDetector> = {
  ...detectorFields,
  inside(value, where) {
    check(detectorFields, value, where);
    const { pattern, words, find, prefixes, labels } = value;
    const searches = [pattern, words, find].filter(Boolean).length;
    if (searches ? searches > 1 : prefixes || !labels) {
      refuse(`${where} needs one of pattern, words and find, or labels alone.`);
    }
  },
  docs: {
    ...detectorFields.docs,
    anyOf: [
      { required: ['pattern'] },
      { required: ['words'] },
      { required: ['labels'], not: { required: ['prefixes'] } },
    ],
    not: { required: ['pattern', 'words'] },
  },
};

const preset = oneOf(...(Object.keys(PRESETS) as Preset[]));

export const OPTION_CHECKS: FieldChecks<Options> = {
  paths,
  remove: flag,
  keys: textsOrPatterns,
  keep: paths,
  allow: textsOrPatterns,
  unlisted: oneOf('scan', 'redact', 'remove'),
  schema: record,
  only: texts,
  include: texts,
  except: texts,
  preset: either(preset, listOf(preset, 1)),
  detectors: listOf(detector),
  minConfidence: fraction,
  filter: callback,
  secrets: listOf(SECRET),
  secretsFromEnv: flag,
  censor,
  censorBy: {
    ...(record as Check<Readonly<Record<string, Censor>>>),
    inside(censors, where) {
      for (const [name, each] of Object.entries(censors)) {
        if (each !== undefined) check(censor, each, `${where}[${quote(name)}]`);
      }
    },
    docs: { type: 'object', additionalProperties: censor.docs },
  },
  numbers: oneOf('censor', 'null'),
  trim: fields({ strings: whole(1), arrays: whole(1) }),
  mode: oneOf('redact', 'observe', 'throw'),
  limits: fields({ depth: whole(1, 1000), width: whole(1), size: whole(1) }),
  onFinding: callback,
  callSites: flag,
  audit: either(flag, callback, fields<AuditOptions>({ intervalMs: whole(1), report: callback })),
};

/** Checks structure and types. Detector ids are checked by `selectDetectors`, and keys when they are read. */
export function checkOptions(options: unknown, adapterKeys: readonly string[] = []): asserts options is Options {
  if (options === undefined) return;
  if (isRecord(options) && options.config !== undefined && !adapterKeys.includes('config')) {
    refuse('The option "config" is not read here. Pass the options in the file instead.');
  }
  const unchecked = Object.fromEntries(
    [...ADAPTER_OPTIONS, ...adapterKeys].map((name) => [name, { fits: () => true }]),
  );
  check(fields<Options>({ ...OPTION_CHECKS, ...unchecked }), options);
}
