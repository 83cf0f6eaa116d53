import type { Detector } from '../base/detector';
import type { Compiled } from '../compile/compiled';
import { Repeats } from '../detect/repeats';
import type { Reader } from '../input/node';
import { parseFieldPath } from '../paths/parse';

/** A reader that follows secrets from one record to another. */
export interface Follower {
  labelled(value: string, detector: Detector): void;
  /** Told of each part of a string that is replaced or cut off, in order, with the string as it was. */
  replaced(text: string, start: number, end: number): void;
}

/** What the parts of one record share: its counts, its secrets and its fields. */
export class RecordState {
  repeats: Repeats | undefined = undefined;
  follower: Follower | undefined = undefined;
  /** The text in which the input stops. A labelled value at its end is only the start of a secret. */
  cutShort = '';
  /** False while a copy of data that was already counted is redacted. */
  counted = true;
  /** Logged from inside a callback of another record, so that calling the callbacks again could recurse. */
  isNested = false;
  isRedacted = false;
  private ended = false;
  private parts: Reader[] | undefined = undefined;

  constructor(readonly compiled: Compiled) {}

  /** A censor may ask for a field of any part, even one that was itself clean. */
  addPart(reader: Reader): void {
    if (!this.compiled.replacer) return;
    this.parts ??= [];
    this.parts.push(reader);
  }

  dropPart(reader: Reader): void {
    if (this.parts?.at(-1) === reader) this.parts.pop();
  }

  remember(value: string, detector: Detector): void {
    if (this.cutShort.endsWith(value)) return;
    this.repeats = Repeats.adding(this.repeats, value, detector);
    this.follower?.labelled(value, detector);
  }

  field(path: string): unknown {
    const segments = path === '$' ? [] : parseFieldPath(path);
    for (const reader of this.parts ?? []) {
      for (const root of reader.roots) {
        const value = reader.field(root, segments);
        if (value !== undefined) return value;
      }
    }
    return undefined;
  }

  holdsSecret(text: string): boolean {
    if (this.compiled.detectors.knownSecrets.find(text).length > 0) return true;
    return this.repeats?.search(text, (_start, _end, { category }) => category === 'credential') ?? false;
  }

  countTruncation(): void {
    if (this.counted) this.compiled.counters.truncated++;
  }

  countError(): void {
    if (this.counted) this.compiled.counters.errors++;
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.compiled.counters.records++;
    if (this.isRedacted) this.compiled.counters.recordsRedacted++;
  }
}
