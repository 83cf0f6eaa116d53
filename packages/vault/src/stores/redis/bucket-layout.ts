import { batches } from '../../batches';
import { VaultError } from '../../errors';
import type { KeyName, MissingRecord, StoredKey } from '../types';
import { ADD_TO_LIST, BATCH, keyArguments, keyringName, type Layout, sum, wordsOf } from './layout';
import type { RedisLink } from './link';
import { command, type Request, script } from './request';

const BUCKETS = Array.from({ length: 256 }, (_, index) => index.toString(16).padStart(2, '0'));
const BUCKETS_AT_ONCE = 8;
const KEY_FIELD = /^key:(\w+)\.(\w+)$/;
/** A process killed in `erase` gives no notice, so the erasures are counted this often without one. */
const RECOUNT_MS = 30_000;

/** A write must not start a lost bucket again: it would hide the loss, and take the keys of forgotten subjects. */
const IN_BUCKET = `${ADD_TO_LIST}
local bucket = KEYS[1]
if redis.call('HEXISTS', bucket, 'version') == 0 then return -1 end`;

const PUT_KEYS = `${IN_BUCKET}
local stored = 0
for at = 1, #ARGV, 3 do
  local ref, serial, record = ARGV[at], ARGV[at + 1], ARGV[at + 2]
  if redis.call('HEXISTS', bucket, 'erasure:' .. ref) == 0 then
    redis.call('HSET', bucket, 'key:' .. ref .. '.' .. serial, record)
    addToList(bucket, 'serials:' .. ref, serial)
    stored = stored + 1
  end
end
return stored`;

/** A repeat writes too, so that `WAIT` covers the first. */
const ERASE = `${IN_BUCKET}
local ref, keys = ARGV[1], 0
redis.call('HSET', bucket, 'erasure:' .. ref, redis.call('HGET', bucket, 'erasure:' .. ref) or ARGV[2])
addToList(bucket, 'erased', ref)
for serial in string.gmatch(redis.call('HGET', bucket, 'serials:' .. ref) or '', '%S+') do
  keys = keys + redis.call('HDEL', bucket, 'key:' .. ref .. '.' .. serial)
end
redis.call('HDEL', bucket, 'serials:' .. ref)
return keys`;

/**
 * Version 2, for a cluster: subjects are spread over 256 hashes with fixed names. Each change touches one hash, which
 * is whole on one node even while its slot moves, and a listing needs no `SCAN`, which a moving key can slip past.
 */
export class BucketLayout implements Layout {
  readonly versionTag = '2.buckets.';
  private counted: { readonly notice: string | null; readonly at: number; readonly revision: string } | undefined;

  constructor(
    private readonly link: RedisLink,
    private readonly prefix: string,
    private readonly place: string,
  ) {}

  async prepare(): Promise<void> {
    await this.link.write(...BUCKETS.map((bucket) => command('HSET', this.hashOf(bucket), 'version', 2)));
  }

  putKeys(keys: readonly StoredKey[]): Promise<number> {
    return this.count(this.keyWrites(keys));
  }

  keyWrites(keys: readonly StoredKey[]): Request[] {
    const byHash = new Map<string, StoredKey[]>();
    for (const key of keys) {
      const hash = this.hashOf(key.ref);
      const group = byHash.get(hash) ?? [];
      byHash.set(hash, group);
      group.push(key);
    }
    return [...byHash].map(([hash, group]) => script(PUT_KEYS, [hash], ...keyArguments(group)));
  }

  async getKey({ ref, serial }: KeyName): Promise<string | undefined> {
    return (
      (await this.link.read<string | null>(command('HGET', this.hashOf(ref), `key:${ref}.${serial}`))) ?? undefined
    );
  }

  async *keys(): AsyncIterable<StoredKey[]> {
    for (const group of batches(BUCKETS, BUCKETS_AT_ONCE)) {
      const hashes = await Promise.all(group.map((bucket) => this.link.fieldsOf(this.hashOf(bucket))));
      const found: StoredKey[] = [];
      for (const [field, record] of hashes.flatMap((fields) => [...fields])) {
        const [, ref, serial] = KEY_FIELD.exec(field) ?? [];
        if (ref && serial) found.push({ ref, serial, record });
      }
      yield* batches(found, BATCH);
    }
  }

  /** The script is the whole erasure. The notice after it only saves writers from asking every bucket each second. */
  async erase(ref: string, record: string): Promise<number> {
    const keys = await this.count([script(ERASE, [this.hashOf(ref)], ref, record)]);
    await this.link.read(command('HINCRBY', keyringName(this.prefix), 'notices', 1)).catch(() => {});
    return keys;
  }

  async getErasure(ref: string): Promise<string | undefined> {
    const request = command('HMGET', this.hashOf(ref), 'version', `erasure:${ref}`);
    const [version, record] = await this.link.read<(string | null)[]>(request);
    if (!version) throw this.lostBucket();
    return record ?? undefined;
  }

  async erasedRefs(): Promise<string[]> {
    return (await this.askEach<string | null>('HGET', 'erased')).flatMap(wordsOf);
  }

  async erasureRevision(): Promise<string> {
    const notice = await this.link.read<string | null>(command('HGET', keyringName(this.prefix), 'notices'));
    const at = performance.now();
    if (this.counted?.notice !== notice || at - this.counted.at > RECOUNT_MS) {
      this.counted = { notice, at, revision: String(await this.askEach<number>('HSTRLEN', 'erased')) };
    }
    return this.counted.revision;
  }

  async missing(): Promise<MissingRecord[]> {
    const exists = await this.askEach<number>('HEXISTS', 'version');
    return BUCKETS.filter((_, index) => !exists[index]).map((name) => ({ kind: 'bucket', name }));
  }

  acceptLosses(): Promise<void> {
    return this.prepare();
  }

  /** Runs scripts that each answer with a number of keys, or with -1 for a lost bucket. */
  private async count(requests: Request[]): Promise<number> {
    const counts = await this.link.write(...requests);
    if (counts.includes(-1)) throw this.lostBucket();
    return sum(counts);
  }

  private lostBucket(): VaultError {
    return new VaultError('DAMAGED', `The key store at ${this.place} has lost records. Run: logveil vault check`);
  }

  private askEach<Reply>(name: string, field: string): Promise<Reply[]> {
    return Promise.all(BUCKETS.map((bucket) => this.link.read<Reply>(command(name, this.hashOf(bucket), field))));
  }

  private hashOf(ref: string): string {
    return `${this.prefix}bucket:${ref.slice(0, 2)}`;
  }
}
