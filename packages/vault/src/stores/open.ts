import type { StoreOptions } from '../options';
import { DirectoryStore } from './directory';
import { settingsOf } from './redis/settings';
import { RedisStore } from './redis/store';
import { NO_LISTENER, type Store, type StoreListener } from './types';

const DEFAULT_DIRECTORY = '.logveil-vault';

/** Touches nothing yet. */
export function storeFor({ directory, redis }: StoreOptions, listener: StoreListener = NO_LISTENER): Store {
  if (redis === undefined) return new DirectoryStore(directory ?? DEFAULT_DIRECTORY);
  return new RedisStore(settingsOf(typeof redis === 'string' ? { url: redis } : redis), listener);
}
