import {
  anyText,
  type Check,
  callback,
  check,
  either,
  type FieldChecks,
  fieldsOfAnyObject,
  flag,
  isFields,
  matching,
  text,
  whole,
} from '@logveil/core/adapter';
import { VaultError } from './errors';
import type { SealedReason } from './reveal/open-tokens';
import { hasRedisScheme } from './stores/redis/url';

/** 32 bytes, or the same in base64, or the name of the environment variable that holds them. */
export type MasterKey = string | Uint8Array | { readonly env: string };

export interface RedisOptions {
  /**
   * `redis://` or `rediss://` for a server or any node of a cluster, with any user, password and database number. For
   * Sentinel, `redis+sentinel://host:port,host:port/name`.
   */
  readonly url: string;
  /** Starts the name of every Redis key. Default `logveil:`. */
  readonly prefix?: string;
  /** Options for `tls.connect`, such as `ca`. */
  readonly tls?: object;
  /** How many replicas must have a write before it counts as stored. Default: all that are online. */
  readonly replicas?: number;
}

/** One of the two. Default: the directory `.logveil-vault`. */
export interface StoreOptions {
  readonly directory?: string;
  /** Needs the package `ioredis`. */
  readonly redis?: string | RedisOptions;
}

export interface VaultOptions extends StoreOptions {
  /** During a rotation, give both keys: a list, or joined by a comma. Default: `LOGVEIL_VAULT_KEY`. */
  readonly key?: MasterKey | readonly MasterKey[];
  /** Starts a new vault if the store holds none. Default true. */
  readonly create?: boolean;
  /** Opens even if the store is down, and starts sealing once it is up. Default false. */
  readonly startOffline?: boolean;
  /** Subjects whose key is kept in memory. One that has dropped out gets another key. Default 50,000. */
  readonly cacheSize?: number;
  /** New keys that may wait for the store. Default 10,000. */
  readonly queueSize?: number;
  /** Hears of each outage once, of a store that may lose records, and of keys lost at exit. Default: a process warning. */
  readonly onError?: (error: VaultError) => void;
}

export interface RevealOptions {
  /** Reads the text as whole rows of CSV with this delimiter (`,`, `;`, `|` or a tab), so that cells stay cells. */
  readonly csv?: string;
  /** Called for each token in turn: `opened`, or why it stays sealed. */
  readonly onToken?: (status: 'opened' | SealedReason) => void;
}

const count = { ...whole(1, Number.MAX_SAFE_INTEGER), expected: 'a whole number above 0' };

const redisUrl: Check<string> = {
  expected: 'a URL such as redis://localhost:6379 or redis+sentinel://host:26379/name',
  fits: hasRedisScheme,
};

const redisOptions = fieldsOfAnyObject<RedisOptions>(
  {
    url: redisUrl,
    prefix: anyText,
    tls: { expected: 'an object', fits: isFields },
    replicas: { ...whole(0, Number.MAX_SAFE_INTEGER), expected: 'a whole number, 0 or more' },
  },
  'url',
);

const STORE_CHECKS: FieldChecks<StoreOptions> = {
  directory: { ...text, expected: 'the path of a folder' },
  redis: either(redisUrl, redisOptions),
};

const VAULT_CHECKS: FieldChecks<VaultOptions> = {
  ...STORE_CHECKS,
  // `readMasterKeys` looks inside it.
  key: {
    expected: '32 bytes, or the same in base64',
    fits: (value): value is MasterKey => typeof value === 'string' || isFields(value),
  },
  create: flag,
  startOffline: flag,
  cacheSize: count,
  queueSize: count,
  onError: callback,
};

export const REVEAL_CHECKS: FieldChecks<RevealOptions> = {
  csv: matching(/^[,;\t|]$/, 'one of , ; | and a tab'),
  onToken: callback,
};

/** Core's checks, with the vault's kind of error. `caller` is the function that was given the options. */
export function checkOptionsOf<T>(
  caller: string,
  options: T,
  checks: NoInfer<FieldChecks<T>>,
  ...required: NoInfer<keyof T>[]
): void {
  try {
    check(fieldsOfAnyObject<T>(checks, ...required), options);
  } catch (error) {
    throw new VaultError('BAD_OPTION', (error as Error).message.replace(/^logveil/, caller));
  }
}

export function checkStoreOptions(caller: string, options: StoreOptions): void {
  checkOptionsOf(caller, options, STORE_CHECKS);
  checkChoiceOfStore(caller, options);
}

export function checkVaultOptions(options: VaultOptions): void {
  checkOptionsOf('openVault', options, VAULT_CHECKS);
  checkChoiceOfStore('openVault', options);
}

function checkChoiceOfStore(caller: string, options: StoreOptions): void {
  if (options.directory !== undefined && options.redis !== undefined) {
    throw new VaultError('BAD_OPTION', `Give ${caller} either "directory" or "redis", not both.`);
  }
  // An unset variable must not quietly put a fleet's keys on each host's own disk.
  if ('redis' in options && options.redis === undefined && options.directory === undefined) {
    throw new VaultError('BAD_OPTION', `The option "redis" for ${caller} is undefined. Is its variable set?`);
  }
}
