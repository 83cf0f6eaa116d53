// Another detector may take only a part of a secret's copy, as `password=` takes the first word of a phrase. The output
// then holds a rest that no search would recognise. So each string that loses a part is also kept as it was, with a seam
// at both ends of that part. A secret that lies across a seam has left a rest.
import { firstIndex } from '@logveil/core/adapter';

const SEAM = '\0';

/** Gathers seamed text: the strings that lost a part, one after another. */
export class Seams {
  private gathered = '';
  private text = '';
  private copied = 0;

  /** With `keepsLinesBetween`, a secret of several lines is found even where they belong to different records. */
  constructor(private readonly options: { readonly keepsLinesBetween?: boolean } = {}) {}

  add(text: string, start: number, end: number): void {
    if (end - start === text.length) return;
    if (this.copied === 0 || start < this.copied || text !== this.text) this.moveTo(text);
    this.gathered += text.slice(this.copied, start) + SEAM + text.slice(start, end) + SEAM;
    this.copied = end;
  }

  addUnchanged(lines: string): void {
    if (this.options.keepsLinesBetween) this.moveTo(lines);
  }

  /** What was added since the last call. */
  take(): string {
    this.moveTo('');
    const { gathered } = this;
    this.gathered = '';
    return gathered;
  }

  private moveTo(text: string): void {
    if (this.text) this.gathered += this.text.slice(this.copied) + (this.text.endsWith('\n') ? '' : '\n');
    this.text = text;
    this.copied = 0;
  }
}

let scratch = Buffer.alloc(0);

/** Seamed text as it was written, which still knows where its seams were. It lasts until the next one is made. */
export class Unseamed {
  readonly bytes: Buffer;
  private readonly seams: number[] = [];

  constructor(seamed: Buffer) {
    if (seamed.length > scratch.length) scratch = Buffer.allocUnsafeSlow(seamed.length);
    scratch.set(seamed);
    let length = 0;
    for (let from = 0; from <= seamed.length; ) {
      const seam = seamed.indexOf(SEAM.charCodeAt(0), from);
      const to = seam < 0 ? seamed.length : seam;
      scratch.copyWithin(length, from, to);
      length += to - from;
      this.seams.push(length);
      from = to + 1;
    }
    this.bytes = scratch.subarray(0, length);
  }

  hasSeamInside(start: number, end: number): boolean {
    const { seams } = this;
    return (seams[firstIndex(seams.length, (index) => (seams[index] as number) > start)] ?? end) < end;
  }
}
