import { VaultError } from '../errors';
import type { StoreView } from '../store-view';
import { type CheckReport, checkStore } from './check';

/** Replacing the keyring is the one moment of change: from then on the new key opens everything, rewrapped or not. */
export async function rotateMasterKey(view: StoreView, master: Buffer): Promise<CheckReport> {
  // The new key is added first, so that a rotation whose reply was lost can be repeated.
  view.masters.unshift(master);
  const { keyring, generation } = await view.currentKeyring();
  const record = keyring.rotatedTo(master).toRecord();
  if (!(await view.store.putKeyring({ generation: generation + 1, record }))) {
    throw new VaultError('CONFLICT', 'Another process changed the keyring at the same moment. Try again.');
  }
  return checkStore(view, { keys: true, losses: false });
}
