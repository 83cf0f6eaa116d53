// Finding and replacing as two steps, so that a text can be read whole and written record by record.
import { firstIndex } from '../base/search';
import { mergeOverlaps, NO_SPANS, type Span, splice } from '../base/span';
import { ERROR_MARKER } from '../detect/markers';
import type { Pass } from '../engine/pass';
import type { Engine, RecordPass } from '../engine/types';
import { Node } from '../input/node';
import { ValueReader } from '../input/value/reader';
import { NO_PART_OPTIONS, type PartOptions } from '../options/part';
import { Editor } from '../output/editor';
import { RecordState } from '../walk/record-state';
import { Walk } from '../walk/walk';
import { compiledOf, withoutSizeLimit } from './compiled';

/** A sensitive part of a text. A copy with other offsets stands for the same finding. */
export interface Found {
  readonly start: number;
  readonly end: number;
  readonly detector: { readonly id: string };
  /** Known by its label, so a copy of it elsewhere would not be recognised. */
  readonly labelled: boolean;
}

class ForgetfulRecord extends RecordState {
  override remember(): void {}
}

/**
 * What `text` would replace, in order, apart from the repeats of labelled secrets. Nothing is counted and no censor is
 * called. Undefined if the text could not be read.
 */
export function findInText(engine: Engine, text: string): readonly Found[] | undefined {
  const compiled = withoutSizeLimit(compiledOf(engine));
  const record = new ForgetfulRecord(compiled);
  record.counted = false;
  try {
    const reader = new ValueReader(compiled, [text], NO_PART_OPTIONS);
    if (!new Walk(compiled, reader, NO_PART_OPTIONS, record).run()) return NO_SPANS;
    const [root] = reader.roots;
    return root?.change === 'spans' ? root.spans : undefined;
  } catch {
    return undefined;
  }
}

/** A finding that is a part of a known secret takes all of it, which nobody could recognise afterwards. */
function withRepeats({ repeats }: RecordState, text: string, found: readonly Span[]): readonly Span[] {
  const copies: Span[] = [];
  repeats?.findIn(text, copies);
  const crossed = copies.filter(({ start, end }) => {
    const next = found[firstIndex(found.length, (index) => (found[index] as Span).end > start)];
    return next !== undefined && next.start < end && (next.start > start || next.end < end);
  });
  return crossed.length > 0 ? mergeOverlaps([...found, ...crossed]) : found;
}

/** Replaces and counts what `findInText` found, as a part of the pass's record. */
export function replaceFound(pass: RecordPass, text: string, found: readonly Found[], options?: PartOptions): string {
  const replace = (record: RecordState): string => {
    const node = new Node('string', undefined, undefined, text);
    node.spelled = text;
    const editor = new Editor(record, new ValueReader(record.compiled, [], NO_PART_OPTIONS), options?.onEdit);
    return splice(text, withRepeats(record, text, found as readonly Span[]), (each) =>
      editor.replaceSpan(node, false, each),
    );
  };
  return (pass as Pass).guard(text, options ?? NO_PART_OPTIONS, replace, () => ERROR_MARKER);
}
