// A message is the caller's own text, unless `splat()` or `util.format` has printed arguments into it.
import { format } from 'node:util';
import type { Edit } from '@logveil/core/adapter';
import { addDropped } from './dropped';
import { erase } from './erase';
import { type Args, isObject, isPlain } from './info';
import { isScalar, leavesOf, orUndefined } from './leaves';
import { Losses } from './losses';
import { PLAIN_MARKER } from './markers';
import { escaped, replaceAt, type Splice, startsOf } from './occurrences';

const OPENING = /[{[]/;
/** `%O` is also how an argument with no token is printed. */
const TOKENS = ['%s', '%j', '%o', '%O'];
/** Without one of these, only `%s` can have printed an object. The other tokens are slow on a large one. */
const STRUCTURE = /[{[<"]/;

/** The arguments of a call before and after redaction, with the edits that were made in them. */
export interface RedactedArgs {
  readonly raw: Args;
  readonly clean: Args;
  readonly edits: readonly Edit[];
}

/** The message with each argument that it shows in its redacted form. All its other text stays. */
export function withCleanArgs(message: string, { raw, clean, edits }: RedactedArgs): string {
  const splices: Splice[] = [];
  const tokens = STRUCTURE.test(message) ? TOKENS : ['%s'];
  const unmatched: number[] = [];
  let losses: Losses | undefined;
  const lost = (): Losses => {
    if (losses) return losses;
    losses = new Losses(edits);
    addDropped(losses, raw, clean);
    return losses;
  };

  for (const [index, arg] of raw.entries()) {
    if (Object.is(arg, clean[index]) || (isData(arg) && !OPENING.test(message))) continue;
    const before = splices.length;
    for (const [printed, printClean] of printings(arg, clean[index], tokens, lost)) {
      const starts = startsOf(printed, message);
      const replacement = starts.length > 0 ? printClean() : '';
      for (const start of starts) splices.push({ start, end: start + printed.length, replacement });
    }
    if (splices.length === before && isObject(arg)) unmatched.push(index);
  }

  // Another format may have printed an object in a layout of its own: deeper, indented, sorted or coloured.
  const result = replaceAt(message, splices);
  const start = result.search(OPENING);
  if (start < 0) return result;
  const last = Math.max(result.lastIndexOf('}'), result.lastIndexOf(']'));
  const end = last > start ? last + 1 : result.length;
  const bracketed = result.slice(start, end);
  if (!unmatched.some((index) => showsStart(bracketed, raw[index]))) return result;
  return result.slice(0, start) + erase(bracketed, lost(), clean) + result.slice(end);
}

function isData(arg: unknown): boolean {
  return isPlain(arg) ? !Object.hasOwn(arg, 'toString') && !('toJSON' in arg) : Array.isArray(arg);
}

/** Each way that a token prints the argument, with the same for its redacted form. */
function printings(
  arg: unknown,
  clean: unknown,
  tokens: readonly string[],
  lost: () => Losses,
): Map<string, () => string> {
  if (isScalar(arg)) {
    const replacement = isScalar(clean) ? String(clean) : PLAIN_MARKER;
    return new Map([
      [escaped(String(arg)), () => escaped(replacement)],
      [String(arg), () => replacement],
    ]);
  }
  const print = (token: string, value: unknown) => orUndefined(() => format(token, value));
  return new Map(
    tokens.map((token) => [
      print(token, arg) ?? '',
      () => {
        const text = print(token, clean) ?? PLAIN_MARKER;
        // An object's own `toString` may show a field without its key.
        return token === '%s' && !isData(arg) ? erase(text, lost(), clean) : text;
      },
    ]),
  );
}

/** Whether the text has the first field of an object, or the first item of a list. */
function showsStart(text: string, arg: unknown): boolean {
  const [key] = Array.isArray(arg) ? [] : Object.keys(arg as object);
  if (key !== undefined) return [':', '":', "':"].some((ending) => text.includes(key + ending));
  const [leaf] = leavesOf(arg);
  return leaf !== undefined && startsOf(leaf.text, text).length > 0;
}
