import type { Span } from './recogniser';
import { allMatches, anyOf, INITIAL, NAME_RUN, NAME_WORD, WORD_END } from './words';

const TITLE =
  '(?:Mrs?|Ms|Mx|Dr|Prof|Rev|Mme|Mlle|Sra?)\\.?|mrs?\\.?|(?<!\\d ?)ms\\.|dr\\.|Miss|Sir|Dame|Doctor|Professor|Herr|Frau';
const RELATIVE = anyOf(
  'wife|husband|partner|son|daughter|kid|child|mother|father|mum|mom|dad|brother|sister|aunt|uncle|cousin|' +
    'grandmother|grandfather|friend|colleague|neighbour|neighbor|boss',
);
const OWNER = anyOf('my|his|her|your|their');
const OWN_NAME = `(?:${OWNER} (?:(?:first|last|full|middle|maiden|family|given) )?(?:sur)?name(?: is| was|['’]s|\\?))`;
const ROLE = anyOf('customer|patient|passenger|guest|employee|applicant|student|beneficiary|cardholder|recipient');

/** Words after which a capitalised word is a name. */
const BEFORE_NAME = [
  TITLE,
  OWN_NAME,
  `${OWNER} (?:\\p{Ll}{1,12} ){0,2}${RELATIVE},?(?: (?:is|was) (?:called|named))?`,
  `${anyOf('dear|hi|hello|hey|thanks')},?(?! (?:World|There|Team|All|Everyone|Sir|Customer|User)\\b)`,
  `${anyOf('regards|sincerely')},?`,
  `${anyOf("calls? me|i['’]m|i am|attn:|on behalf of")}`,
  `(?<=["”!] )(?:said|says|asked|asks|wrote|writes|replied)`,
  // A role or a bare label also names things, so it takes two words.
  `(?:${ROLE}:?|(?<!\\S ?)Name:|${anyOf('signed|written|directed|authored')} [Bb]y:?)(?=\\s{1,8}${NAME_WORD} (?:${INITIAL} )?${NAME_WORD})`,
].join('|');

const CUED_NAME = new RegExp(
  `(?<![\\w.-])(?:${BEFORE_NAME})\\s{1,8}(?!(?:Mrs?|Ms|Dr|Prof)\\b)(${NAME_RUN})${WORD_END}`,
  'gu',
);
const NOT_A_NAME =
  '(?:and|but|not|on|in|at|the|an?|too|so|also|still|now|wrong|missing|required|invalid|incorrect|misspel\\w{1,3})\\b';
/** "My name is" is clear enough without capitals. */
const LOWER_CASE_NAME = new RegExp(
  `\\b${OWN_NAME} ((?!${NOT_A_NAME})\\p{Ll}{2,24}(?: (?!${NOT_A_NAME})\\p{Ll}{2,24})?)(?=$|[.,!]| and | but )`,
  'gu',
);

/** Names that the words before them give away, whether or not any lexicon knows them. */
export function* findCuedNames(text: string): Iterable<Span> {
  if (!/\s/.test(text)) return;
  for (const pattern of [CUED_NAME, LOWER_CASE_NAME]) {
    for (const { index, 0: whole, 1: name = '' } of allMatches(pattern, text)) {
      const end = index + whole.length;
      yield { start: end - name.length, end };
    }
  }
}
