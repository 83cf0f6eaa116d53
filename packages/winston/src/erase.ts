// Once a format has turned values into text, rules about keys and paths no longer reach them. A `printf` may have
// printed them in any way, so each value that redaction removed is erased wherever it occurs in the text. An occurrence
// stays only if it is part of something that is still in the redacted record.

import type { Info } from './info';
import { isScalar } from './leaves';
import type { Losses } from './losses';
import { TRUNCATED } from './markers';
import { replaceAt, type Splice, startsOf } from './occurrences';
import { Survivors } from './survivors';

/** A shorter value may well be in other text by chance. */
const LONG = 8;

/** `clean` is the redacted data that the text was printed from. */
export function erase(text: string, losses: Losses, clean: unknown): string {
  return losses.areTooMany ? TRUNCATED : eraseWith(text, losses, new Survivors(clean));
}

/** The same for JSON data in which a format has rearranged the fields. Gives JSON text. */
export function eraseInJson(fields: Info, losses: Losses, clean: unknown): string {
  if (losses.areTooMany) return JSON.stringify({ message: TRUNCATED });
  const survivors = new Survivors(clean);
  const listKeys = new Map<unknown, string>();
  return JSON.stringify(fields, function (this: unknown, name: string, value: unknown) {
    const key = listKeys.get(this) ?? name;
    if (Array.isArray(value)) listKeys.set(value, key);
    if (!isScalar(value)) return value;
    const text = String(value);
    const loss = losses.byText.get(text);
    if (loss) return survivors.has(key, text, loss) ? value : loss.replacement;
    // Each string is a whole field here, and changes only into the form that it has in the redacted data.
    const erased = typeof value === 'string' ? eraseWith(text, losses, survivors) : text;
    return erased !== text && survivors.hasText(erased) ? erased : value;
  });
}

/**
 * Long values go first. A string that held one then reads as it does in the redacted data, so it can account for the
 * short values in it.
 */
function eraseWith(text: string, losses: Losses, survivors: Survivors): string {
  let result = text;
  for (const isLong of [true, false]) {
    const splices: Splice[] = [];
    for (const [value, loss] of losses.byText) {
      if (isLong !== value.length >= LONG) continue;
      const starts = startsOf(value, result);
      if (starts.length === 0) continue;
      const spared = survivors.startsIn(result, value, loss);
      for (const start of starts) {
        if (!spared.has(start)) splices.push({ start, end: start + value.length, replacement: loss.replacement });
      }
    }
    result = replaceAt(result, splices);
  }
  return result;
}
