import { quote, refuse } from '../base/refuse';
import { execAt } from '../base/sticky';
import { SELECTOR, type Selector, toSelector } from './selectors';
import { unescaped } from './unescape';

/** `*`: any one key or index. */
export const ANY = 1;
/** `**`: any number of levels. */
export const DEEP = 2;

export type Step = string | typeof ANY | typeof DEEP | Selector;

/** Up to two dots, then a name: bare, in quotes and brackets, or in brackets alone. The last may be an empty one. */
const SEGMENT = /(\.{0,2})(?:([^.[\],]+|$)|\[(?: *(['"`])((?:\\.|(?!\3)[^\\])*\\?)\3 *|(?![?(])([^[\]'",]*))\])/sy;
/** Outside quotes this is a mistake, since it would match nothing but a key with a star in it. */
const PARTIAL_WILDCARD = /\w\*|\*\w/;

/**
 * The readings of a path. `$.a` has two: JSONPath's, where `$` is the record, and fast-redact's, where `$` is a key
 * (XML parsers keep attributes under it). So have `a["x\n"]`, `a[1:2]` and `a[ b ]`, which pino takes literally.
 */
export function parsePath(path: string, where: string): Step[][] {
  const isJsonPath = /^\$[.[]/.test(path);

  function read(isLiteral: boolean): Step[] {
    const steps: Step[] = [];
    for (let at = 0; at < path.length; ) {
      const selector = !isLiteral && execAt(SELECTOR, path, at);
      const match = selector || execAt(SEGMENT, path, at);
      const [, dots, bare, , quoted, bracketed = ''] = match ?? [];
      const unquoted = bare ?? bracketed;
      const isRefused = isJsonPath ? bracketed.includes(':') || (dots && bare === '') : dots === '..' || path === '.';
      if (!match || (!selector && (isRefused || PARTIAL_WILDCARD.test(unquoted)))) {
        refuse(
          `Invalid path ${quote(path)} in ${where}, at character ${at + 1}. ` +
            'Write a.b, a[0], a["b c"], a.*.b, **.b, a[0:2] or a[?(@.b=="c")]. For part of a name, use "keys".',
        );
      }
      at += match[0].length;
      if (match[0].startsWith('..')) steps.push(DEEP);
      // fast-redact reads a quoted star as a wildcard too. A key that is a star is written `["\*"]`.
      const name = quoted ?? bare ?? (isLiteral ? bracketed : bracketed.trim());
      if (selector) steps.push(toSelector(selector));
      else if (bare !== '')
        steps.push(name === '*' ? ANY : name === '**' ? DEEP : quoted && !isLiteral ? unescaped(name) : name);
    }
    return steps;
  }

  const steps = read(false);
  if (isJsonPath) return [steps.slice(1), steps];
  return /[\\: ]/.test(path) && !path.includes('[?') ? [steps, read(true)] : [steps];
}

export function isIndex(name: string): boolean {
  return /^(?:0|[1-9]\d{0,8})$/.test(name);
}

/** The keys and indexes of a path that names one field. */
export function parseFieldPath(path: string): (string | number)[] {
  const [steps = []] = parsePath(path, 'field()');
  return steps.map((step) => {
    if (typeof step !== 'string') refuse(`field() reads one value, so ${quote(path)} cannot hold a wildcard.`);
    return isIndex(step) ? Number(step) : step;
  });
}
