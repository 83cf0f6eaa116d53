import { loadCompromise, readLexicon, type WordKind } from './lexicon';
import type { Recogniser, Span } from './recogniser';
import { allMatches, NAME_RUN, NAME_WORD, WORD_END, WORD_START } from './words';

interface Word extends Span {
  readonly text: string;
  readonly kind: WordKind;
}

const RUNS = new RegExp(`${WORD_START}${NAME_RUN}${WORD_END}`, 'gu');
const NAME_WORDS = new RegExp(NAME_WORD, 'gu');
const LOWER_CASE_PAIRS = new RegExp(
  `${WORD_START}(\\p{Ll}{3,24})(?=( (?:\\p{Ll}\\.? )?(\\p{Ll}{3,24}))${WORD_END})`,
  'gu',
);
/** Accents and family-name endings, which the names of software seldom have. */
const NAME_LIKE = /[^ -~]|..(?:s[oe]n|[oe]va?|sk[iy]|ska|enko|[ie]ch|ez|berg|mann|escu|poulos|ini|elli|nen|yan|oglu)$/;
/** Endings that are usual in the world's names and rare in English nouns. */
const FOREIGN_ENDING = /(?:[aiou]|...[ai]n|a[hmrz]|[ei]sh|[eo]v|[ae]ng|[aeiu]k|[aiu]s|[ei]r[ao]s?)$/;
const CONVERSATION = /\b(?:I|[Mm]y|[Yy]our?|[Ww]e|[Oo]ur|[Pp]lease)\b/;
const ABOUT_A_PERSON = /\b(?:[Hh]e|[Ss]he|[Hh]is|[Hh]er|him)\b/;
const LIST_GAP = /^(?:,| and|, and| or| &) $/;
/** Characters on each side of a word that count as its context. */
const CONTEXT = 40;
/** After this many in one string, the lexicon alone decides, so that a long text cannot stall the caller. */
const MOST_TAGGER_CALLS = 8;

const contextOf = (text: string, { start, end }: Span): string =>
  text.slice(Math.max(0, start - CONTEXT), end + CONTEXT);
const isKnownName = ({ kind }: Word): boolean => kind === 'given' || kind === 'family';

/** Someone introduced in full is then called by one name. */
function withRepeats(text: string, names: Span[]): Span[] {
  if (names.length === 0) return names;
  const words = new Set(names.flatMap(({ start, end }) => text.slice(start, end).split(' ')));
  const repeats = allMatches(RUNS, text).filter(([run]) => words.has(run));
  return [...names, ...repeats.map(({ index, 0: run }) => ({ start: index, end: index + run.length }))];
}

/**
 * Judges runs of capitalised words by compromise's lexicon, which takes microseconds. Its tagger takes milliseconds, so
 * it is asked only about a known name that stands alone or is in lower case.
 */
export function compromiseRecogniser(): Recogniser {
  const nlp = loadCompromise();
  const kindOf = readLexicon(nlp);
  let taggerCalls = 0;

  function isTaggedPerson(text: string, span: Span, word: string): boolean {
    return ++taggerCalls > MOST_TAGGER_CALLS || nlp(contextOf(text, span)).has(`(#Person && /^${word.toLowerCase()}/)`);
  }

  /** The words of a run from the first that could be a name: `Invited Ines Valk` starts at `Ines`. */
  function candidateWords(run: string, at: number): Word[] {
    const words = Array.from(allMatches(NAME_WORDS, run), ({ index, 0: text }) => ({
      text,
      start: at + index,
      end: at + index + text.length,
      kind: kindOf(text.toLowerCase()),
    }));
    const first = words.findIndex(({ kind }) => kind !== 'common');
    return first < 0 ? [] : words.slice(first);
  }

  function isName(text: string, words: Word[], isAboutPerson: boolean): boolean {
    const [first, second] = words as [Word, Word?];
    if (!second) {
      if (first.kind === 'unknown') return isAboutPerson || NAME_LIKE.test(first.text);
      return isKnownName(first) ? isTaggedPerson(text, first, first.text) : isAboutPerson;
    }
    const hasInitialOrParticle = second.start > first.end + 1;
    if (hasInitialOrParticle || words.some(isKnownName) || words.some((word) => NAME_LIKE.test(word.text))) return true;
    if (second.kind === 'common') return false;
    return (
      isAboutPerson || words.some((word) => FOREIGN_ENDING.test(word.text)) || CONVERSATION.test(contextOf(text, first))
    );
  }

  function* capitalisedNames(text: string): Iterable<Span> {
    let previous: { span: Span; isName: boolean } | undefined;
    let isAboutPerson: boolean | undefined;
    for (const { index, 0: run } of allMatches(RUNS, text)) {
      const words = candidateWords(run, index);
      if (!words[0]) continue;
      isAboutPerson ??= ABOUT_A_PERSON.test(text);
      const span = { start: words[0].start, end: index + run.length };
      // What is listed with a name is a name too.
      const listed = previous && LIST_GAP.test(text.slice(previous.span.end, span.start)) ? previous : undefined;
      const found = listed?.isName || isName(text, words, isAboutPerson);
      if (found && listed && !listed.isName) yield listed.span;
      if (found) yield span;
      previous = { span, isName: found };
    }
  }

  function* lowerCaseNames(text: string): Iterable<Span> {
    for (const { index, 1: given = '', 2: rest = '', 3: family = '' } of allMatches(LOWER_CASE_PAIRS, text)) {
      if (kindOf(given) !== 'given') continue;
      const span = { start: index, end: index + given.length + rest.length };
      const kind = kindOf(family);
      const isFamilyName = kind === 'family' || kind === 'given' || (kind === 'unknown' && NAME_LIKE.test(family));
      if (isFamilyName && isTaggedPerson(text, span, given)) yield span;
    }
  }

  return (text) => {
    taggerCalls = 0;
    return /\s/.test(text) ? withRepeats(text, [...capitalisedNames(text), ...lowerCaseNames(text)]) : [];
  };
}
