import { anyText, flag } from '@logveil/core/adapter';
import { forget, listSubjects, readErasures } from './erasures';
import { storeError, VaultError } from './errors';
import type { Keyring } from './format/keyring';
import { payloadValue } from './format/payload';
import { TOKENS } from './format/token';
import { checkStore } from './maintenance/check';
import { copyStore } from './maintenance/copy';
import { rotateMasterKey } from './maintenance/rotate';
import { readMasterKeys } from './master-keys';
import { checkOptionsOf, checkStoreOptions, checkVaultOptions, REVEAL_CHECKS, type VaultOptions } from './options';
import { reporter } from './report';
import { openTokens } from './reveal/open-tokens';
import { splice, spliceCells } from './reveal/splice';
import { sealingCensor } from './seal/censor';
import { KeyCache } from './seal/key-cache';
import { KeyQueue } from './seal/key-queue';
import { requireId } from './seal/subject';
import { StoreView } from './store-view';
import { storeFor } from './stores/open';
import { NO_LISTENER } from './stores/types';
import type { Vault } from './types';

/** Opens the vault in a directory or in Redis, and creates it on first use. */
export async function openVault(options: VaultOptions = {}): Promise<Vault> {
  checkVaultOptions(options);
  const { key = { env: 'LOGVEIL_VAULT_KEY' }, create = true, cacheSize = 50_000, queueSize = 10_000 } = options;
  let queue: KeyQueue | undefined;
  const report = reporter(options.onError);
  const store = storeFor(options, {
    onLost: (error) => queue?.fail(error),
    onFailover: () => view.reset(),
    onWarning: report,
  });
  const view: StoreView = new StoreView(store, readMasterKeys(key), create, report);

  const outage = await view.refresh().then(
    () => undefined,
    (error) => storeError(store.place, error),
  );
  if (outage && !(options.startOffline && outage.code === 'UNAVAILABLE')) {
    await store.close();
    throw outage;
  }
  queue = new KeyQueue(view, queueSize);
  if (outage) queue.fail(outage);
  const cache = new KeyCache(view, queue, cacheSize);
  view.listener = cache;
  return vaultOver(view, queue, cache);
}

function vaultOver(view: StoreView, queue: KeyQueue, cache: KeyCache): Vault {
  const { store } = view;
  let closing: Promise<void> | undefined;

  /** Runs after this process's own keys are stored, so that its results include them. */
  async function withStore<T>(action: (keyring: Keyring) => Promise<T>): Promise<T> {
    if (closing) throw new VaultError('CLOSED', 'The vault is closed. Open it again.');
    try {
      // A store that takes no new keys, such as a full disk, may still be read.
      await queue.flush().catch(() => {});
      return await action(await view.refresh());
    } catch (error) {
      throw storeError(store.place, error);
    }
  }
  const open = (tokens: readonly string[]) => withStore((keyring) => openTokens(store, keyring, tokens));
  const flush = () => closing ?? queue.flush();

  return {
    seal: (options) => Object.assign(sealingCensor(cache, options), { flush }),

    async reveal(text, options = {}) {
      if (typeof text !== 'string') throw new VaultError('BAD_OPTION', 'reveal takes the text of a log, as a string.');
      checkOptionsOf('reveal', options, REVEAL_CHECKS);
      const tokens = [...new Set(text.match(TOKENS))];
      if (tokens.length === 0) return text;
      const results = new Map((await open(tokens)).map((result, index) => [tokens[index], result]));
      const payloadOf = (token: string) => {
        const result = results.get(token);
        options.onToken?.(typeof result === 'string' ? result : 'opened');
        return typeof result === 'string' ? undefined : result;
      };
      return options.csv ? spliceCells(text, options.csv, payloadOf) : splice(text, payloadOf);
    },

    async unseal(token) {
      const [result = 'tampered'] = await open([String(token)]);
      if (typeof result === 'string') return { status: result };
      return { status: 'opened', value: payloadValue(result) };
    },

    async forget(subject, details = {}) {
      checkOptionsOf('forget', details, { reason: anyText, by: anyText });
      const id = requireId(subject);
      return withStore((keyring) => forget(view, keyring, id, details));
    },
    isForgotten: (subject) =>
      withStore(async (keyring) => (await store.getErasure(keyring.refOf(requireId(subject)))) !== undefined),
    subjects: () => withStore(() => listSubjects(view)),
    erasures: (subject) =>
      withStore(async (keyring) => {
        const refs = subject === undefined ? await store.erasedRefs() : [keyring.refOf(requireId(subject))];
        return readErasures(store, keyring, refs);
      }),

    async check(options = {}) {
      checkOptionsOf('check', options, { repair: flag });
      const { repair = false } = options;
      return withStore(() => checkStore(view, { keys: repair, losses: repair }));
    },
    async copyTo(options) {
      checkStoreOptions('copyTo', options);
      const target = storeFor(options, { ...NO_LISTENER, onWarning: view.report });
      return withStore(() =>
        copyStore(view, target)
          .catch((error) => Promise.reject(storeError(`${target.place} or ${store.place}`, error)))
          .finally(() => target.close()),
      );
    },
    rotate: (newKey) => withStore(() => rotateMasterKey(view, readMasterKeys(newKey)[0])),

    flush,
    close() {
      closing ??= queue.close().finally(() => {
        cache.onReset();
        return store.close();
      });
      return closing;
    },
  };
}
