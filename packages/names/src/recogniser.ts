/** Start and end of part of a string, in UTF-16 code units; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Finds people's names. It runs inside the log call, so it cannot be asynchronous. */
export type Recogniser = (text: string) => Iterable<Span>;
