import { looksBinary } from './binary';
import { type Bytes, peek, STDIN } from './bytes';
import { BOM, type Charset, completeLength, decode, detectEncoding, type Encoding, encode } from './encoding';
import { gunzip, isGzip } from './gzip';
import { type Origin, openOrigin } from './origin';

export interface InputOptions {
  /** Reads the file in this charset, even if it looks binary. Default: detected. */
  readonly encoding?: Charset | undefined;
  /** Told the size of each chunk read from the file. */
  readonly onBytes?: (count: number) => void;
  /** Somebody waits for the output, so a pipe is not held up. Default false. */
  readonly live?: boolean;
}

export interface Input {
  readonly encoding: Encoding;
  readonly gzip: boolean;
  /** The text, without its byte-order mark. A chunk ends at a line's end, unless that line is over 1 MiB or the last. */
  readonly chunks: AsyncGenerator<string, void>;
  /** The bytes of the chunks that have not been read yet, for a caller that calls `toText` itself or on a thread. */
  readonly blocks: Bytes;
  toText(block: Buffer): string;
  /** Lines of binary data in the midst of text, which became `[REDACTED:binary]`. */
  readonly binaryLines: number;
  /** Opens it once more, after it has been read. Undefined for a pipe that is too long or too slow to hold. */
  readonly again: (() => Promise<Input>) | undefined;
  close(): void;
}

export const BINARY_MARKER = '[REDACTED:binary]';
const LONGEST_HELD_LINE = 1024 * 1024;
const HEAD_SIZE = 64 * 1024;
const MIXED_CHARSETS =
  'it starts as UTF-16 and goes on in another charset. Split it there, or pass --encoding if all of it is UTF-16.';

export function displayName(path: string): string {
  return path === STDIN ? '(stdin)' : path;
}

async function* counted(bytes: Bytes, onBytes: InputOptions['onBytes']): Bytes {
  for await (const chunk of bytes) {
    onBytes?.(chunk.length);
    yield chunk;
  }
}

/** Where the last whole line ends, or 0. */
function endOfLines(bytes: Buffer, { charset, crOnly }: Encoding): number {
  const lineEnd = crOnly ? 0x0d : 0x0a;
  if (charset === 'utf-8') return bytes.lastIndexOf(lineEnd) + 1;
  for (let end = completeLength(bytes, charset); end > 0; end -= 2) {
    if ((charset === 'utf-16le' ? bytes.readUInt16LE(end - 2) : bytes.readUInt16BE(end - 2)) === lineEnd) return end;
  }
  return 0;
}

async function* wholeLines(bytes: Bytes, encoding: Encoding): Bytes {
  let buffer = Buffer.allocUnsafe(0);
  let held = 0;
  let skip = encoding.bom ? Buffer.byteLength(encode(BOM, encoding)) : 0;
  for await (const chunk of bytes) {
    if (held + chunk.length > buffer.length) buffer = Buffer.concat([buffer], 2 * (held + chunk.length));
    held += chunk.copy(buffer, held);
    const filled = buffer.subarray(0, held);
    const end =
      endOfLines(filled, encoding) || (held > LONGEST_HELD_LINE ? completeLength(filled, encoding.charset) : 0);
    if (end === 0) continue;
    yield filled.subarray(skip, end);
    skip = 0;
    held = filled.copy(buffer, 0, end);
  }
  if (encoding.charset !== 'utf-8' && held % 2) {
    throw new Error('it ends in the middle of a UTF-16 character. It was cut short, or other text was appended to it.');
  }
  if (held > 0) yield buffer.subarray(skip, held);
}

/** Finds one-byte text inside UTF-16. Chinese also makes runs of printable bytes, but not of words and spaces. */
function hasAppendedBytes(text: string, encoding: Encoding): boolean {
  const suspects = text.match(/[\u0920-\u7e7e]{8,}/g) ?? [];
  return suspects.some((run) => {
    const bytes = encode(run, encoding).toString('latin1');
    return !/[^ -~\t\r\n]/.test(bytes) && /[a-z]{5}|\d{5}/.test(bytes) && /[\t\n\r -/]/.test(bytes);
  });
}

async function readOrigin(origin: Origin, options: InputOptions): Promise<Input> {
  const [magic, raw] = await peek(counted(origin.bytes, options.onBytes), (head) => head.length >= 2 || head[0] === 10);
  const gzip = isGzip(magic);
  const [head, bytes] = await peek(gzip ? gunzip(raw) : raw, (seen) => seen.includes(10) || seen.length >= HEAD_SIZE);
  let encoding: Encoding;
  try {
    encoding = detectEncoding(head, options.encoding);
  } catch (error) {
    await bytes.next();
    await bytes.return();
    throw error;
  }

  // Stopping here would break the pipe of a running application, so only the unreadable lines are withheld.
  function withholdBinary(line: string): string {
    if (!looksBinary(line)) return line;
    input.binaryLines++;
    return BINARY_MARKER;
  }
  function toText(block: Buffer): string {
    const text = decode(block, encoding);
    if (options.encoding) return text;
    if (encoding.charset !== 'utf-8' && hasAppendedBytes(text, encoding)) throw new Error(MIXED_CHARSETS);
    return text.includes('\0') ? text.replace(/[^\r\n]+/g, withholdBinary) : text;
  }
  const blocks = wholeLines(bytes, encoding);
  async function* chunks(): AsyncGenerator<string, void> {
    for await (const block of blocks) yield toText(block);
  }
  const { again: reread } = origin;
  const again = reread && (() => readOrigin({ bytes: reread(), again: undefined }, options));
  // Not awaited: a read of a pipe that has gone quiet may never return.
  const close = (): void => void blocks.return().catch(() => {});
  const input = { encoding, gzip, chunks: chunks(), blocks, toText, binaryLines: 0, again, close };
  return input;
}

/** Opens a file, or standard input for `-`. Unpacks gzip and detects the encoding; throws if it is not text. */
export async function openInput(path: string, options: InputOptions = {}): Promise<Input> {
  return readOrigin(await openOrigin(path, options.live === true), options);
}
