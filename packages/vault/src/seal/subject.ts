import type { CensorContext } from '@logveil/core';
import { type Check, callback, either, listOf, matching } from '@logveil/core/adapter';
import { VaultError } from '../errors';

/** A person's id. `42` and `'42'` are the same subject. */
export type Subject = string | number | bigint;

/** Where a record names its person: a path, paths to try in turn, or a function that gives the id itself. */
export type SubjectSource = string | readonly string[] | ((context: CensorContext) => Subject | null | undefined);

const fieldPath = matching(/^[^*]+$/, 'a path without wildcards (such as "user.id")');

export const subjectSource: Check<SubjectSource> = either(
  fieldPath,
  { ...listOf(fieldPath, 1), expected: 'a list of them' },
  callback,
);

const MAX_LENGTH = 1024;
/** An id that was redacted upstream is nobody's, and `forget` could never reach what it sealed. */
const REDACTED = /\[(?:REDACTED|SEALED:|TRUNCATED\]|Circular\])/i;

/** Undefined for anything that does not name exactly one person, such as a number that has lost digits. */
function toId(value: unknown): string | undefined {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return String(value);
  const usable = typeof value === 'string' && value !== '' && value.length <= MAX_LENGTH && !REDACTED.test(value);
  return usable ? value : undefined;
}

/** A database's id object counts as what it is logged as. */
const asLogged = (value: unknown) => (value as { toJSON?: () => unknown } | undefined)?.toJSON?.() ?? value;

export function requireId(subject: Subject): string {
  const id = toId(asLogged(subject));
  if (id !== undefined) return id;
  throw new VaultError(
    'BAD_OPTION',
    `A subject is an id: a safe integer, or a string of 1 to ${MAX_LENGTH} characters.`,
  );
}

export function subjectReader(source: SubjectSource): (context: CensorContext) => string | undefined {
  if (typeof source === 'function') return (context) => toId(asLogged(source(context)));
  const paths = [source].flat();
  return (context) => {
    for (const path of paths) {
      const value = context.field(path);
      // An unusable id does not pass the values on to the next path, which may name someone else.
      if (value !== undefined && value !== null && value !== '') return toId(asLogged(value));
    }
    return undefined;
  };
}
