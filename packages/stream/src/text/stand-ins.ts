// A JSON record behind a prefix is read as JSON. The reading of the whole text need only learn whether something
// outside takes it, such as a label or an open quote, and a stand-in tells that at a fraction of the cost.
import type { JsonValue } from '../json/values';

/** Brackets and quotes as in JSON, but no JSON, which core would parse. */
const STAND_IN = '{a:"Unseen7text"}';

/** The text at its own length, with a stand-in for each object that ends a line and lies on it. Undefined if none does. */
export function withStandIns(
  text: string,
  values: readonly JsonValue[],
): { readonly text: string; readonly replaced: readonly JsonValue[] } | undefined {
  const replaced = values.filter(({ start, end, isClosed }) => {
    const lineEnd = text[end] === '\r' ? end + 1 : end;
    const endsLine = text[lineEnd] === '\n' && text.indexOf('\n', start) === lineEnd;
    return isClosed && endsLine && text[start] === '{' && end - start > STAND_IN.length;
  });
  if (replaced.length === 0) return undefined;
  let result = '';
  let copied = 0;
  for (const { start, end } of replaced) {
    result += text.slice(copied, start) + STAND_IN.padEnd(end - start);
    copied = end;
  }
  return { text: result + text.slice(copied), replaced };
}
