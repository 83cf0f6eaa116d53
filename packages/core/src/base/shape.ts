// The checks from which every package describes its options. Each is typed by what it accepts, so the compiler refuses
// a description that differs from the options' type. config.schema.json is made from their `docs`, which the build drops.
import { quote, refuse, refuseUnknown } from './refuse';

export interface JsonSchema {
  readonly [keyword: string]: unknown;
}

/** One kind of value, such as a string, or an object with certain fields. */
export interface Check<T> {
  /** Completes the sentence "The option must be …". */
  readonly expected: string;
  /** Whether the value is of this kind. */
  readonly fits: (value: unknown) => value is T;
  /** Checks what a value of this kind holds, and throws its own error. */
  readonly inside?: (value: T, where: string) => void;
  /** Undefined for what JSON cannot hold. */
  readonly docs?: JsonSchema | undefined;
}

/** A check for each field of `T`, and no other. */
export type FieldChecks<T> = { readonly [Name in keyof T]-?: Check<Exclude<T[Name], undefined>> };

/** Throws unless `value` is valid. `where` names its place, such as `detectors[0].id`, and is empty for all options. */
export function check<T>({ fits, expected, inside }: Check<T>, value: unknown, where = ''): asserts value is T {
  if (!fits(value)) refuse(`${where || 'The options'} must be ${expected}.`);
  inside?.(value, where);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export const flag: Check<boolean> = {
  expected: 'true or false',
  fits: (value) => typeof value === 'boolean',
  docs: { type: 'boolean' },
};

// biome-ignore lint/suspicious/noExplicitAny: a function's parameters cannot be checked, so this stands for any
export const callback: Check<(...args: any[]) => any> = {
  expected: 'a function',
  fits: (value): value is () => unknown => typeof value === 'function',
};

export const anyText: Check<string> = {
  expected: 'a string',
  fits: (value) => typeof value === 'string',
  docs: { type: 'string' },
};

export const text: Check<string> = {
  expected: 'a non-empty string',
  fits: (value): value is string => typeof value === 'string' && value !== '',
  docs: { type: 'string', minLength: 1 },
};

export const fraction: Check<number> = {
  expected: 'a number from 0 to 1',
  fits: (value): value is number => typeof value === 'number' && value >= 0 && value <= 1,
  docs: { type: 'number', minimum: 0, maximum: 1 },
};

export const record: Check<object> = { expected: 'an object', fits: isRecord, docs: { type: 'object' } };

/** A JSON Schema has no flags, so `pattern` may have none but `u`. */
export function matching(pattern: RegExp, expected: string): Check<string> {
  return {
    expected,
    fits: (value): value is string => typeof value === 'string' && pattern.test(value),
    docs: { type: 'string', pattern: pattern.source },
  };
}

export function whole(least: number, most = 2 ** 31 - 1): Check<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    fits: (value): value is number =>
      Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
    docs: { type: 'integer', minimum: least, maximum: most },
  };
}

export function oneOf<const Choices extends readonly string[]>(...choices: Choices): Check<Choices[number]> {
  return {
    expected: `one of ${choices.map(quote).join(', ')}`,
    fits: (value): value is string => choices.includes(value as string),
    docs: { enum: choices },
  };
}

export function listOf<Item>(item: Check<Item>, least: 0 | 1 = 0): Check<readonly Item[]> {
  return {
    expected: `${least ? 'a non-empty' : 'an'} array`,
    fits: (value): value is Item[] => Array.isArray(value) && value.length >= least,
    inside(items, where) {
      for (const [index, each] of items.entries()) check(item, each, `${where}[${index}]`);
    },
    docs: { type: 'array', items: item.docs, minItems: least || undefined },
  };
}

/** An object with no other fields than these. An undefined field counts as absent. */
export function fields<T>(checks: NoInfer<FieldChecks<T>>, ...required: NoInfer<keyof T>[]): Check<T> {
  const names = Object.keys(checks) as (keyof T & string)[];
  return {
    expected: `an object such as { ${names.join(', ')} }`,
    fits: isRecord as Check<T>['fits'],
    inside(value, where) {
      const prefix = where && `${where}.`;
      for (const name of new Set([...(Object.keys(value as object) as typeof names), ...names])) {
        if (value[name] === undefined && !required.includes(name)) continue;
        if (!names.includes(name))
          refuseUnknown(`option ${quote(prefix + name)}`, name, names, `Use one of: ${names.join(', ')}.`);
        check(checks[name], value[name], prefix + name);
      }
    },
    docs: {
      type: 'object',
      properties: Object.fromEntries(
        Object.entries(checks as Record<string, { docs?: JsonSchema }>).map(([name, { docs }]) => [name, docs]),
      ),
      required: required.length > 0 ? required : undefined,
      additionalProperties: false,
    },
  };
}

/** The same, for the functions that have always taken any kind of object, such as a module's exports. */
export function fieldsOfAnyObject<T>(checks: NoInfer<FieldChecks<T>>, ...required: NoInfer<keyof T>[]): Check<T> {
  return {
    ...fields<T>(checks, ...required),
    fits: (value): value is T => typeof value === 'object' && value !== null,
  };
}

/** The first of `checks` that fits the value looks inside it. */
export function either<Types extends unknown[]>(
  ...checks: { [Index in keyof Types]: Check<Types[Index]> }
): Check<Types[number]> {
  return {
    expected: checks.map(({ expected }) => expected).join(' or '),
    fits: (value): value is Types[number] => checks.some(({ fits }) => fits(value)),
    inside: (value, where) => checks.find(({ fits }) => fits(value))?.inside?.(value, where),
    docs: { anyOf: checks.flatMap(({ docs }) => docs ?? []) },
  };
}
