import { VaultError } from '../errors';
import { Keyring } from '../format/keyring';
import { keyringError, type StoreView } from '../store-view';
import type { Store } from '../stores/types';
import { isUnused } from '../stores/unused';

/** Gives the target a keyring that opens the keys of both stores, under the later of their master keys. */
export async function copyKeyring(view: StoreView, target: Store): Promise<Keyring> {
  const source = await view.currentKeyring();
  const stored = await target.getKeyring();
  const keyring = stored ? await joinedKeyring(view, source.keyring, target, stored.record) : source.keyring;
  const record = keyring.toRecord();
  if (!(await target.putKeyring({ generation: stored ? stored.generation + 1 : source.generation, record }))) {
    throw new VaultError('CONFLICT', `Another process changed the keyring at ${target.place}. Try again.`);
  }
  // Each record has a random nonce. If the source now has this one, the target is the source under another name.
  if ((await view.store.getKeyring())?.record === record) {
    throw new VaultError('BAD_OPTION', `${target.place} is the store that is being copied. Name another, or a prefix.`);
  }
  return keyring;
}

async function joinedKeyring(view: StoreView, source: Keyring, target: Store, record: string): Promise<Keyring> {
  const existing = Keyring.open(view.masters, record, source);
  if (typeof existing === 'string') throw keyringError(existing, target);
  if (existing.sharesRootWith(source)) {
    // The later keyring has retired the other's key. If each has, the first in the caller's "new,old" counts.
    const isLater =
      source.opensKeysOf(existing) && !(existing.opensKeysOf(source) && existing.isUnder(view.masters[0]));
    return isLater ? source.mergedWith(existing) : existing.mergedWith(source);
  }
  if (await isUnused(target)) return source;
  throw new VaultError(
    'CONFLICT',
    `${target.place} holds a vault that began with another master key. Copy to an empty store, or another prefix.`,
  );
}
