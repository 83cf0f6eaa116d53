import type { VaultError } from '../errors';

/** `ref` is a keyed hash of the subject, and `serial` tells the subject's keys apart. Both are hex. */
export interface KeyName {
  readonly ref: string;
  readonly serial: string;
}

export interface StoredKey extends KeyName {
  readonly record: string;
}

export interface StoredKeyring {
  /** Counts from 1, and rises with each change. */
  readonly generation: number;
  readonly record: string;
}

/** A record that the store once confirmed, and has no more. A bucket or the keyring stands for an unknown number. */
export interface MissingRecord {
  readonly kind: 'key' | 'erasure' | 'bucket' | 'keyring';
  readonly name?: string;
}

/** What a store has to say between calls. */
export interface StoreListener {
  /** The connection to a primary dropped. */
  onLost(error: Error): void;
  /** Another server took over, and may lack the latest writes. */
  onFailover(): void;
  onWarning(warning: VaultError): void;
}

export const NO_LISTENER: StoreListener = { onLost() {}, onFailover() {}, onWarning() {} };

/** A store holds opaque records and does no cryptography. Every method is safe beside other processes. */
export interface Store {
  /** For messages. Holds no password. */
  readonly place: string;
  /** Set if the store can be read, but will never take a key. */
  readonly refusal?: VaultError;

  getKeyring(): Promise<StoredKeyring | undefined>;
  /** False, and no change, if the store has this generation or a later one. `restored`: the store had lost it. */
  putKeyring(keyring: StoredKeyring, restored?: boolean): Promise<boolean>;

  /** Adds or replaces keys, but never those of an erased subject. Returns how many it stored. */
  putKeys(keys: readonly StoredKey[]): Promise<number>;
  /** The same without the event loop, for a process that is exiting. Throws unless they are safe. */
  putKeysAtExit(keys: readonly StoredKey[]): void;
  getKey(name: KeyName): Promise<string | undefined>;
  /** Every key, in batches. */
  keys(): AsyncIterable<StoredKey[]>;

  /** Records the erasure, unless there is one already, and deletes the subject's keys. Returns how many. */
  erase(ref: string, record: string): Promise<number>;
  getErasure(ref: string): Promise<string | undefined>;
  erasedRefs(): Promise<string[]>;
  /** Cheap, and changes whenever `erasedRefs` does. */
  erasureRevision(): Promise<string>;

  /** What the store can tell that it has lost, as by eviction. */
  missing(): Promise<MissingRecord[]>;
  /** Carries on without them, so that `missing` names only later losses. */
  acceptLosses(): Promise<void>;

  close(): Promise<void>;
}
