// A labelled secret goes wherever the file repeats it, even before the label. So a file's output is held back and
// searched for its secrets. Mostly none is left, and the output stands. Otherwise the file is read again, knowing them.
import { SecretTable } from '@logveil/stream/parts';
import type { Format } from '../formats/choose';
import type { Input } from '../io/input';
import { sum } from '../rules';
import { readFile } from './file';
import { FileSecrets } from './file-secrets';
import type { Job, Outcome } from './job';
import { readPipe } from './pipe';
import { Rehearsal } from './rehearsal';
import { findRepeated } from './repeats';

const TOO_MANY =
  'it has too many secrets to follow, so one that is repeated without its label may remain. ' +
  'Make room in the temporary folder (TMPDIR), or split the file.';

async function closing<Result>(input: Input, work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } finally {
    input.close();
  }
}

/** The secrets that a second reading must know. Undefined if they do not fit in memory. */
async function secretsToFollow(
  job: Job,
  secrets: FileSecrets,
  rehearsal: Rehearsal,
  format: Format | undefined,
): Promise<SecretTable | undefined> {
  if (rehearsal.text.hasFailed || secrets.seamed.hasFailed) return secrets.all;
  // A search does not see into the base64 bodies of a HAR file.
  if (format === 'har' && secrets.all) return secrets.all;
  const repeated = await findRepeated(secrets, rehearsal.text, job.pool);
  return secrets.isComplete ? repeated : undefined;
}

async function readTwice(
  job: Job,
  again: () => Promise<Input>,
  secrets: FileSecrets,
  rehearsal: Rehearsal,
): Promise<Outcome> {
  const rules = job.rules.withoutEffects();
  const before = rules.totals();
  const write: Job['write'] = (text) => {
    secrets.putSeamsAside();
    return rehearsal.listeners.write(text);
  };
  const reading = closing(job.input, readFile({ ...job, ...rehearsal.listeners, write, rules }, { gathered: secrets }));
  // The second reading meets the same error, after writing what comes before it.
  const first = await reading.catch(() => undefined);
  const known = await secretsToFollow(job, secrets, rehearsal, first?.format);
  if (first && known?.size === 0 && rules === job.rules && rehearsal.isComplete) {
    await rehearsal.replay(job, job.wantsText);
    return first;
  }
  rehearsal.close();
  rules.absorb(sum(before, rules.totals(), -1));
  const input = await again();
  const { changed, losses } = await closing(input, readFile({ ...job, input }, { known: known ?? secrets.latest }));
  // If it did not, some secrets are unknown, and the error still counts.
  await reading;
  return { changed, losses: known ? losses : [...losses, TOO_MANY] };
}

/** Redacts one open input from start to end. */
export async function processFile(job: Job): Promise<Outcome> {
  const { again } = job.input;
  if (!again) return closing(job.input, readPipe(job));
  if (job.format.onePass) return closing(job.input, readFile(job, { known: new SecretTable(true) }));
  const secrets = new FileSecrets(job.mostSecrets);
  const rehearsal = new Rehearsal(job.onFinding !== undefined);
  try {
    return await readTwice(job, again, secrets, rehearsal);
  } finally {
    secrets.close();
    rehearsal.close();
  }
}
