import { LONGEST_SECRET } from './search';

/** The latest bytes of a text. Each part is given to `check` before it is dropped. */
export class Lookback {
  hasDropped = false;
  private bytes = Buffer.alloc(0);
  private length = 0;
  /** How many bytes are kept before the oldest are checked. */
  private readonly room: number;

  /** At least `reach` bytes are kept. */
  constructor(
    private readonly reach: number,
    private readonly check: (bytes: Buffer) => void,
  ) {
    this.room = reach + (reach >> 2) + LONGEST_SECRET;
  }

  /** All of `more` is copied before `check` is called, so it may be borrowed memory. */
  add(more: Buffer): void {
    const length = this.length + more.length;
    if (length > this.bytes.length) this.resize(Math.min(4 * length, this.room + 2 * more.length));
    this.length += more.copy(this.bytes, this.length);
    if (length < this.room) return;
    const dropped = length - this.reach;
    this.check(this.bytes.subarray(0, Math.min(dropped + LONGEST_SECRET, length)));
    this.length = this.bytes.copy(this.bytes, 0, dropped, length);
    this.hasDropped = true;
    if (this.bytes.length > 2 * this.room) this.resize(this.room);
  }

  /** Checks what is still kept. */
  end(): void {
    this.check(this.bytes.subarray(0, this.length));
    this.length = 0;
  }

  private resize(size: number): void {
    this.bytes = Buffer.concat([this.bytes.subarray(0, this.length)], size);
  }
}
