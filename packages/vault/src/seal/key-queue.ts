import { storeError, VaultError } from '../errors';
import { atExit, isExiting } from '../exit';
import type { DataKey } from '../format/keyring';
import type { StoreView } from '../store-view';
import type { StoredKey } from '../stores/types';

/** Large, so that a directory syncs each of its 256 folders once for many keys. */
const BATCH = 2048;
const POLL_MS = 1000;

/** Stores new keys behind the log call, and watches the store so that sealing stops while it is down. */
export class KeyQueue {
  /** Why nothing may be sealed now. */
  fault: VaultError | undefined;
  private readonly waiting: DataKey[] = [];
  private stored = 0;
  private writing: Promise<void> | undefined;
  private draining = false;
  private timer: NodeJS.Timeout | undefined;
  private readonly cancelExit = atExit(() => this.writeAtExit());
  private readonly full: VaultError;

  constructor(
    private readonly view: StoreView,
    private readonly size: number,
  ) {
    this.full = new VaultError('QUEUE_FULL', `${size} keys are waiting for the store. Raise queueSize.`);
    this.schedulePoll();
  }

  /** Throws if the key cannot be taken, and it must then not be used. */
  add(key: DataKey): void {
    if (this.view.store.refusal) throw this.view.store.refusal;
    if (isExiting()) {
      this.addAtExit(key);
      return;
    }
    if (this.waiting.length >= this.size) throw this.full;
    this.waiting.push(key);
    if (this.draining) return;
    this.draining = true;
    queueMicrotask(() => this.drain());
  }

  /** Waits only for the keys added so far, so it ends even while the application keeps logging. */
  async flush(): Promise<void> {
    const target = this.stored + this.waiting.length;
    while (this.stored < target) {
      this.writing ??= this.writeBatch().finally(() => {
        this.writing = undefined;
      });
      await this.writing;
    }
  }

  fail(cause: unknown): VaultError {
    const error = storeError(this.view.store.place, cause);
    if (this.fault) return error;
    this.fault = error;
    // A store that comes back may have lost its latest writes.
    this.view.reset();
    this.view.report(error);
    return error;
  }

  async close(): Promise<void> {
    this.fault = new VaultError('CLOSED', 'The vault is closed.');
    clearTimeout(this.timer);
    try {
      await this.flush();
    } catch (error) {
      throw this.lost(error);
    } finally {
      this.cancelExit();
    }
  }

  private async drain(): Promise<void> {
    try {
      while (this.waiting.length > 0) await this.flush();
    } catch {
      // Already reported. The keys stay, and the next poll tries again.
    }
    this.draining = false;
  }

  private async writeBatch(): Promise<void> {
    try {
      if (this.fault) await this.view.refresh();
      const batch = this.waiting.slice(0, BATCH);
      await this.view.store.putKeys(this.wrap(batch));
      this.waiting.splice(0, batch.length);
      this.stored += batch.length;
    } catch (error) {
      throw this.fail(error);
    }
  }

  private wrap(keys: readonly DataKey[]): StoredKey[] {
    const { keyring, erased } = this.view;
    return keyring ? keys.filter(({ ref }) => !erased.has(ref)).map((key) => keyring.wrapKey(key)) : [];
  }

  private schedulePoll(): void {
    this.timer = setTimeout(async () => {
      await this.poll().catch((error) => this.fail(error));
      if (this.fault?.code !== 'CLOSED') this.schedulePoll();
    }, POLL_MS).unref();
  }

  /** A store that can be read but not written, such as a full disk, stays down. */
  private async poll(): Promise<void> {
    const { fault } = this;
    await this.view.refresh();
    if (!fault) return;
    await this.flush();
    if (this.fault === fault) this.fault = undefined;
  }

  private writeAtExit(): void {
    if (this.waiting.length === 0) return;
    try {
      this.view.store.putKeysAtExit(this.wrap(this.waiting));
    } catch (error) {
      this.fault = this.lost(error);
      this.view.report(this.fault);
    }
  }

  /** For a later `exit` listener that logs. After one failure the others get the plain marker without waiting. */
  private addAtExit(key: DataKey): void {
    try {
      this.view.store.putKeysAtExit(this.wrap([key]));
    } catch (error) {
      throw this.fail(error);
    }
  }

  private lost(cause: unknown): VaultError {
    const { code, message } = storeError(this.view.store.place, cause);
    const count = this.waiting.length;
    return new VaultError(
      code,
      `${count} key(s) were not stored or not confirmed, so their values may be lost. ${message}`,
    );
  }
}
