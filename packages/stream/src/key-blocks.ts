import { forPiece } from './records/anchors';
import { type Records, readText } from './records/records';

const BEGIN =
  /-{4,5} ?BEGIN [A-Z\d ]{0,30}(?:PRIVATE KEY(?: BLOCK)?|SECRET KEY BLOCK|OpenVPN Static key V1) ?-{4,5}(?=\s*$|["'\\\p{Cc}])/gu;
export const KEY_END = /-{4,5} ?END /;
// In a JSON string, `/`, `+` and `=` may be escaped.
const BASE64 = String.raw`(?:[A-Za-z\d+/=]|\\/|\\u00(?:2[bB]|3[dD]))`;
const FULL_WIDTH = 40;
/** A key in narrower rows, or in hex, is known by its rows standing where its first line stood. */
const NARROW_WIDTH = 16;
const FULL_ROW = new RegExp(String.raw`(?<=^|[^\\A-Za-z\d+/]|\\[nt])(?!=)${BASE64}{${FULL_WIDTH},4096}`, 'g');
const ANY_ROW = new RegExp(String.raw`^${BASE64}{1,4096}(?=\s*$|["'\\\x1b])`);
/** A short last row is not known for one where another writer's line comes before it. */
const ROW_ALONE = /^(?![A-Z]?[a-z]{1,40}$)[A-Za-z\d+/=]{4,80}$/gm;
/** Headers, blank lines and other containers' lines may come between the rows of a key. */
const MOST_OTHER_LINES = 20;
/** More keys than fit in the text that is held at one time. */
const MOST_MARKERS = 4096;

interface Block {
  readonly begin: string;
  /** What stood before `begin`, with its numbers blanked. */
  readonly beginLead?: string;
  /** A row that is shorter is the last. */
  width: number;
  otherLines: number;
  marker?: string;
  /** What stood before the last full row, with its numbers blanked. */
  lead?: string;
}

export function mayBeginKey(text: string): boolean {
  return text.includes('BEGIN ') && /- ?BEGIN /.test(text);
}

function leadBefore(text: string, index: number): string | undefined {
  return index < 1000 ? text.slice(0, index).replace(/\d+/g, '0') : undefined;
}

/** Where a line goes on after `lead`, and the base64 that fills it from there, if any. */
function rowAfter(lead: string | undefined, text: string): { start: number; row: string } | undefined {
  if (lead === undefined) return undefined;
  const pattern = lead.replace(/[^\w\s]/g, '\\$&').replaceAll('0', '\\d+');
  const start = new RegExp(`^${pattern}`).exec(text)?.[0].length;
  return start === undefined ? undefined : { start, row: ANY_ROW.exec(text.slice(start))?.[0] ?? '' };
}

/** Hashes and ids are in one case; forty characters of base64 hardly ever are. Rows of padding are all `A`. */
function isKeyRow(row: string): boolean {
  return (/[a-z]/.test(row) && /[A-Z]/.test(row)) || row.includes('AAAA');
}

/**
 * Follows a private key from line to line and replaces each row of it. Container logs wrap every row in a prefix or a
 * JSON record of its own, and a pipe may pause between rows, so the key cannot be read as one text.
 */
export class KeyBlocks {
  private block: Block | undefined;
  private readonly markers = new Set<string>();

  constructor(private readonly records: Records) {}

  get open(): boolean {
    return this.block !== undefined;
  }

  /** Whether this key, from its first line to its last, has had its rows replaced, here or in an earlier run. */
  isEmptied(key: string): boolean {
    const isMarked = key.includes('[REDACTED') || [...this.markers].some((marker) => key.includes(marker));
    if (!isMarked || [...key.matchAll(ROW_ALONE)].some(([row]) => !this.markers.has(row))) return false;
    return ![...key.matchAll(FULL_ROW)].some(([row]) => isKeyRow(row) && !this.markers.has(row));
  }

  /** Once no text is held that their keys could be in. */
  forgetMarkers(): void {
    if (this.markers.size > 0) this.markers.clear();
  }

  filter(text: string, line: number): string {
    const result = this.block ? this.replaceRow(this.block, text, line) : text;
    if (this.block && (KEY_END.test(text) || this.block.otherLines > MOST_OTHER_LINES)) this.block = undefined;
    const begin = mayBeginKey(text) ? [...text.matchAll(BEGIN)].at(-1) : undefined;
    if (begin && !KEY_END.test(text.slice(begin.index))) {
      this.block = { begin: begin[0], beginLead: leadBefore(text, begin.index), width: FULL_WIDTH, otherLines: 0 };
    }
    return result;
  }

  private replaceRow(block: Block, text: string, line: number): string {
    const row = this.findRow(block, text);
    block.otherLines = row ? 0 : block.otherLines + 1;
    if (!row) return text;
    const [start, end] = row;
    block.marker ||= this.markerFor(block.begin, text.slice(start, end), line);
    if (!block.marker) return text;
    if (this.markers.add(block.marker).size > MOST_MARKERS) this.markers.delete([...this.markers][0] as string);
    return text.slice(0, start) + block.marker + text.slice(end);
  }

  private findRow(block: Block, text: string): [start: number, end: number] | undefined {
    // The last row may be short, and is known by standing where the others stood.
    const next = rowAfter(block.lead, text);
    if (next) {
      const { start, row } = next;
      // Anything but a full row in that place is the last, or shows that the key was cut short.
      if (row.length < block.width && text.trim()) block.lead = undefined;
      if (row && (row.length % 4 === 0 || row.length > 12)) return [start, start + row.length];
    }
    const rows = [...text.matchAll(FULL_ROW)].filter(([row]) => isKeyRow(row));
    const found = rows.find(({ 0: row, index }) => ANY_ROW.exec(text.slice(index))?.[0] === row);
    if (found) {
      block.lead = leadBefore(text, found.index) ?? block.lead;
      return [found.index, found.index + found[0].length];
    }
    const narrow = rowAfter(block.beginLead, text);
    if (!narrow || narrow.row.length < NARROW_WIDTH) return undefined;
    block.lead = block.beginLead;
    block.width = narrow.row.length;
    return [narrow.start, narrow.start + narrow.row.length];
  }

  /** Core decides, so the user's choice of detectors and censor holds. Empty if the key is to stay. */
  private markerFor(begin: string, row: string, line: number): string {
    const end = begin.replace('BEGIN', 'END');
    const body = row.replace(/\\u00\w\w|\\/g, (escaped) => (escaped.length > 1 ? '+' : ''));
    const redacted = this.records.read(body, line, (pass, text, options) => {
      const key = `${begin}\n${text}\n${end}`;
      const result = readText(
        pass,
        key,
        forPiece(options, () => [[begin.length + 1, 0]]),
      );
      return result === key ? text : result.replace(begin, '').replace(end, '').trim();
    });
    return redacted === body ? '' : JSON.stringify(redacted).slice(1, -1);
  }
}
