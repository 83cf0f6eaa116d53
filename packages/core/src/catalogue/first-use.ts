/** For patterns of Unicode properties. Even unused, such a literal adds up to a millisecond to start-up. */
export function onFirstUse(make: () => RegExp): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= make();
    return pattern;
  };
}
