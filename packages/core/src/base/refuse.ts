/** Refuses an option at set-up. A message may name an option, a path or an id, but never a secret or a key. */
export function refuse(message: string): never {
  throw new TypeError(`logveil: ${message}`);
}

/** Refuses a name that is not one of `known`, offering the nearest one, or else `remedy`. */
export function refuseUnknown(what: string, name: string, known: Iterable<string>, remedy: string): never {
  let best = Math.max(2, name.length / 3) + 0.5;
  let advice = remedy;
  for (const candidate of known) {
    const isPart = name.length > 2 && candidate.split('-').includes(name);
    const distance = isPart ? 1 : editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < best && distance < name.length) {
      best = distance;
      advice = `Did you mean "${candidate}"?`;
    }
  }
  refuse(`Unknown ${what}. ${advice}`);
}

/** Quotes a name so that it stays on one line of a terminal. */
export function quote(name: string): string {
  return JSON.stringify(name.slice(0, 200));
}

/** The runtime's own message would quote the pattern, which may spell out a secret. */
export function compiledOrRefused(compile: () => RegExp, where: string): RegExp {
  try {
    return compile();
  } catch {
    refuse(`${where} is not a valid regular expression. Check its brackets, backslashes and flags.`);
  }
}

/** How many letters must be added, dropped or replaced to turn one word into the other. */
function editDistance(from: string, to: string): number {
  let row = [...Array(to.length + 1).keys()];
  for (const letter of from) {
    let left = Infinity;
    row = row.map((above, index) => {
      left = Math.min(above + 1, left + 1, (row[index - 1] ?? left) + (letter === to[index - 1] ? 0 : 1));
      return left;
    });
  }
  return row[to.length] as number;
}
