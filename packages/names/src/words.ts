// Pattern pieces for words as prose writes them, as opposed to parts of paths, identifiers and `key=value` pairs.

export const WORD_START = String.raw`(?<![^\s"“‘(,]|\S[("])`;
export const WORD_END = String.raw`(?=$|[\s"”),;!?]|[.'’](?:s\b|\s|$|["”)]))`;

/** `Valk`, `O'Hara`, `McKay`, `Anne-Marie`; not `HttpClient` or `WARN`. */
export const NAME_WORD = String.raw`(?:Ma?c|[LD][aei]|[OD]['’])?\p{Lu}\p{Ll}{1,24}(?:-\p{Lu}?\p{Ll}{1,24})?`;
export const INITIAL = String.raw`\p{Lu}\.?`;
export const PARTICLE = '(?:van|von|de[lnr]?|d[aiou]s?|l[ae]|te[nr]|bint?|ibn|[ae]l)';
/** One to four name words, with the initials and particles between them. */
export const NAME_RUN = `${NAME_WORD}(?: (?:(?:${INITIAL}|${PARTICLE}) ){0,2}${NAME_WORD}){0,3}`;

const CAPITALISED_WORD = new RegExp(`${WORD_START}${NAME_WORD}${WORD_END}`, 'u');

export function hasCapitalisedWord(text: string): boolean {
  return CAPITALISED_WORD.test(text);
}

/** A pattern for any of these lower-case words, also with a capital first letter. */
export function anyOf(words: string): string {
  const forms = words.split('|').flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]);
  return `(?:${forms.join('|')})`;
}

/** `matchAll` copies its pattern on every call, which for these long ones costs more than the search. */
export function allMatches(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match);
  return matches;
}
