import build from 'pino-abstract-transport';

/** pino hands over megabytes at once. The library copies a chunk three times, which is slow only for large ones. */
const PIECE_LENGTH = 16 * 1024;

export interface Splitter {
  write(chunk: string | Buffer): void;
  /** Hands over a last line that has no ending. */
  end(done: () => void): void;
}

/** Calls `onLine` with each whole line of the chunks, verbatim, before `write` returns. */
export function splitLines(onLine: (line: string) => void): Splitter {
  // Parsing would drop duplicate keys and round big integers. A line that is not parsed arrives as `unknown`,
  // which also spares it a trip through the stream's queue.
  const source = build((lines) => void lines.resume().on('unknown', onLine), {
    parse: 'lines',
    parseLine: () => null,
    metadata: false,
  });
  // The default matcher swallows the carriage return of pino's `crlf` option.
  Object.assign(source, { matcher: '\n' });
  return {
    write(chunk) {
      for (let start = 0, end = 0; start < chunk.length; start = end) {
        end = chunk.indexOf('\n', start + PIECE_LENGTH) + 1 || chunk.length;
        source.write(chunk.slice(start, end));
      }
    },
    end: (done) => source.end(done),
  };
}
