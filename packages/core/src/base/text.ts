/** A slice keeps its whole parent string alive, secrets included. Anything cached is copied out first. */
export function detach(slice: string): string {
  // As a key it becomes the engine's one copy of that text, which is also the quickest to look up. An object with a
  // prototype would use up the shapes that V8 remembers for all the application's objects.
  return Object.keys({ __proto__: null, [slice]: 0 })[0] as string;
}

/** The text with its percent-encoding undone, or as it is where that is malformed. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
