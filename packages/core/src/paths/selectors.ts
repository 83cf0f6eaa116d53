// JSONPath's filters and slices, which choose among a container's children. No expression is evaluated.
import { unescaped } from './unescape';

/** A child of the container that a selector chooses from. */
export interface Child {
  readonly key: string | number;
  /** How many children the container has. */
  readonly count: number;
  read(path: readonly string[]): unknown;
}

export type Selector = (child: Child) => boolean;

const STRING = `'(?:[^'\\\\]|\\\\.){0,200}'|"(?:[^"\\\\]|\\\\.){0,200}"`;
const FIELD = `\\.[\\w$-]{1,200}|\\[(?:\\d{1,9}|${STRING})\\]`;
const COMPARISON = ` ?@((?:${FIELD}){0,16}) ?([=!])==? ?(${STRING}|-?\\d{1,20}(?:\\.\\d{1,20})?|true|false|null) ?`;
const SLICE = '(-?\\d{1,9})?:(-?\\d{1,9})?(?::([1-9]\\d{0,8}))?';

/** Groups: a filter's field, sign and value, with brackets around them and without; a slice's start, end and step. */
export const SELECTOR = new RegExp(`\\.{0,2}\\[(?:\\? ?(?:\\(${COMPARISON}\\)|${COMPARISON})|${SLICE})\\]`, 'y');

/** Undefined if `written` has no quotes. */
function unquoted(written: string): string | undefined {
  return /^['"]/.test(written) ? unescaped(written.slice(1, -1)) : undefined;
}

function filter(field: string, isEqual: boolean, literal: string): Selector {
  const path = Array.from(field.matchAll(new RegExp(FIELD, 'g')), ([step]) =>
    step[0] === '.' ? step.slice(1) : (unquoted(step.slice(1, -1)) ?? step.slice(1, -1)),
  );
  // JSON allows no zero at the start of a number.
  const expected: unknown = unquoted(literal) ?? (/\d/.test(literal) ? Number(literal) : JSON.parse(literal));
  return (child) => (child.read(path) === expected) === isEqual;
}

function slice(start = 0, end = Infinity, step = 1): Selector {
  return ({ key, count }) => {
    const first = start < 0 ? Math.max(count + start, 0) : start;
    const past = end < 0 ? count + end : end;
    return typeof key === 'number' && key >= first && key < past && (key - first) % step === 0;
  };
}

/** `match` is one of SELECTOR. */
export function toSelector(match: RegExpExecArray): Selector {
  const [field = '', sign, literal = ''] = match.slice(match[2] ? 1 : 4);
  if (sign) return filter(field, sign === '=', literal);
  return slice(...match.slice(7).map((each) => (each ? Number(each) : undefined)));
}
