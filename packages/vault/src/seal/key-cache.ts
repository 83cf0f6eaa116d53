import { KEY_BYTES, randomSource } from '../format/cipher';
import type { Payload } from '../format/payload';
import { writeToken } from '../format/token';
import type { StoreView, ViewListener } from '../store-view';
import type { KeyQueue } from './key-queue';

/** Random nonces are safe for 2^32 values under one key. */
const MAX_USES = 2 ** 30;
const nextKey = randomSource(KEY_BYTES);

interface CachedKey {
  readonly ref: string;
  /** Hex, which takes a fraction of a Buffer's memory. */
  readonly id: string;
  readonly key: Buffer;
  uses: number;
}

/** The key that this process seals each subject's values with. It never reads a key from the store. */
export class KeyCache implements ViewListener {
  private readonly bySubject = new Map<string, CachedKey>();
  /** Kept between evictions: a fresh iterator would step over every deleted entry again. */
  private oldest: Iterator<string> | undefined;

  constructor(
    private readonly view: StoreView,
    private readonly queue: KeyQueue,
    private readonly size: number,
  ) {}

  /** Undefined for a forgotten subject. Throws if the key might not reach the store. */
  seal(subject: string, payload: Payload): string | undefined {
    if (this.queue.fault) throw this.queue.fault;
    const cached = this.bySubject.get(subject) ?? this.createKey(subject);
    if (!cached) return undefined;
    if (++cached.uses === MAX_USES) this.bySubject.delete(subject);
    return writeToken(Buffer.from(cached.id, 'hex'), cached.key, payload);
  }

  onReset(): void {
    this.bySubject.clear();
    this.oldest = undefined;
  }

  onErasures(): void {
    for (const [subject, { ref, key }] of this.bySubject) {
      if (!this.view.erased.has(ref)) continue;
      key.fill(0);
      this.bySubject.delete(subject);
    }
  }

  private createKey(loggedSubject: string): CachedKey | undefined {
    const { keyring, erased } = this.view;
    const ref = keyring?.refOf(loggedSubject);
    if (!keyring || !ref || erased.has(ref)) return undefined;
    // A copy, since a slice of a log line would keep the whole unredacted line in memory.
    const subject = structuredClone(loggedSubject);
    const { serial, id } = keyring.nameKey(ref);
    const key = nextKey();
    this.queue.add({ ref, serial, key, subject });
    if (this.bySubject.size >= this.size) {
      this.oldest ??= this.bySubject.keys();
      this.bySubject.delete(this.oldest.next().value);
    }
    const cached = { ref, id: id.toString('hex'), key, uses: 0 };
    this.bySubject.set(subject, cached);
    return cached;
  }
}
