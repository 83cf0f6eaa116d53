// Another detector may take only a part of a secret's copy, as `password=` takes the first word of a phrase. The output
// then holds a rest that no search would recognise. So each string that loses a part is also kept as it was, with a seam
// at both ends of that part. A secret that lies across a seam may have left a rest.
import { firstIndex } from '@logveil/core/adapter';

const SEAM = '\0';
const [OPENS, CLOSES] = [`${SEAM}<`, `${SEAM}>`];

interface Seam {
  readonly at: number;
  /** A removed part starts here. Otherwise one ends. */
  readonly opens: boolean;
}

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
    this.gathered += text.slice(this.copied, start) + OPENS + text.slice(start, end) + CLOSES;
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
  private readonly seams: Seam[] = [];

  constructor(seamed: Buffer) {
    if (seamed.length > scratch.length) scratch = Buffer.allocUnsafeSlow(seamed.length);
    scratch.set(seamed);
    let [from, length] = [0, 0];
    for (let at = seamed.indexOf(0); at >= 0; at = seamed.indexOf(0, at + 1)) {
      const opens = seamed[at + 1] === OPENS.charCodeAt(1);
      if (!opens && seamed[at + 1] !== CLOSES.charCodeAt(1)) continue;
      scratch.copyWithin(length, from, at);
      length += at - from;
      this.seams.push({ at: length, opens });
      from = at + OPENS.length;
    }
    scratch.copyWithin(length, from, seamed.length);
    this.bytes = scratch.subarray(0, length + seamed.length - from);
  }

  /** Whether a seam divides this range, and more than white space of it stayed. */
  hasRest(start: number, end: number): boolean {
    const { bytes, seams } = this;
    const after = (offset: number): number => firstIndex(seams.length, (index) => (seams[index] as Seam).at > offset);
    const holdsText = (from: number, to: number): boolean => bytes.toString('utf8', from, to).trim() !== '';
    const inside = seams.slice(after(start), after(end - 1));
    const last = inside.at(-1);
    if (last && !last.opens && holdsText(last.at, end)) return true;
    return inside.some(({ at, opens }, index) => opens && holdsText(inside[index - 1]?.at ?? start, at));
  }
}
