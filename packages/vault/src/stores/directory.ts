import { existsSync, renameSync, rmSync } from 'node:fs';
import { access, chmod, mkdir, readdir, readFile, rename, rm, stat, unlink } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { batches, mapInBatches } from '../batches';
import {
  createFolder,
  createFolderSync,
  draftOf,
  isDraft,
  OWNER_FOLDER,
  publishOnce,
  succeedsUnless,
  syncFolder,
  syncFolderSync,
  unless,
  writeDraft,
  writeDraftSync,
} from './files';
import { type Owner, ownerToKeep } from './owner';
import type { KeyName, MissingRecord, Store, StoredKey, StoredKeyring } from './types';

const KEYRING_FILE = /^keyring\.(\d+)$/;
const SHARD_FOLDER = /^[0-9a-f]{2}$/;
const KEY_FILE = /^[0-9a-f]{20}\.[0-9a-f]{12}$/;
const ERASURE_FILE = /^[0-9a-f]{20}$/;
/** File times are coarse, so a folder changed this recently may change again and keep its time. */
const SETTLE_MS = 2000;

const list = async (folder: string) => (await unless('ENOENT', readdir(folder))) ?? [];
const read = async (path: string) => (await unless('ENOENT', readFile(path, 'utf8')))?.trim();

/** A file per record, and no locks: each change is one atomic link or rename, so a killed process blocks nobody. */
export class DirectoryStore implements Store {
  readonly place: string;
  private readonly keysFolder: string;
  private readonly erasuresFolder: string;
  /** Only the first keyring makes the folder. Later, a missing folder may be a volume that is not mounted. */
  private hasSeenKeyring = false;

  constructor(directory: string) {
    this.place = resolve(directory);
    this.keysFolder = join(this.place, 'keys');
    this.erasuresFolder = join(this.place, 'erasures');
  }

  async getKeyring(): Promise<StoredKeyring | undefined> {
    const generation = Math.max(0, ...(await this.generations()));
    if (generation === 0) return undefined;
    this.hasSeenKeyring = true;
    try {
      return { generation, record: (await readFile(this.keyringPath(generation), 'utf8')).trim() };
    } catch (error) {
      const replaced = (await this.generations()).some((other) => other > generation);
      if (replaced) return this.getKeyring();
      throw error;
    }
  }

  async putKeyring({ generation, record }: StoredKeyring): Promise<boolean> {
    if (!this.hasSeenKeyring) await this.createFolders();
    else if ((await this.generations()).length === 0) throw new Error('its keyring has gone');
    const path = this.keyringPath(generation);
    const draft = { path: draftOf(path), record, owner: this.owner() };
    const created = await publishOnce(draft, path).finally(() => rm(draft.path, { force: true }));
    // An earlier master key still opens an earlier generation, so those go.
    const generations = await this.generations();
    const latest = Math.max(...generations);
    for (const earlier of generations) if (earlier < latest) await rm(this.keyringPath(earlier), { force: true });
    await syncFolder(this.place);
    return created && generation === latest;
  }

  async putKeys(keys: readonly StoredKey[]): Promise<number> {
    const owner = this.owner();
    const shards = this.shardsOf(keys);
    await createFolder(this.keysFolder, owner);
    await mapInBatches(shards, (shard) => createFolder(shard, owner));
    const stored = await mapInBatches(keys, (key) => this.putKey(key, owner));
    await mapInBatches([...shards, this.keysFolder], syncFolder);
    return stored.filter(Boolean).length;
  }

  /**
   * The order is what holds against `erase`: create an empty draft, look for an erasure, write, rename. Either the
   * erasure is seen here, or `erase` sees the draft and deletes it, and the rename fails.
   */
  private async putKey(key: StoredKey, owner: Owner | undefined): Promise<boolean> {
    const path = this.keyPath(key);
    const draft = draftOf(path);
    const wanted = async () => !(await succeedsUnless('ENOENT', access(this.erasurePath(key.ref))));
    try {
      const written = await writeDraft({ path: draft, record: key.record, owner }, wanted);
      if (written) return await rename(draft, path).then(() => true);
    } catch (error) {
      await rm(draft, { force: true });
      if (await wanted()) throw error;
    }
    await rm(draft, { force: true });
    return false;
  }

  putKeysAtExit(keys: readonly StoredKey[]): void {
    const owner = this.owner();
    const folders = [this.keysFolder, ...this.shardsOf(keys)];
    for (const folder of folders) createFolderSync(folder, owner);
    for (const key of keys) this.putKeySync(key, owner);
    for (const folder of folders) syncFolderSync(folder);
  }

