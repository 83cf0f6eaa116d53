// Finds the labelled secrets that a file's redacted text still holds somewhere else, whole or in part.
import type { Secret } from '@logveil/core/adapter';
import { completeUtf8Length, LONGEST_SECRET, SecretTable, secretsInBytes, type TextKind } from '@logveil/stream/parts';
import { nextTurn } from '../io/pauses';
import type { Spool } from '../io/spool';
import { inOrder, type Pool } from '../jobs/pool';
import type { SearchTask, Stretch } from '../jobs/task';
import { type FileSecrets, MOST_SECRETS } from './file-secrets';

export type Read = (start: number, end: number, into: Buffer) => Buffer;

/** What one thread searches at a time. */
const STRETCH = 4 * 1024 * 1024;
/** This much stays in the processor's cache between reading and searching. */
const BLOCK = 480 * 1024;
const CONTINUATION_BITS = 0b10;

let block: Buffer | undefined;

function wholeCharacters(bytes: Buffer): Buffer {
  let start = 0;
  while (start < 3 && (bytes[start] ?? 0) >> 6 === CONTINUATION_BITS) start++;
  return bytes.subarray(start, completeUtf8Length(bytes));
}

/** The secrets that start between two offsets of a text of this `size`. */
export function searchStretch(table: SecretTable, read: Read, { start, end, textSize, textKind }: Stretch): Secret[] {
  const found = new Map<string, Secret>();
  block ??= Buffer.allocUnsafeSlow(BLOCK + LONGEST_SECRET);
  for (let at = start; at < end; at += BLOCK) {
    const bytes = read(at, Math.min(Math.min(at + BLOCK, end) + LONGEST_SECRET, textSize), block);
    for (const secret of secretsInBytes(table, wholeCharacters(bytes), textKind)) found.set(secret.value, secret);
  }
  return [...found.values()];
}

function stretchesOf(text: Spool, textKind: TextKind): [Spool, Stretch][] {
  const { size: textSize } = text;
  return Array.from({ length: Math.ceil(textSize / STRETCH) }, (_, index) => [
    text,
    { start: index * STRETCH, end: Math.min((index + 1) * STRETCH, textSize), textSize, textKind },
  ]);
}

/** Undefined if there are more than a table holds. */
export async function findRepeated(
  secrets: FileSecrets,
  output: Spool,
  pool: Pool | undefined,
): Promise<SecretTable | undefined> {
  const repeated = new SecretTable(true);
  const stretches = [...stretchesOf(secrets.seamed, 'seamed'), ...stretchesOf(output, 'plain')];
  for (const table of secrets.tables()) {
    // These are followed unseen, because the seamed text lacks the unchanged lines that they may run into.
    if (repeated.size < MOST_SECRETS) repeated.addSpanningLines(table);
    const taskFor = ([{ file }, stretch]: [Spool, Stretch]): SearchTask | undefined =>
      file && { kind: 'search', size: 0, file, table: table.state, ...stretch };
    for await (const [[text, stretch], result] of inOrder(pool, stretches, taskFor)) {
      for (const secret of result ?? searchStretch(table, (...range) => text.read(...range), stretch))
        if (repeated.size < MOST_SECRETS) repeated.add(secret);
      await nextTurn();
    }
  }
  return repeated.size < MOST_SECRETS ? repeated : undefined;
}
