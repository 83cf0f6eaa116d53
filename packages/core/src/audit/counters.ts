/** A snapshot of a redactor's counters. Plain data, and never a logged value. */
export interface Stats {
  records: number;
  recordsRedacted: number;
  redactions: number;
  /** Places where input past a limit, or trimmed, became a marker. */
  truncated: number;
  /** Values that could not be read, and callbacks that threw. */
  errors: number;
  byDetector: Record<string, number>;
  /** Array indexes are folded into `[*]`. Free text counts as `(text)`, and paths past the 256th as `(other)`. */
  byPath: Record<string, number>;
}

const MAX_PATHS = 256;
const MAX_PATH_LENGTH = 256;

/** A count that is found once and then added to. */
export interface Tally {
  count: number;
}

export class Counters {
  records = 0;
  recordsRedacted = 0;
  redactions = 0;
  truncated = 0;
  errors = 0;
  private readonly byDetector = new Map<string, Tally>();
  private readonly byPath = new Map<string, Tally>();

  countRedaction(detector: string, path: Tally): void {
    this.redactions++;
    tally(this.byDetector, detector).count++;
    path.count++;
  }

  tallyFor(foldedPath: string): Tally {
    const path = foldedPath || '(text)';
    const fits = this.byPath.size < MAX_PATHS && path.length <= MAX_PATH_LENGTH;
    return this.byPath.get(path) ?? tally(this.byPath, fits ? detach(path) : '(other)');
  }

  snapshot(): Stats {
    const { records, recordsRedacted, redactions, truncated, errors } = this;
    const [byDetector, byPath] = [counts(this.byDetector), counts(this.byPath)];
    return { records, recordsRedacted, redactions, truncated, errors, byDetector, byPath };
  }
}

function tally(tallies: Map<string, Tally>, name: string): Tally {
  let found = tallies.get(name);
  if (!found) {
    found = { count: 0 };
    tallies.set(name, found);
  }
  return found;
}

function counts(tallies: ReadonlyMap<string, Tally>): Record<string, number> {
  return Object.fromEntries(Array.from(tallies, ([name, { count }]) => [name, count]));
}

/** A slice keeps its whole parent string alive, secrets included. Anything cached is copied out first. */
export function detach(slice: string): string {
  // As a key it becomes the engine's one copy of that text, which is also the quickest to look up.
  return Object.keys({ [slice]: 0 })[0] as string;
}
