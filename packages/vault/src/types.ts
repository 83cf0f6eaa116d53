import type { CensorFunction } from '@logveil/core';
import type { Erasure } from './format/keyring';
import type { CheckReport } from './maintenance/check';
import type { CopyReport } from './maintenance/copy';
import type { MasterKey, RevealOptions, StoreOptions } from './options';
import type { SealedReason } from './reveal/open-tokens';
import type { Subject, SubjectSource } from './seal/subject';

/** A censor for `censor` or `censorBy`. pino's transport calls `flush` before its worker ends. */
export type SealingCensor = CensorFunction & { flush(): Promise<void> };

export type Unsealed = { readonly status: 'opened'; readonly value: unknown } | { readonly status: SealedReason };

/** Every method that returns a promise rejects with a `VaultError` if the store is down. */
export interface Vault {
  /** Seals each finding with the key of the record's subject. Synchronous: it never waits for the store. */
  seal(options: { readonly subject: SubjectSource }): SealingCensor;
  /** Opens every token that it can and leaves the rest. JSON stays valid. */
  reveal(text: string, options?: RevealOptions): Promise<string>;
  /** Opens one token, or says why not. */
  unseal(token: string): Promise<Unsealed>;

  /** Deletes the subject's keys, for good. Returns the audit record and how many keys this call deleted. */
  forget(
    subject: Subject,
    details?: { readonly reason?: string; readonly by?: string },
  ): Promise<Erasure & { readonly keys: number }>;
  isForgotten(subject: Subject): Promise<boolean>;
  /** The ids of everyone who has a key, sorted. */
  subjects(): Promise<string[]>;
  /** The erasure log, oldest first, or one subject's entry. */
  erasures(subject?: Subject): Promise<Erasure[]>;

  /** Reads every record in the store. */
  check(options?: { readonly repair?: boolean }): Promise<CheckReport>;
  /** Copies the keys and erasures into another store, reads them back from it, and keeps them here too. */
  copyTo(target: StoreOptions): Promise<CopyReport>;
  /** Changes the master key. Running writers carry on, and lose nothing. */
  rotate(newKey: MasterKey): Promise<CheckReport>;

  /** Resolves once everything sealed so far can be revealed by another process. */
  flush(): Promise<void>;
  /** Flushes and disconnects. Later values get the plain marker. */
  close(): Promise<void>;
}
