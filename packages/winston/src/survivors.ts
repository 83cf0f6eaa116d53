import { inspect, stripVTControlCharacters } from 'node:util';
import { isScalar, type Leaf, leavesOf } from './leaves';
import type { Loss } from './losses';
import { escaped, startsOf } from './occurrences';

/** Past these bounds a harmless value is taken for the lost one, which is the safe mistake. */
const MOST_LEAVES = 1000;
const MOST_PHRASES = 16;
const LONGEST_LIST = 100;

/** Text that the redacted data explains, and how often it may be printed. */
interface Phrase {
  readonly text: string;
  readonly times: number;
}

/** Tells a lost value from an equal one that redaction left, as the 3 of `retry 3` or of `{ tries: 3 }`. */
export class Survivors {
  private leaves: Leaf[] | undefined;
  private texts: Set<string> | undefined;
  private readonly phrases = new Map<string, Phrase[]>();

  constructor(private readonly clean: unknown) {}

  /** Where `value` starts in `text` as part of something that redaction left. */
  startsIn(text: string, value: string, loss: Loss): Set<number> {
    const explained = new Set<number>();
    for (const phrase of this.phrasesWith(value, loss)) {
      const starts = startsOf(phrase.text, text);
      // If it is printed more often than the data has it, one of them may be the lost value.
      if (starts.length === 0 || starts.length > phrase.times) continue;
      const offsets = startsOf(value, phrase.text);
      for (const start of starts) for (const offset of offsets) explained.add(start + offset);
    }
    return explained;
  }

  /** Whether the redacted data has this value under this key, and lost none there. */
  has(key: string, value: string, loss: Loss): boolean {
    return !wasUnder(loss, key) && this.all().some((leaf) => leaf.key === key && leaf.text === value);
  }

  hasText(text: string): boolean {
    this.texts ??= new Set(Array.from(leavesOf(this.clean), (leaf) => leaf.text));
    return this.texts.has(text);
  }

  private all(): Leaf[] {
    if (this.leaves) return this.leaves;
    this.leaves = [];
    for (const leaf of leavesOf(this.clean)) if (this.leaves.push(leaf) === MOST_LEAVES) break;
    return this.leaves;
  }

  private phrasesWith(value: string, loss: Loss): Phrase[] {
    const known = this.phrases.get(value);
    if (known) return known;
    const holders = this.all()
      .filter(({ text }) => text.includes(value))
      .slice(0, MOST_PHRASES);
    const longer = [...new Set(holders.map(({ text }) => stripVTControlCharacters(text)))].filter(
      (text) => text !== value,
    );
    const asText = longer.flatMap((text) => {
      const times = longer.filter((other) => other.includes(text)).length;
      return [...new Set([text, escaped(text)])].map((form) => ({ text: form, times }));
    });
    // An equal value that stands alone is told from the lost one only by the key that is printed with it.
    const asFields = holders
      .filter(({ text, key }) => text === value && !wasUnder(loss, key))
      .flatMap(fieldForms)
      .map((text) => ({ text, times: Number.POSITIVE_INFINITY }));
    const phrases = [...asText, ...asFields];
    this.phrases.set(value, phrases);
    return phrases;
  }
}

function wasUnder({ keys }: Loss, key: string): boolean {
  for (const each of keys) if (each.endsWith(key)) return true;
  return false;
}

/** As JSON, `util.inspect` and logfmt write a field. */
function fieldForms({ key, field }: Leaf): string[] {
  const items = Array.isArray(field) ? field : [field];
  if (items.length > LONGEST_LIST || !items.every((item) => isScalar(item) && typeof item !== 'bigint')) return [];
  const [name, json] = [JSON.stringify(key), JSON.stringify(field)];
  return [`${name}:${json}`, `${name}: ${json}`, `${key}: ${inspect(field)}`, `${key}=${field}`];
}
