/** Undoes JSON's escapes in a quoted name. A backslash before any other character stands for that character. */
export function unescaped(quoted: string): string {
  return quoted.replace(
    /\\(?:u[\da-fA-F]{4}|[bfnrt]|(.))/gs,
    (sequence, other?: string): string => other ?? JSON.parse(`"${sequence}"`),
  );
}
