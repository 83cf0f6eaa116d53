/** Splits one file's text into records. Each method returns the redacted text that is ready to be written. */
export interface Reader {
  /** The number of the line that comes next. */
  readonly line: number;
  push(text: string): string;
  /** How many milliseconds to wait for more of a held record before `release`. Undefined if there is no point. */
  readonly patience?: number | undefined;
  release?(): string;
  /** For input that never pauses: passes on what has been held for a while. `now` is in milliseconds. */
  keepUp?(now: number): string;
  end(): string;
}

/** A reader whose work another can take over, perhaps on another thread. */
export interface Resumable extends Reader {
  /** All that a reader needs to go on from here. Undefined while text is held, or more than that is remembered. */
  readonly restingState: string | undefined;
  /** Tries to come to rest. `ahead` is the start of the text that will be pushed next. */
  settle(ahead: string): string;
  /** Goes on from a `restingState`. The reader must be new or at rest. */
  resume(state: string, line: number): void;
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Each line with its ending. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
