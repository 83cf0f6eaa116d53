// Applies the catalogue's context rules to one value.
import type { ContextRule } from '../base/context-rule';
import type { Detector } from '../base/detector';
import type { Detectors } from '../detect/detectors';
import { isDataLike, toWords } from '../detect/keys';
import type { Node, Reader } from '../input/node';
import type { Scope } from '../plan/scope';

/** Bounds that keep the time for one value constant. */
const LONGEST_VALUE = 512;
const MOST_KEYS_ABOVE = 8;
const MOST_SIBLINGS = 64;
const SIBLING_SAMPLE = 128;

/** The node itself, or for an item the list that has a key. */
export function keyed(node: Node | undefined): Node | undefined {
  let at = node;
  while (at && typeof at.key !== 'string') at = at.parent;
  return at;
}

function wordsOf({ plan, key }: Node): string {
  return plan?.reading.words ?? toWords(String(key));
}

/** Whether the label at a value is its own key's or a neighbour's, and not only a container's. */
export function hasOwnLabel(node: Node): boolean {
  const reading = keyed(node)?.plan?.reading;
  return !reading || Boolean(node.label ?? keyed(node)?.label ?? reading.labels) || reading.isTail;
}

/** A value, with as much of its surroundings as the rules ask for. */
export class Context {
  private readonly field: Node | undefined;
  private keysAbove: string | undefined = undefined;
  private ownSiblings: readonly string[] | undefined = undefined;

  constructor(
    private readonly detectors: Detectors,
    private readonly reader: Reader,
    private readonly node: Node,
  ) {
    this.field = keyed(node);
  }

  /** The detector that takes a value which has no label. */
  finder({ finders }: Scope): Detector | undefined {
    const rule = finders?.find((each) => this.holds(each));
    return rule && this.detectors.byId(rule.finds as string);
  }

  /** Whether the value cannot be what `detector`'s label says. */
  isSpared(detector: Detector, scope: Scope): boolean {
    const { node } = this;
    if (node.kind === 'opaque' || node.text.length > LONGEST_VALUE || scope.isUsers) return false;
    const isOwn = hasOwnLabel(node);
    for (const rule of this.detectors.exceptionsTo(detector))
      if (rule.spares && !(rule.inContainer && isOwn) && this.fitsKey(rule) && this.holds(rule)) return true;
    return false;
  }

  isIgnored(detector: Detector): boolean {
    return this.detectors.exceptionsTo(detector).some((rule) => rule.ignores && this.fitsKey(rule) && this.holds(rule));
  }

  /** A value that stands under no key has no exceptions. */
  private fitsKey({ key }: ContextRule): boolean {
    const { field } = this;
    return !!field?.plan && (!key || (key.test(wordsOf(field)) && !isDataLike(field.key as string)));
  }

  /** All its conditions but the key. */
  private holds({ above, beside, parentBeside, value }: ContextRule): boolean {
    const text = this.node.text.slice(0, LONGEST_VALUE);
    if (!(typeof value === 'function' ? value(text, () => this.siblings()) : value.test(text))) return false;
    if (above && !above.test(this.above())) return false;
    if (beside && !this.siblings().some((each) => beside.test(each))) return false;
    return !parentBeside || this.siblingsOf(keyed(this.field?.parent)).some((each) => parentBeside.test(each));
  }

  private above(): string {
    if (this.keysAbove !== undefined) return this.keysAbove;
    let keys = '';
    for (let at = keyed(this.field?.parent), count = 0; at && count < MOST_KEYS_ABOVE; at = keyed(at.parent), count++)
      keys = count === 0 ? wordsOf(at) : `${wordsOf(at)}/${keys}`;
    this.keysAbove = keys;
    return keys;
  }

  private siblings(): readonly string[] {
    this.ownSiblings ??= this.siblingsOf(this.field);
    return this.ownSiblings;
  }

  private siblingsOf(field: Node | undefined): string[] {
    const siblings = field?.parent ? this.reader.firstChildren(field.parent, MOST_SIBLINGS) : [];
    return siblings.map((each) => `${wordsOf(each)}=${each.text.slice(0, SIBLING_SAMPLE)}`);
  }
}
