import { batches, mapInBatches } from '../../batches';
import type { KeyName, MissingRecord, StoredKey } from '../types';
import { ADD_TO_LIST, BATCH, keyArguments, keyringName, type Layout, sum, wordsOf } from './layout';
import type { RedisLink } from './link';
import { command, type Request, refusalIn, script } from './request';

const REF_LENGTH = 20;
/** The ledger notes what each subject should have. It lies with the keyring, which is read most and so evicted last. */
const LEDGER = 'subject:';
const ERASED = 'erased';

/** KEYS: the keyring, the erasures, then a hash for each key. */
const PUT_KEYS = `${ADD_TO_LIST}
local stored = 0
for index = 3, #KEYS do
  local at = (index - 3) * 3
  local ref, serial, record = ARGV[at + 1], ARGV[at + 2], ARGV[at + 3]
  local entry = '${LEDGER}' .. ref
  if redis.call('HEXISTS', KEYS[2], ref) == 0 and redis.call('HGET', KEYS[1], entry) ~= '${ERASED}' then
    redis.call('HSET', KEYS[index], serial, record)
    addToList(KEYS[1], entry, serial)
    stored = stored + 1
  end
end
return stored`;

/** KEYS: the keyring, the erasures and the subject's hash. A repeat writes too, so that `WAIT` covers the first. */
const ERASE = `
local keys = redis.call('HLEN', KEYS[3])
redis.call('HSET', KEYS[2], ARGV[1], redis.call('HGET', KEYS[2], ARGV[1]) or ARGV[2])
redis.call('HSET', KEYS[1], '${LEDGER}' .. ARGV[1], '${ERASED}')
redis.call('DEL', KEYS[3])
return keys`;

/** The same KEYS. Makes a subject's entry say what is there, but never takes an erasure back. */
const RECOUNT = `
local entry = '${LEDGER}' .. ARGV[1]
if redis.call('HGET', KEYS[1], entry) == '${ERASED}' then return 0 end
if redis.call('HEXISTS', KEYS[2], ARGV[1]) == 1 then return redis.call('HSET', KEYS[1], entry, '${ERASED}') end
local serials = redis.call('HKEYS', KEYS[3])
if #serials == 0 then return redis.call('HDEL', KEYS[1], entry) end
return redis.call('HSET', KEYS[1], entry, table.concat(serials, ' '))`;

/** Version 1: a hash for each subject, and one for all erasures. Its scripts need them on one server. */
export class SubjectLayout implements Layout {
  readonly versionTag = '';
  private readonly keyring: string;
  private readonly erasures: string;
  private readonly subjectPrefix: string;

  constructor(
    private readonly link: RedisLink,
    prefix: string,
  ) {
    this.keyring = keyringName(prefix);
    this.erasures = `${prefix}erasures`;
    this.subjectPrefix = `${prefix}keys:`;
  }

  /** In a cluster it can be written only if the prefix has a hash tag. */
  async isWritable(): Promise<boolean> {
    try {
      await this.link.read(script('return 0', this.hashesOf('')));
      return true;
    } catch (error) {
      if (refusalIn(error).startsWith('CROSSSLOT')) return false;
      throw error;
    }
  }

  async prepare(): Promise<void> {}

  async putKeys(keys: readonly StoredKey[]): Promise<number> {
    return sum(await this.link.write(...this.keyWrites(keys)));
  }

  keyWrites(keys: readonly StoredKey[]): Request[] {
    return [...batches(keys, BATCH)].map((batch) => {
      const subjects = batch.map(({ ref }) => this.subjectPrefix + ref);
      return script(PUT_KEYS, [this.keyring, this.erasures, ...subjects], ...keyArguments(batch));
    });
  }

  async getKey({ ref, serial }: KeyName): Promise<string | undefined> {
    return (await this.link.read<string | null>(command('HGET', this.subjectPrefix + ref, serial))) ?? undefined;
  }

  async *keys(): AsyncIterable<StoredKey[]> {
    for await (const refs of this.subjects()) {
      const subjects = refs.map(async (ref) =>
        [...(await this.link.fieldsOf(this.subjectPrefix + ref))].map(([serial, record]) => ({ ref, serial, record })),
      );
      yield* batches((await Promise.all(subjects)).flat(), BATCH);
    }
  }

  async erase(ref: string, record: string): Promise<number> {
    return sum(await this.link.write(script(ERASE, this.hashesOf(ref), ref, record)));
  }

  /** An erasure that only the ledger remembers still holds, as an empty record. */
  async getErasure(ref: string): Promise<string | undefined> {
    const entry = await this.link.read<string | null>(command('HGET', this.keyring, LEDGER + ref));
    const record = await this.link.read<string | null>(command('HGET', this.erasures, ref));
    return record ?? (entry === ERASED ? '' : undefined);
  }

  erasedRefs(): Promise<string[]> {
    return this.link.read(command('HKEYS', this.erasures));
  }

  async erasureRevision(): Promise<string> {
    return String(await this.link.read(command('HLEN', this.erasures)));
  }

  async missing(): Promise<MissingRecord[]> {
    return (await mapInBatches(await this.ledger(), ([ref, entry]) => this.missingOf(ref, entry))).flat();
  }

  /** Also enters the records of releases that kept no ledger. */
  async acceptLosses(): Promise<void> {
    const refs = new Set([...(await this.ledger()).map(([ref]) => ref), ...(await this.erasedRefs())]);
    for await (const batch of this.subjects()) for (const ref of batch) refs.add(ref);
    for (const batch of batches([...refs], BATCH)) {
      await this.link.write(...batch.map((ref) => script(RECOUNT, this.hashesOf(ref), ref)));
    }
  }

  private async missingOf(ref: string, entry: string): Promise<MissingRecord[]> {
    const serials = new Set(await this.link.read<string[]>(command('HKEYS', this.subjectPrefix + ref)));
    // Asked second, so that the keys of someone forgotten meanwhile do not count as lost.
    if (await this.link.read<number>(command('HEXISTS', this.erasures, ref))) return [];
    if (entry === ERASED) return [{ kind: 'erasure', name: ref }];
    return wordsOf(entry).flatMap((serial) => (serials.has(serial) ? [] : [{ kind: 'key', name: `${ref}.${serial}` }]));
  }

  private async ledger(): Promise<[ref: string, entry: string][]> {
    return [...(await this.link.fieldsOf(this.keyring))]
      .filter(([field]) => field.startsWith(LEDGER))
      .map(([field, entry]) => [field.slice(LEDGER.length), entry]);
  }

  private async *subjects(): AsyncIterable<string[]> {
    const pattern = this.subjectPrefix.replace(/[\\*?[\]]/g, '\\$&') + '?'.repeat(REF_LENGTH);
    const seen = new Set<string>();
    for await (const hashes of this.link.namesLike(pattern)) {
      yield hashes.map((hash) => hash.slice(-REF_LENGTH)).filter((ref) => !seen.has(ref) && seen.add(ref));
    }
  }

  private hashesOf(ref: string): [string, string, string] {
    return [this.keyring, this.erasures, this.subjectPrefix + ref];
  }
}
