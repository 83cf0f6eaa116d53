import type { Range } from '../base/detector';
import { mergeOverlaps, NO_SPANS, type Span } from '../base/span';
import type { Candidate } from '../kernel/candidates';
import { TOO_MANY_CANDIDATES } from '../kernel/kernel';
import { ENCODED } from '../kernel/layout';
import { confirm, type Reach } from './confirm';
import type { Detectors } from './detectors';
import { decodeText, type Encoding, ESCAPES, STYLING, STYLING_AS_SPACE, toEncodedSpans } from './encodings';
import { blank, blankMarkers, isCovered, NO_RANGES } from './markers';
import { skip } from './match';
import type { Repeats } from './repeats';

/** JSON in JSON in a query string in a redirect is as deep as real logs go. */
export const MOST_DECODINGS = 4;
const MOST_UNGLUINGS = 3;
const APART_BEFORE = /(?<=^|["'=&,;]|(?<!\d)\s)/y;
const APART_AFTER = /$|\s(?!\s?\d)|["'=&,;](?:$|[\s"'=&,;])/y;
/** In their plain form these would end a JSON string or start an escape, so that only the styled text is valid. */
const STYLED_DELIMITER = /[\u201c\u201d\uff02\uff3c]/;

export interface SyntaxReader {
  /** Reads the parts of a text that are written in some syntax. Adds what it finds to `spans`, and gives those parts. */
  readSyntax(text: string, candidates: readonly Candidate[], spans: Span[]): readonly Range[];
}

/** Finds the sensitive parts of one string: confirms its candidates, and does the same for its decodings. */
export class TextScan {
  /** The decodings that were read, in which a search of the string itself could miss a value. */
  decodings: string[] | undefined;

  constructor(
    private readonly detectors: Detectors,
    private readonly underIdKey = false,
    /** Secrets that were found elsewhere in the record. */
    readonly repeats?: Repeats,
    private readonly syntax?: SyntaxReader,
  ) {}

  /** In no order, and they may overlap. */
  find(text: string, candidates?: readonly Candidate[]): readonly Span[] {
    return this.withUncovered(this.findUnmarked(text, 0, true, candidates), text);
  }

  /** A finding glued to a word leaves a boundary where there was none, and that word may then be a finding too. */
  withUncovered(found: readonly Span[], text: string): readonly Span[] {
    let spans = found;
    for (let round = 0; round < MOST_UNGLUINGS && spans.some((each) => isGlued(text, each)); round++) {
      const covered = mergeOverlaps(spans).map(({ start, end }): Range => [start, end]);
      const again = this.findUnmarked(blank(text, covered), 0, true);
      const more = again.filter(({ start, end }) => !isCovered(covered, start, end));
      if (more.length === 0) break;
      spans = spans.concat(more);
    }
    return spans;
  }

  private findUnmarked(
    text: string,
    layers: number,
    withCatalogue: boolean,
    candidates = this.detectors.sweep(text),
  ): readonly Span[] {
    const { detectors } = this;
    if (candidates.length === 0 && !this.repeats && detectors.untriggered.length === 0) return NO_SPANS;
    if (candidates.length > detectors.mostCandidates) throw TOO_MANY_CANDIDATES;
    const markers = detectors.markers.rangesIn(text);
    const unmarked = blankMarkers(text, markers);
    const spans =
      unmarked === text
        ? this.findSwept(text, layers, withCatalogue, candidates)
        : this.findUnmarked(unmarked, layers, withCatalogue);
    return markers.length === 0 ? spans : spans.filter(({ start, end }) => !isCovered(markers, start, end));
  }

  private findSwept(text: string, layers: number, withCatalogue: boolean, candidates: readonly Candidate[]): Span[] {
    const spans: Span[] = [];
    const isEncoded = layers < MOST_DECODINGS && hasEncoding(candidates, NO_RANGES);
    const plain = isEncoded ? decodeText(text, STYLING) : text;
    // Styled text is read in its plain form, where a colour code cannot pass for a value.
    const isRead = withCatalogue && plain === text;
    const hasSyntax = isRead || (withCatalogue && STYLED_DELIMITER.test(text));
    const parsed = (hasSyntax && this.syntax?.readSyntax(text, candidates, spans)) || NO_RANGES;
    const reach: Reach = { withCatalogue: isRead, underIdKey: this.underIdKey, parsed };
    confirm(this.detectors, text, candidates, reach, spans);
    this.repeats?.findIn(text, spans);
    if (!isEncoded) return spans;
    if (plain === text) {
      // A syntax's reader has undone the escapes in its own parts.
      const isUnread = withCatalogue && hasEncoding(candidates, parsed);
      return preferDecoded(spans, this.findDecoded(text, ESCAPES, layers + 1, isUnread));
    }
    const spaced = this.findDecoded(text, STYLING_AS_SPACE, layers + 1, withCatalogue);
    return spans.concat(this.findDecoded(text, STYLING, layers + 0.5, withCatalogue, plain), spaced);
  }

  private findDecoded(
    text: string,
    encoding: Encoding,
    layers: number,
    withCatalogue: boolean,
    decoded = decodeText(text, encoding),
  ): readonly Span[] {
    if (decoded === text) return NO_SPANS;
    this.decodings ??= [];
    this.decodings.push(decoded);
    return toEncodedSpans(text, encoding, this.findUnmarked(decoded, layers, withCatalogue));
  }
}

/** Undecoded, an address seems to start inside or before an escape: `\nana@…`, `to%20ana@…`. Credentials take no risk. */
function preferDecoded(raw: Span[], decoded: readonly Span[]): Span[] {
  if (decoded.length === 0) return raw;
  const byEnd = new Map(decoded.map(({ end, detector }) => [end, detector]));
  const isMisread = ({ end, detector, labelled }: Span): boolean =>
    !labelled && detector.category === 'contact' && byEnd.get(end) === detector;
  return raw.filter((each) => !isMisread(each)).concat(decoded);
}

/**
 * Whether removing the span could change how its neighbours read: it touches them, stands next to a number, or holds
 * the only space in a longer run. A syntax's reader has seen to its own.
 */
function isGlued(text: string, { start, end, quote }: Span): boolean {
  if (quote !== undefined) return false;
  if (skip(APART_BEFORE, text, start) < 0 || skip(APART_AFTER, text, end) < 0) return true;
  return text.charAt(start - 1) > ' ' && text.slice(start, end).includes(' ');
}

export function hasEncoding(candidates: readonly Candidate[], outside: readonly Range[]): boolean {
  for (const { entry, start, end } of candidates) if (entry === ENCODED && !isCovered(outside, start, end)) return true;
  return false;
}
