import type { Edit } from '@logveil/core/adapter';
import { isScalar, leavesOf } from './leaves';
import { PLAIN_MARKER } from './markers';
import { escaped } from './occurrences';

/** Each loss costs a search of the text, so past this many the whole text goes. */
const MOST_LOSSES = 1000;
/** What follows the last key of a path such as `a["b c"][0]`. */
const AFTER_LAST_KEY = /(?:"\])?(?:\[\d+\]){0,8}$/;

export interface Loss {
  readonly replacement: string;
  /** Each ends in a key that the value stood under. */
  readonly keys: Set<string>;
}

/** The values that redaction took out of a record, as text. */
export class Losses {
  readonly byText = new Map<string, Loss>();

  constructor(edits: readonly Edit[]) {
    for (const { original, replacement, path } of edits)
      this.add(original, replacement, path.replace(AFTER_LAST_KEY, ''));
  }

  get areTooMany(): boolean {
    return this.byText.size > MOST_LOSSES;
  }

  /** An object loses every value in it. */
  add(original: unknown, replacement: unknown, key = ''): void {
    const instead = isScalar(replacement) ? String(replacement) : PLAIN_MARKER;
    for (const leaf of leavesOf(original, key)) {
      if (this.areTooMany) return;
      if (leaf.text === instead) continue;
      this.addText(leaf.text, instead, leaf.key);
      this.addText(escaped(leaf.text), escaped(instead), leaf.key);
    }
  }

  private addText(text: string, replacement: string, key: string): void {
    const loss = this.byText.get(text) ?? { replacement, keys: new Set() };
    this.byText.set(text, loss);
    loss.keys.add(key);
  }
}
