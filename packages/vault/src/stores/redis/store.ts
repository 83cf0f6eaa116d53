import { VaultError } from '../../errors';
import type { KeyName, MissingRecord, Store, StoredKey, StoredKeyring, StoreListener } from '../types';
import { isUnused } from '../unused';
import { BucketLayout } from './bucket-layout';
import { ExitWriter } from './exit-writer';
import { keyringName, type Layout } from './layout';
import { RedisLink } from './link';
import { command, script } from './request';
import type { RedisSettings } from './settings';
import { SubjectLayout } from './subject-layout';

/** ARGV: the generation, the record, and 1 if it replaces a keyring that was lost. */
const PUT_KEYRING = `
if tonumber(redis.call('HGET', KEYS[1], 'generation') or 0) >= tonumber(ARGV[1]) then return 0 end
redis.call('HSET', KEYS[1], 'generation', ARGV[1], 'record', ARGV[2])
if ARGV[3] == '1' then redis.call('HSET', KEYS[1], 'restored', 1) end
return 1`;

/** Keeps the keyring, which tells the layout of everything else. */
export class RedisStore implements Store {
  readonly place: string;
  refusal: VaultError | undefined;
  private readonly link: RedisLink;
  private readonly keyring: string;
  private readonly bySubject: SubjectLayout;
  private readonly byBucket: BucketLayout;
  private readonly exitWriter: ExitWriter;
  private known: Layout | undefined;

  constructor(
    settings: RedisSettings,
    private readonly listener: StoreListener,
  ) {
    this.place = settings.place;
    this.exitWriter = new ExitWriter(settings);
    this.link = new RedisLink(this.exitWriter.settings, listener);
    this.keyring = keyringName(settings.prefix);
    this.bySubject = new SubjectLayout(this.link, settings.prefix);
    this.byBucket = new BucketLayout(this.link, settings.prefix, settings.place);
  }

  async getKeyring(): Promise<StoredKeyring | undefined> {
    await this.link.watch();
    const request = command('HMGET', this.keyring, 'generation', 'record');
    const [generation, record] = await this.link.read<(string | null)[]>(request);
    const inCluster = this.link.routes.topology?.isCluster;
    if (!record) {
      this.known ??= inCluster ? this.byBucket : this.bySubject;
      return undefined;
    }
    const layout = record.startsWith(this.byBucket.versionTag) ? this.byBucket : this.bySubject;
    const stored = { generation: Number(generation), record: record.slice(layout.versionTag.length) };
    const isNewlyVersion1 = record.startsWith('1.') && this.known !== this.bySubject;
    if (isNewlyVersion1 && inCluster && !(await this.bySubject.isWritable())) return this.upgradeOrRefuse(stored);
    this.known = layout;
    return stored;
  }

  async putKeyring(keyring: StoredKeyring, restored = false): Promise<boolean> {
    const exists = (await this.getKeyring()) !== undefined;
    const layout = await this.layout();
    if (!exists) await layout.prepare();
    return this.writeKeyring(layout, keyring, restored);
  }

  async putKeys(keys: readonly StoredKey[]): Promise<number> {
    return (await this.writableLayout()).putKeys(keys);
  }

  putKeysAtExit(keys: readonly StoredKey[]): void {
    this.exitWriter.write(keys, this.link.routes.topology?.knownAddresses() ?? [], (batch) => {
      for (const request of this.known?.keyWrites(batch) ?? []) this.link.writeUnconfirmed(request);
    });
  }

  async getKey(name: KeyName): Promise<string | undefined> {
    return (await this.layout()).getKey(name);
  }

  async *keys(): AsyncIterable<StoredKey[]> {
    yield* (await this.layout()).keys();
  }

  async erase(ref: string, record: string): Promise<number> {
    return (await this.writableLayout()).erase(ref, record);
  }

  async getErasure(ref: string): Promise<string | undefined> {
    return (await this.layout()).getErasure(ref);
  }

  async erasedRefs(): Promise<string[]> {
    return (await this.layout()).erasedRefs();
  }

  async erasureRevision(): Promise<string> {
    return (await this.layout()).erasureRevision();
  }

  async missing(): Promise<MissingRecord[]> {
    const missing = await (await this.layout()).missing();
    const restored = await this.link.read(command('HGET', this.keyring, 'restored'));
    return restored ? [{ kind: 'keyring' }, ...missing] : missing;
  }

  async acceptLosses(): Promise<void> {
    await (await this.writableLayout()).acceptLosses();
    await this.link.write(command('HDEL', this.keyring, 'restored'));
  }

  async close(): Promise<void> {
    this.exitWriter.close();
    await this.link.routes.close();
  }

  private async layout(): Promise<Layout> {
    if (!this.known) await this.getKeyring();
    return this.known ?? this.bySubject;
  }

  private async writableLayout(): Promise<Layout> {
    const layout = await this.layout();
    if (this.refusal) throw this.refusal;
    return layout;
  }

  private async writeKeyring(layout: Layout, keyring: StoredKeyring, restored = false): Promise<boolean> {
    const values = [keyring.generation, layout.versionTag + keyring.record, Number(restored)];
    const [written] = await this.link.write(script(PUT_KEYRING, [this.keyring], ...values));
    return written === 1;
  }

  /** Version 1 in a cluster: a bare keyring that an earlier release left there, or a store that was imported. */
  private async upgradeOrRefuse(stored: StoredKeyring): Promise<StoredKeyring | undefined> {
    if (await isUnused(this.bySubject)) {
      await this.byBucket.prepare();
      await this.writeKeyring(this.byBucket, { ...stored, generation: stored.generation + 1 });
      return this.getKeyring();
    }
    this.known = this.bySubject;
    this.refusal = new VaultError(
      'CONFLICT',
      `The vault at ${this.place} has the layout of a single server, so a cluster can only read it. ` +
        'Copy it to another prefix with: logveil vault migrate',
    );
    this.listener.onWarning(this.refusal);
    return stored;
  }
}
