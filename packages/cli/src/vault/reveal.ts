import { createRedactor } from '@logveil/core';
import type { SealedReason, Vault } from '@logveil/vault';
import { ClosedPipe, EXIT_FINDINGS, explain, fail } from '../errors';
import { findLayout } from '../formats/csv-layout';
import { type Charset, PLAIN_UTF8 } from '../io/encoding';
import { displayName, type Input, openInput } from '../io/input';
import { type Output, openOutput } from '../io/output';
import { plural, warn } from '../terminal';

export interface RevealFlags {
  readonly out?: string;
  readonly encoding?: Charset;
  readonly csv?: boolean;
}

const REASONS: Record<SealedReason, string> = {
  forgotten: 'the person was forgotten',
  'unknown-key': 'this store has no such key. It is in another store or was never saved, or the token was changed',
  'wrong-key': 'the key is wrapped by another master key',
  'damaged-key': 'the key is damaged. Run: logveil vault check',
  tampered: 'the token was changed or cut short',
  'unknown-version': 'the format version is unknown. Upgrade logveil',
};
const CSV_FILE = /\.[ct]sv(?:\.gz)?$/i;
const LONGEST_RECORD = 64 * 1024 * 1024;

/** Joins chunks until they end with a record, since a value's escaping depends on all that surrounds its token. */
async function* wholeRecords(input: Input, csv: boolean): AsyncGenerator<string> {
  let held = '';
  let quotes = 0;
  for await (const chunk of input.chunks) {
    held += chunk;
    if (csv) quotes += chunk.split('"').length - 1;
    if (chunk.endsWith('\n') && quotes % 2 === 0) {
      yield held;
      held = '';
    } else if (held.length > LONGEST_RECORD) {
      throw new Error(`it has a ${csv ? 'row, or an unclosed quote,' : 'line'} of more than 64 MiB.`);
    }
  }
  yield held;
}

/** Exits with 1 if a token stays sealed for any reason but an erasure, which is the vault working as it should. */
export async function revealFiles(vault: Vault, paths: readonly string[], flags: RevealFlags): Promise<void> {
  const sealed = new Map<SealedReason, number>();
  const onToken = (status: SealedReason | 'opened') => {
    if (status !== 'opened') sealed.set(status, (sealed.get(status) ?? 0) + 1);
  };
  let output: Output | undefined;
  let lineIsOpen = false;

  for (const path of paths) {
    try {
      const input = await openInput(path, { encoding: flags.encoding, live: true });
      // The result holds personal data, so only its owner may read a new file.
      output ??= await openOutput(flags.out, {
        encoding: paths.length === 1 ? input.encoding : PLAIN_UTF8,
        mode: 0o600,
      });
      if (lineIsOpen) await output.write('\n');
      const isCsv = flags.csv ?? CSV_FILE.test(path);
      let csv: string | undefined;
      for await (const text of wholeRecords(input, isCsv)) {
        if (isCsv) csv ??= findLayout(text, {}, createRedactor()).delimiter;
        await output.write(await vault.reveal(text, { csv, onToken }));
        lineIsOpen = text !== '' && !text.endsWith('\n');
      }
      if (input.binaryLines > 0)
        fail(`${displayName(path)}: ${plural(input.binaryLines, 'line')} of binary data left out.`);
    } catch (error) {
      output?.discard();
      throw error instanceof ClosedPipe ? error : new Error(`${displayName(path)}: ${explain(error)}`);
    }
  }
  await output?.commit();

  for (const [reason, count] of sealed) {
    warn(`${plural(count, 'value')} left sealed: ${REASONS[reason]}.`);
    if (reason !== 'forgotten') process.exitCode ||= EXIT_FINDINGS;
  }
}
