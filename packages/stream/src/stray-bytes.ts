// A byte that is not valid UTF-8 travels through the program as the lone surrogate U+DC00 + byte, which no valid
// input decodes to. So any file is written back exactly, whatever its code page.
/// <reference lib="es2024.string" />
import { isAscii, isUtf8 } from 'node:buffer';

const STRAY_BASE = 0xdc00;
const LARGEST_SCRATCH = 2 * 1024 * 1024;
const STRAYS = /[\udc80-\udcff]/gu;
const STRAY_RUNS = /([\udc80-\udcff]+)/u;
// In Shift JIS, the second byte of a character may be an ASCII one.
const WORD_OF_STRAYS = /(?:[\udc80-\udc9f][@-~]?|[\udca0-\udcff]){4}/u;
// Well-formed sequences (RFC 3629, section 4), or else one stray byte.
const SEQUENCES_OR_STRAY =
  /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]){1,256})|[\x80-\xff]/g;
// Bytes 0x80 to 0x9f. Some Node 20 releases decode "windows-1252" as Latin-1, so TextDecoder cannot be asked.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeUtf8(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .replace(SEQUENCES_OR_STRAY, (match, valid?: string) =>
      valid ? Buffer.from(valid, 'latin1').toString() : String.fromCharCode(STRAY_BASE + match.charCodeAt(0)),
    );
}

/** How many of these bytes can be decoded without cutting a character in two. */
export function completeUtf8Length(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    if ((bytes[at] ?? 0) < 0x80) break;
    if ((bytes[at] ?? 0) >= 0xc0) return at;
  }
  return bytes.length;
}

export function hasStrays(text: string): boolean {
  // The first test costs nothing on a one-byte string.
  return !text.isWellFormed() && STRAY_RUNS.test(text);
}

/** Cyrillic, Greek and Asian code pages have runs of such bytes, where a Western word has a few. */
export function isOtherCodePage(text: string): boolean {
  return WORD_OF_STRAYS.test(text);
}

export function encodeUtf8(text: string): Buffer {
  // Latin-1 keeps the low byte of each code unit.
  return Buffer.concat(text.split(STRAY_RUNS).map((part, index) => Buffer.from(part, index % 2 ? 'latin1' : 'utf8')));
}

let scratch = Buffer.alloc(0);

/** Like `encodeUtf8`, but the bytes last only until the next call. Fresh memory costs more than the encoding does. */
export function borrowUtf8(text: string): Buffer {
  const most = 3 * text.length;
  if (hasStrays(text)) return encodeUtf8(text);
  if (most > LARGEST_SCRATCH) return Buffer.from(text);
  if (most > scratch.length) scratch = Buffer.allocUnsafeSlow(2 * most);
  return scratch.subarray(0, scratch.write(text));
}

/** Shows stray bytes to the detectors as Windows-1252 letters, and turns those that survive back into bytes. */
export class Windows1252View {
  private readonly strayOf = new Map<string, string>();
  private readonly letterOf = new Map<string, string>();

  /** A `record` can be restored. Any other `text` can only be shown. */
  constructor(record: string, text = record) {
    for (const stray of new Set(text.match(STRAYS))) {
      const byte = stray.charCodeAt(0) - STRAY_BASE;
      const letter = WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
      // If the record also has this letter in UTF-8, the two could not be told apart afterwards.
      if (record.includes(letter)) continue;
      this.strayOf.set(letter, stray);
      this.letterOf.set(stray, letter);
    }
  }

  show(text: string): string {
    return text.replace(STRAYS, (stray) => this.letterOf.get(stray) ?? stray);
  }

  restore(text: string): string {
    return text.replace(/[\x80-\u2122]/g, (letter) => this.strayOf.get(letter) ?? letter);
  }
}
