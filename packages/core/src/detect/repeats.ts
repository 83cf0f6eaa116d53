import type { Detector } from '../base/detector';
import { onFirstUse } from '../base/first-use';
import { SHORTEST_REPEAT } from '../base/repeat-length';
import { type Span, span } from '../base/span';
import { Literals } from './literals';
import { splitsWord } from './match';

/** Long and odd enough that another copy is no coincidence: not a mask, a word, a short number or a date. */
const unmistakablePattern = onFirstUse(
  () =>
    /^(?!(.)\1*$|\p{L}\p{Ll}{0,10}$|[A-Z]{1,11}$|\d{1,8}$|[\d./-]{8,10}(?:T|$)(?<!\d{3}-\d\d-\d{4}|\d{9}))[\s\S]{8}/u,
);
/** Looking for something longer costs more than it is likely to find. */
const LONGEST = 8192;

/** The secrets that one record holds under labels, to be removed wherever else it has them. Dies with the record. */
export class Repeats extends Literals {
  /** Whether one holds a quote, a backslash or a line feed, which JSON cannot write as they are. */
  needsEscapes = false;

  /** `repeats` with one more secret. Most records never have one that is long enough, and so need none. */
  static adding(repeats: Repeats | undefined, value: string, detector: Detector): Repeats | undefined {
    if (value.length < SHORTEST_REPEAT) return repeats;
    const all = repeats ?? new Repeats();
    all.needsEscapes ||= value.includes('"') || value.includes('\\') || value.includes('\n');
    all.addIfUnmistakable(value, detector);
    for (const part of detector.parts?.(value) ?? []) all.addIfUnmistakable(part, detector);
    return all;
  }

  /** Only whole tokens count, so that a secret that is a time cuts no longer number. */
  findIn(text: string, spans: Span[]): void {
    this.search(text, (start, end, detector) => {
      if (!splitsWord(text, start) && !splitsWord(text, end)) spans.push(span(start, end, detector));
      return false;
    });
  }

  private addIfUnmistakable(value: string, detector: Detector): void {
    if (value.length >= SHORTEST_REPEAT && value.length <= LONGEST && unmistakablePattern().test(value))
      this.add(value, detector);
  }
}
