// Kubernetes splits a long line into parts, and marks all but the last with `P`. The parts of standard output and of
// standard error may come in any order.
import { CRI_PREFIX } from './cri-prefix';
import { decodingReader } from './json/codec';
import { type Anchor, forPiece } from './records/anchors';
import { partsReader } from './records/read-parts';
import { splitLines } from './records/reader';
import type { Read } from './records/records';
import { Passage, type PassageOptions } from './text/passage';

interface Line {
  readonly text: string;
  readonly number: number;
  /** All the parts so far, if this is one. */
  readonly parts: Line[] | undefined;
}

function payloadOf(part: string, isLast: boolean): string {
  const payload = part.replace(CRI_PREFIX, '');
  return isLast ? payload : payload.replace(/\r?\n$/, '');
}

/** Gives the parts back as they are if they are clean, and otherwise one line. */
function joiningParts(read: Read): Read {
  return (pass, text, options) => {
    const lines = splitLines(text);
    const anchors: Anchor[] = [];
    let whole = '';
    let at = 0;
    for (const line of lines) {
      anchors.push([whole.length, at + (CRI_PREFIX.exec(line)?.[0].length ?? 0)]);
      at += line.length;
      whole += payloadOf(line, at === text.length);
    }
    const inWhole = forPiece(options, () => anchors);
    const redacted = read(pass, whole, inWhole);
    return redacted === whole ? text : (CRI_PREFIX.exec(lines.at(-1) ?? '')?.[0] ?? '') + redacted;
  };
}

/** Holds all lines while one is incomplete, so that they keep their order. Whole lines go on to `passage`. */
export class SplitLines {
  private queue: Line[] = [];
  private size = 0;
  private readonly incomplete = new Map<string, Line[]>();
  /** By stream: a line that could not wait for its end, and is written in parts of its own. */
  private readonly long = new Map<string, { readonly passage: Passage; readonly prefix: string }>();

  constructor(
    private readonly passage: Passage,
    private readonly options: PassageOptions,
  ) {}

  get isWaiting(): boolean {
    return this.incomplete.size > 0 || this.long.size > 0;
  }

  add(text: string, number: number, startsLine: boolean): string {
    const [, stream = '', tag] = (startsLine && CRI_PREFIX.exec(text)) || [];
    if (tag !== 'P' && !this.isWaiting) return this.passage.add(text, number);
    const parts = this.incomplete.get(stream) ?? (tag === 'P' || this.long.has(stream) ? [] : undefined);
    const line = { text, number, parts };
    parts?.push(line);
    if (parts && tag === 'P') this.incomplete.set(stream, parts);
    else this.incomplete.delete(stream);
    this.queue.push(line);
    this.size += text.length;
    return this.incomplete.size === 0 || this.size >= this.options.sizes.longest ? this.release() : '';
  }

  /** Passes on the queue. What is known of an incomplete line is not written before it is safe. */
  release(): string {
    const { queue } = this;
    const joined = new Map<readonly Line[], string | undefined>();
    let output = '';
    for (const line of queue) {
      const { text, number, parts } = line;
      if (!parts) {
        output += this.passage.add(text, number);
        continue;
      }
      output += this.passage.end();
      const [, stream = ''] = CRI_PREFIX.exec(text) ?? [];
      if (!joined.has(parts) && (this.long.has(stream) || this.incomplete.get(stream) === parts)) {
        output += this.addToLong(line);
        continue;
      }
      if (!joined.has(parts)) joined.set(parts, this.join(parts));
      const whole = joined.get(parts);
      output += whole === undefined ? text : line === parts.at(-1) ? whole : '';
    }
    this.queue = [];
    this.size = 0;
    this.incomplete.clear();
    return output;
  }

  end(): string {
    this.incomplete.clear();
    let output = this.release();
    if (this.long.size > 0) output += this.passage.end();
    for (const { passage, prefix } of this.long.values()) output += asPart(prefix, passage.end());
    this.long.clear();
    return output;
  }

  /** Undefined if the line is clean. */
  private join(parts: readonly Line[]): string | undefined {
    const { records, codec } = this.options;
    const first = (parts[0] as Line).number;
    // Empty lines stand for the other stream's, so that a finding's line can be told.
    const text = parts
      .map(({ text: part, number }, index) => '\n'.repeat(number - (parts[index - 1]?.number ?? first - 1) - 1) + part)
      .join('');
    const payloads = parts.map(({ text: part }, index) => payloadOf(part, index === parts.length - 1));
    const joined = payloads.join('');
    const read = joiningParts(partsReader(records.engine, decodingReader(codec, first)));
    const redacted = records.read(text, first, read, { joined });
    if (redacted !== text) return redacted;
    // The output keeps the parts, and no search of it would see a secret that they divide.
    let joint = 0;
    for (const { length } of payloads) {
      joint += length;
      records.secrets.seams?.add(joined, joint, joint);
    }
    return undefined;
  }

  private addToLong({ text, number }: Line): string {
    const [prefix = '', stream = '', tag] = CRI_PREFIX.exec(text) ?? [];
    const passage = this.long.get(stream)?.passage ?? new Passage(this.options);
    const ready = passage.add(payloadOf(text, tag === 'F'), number);
    if (tag === 'P') {
      this.long.set(stream, { passage, prefix });
      return asPart(prefix, ready);
    }
    this.long.delete(stream);
    return prefix + ready + passage.end();
  }
}

function asPart(prefix: string, payload: string): string {
  return payload && `${prefix}${payload}\n`;
}
