import { mapInBatches } from '../batches';
import { VaultError } from '../errors';
import type { Keyring } from '../format/keyring';
import type { StoreView } from '../store-view';
import type { Store, StoredKey } from '../stores/types';
import { copyKeyring } from './copy-keyring';
import { checkRecords } from './records';

export interface CopyReport {
  readonly keys: number;
  readonly erasures: number;
}

/**
 * Adds to the target and never removes an erasure from it, so it can be repeated, and run beside writers. It resolves
 * only once everything has been read back, since the caller may then delete the old store.
 */
export async function copyStore(view: StoreView, target: Store): Promise<CopyReport> {
  const { store } = view;
  const keyring = await copyKeyring(view, target);

  const erased = new Set<string>();
  const copyErasures = async (): Promise<void> => {
    const refs = (await store.erasedRefs()).filter((ref) => !erased.has(ref) && erased.add(ref));
    await mapInBatches(refs, async (ref) => target.erase(ref, (await store.getErasure(ref)) ?? ''));
  };

  // Before the keys, so that an interrupted copy revives nobody, and after, for those forgotten meanwhile.
  await copyErasures();
  let keys = 0;
  for await (const batch of store.keys()) keys += await copyKeys(batch, keyring, target);
  await copyErasures();

  if (!keyring.opensKeysOf((await view.currentKeyring()).keyring))
    throw unverified('the master key was rotated meanwhile');
  // The target's own keys follow a rotation too.
  await checkRecords(target, keyring, true);
  const arrived = new Set(await target.erasedRefs());
  if ([...erased].some((ref) => !arrived.has(ref))) throw unverified(`${target.place} did not keep every erasure`);
  for (const each of [target, store]) {
    if ((await each.missing()).length > 0) throw unverified(`${each.place} has lost records, which "check" lists`);
  }
  return { keys, erasures: erased.size };
}

/** Each is wrapped anew, so that no retired master key opens it in the target. */
async function copyKeys(batch: readonly StoredKey[], keyring: Keyring, target: Store): Promise<number> {
  const copies = await mapInBatches(batch, async (stored) => {
    const key = keyring.unwrapKey(stored);
    if (typeof key !== 'string') return keyring.wrapKey(key);
    // A damaged key must not replace a sound copy of itself.
    return { ...stored, record: (await target.getKey(stored)) ?? stored.record };
  });
  const count = await target.putKeys(copies);
  await mapInBatches(copies, async (copy) => {
    const record = await target.getKey(copy);
    // Another process may have wrapped it again, or forgotten its subject.
    if (record === copy.record || (record && typeof keyring.unwrapKey({ ...copy, record }) !== 'string')) return;
    if ((await target.getErasure(copy.ref)) === undefined) throw unverified(`${target.place} did not keep every key`);
  });
  return count;
}

function unverified(fault: string): VaultError {
  return new VaultError('DAMAGED', `The copy is not complete: ${fault}. Keep the old store.`);
}