  /** The same order as `putKey`. */
  private putKeySync(key: StoredKey, owner: Owner | undefined): void {
    const path = this.keyPath(key);
    const draft = { path: draftOf(path), record: key.record, owner };
    const wanted = (): boolean => !existsSync(this.erasurePath(key.ref));
    try {
      if (writeDraftSync(draft, wanted)) renameSync(draft.path, path);
    } catch (error) {
      if (wanted()) throw error;
    } finally {
      rmSync(draft.path, { force: true });
    }
  }

  getKey(name: KeyName): Promise<string | undefined> {
    return read(this.keyPath(name));
  }

  async *keys(): AsyncIterable<StoredKey[]> {
    for (const shard of (await list(this.keysFolder)).filter((name) => SHARD_FOLDER.test(name))) {
      const files = (await list(join(this.keysFolder, shard))).filter((name) => KEY_FILE.test(name));
      for (const batch of batches(files, 256)) {
        const found = await mapInBatches(batch, async (file) => {
          const [ref = '', serial = ''] = file.split('.');
          const record = await this.getKey({ ref, serial });
          return record === undefined ? [] : [{ ref, serial, record }];
        });
        yield found.flat();
      }
    }
  }

  /** The link is the moment of erasure. Its draft stays until the keys are gone, to mark unfinished work. */
  async erase(ref: string, record: string): Promise<number> {
    const path = this.erasurePath(ref);
    const draft = draftOf(path);
    const owner = this.owner();
    if (await createFolder(this.erasuresFolder, owner)) await syncFolder(this.place);
    await publishOnce({ path: draft, record, owner }, path);
    const deleted = await this.deleteKeys(ref);
    await rm(draft, { force: true });
    return deleted;
  }

  private async deleteKeys(ref: string): Promise<number> {
    const shard = this.shardOf(ref);
    let deleted = 0;
    // One listing can miss a file that is renamed while it is read.
    for (let cleanListings = 0; cleanListings < 2; ) {
      const files = (await list(shard)).filter((name) => name.startsWith(ref));
      cleanListings = files.length === 0 ? cleanListings + 1 : 0;
      for (const name of files) {
        if ((await succeedsUnless('ENOENT', unlink(join(shard, name)))) && !isDraft(name)) deleted++;
      }
    }
    await unless('ENOENT', syncFolder(shard));
    return deleted;
  }

  getErasure(ref: string): Promise<string | undefined> {
    return read(this.erasurePath(ref));
  }

  /** Also finishes the erasures of killed processes, where this process may write. `check` reports the others. */
  async erasedRefs(): Promise<string[]> {
    const names = await list(this.erasuresFolder);
    const refs = names.filter((name) => ERASURE_FILE.test(name));
    for (const draft of names.filter(isDraft)) {
      const [ref = ''] = draft.split('.');
      if (!refs.includes(ref)) continue;
      await this.deleteKeys(ref)
        .then(() => unlink(join(this.erasuresFolder, draft)))
        .catch(() => {});
    }
    return refs;
  }

  async erasureRevision(): Promise<string> {
    const folder = await unless('ENOENT', stat(this.erasuresFolder));
    if (!folder) return '';
    return `${folder.mtimeMs} ${Math.abs(Date.now() - folder.mtimeMs) < SETTLE_MS ? performance.now() : 'settled'}`;
  }

  /** A file system evicts nothing, so no ledger is kept. */
  async missing(): Promise<MissingRecord[]> {
    return [];
  }

  async acceptLosses(): Promise<void> {}

  async close(): Promise<void> {}

  private async createFolders(): Promise<void> {
    await mkdir(this.place, { recursive: true, mode: OWNER_FOLDER });
    // A folder that holds other things, or is someone else's mount point, keeps its permissions.
    if ((await readdir(this.place)).length === 0) await unless('EPERM', chmod(this.place, OWNER_FOLDER));
    // Root may lack the right to give files away, as in a container. The new vault is then its own.
    await unless('EPERM', createFolder(this.keysFolder, this.owner()));
    await createFolder(this.erasuresFolder, this.owner());
  }

  /** The owner of `keys` counts first: the application made it, while the folder above may be root's mount point. */
  private owner(): Owner | undefined {
    return ownerToKeep(this.keysFolder, this.place);
  }

  private async generations(): Promise<number[]> {
    return (await list(this.place)).map((name) => Number(KEYRING_FILE.exec(name)?.[1])).filter(Boolean);
  }

  private keyringPath(generation: number): string {
    return join(this.place, `keyring.${generation}`);
  }

  private shardOf(ref: string): string {
    return join(this.keysFolder, ref.slice(0, 2));
  }

  private shardsOf(keys: readonly KeyName[]): string[] {
    return [...new Set(keys.map(({ ref }) => this.shardOf(ref)))];
  }

  private keyPath({ ref, serial }: KeyName): string {
    return join(this.shardOf(ref), `${ref}.${serial}`);
  }

  private erasurePath(ref: string): string {
    return join(this.erasuresFolder, ref);
  }
}
