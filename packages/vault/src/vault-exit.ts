// The worker that stores an exiting process's last keys in Redis. See stores/redis/exit-writer.ts.
import { workerData } from 'node:worker_threads';
import { storeError } from './errors';
import { type ExitAnswer, type ExitWorkerData, identityOf } from './stores/redis/exit-messages';
import { withIdentityCheck } from './stores/redis/exit-writer';
import { RedisStore } from './stores/redis/store';
import { NO_LISTENER, type StoredKey } from './stores/types';

const { settings, accepted, port, signal } = workerData as ExitWorkerData;

const store = new RedisStore(
  accepted
    ? withIdentityCheck(settings, (host, certificate) =>
        accepted.has(identityOf(host, certificate)) ? undefined : new Error(`${host} has an unchecked certificate`),
      )
    : settings,
  NO_LISTENER,
);

async function answerTo(keys: readonly StoredKey[]): Promise<ExitAnswer> {
  try {
    // Keys in a store that has lost its keyring would open nothing.
    if (!(await store.getKeyring())) throw new Error('its keyring has gone');
    await store.putKeys(keys);
    return { outcome: 'stored' };
  } catch (error) {
    const { code, message } = storeError(store.place, error);
    return { outcome: 'failed', code, message };
  }
}

port.on('message', async (keys: StoredKey[]) => {
  port.postMessage(await answerTo(keys));
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
});
