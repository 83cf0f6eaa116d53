// Core makes no edit for what it drops unread: all past a limit or `trim`, all that it fails on, and the fields that a
// `toJSON` hides. Text that was printed earlier still has those values, and nothing says that they are harmless.
import { isObject } from './info';
import { entriesOf, orUndefined } from './leaves';
import type { Losses } from './losses';
import { ERROR_MARKER, PLAIN_MARKER, TRUNCATED } from './markers';

function isCut(value: unknown): boolean {
  return typeof value === 'string' && (value.endsWith(TRUNCATED) || value === ERROR_MARKER);
}

/** Follows the redacted copy down to the places where it stops short of the original. */
export function addDropped(losses: Losses, original: unknown, copy: unknown): void {
  const seen = new Set<object>();
  function follow(value: unknown, clean: unknown, key: string, isReplaced: boolean): void {
    if (Object.is(value, clean) || losses.areTooMany) return;
    if (!isObject(value) || !isObject(clean)) {
      if (isReplaced || isCut(clean) || (isObject(value) && 'toJSON' in value)) losses.add(value, clean, key);
      return;
    }
    if (seen.has(clean)) return;
    seen.add(clean);
    const kept = entriesOf(clean);
    for (const [name, item] of orUndefined(() => entriesOf(value)) ?? []) {
      const itemKey = typeof name === 'string' ? name : key;
      if (kept.has(name)) follow(item, kept.get(name), itemKey, isReplaced || 'toJSON' in value);
      else losses.add(item, isCut(kept.get(TRUNCATED) ?? kept.get(kept.size - 1)) ? TRUNCATED : PLAIN_MARKER, itemKey);
    }
  }
  follow(original, copy, '', false);
}
