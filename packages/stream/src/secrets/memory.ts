import type { Secret } from '@logveil/core/adapter';
import type { Seams } from './seams';
import { secretsInText } from './search';
import type { SecretTable } from './table';

/** What the records of one input know of each other's secrets. */
export interface SecretMemory {
  learn(secret: Secret): void;
  /** The secrets that this text holds, and that its record must therefore lose. */
  heldIn(text: string): readonly Secret[];
  /** Whether `heldIn` may give one with a line feed in it. */
  readonly spansLines: boolean;
  /** Takes the strings that lose a part, if they will be searched for secrets that are learned later. */
  readonly seams?: Seams | undefined;
}

const NO_SECRETS: readonly Secret[] = [];

/** For a first reading, which only gathers the secrets. */
export function gathering(learn: SecretMemory['learn'], seams: Seams): SecretMemory {
  return { learn, heldIn: () => NO_SECRETS, spansLines: false, seams };
}

/** For a second reading, which knows them from its start. */
export function knowing(table: SecretTable): SecretMemory {
  return { learn() {}, heldIn: (text) => secretsInText(table, text), spansLines: table.spansLines };
}
