import type { Stats } from '@logveil/core';

/** Slots of the header. `SEQUENCE` is odd while the counters are being rewritten. */
const SEQUENCE = 0;
const LENGTH = 1;
const BUSY = 2;
const LEAKED = 3;
const HEADER_BYTES = 16;
/** Twice what the largest `byPath` can take. Pages that are never written cost no memory. */
const CAPACITY = 1024 * 1024;
const READ_ATTEMPTS = 100;
const IDLE_TIMEOUT_MS = 10_000;

/** What the worker tells the main thread. Messages are lost at exit; shared memory can be read at any time. */
export class SharedState {
  private readonly header: Int32Array;
  private readonly body: Buffer;
  private snapshot = JSON.stringify({
    records: 0,
    recordsRedacted: 0,
    redactions: 0,
    truncated: 0,
    errors: 0,
    byDetector: {},
    byPath: {},
  } satisfies Stats);

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY)) {
    this.header = new Int32Array(memory, 0, HEADER_BYTES / 4);
    this.body = Buffer.from(memory, HEADER_BYTES);
  }

  publish(stats: Stats): void {
    const text = JSON.stringify(stats);
    Atomics.add(this.header, SEQUENCE, 1);
    Atomics.store(this.header, LENGTH, this.body.write(text));
    Atomics.add(this.header, SEQUENCE, 1);
    Atomics.notify(this.header, SEQUENCE);
  }

  /** If the worker died while it was writing a snapshot, this gives the last whole one. */
  read(): Stats {
    for (let attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
      const sequence = Atomics.load(this.header, SEQUENCE);
      if (sequence & 1) {
        Atomics.wait(this.header, SEQUENCE, sequence, 1);
        continue;
      }
      const text = this.body.toString('utf8', 0, Atomics.load(this.header, LENGTH));
      if (Atomics.load(this.header, SEQUENCE) !== sequence) continue;
      this.snapshot = text || this.snapshot;
      break;
    }
    return JSON.parse(this.snapshot);
  }

  /** While the worker is busy, lines that pino has handed over may not be counted yet. */
  setBusy(busy: boolean): void {
    Atomics.store(this.header, BUSY, Number(busy));
    if (!busy) Atomics.notify(this.header, BUSY);
  }

  waitUntilIdle(): void {
    Atomics.wait(this.header, BUSY, 1, IDLE_TIMEOUT_MS);
  }

  /** Whether `mode: 'throw'` has met a finding. */
  get leaked(): boolean {
    return Atomics.load(this.header, LEAKED) === 1;
  }

  markLeaked(): void {
    Atomics.store(this.header, LEAKED, 1);
  }
}
