import { VaultError } from './errors';
import type { EnvelopeFault } from './format/envelope';
import { Keyring } from './format/keyring';
import type { Report } from './report';
import type { Store, StoredKeyring } from './stores/types';
import { isUnused } from './stores/unused';

export interface ViewListener {
  /** Keys that were stored may be there no more. */
  onReset(): void;
  onErasures(): void;
}

/** What this process knows of a store without asking it: the keyring, and who has been forgotten. */
export class StoreView {
  keyring: Keyring | undefined;
  readonly erased = new Set<string>();
  listener: ViewListener | undefined;
  private stored: StoredKeyring | undefined;
  private revision: string | undefined;
  /** The store's keyring was rotated to a master key that this process does not have. */
  private outdated = false;
  private lastRefresh: Promise<unknown> = Promise.resolve();

  constructor(
    readonly store: Store,
    readonly masters: [Buffer, ...Buffer[]],
    private readonly create: boolean,
    readonly report: Report,
  ) {}

  /** Calls take turns, so that a slow answer cannot put back an older keyring. */
  refresh(): Promise<Keyring> {
    const refreshed = this.lastRefresh.then(async () => {
      const keyring = await this.readKeyring();
      await this.readErasures();
      return keyring;
    });
    this.lastRefresh = refreshed.catch(() => {});
    return refreshed;
  }

  /** For work that needs the master key of today, not just one that the vault once had. */
  async currentKeyring(): Promise<{ keyring: Keyring; generation: number }> {
    const keyring = await this.refresh();
    if (this.outdated) throw keyringError('wrong-key', this.store);
    return { keyring, generation: this.stored?.generation ?? 0 };
  }

  /** The store may have lost its latest writes, so nothing that was learned from it is relied on. */
  reset(): void {
    this.listener?.onReset();
    this.revision = undefined;
  }

  markErased(refs: readonly string[]): void {
    const known = this.erased.size;
    for (const ref of refs) this.erased.add(ref);
    if (this.erased.size > known) this.listener?.onErasures();
  }

  private async readKeyring(): Promise<Keyring> {
    const stored = (await this.store.getKeyring()) ?? (await this.createKeyring());
    const unchanged = stored.record === this.stored?.record && stored.generation === this.stored.generation;
    if (this.keyring && unchanged) return this.keyring;
    let keyring = Keyring.open(this.masters, stored.record);
    const rotated = keyring === 'wrong-key' && stored.generation > (this.stored?.generation ?? Infinity);
    if (rotated && this.keyring) keyring = this.keyring;
    if (typeof keyring === 'string') throw keyringError(keyring, this.store);
    // The store may have been emptied and set up again by another process.
    this.reset();
    this.outdated = rotated;
    this.stored = stored;
    this.keyring = keyring;
    return keyring;
  }

  /** A store that lost its data under a running vault gets its keyring back, as a change that other writers notice. */
  private async createKeyring(): Promise<StoredKeyring> {
    const { store } = this;
    if (!this.create) {
      throw new VaultError(
        'NO_VAULT',
        `There is no vault at ${store.place}. Name the store that the application uses.`,
      );
    }
    if (this.stored) {
      await store.putKeyring({ ...this.stored, generation: this.stored.generation + 1 }, true);
      const loss = `The key store at ${store.place} lost its keyring, and perhaps keys and erasures with it.`;
      this.report(new VaultError('AT_RISK', `${loss} The keyring is back. Run: logveil vault check`));
    } else if (await isUnused(store)) {
      await store.putKeyring({ generation: 1, record: Keyring.create(this.masters[0]).toRecord() });
    }
    const stored = await store.getKeyring();
    if (stored) return stored;
    throw new VaultError('DAMAGED', `The vault at ${store.place} has keys but no keyring. Restore it from a backup.`);
  }

  private async readErasures(): Promise<void> {
    const revision = await this.store.erasureRevision();
    if (revision === this.revision) return;
    this.markErased(await this.store.erasedRefs());
    this.revision = revision;
  }
}

export function keyringError(fault: EnvelopeFault, { place }: Store): VaultError {
  if (fault === 'wrong-key') {
    return new VaultError(
      'WRONG_KEY',
      `Wrong master key for the vault at ${place}. After a rotation, use the new key.`,
    );
  }
  if (fault === 'unknown-version') {
    return new VaultError('UNKNOWN_VERSION', `The vault at ${place} has an unknown format version. Upgrade logveil.`);
  }
  return new VaultError('DAMAGED', `The keyring of the vault at ${place} is damaged. Restore it from a backup.`);
}
