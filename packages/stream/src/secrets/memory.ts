import type { Secret } from '@logveil/core/adapter';
import { secretsInText } from './search';
import type { SecretTable } from './table';

/** What the records of one input know of each other's secrets. */
export interface SecretMemory {
  learn(secret: Secret): void;
  /** The secrets that this text holds, and that its record must therefore lose. */
  heldIn(text: string): readonly Secret[];
  /** Whether `heldIn` may give one with a line feed in it. */
  readonly spansLines: boolean;
}

const NO_SECRETS: readonly Secret[] = [];

/** For a first reading, which only gathers the secrets. */
export function gathering(learn: SecretMemory['learn']): SecretMemory {
  return { learn, heldIn: () => NO_SECRETS, spansLines: false };
}

/** For a second reading, which knows them from its start. */
export function knowing(table: SecretTable): SecretMemory {
  return { learn() {}, heldIn: (text) => secretsInText(table, text), spansLines: table.spansLines };
}
