import { messageOf, type RecordsOptions, type SecretMemory } from '@logveil/stream/parts';
import type { FormatOptions } from '../formats/choose';
import { FileRecords } from '../formats/records';
import { BINARY_MARKER, type Input } from '../io/input';
import type { Output } from '../io/output';
import type { Pool } from '../jobs/pool';
import { type Rules, sum } from '../rules';
import { plural } from '../terminal';

/** Where the results of one file go. */
export interface Listeners extends Pick<RecordsOptions, 'onFinding'> {
  readonly write: Output['write'];
  readonly onNotice: (message: string) => void;
}

export interface Job extends Listeners {
  readonly path: string;
  readonly input: Input;
  /** A pipe, whose writer may pause: what is held is then passed on. */
  readonly live: boolean;
  readonly rules: Rules;
  readonly format: FormatOptions;
  /** False where `write` discards its text. */
  readonly wantsText: boolean;
  readonly pool?: Pool | undefined;
  /** How many secrets are held in memory at a time. Default: `MOST_SECRETS`. */
  readonly mostSecrets?: number;
}

export interface Outcome {
  readonly changed: boolean;
  /** What could not be inspected, or not as a reading of the whole would have. */
  readonly losses: string[];
}

/** Has `read` go through the input, with records under these rules, and sums up how that went. */
export async function withRecords(
  job: Job,
  { rules, secrets }: { readonly rules: Rules; readonly secrets: SecretMemory },
  read: (records: FileRecords) => Promise<void>,
): Promise<Outcome> {
  const { input, onFinding, onNotice } = job;
  const losses: string[] = [];
  const records = new FileRecords(rules, {
    secrets,
    onFinding,
    onWarning: (warning) => (warning.isLoss ? losses.push(messageOf(warning)) : onNotice(messageOf(warning))),
  });
  const before = job.rules.totals();
  await read(records);
  await job.rules.settle();
  const { truncated, errors } = sum(job.rules.totals(), before, -1);

  if (input.binaryLines > 0) {
    losses.push(
      `${plural(input.binaryLines, 'line')} of binary data or UTF-16 in the midst of text could not be read ` +
        `(${BINARY_MARKER}). If it is all text in one charset, name that with --encoding.`,
    );
  }
  // With `trim`, cutting is what the user asked for.
  if (truncated > 0 && !rules.options.trim)
    losses.push(
      `${plural(truncated, 'value')} went past a depth or size limit ([TRUNCATED]). See the option "limits".`,
    );
  if (errors > 0)
    losses.push(`a censor or detector failed ${plural(errors, 'time')}, and a plain marker took its place.`);
  return { changed: records.changed, losses };
}
