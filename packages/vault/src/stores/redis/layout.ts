import type { Store, StoredKey } from '../types';
import type { Request } from './request';

/** Where the keys and erasures lie in Redis. Every version keeps its keyring in the same place. */
export interface Layout
  extends Omit<Store, 'place' | 'refusal' | 'getKeyring' | 'putKeyring' | 'putKeysAtExit' | 'close'> {
  /** Starts the keyring's record. An earlier release takes it for an unknown version, and so leaves the store alone. */
  readonly versionTag: string;
  /** Makes what must exist before the keyring does. */
  prepare(): Promise<void>;
  /** What `putKeys` sends. */
  keyWrites(keys: readonly StoredKey[]): Request[];
}

export const keyringName = (prefix: string): string => `${prefix}keyring`;

/** How many records a store hands over or asks for at a time. */
export const BATCH = 256;

/** Lua. Adds a word to a field that lists them with spaces, unless it is there. */
export const ADD_TO_LIST = `
local function addToList(hash, field, word)
  local list = redis.call('HGET', hash, field)
  if not list then redis.call('HSET', hash, field, word)
  elseif not string.find(list, word, 1, true) then redis.call('HSET', hash, field, list .. ' ' .. word) end
end`;

export const wordsOf = (list: string | null | undefined): string[] => (list ? list.split(' ') : []);

/** The arguments from which a script reads keys, three at a time. */
export const keyArguments = (keys: readonly StoredKey[]): string[] =>
  keys.flatMap(({ ref, serial, record }) => [ref, serial, record]);

export const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
