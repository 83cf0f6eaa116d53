/**
 * Judges a value by its key, the keys above it, its siblings and its look, as data. Every condition that is given must
 * hold. Keys are matched as small words with spaces between them, so `billing address` reads `billingAddress` and
 * `BILLING_ADDRESS`. The items of a list are judged under the list's key.
 */
export interface ContextRule {
  /** The id of the detector that takes the value. A rule has one of `finds`, `spares` and `ignores`. */
  readonly finds?: string;
  /**
   * Takes the value from a label whose detector, as `category id`, matches. It is then read as if it had no label. The
   * labels of the user's `keys` and `detectors` never give way.
   */
  readonly spares?: RegExp;
  /** The id of a detector whose findings in the value do not count. */
  readonly ignores?: string;
  /** Only where the label belongs to a container, and the value's own key has none. */
  readonly inContainer?: boolean;

  /** With no flag and no backreference, since the keys of all rules are also joined into one pattern. */
  readonly key?: RegExp;
  /** The nearest keys above it, from the outside in, with slashes between them. */
  readonly above?: RegExp;
  /** Some sibling, as `key=value`. */
  readonly beside?: RegExp;
  /** The same for the object that holds the value. */
  readonly parentBeside?: RegExp;
  /** Values are cut at 512 characters, and a longer one is never spared. */
  readonly value: RegExp | ((value: string, siblings: () => readonly string[]) => boolean);

  /** Dropped by the build. */
  readonly docs?: {
    readonly description: string;
    /** Records in which exactly the strings between « and » go. A sparing rule shows a secret that imitates its look. */
    readonly examples: readonly object[];
  };
}

/** Reading a field is several times quicker where all rules have the same ones. */
export function withEveryCondition(rule: ContextRule): ContextRule {
  const { finds, spares, ignores, inContainer, key, above, beside, parentBeside, value } = rule;
  return { finds, spares, ignores, inContainer, key, above, beside, parentBeside, value };
}
