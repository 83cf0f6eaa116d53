import type { Span } from './recogniser';
import { allMatches, anyOf, PARTICLE } from './words';

const NUMBER = String.raw`\d{1,6}[A-Za-z]?(?:[-/]\d{1,4})?(?![\w:]|[.,]\d)`;
/** `Test 3 Suite 4` and `Via Proxy 2` have the form of an address. */
const COMPUTING = '(?:Test|Proxy|Node|Host|Server|Job|Step|Google|Disk|Hard|Port(?= \\d))\\b';
const WORD = String.raw`(?:(?!${COMPUTING})\p{Lu}[\p{L}'’-]{0,30}\.?|\d{1,3}(?:st|nd|rd|th))`;
const ANY_WORD = String.raw`\p{L}[\p{L}'’-]{0,30}\.?`;
const JOINER = `(?:${PARTICLE}|des|della|of|the|upon|am|an|im|na|nad|pod|[eiuvy])`;
const WORDS = `${WORD}(?: (?:${JOINER} ){0,2}${WORD}){0,4}`;

/** Street types that follow the name. The first kind mean nothing else, so they count in lower case too. */
const PLAIN_TYPE = anyOf('street|avenue|road|boulevard|crescent|terrace|highway|parkway');
const TYPE = `(?:${PLAIN_TYPE}|(?:St|Str|Ave|Rd|Blvd|Dr|Ln|Ct|Pl|Hwy|Pkwy|Sq)\\b\\.?|Drive|Lane|Way|Court|Place|Close|Square|Circle|Trail|Gardens|Grove|Mews|Row|Parade|Plaza|Alley|Walk|Hill|Park|Quay|Turnpike)`;
/** Street types that come first, in the Romance and Slavic languages and Greek. */
const LEADING_TYPE = `(?:${anyOf('rue|avenue|boulevard|chemin|impasse|allée|quai|calle|avenida|paseo|carrer|rua|rúa|praça|travessa|viale|piazza|corso|strada|ulica|ul\\.|aleja|trg|jalan|улица|ул\\.|οδός|λεωφόρος')}|Via|Av\\.|Avda\\.|C/|Plaza|Estrada|Alameda|Largo)`;
/** Street types that end a compound or stand before the number, in northern and central Europe. */
const ENDING =
  '(?:stra(?:ße|sse|at|eti|ede)|str\\.|stræ(?:de|ti)|weg|gasse|platz|allee|damm|laan|plein|gracht|ve[ij](?:en)?|v[äe]gen|vegur|gat(?:an?|e)|gade|gränd|braut|katu|tie|kuja| (?:út|utca|u\\.|tér|körút|krt\\.|rkp\\.|ulica|cesta|tee|iela|Straße|Strasse|Allee|Weg|Caddesi|Sokak))';
const UNIT = `(?:(?:${anyOf('apt|apartment|suite|ste|flat|unit|floor|room')}\\.? #?|#)\\d{1,5}[A-Za-z]?\\b)`;
const INTRODUCTION = `(?:\\b(?:[Aa]ddress(?: is| to|:)|(?:lives?|living|lived|resides?|located) (?:at|on)|(?:deliver|ship|move)(?:p?e?d)? to)\\s{1,8})`;

/** The part of an address that is recognisable by itself. */
const STREET = new RegExp(
  `(?<![\\p{L}\\d_.:/=-])(?:${[
    `${NUMBER},? ${WORDS} ${TYPE}`,
    `${NUMBER} (?:${ANY_WORD} ){1,2}${PLAIN_TYPE}`,
    `${WORDS} ${NUMBER}\\.? (?:${PLAIN_TYPE}|Str?\\.)`,
    `${LEADING_TYPE} (?:${JOINER} ){0,2}${WORDS},? ${NUMBER}`,
    `${NUMBER},? ${LEADING_TYPE} (?:${JOINER} ){0,2}${WORDS}`,
    `(?:${WORD} ){0,2}\\p{Lu}[\\p{L}-]{2,30}${ENDING} ${NUMBER}`,
    `(?:P\\.? ?O\\.?|p\\.o\\.|Post Office) ?[Bb]ox \\d{1,6}`,
    `(?:(?:PSC|CMR|Unit) \\d{1,5},? Box \\d{1,5}|US[A-Z]{1,3} ${WORD}),?\\s{1,8}[AFD]PO A[AEP]`,
    `(?:the )?corner of (?:${NUMBER} ){0,2}${WORDS}(?: ${NUMBER})? and (?:${NUMBER} )?${WORDS}`,
    // In any language: a name and a house number, with a flat after it or a second number before it.
    `${WORDS} ${NUMBER}\\.?(?: ${WORDS})?,?\\s{1,8}(?=Apt|Apartment|Suite|Flat)${UNIT}`,
    `(?:${ANY_WORD} ){1,2}${NUMBER}\\.?,?\\s{1,8}apt\\. \\d{1,5}`,
    `(?<=${INTRODUCTION})(?:${NUMBER} ){0,2}(?:${WORDS} ${NUMBER}|${NUMBER},? ${WORDS})`,
    `\\d{3,5} ${WORDS} ${NUMBER}(?=,? ?\\n\\s{0,8}\\p{Lu})`,
  ].join('|')})(?![\\p{L}\\d])`,
  'gu',
);
/** Every form has a number beside a word, except for a corner or a ship. */
const PRECHECK = /\d[a-z]?,? \p{L}|[\p{L}.],? \d|corner of|PO A/u;

/** A flat or further numbers, just before the street. */
const UNIT_BEFORE = new RegExp(`(?<=(?<![\\w.:/=-])((?:(?:${UNIT},?|\\d{1,6}) ){0,3}))`, 'uy');
const POSTCODE = String.raw`(?:\d{2,6}(?:-\d{3,4})?|[A-Z]{1,2}\d[A-Z\d]?|\d[A-Z][A-Z\d])(?![\w:]|[.-]\d)`;
/** Lines of an address may be indented or quoted. */
const GAP = String.raw`(?:[ ,]{1,3}|\.? ?[,\n][\s,>|*?]{0,12})`;
/** A flat, a postcode or a place; not the label of the next field, and not the pronoun that starts a sentence. */
const NEXT_PART = new RegExp(
  `${ENDING} ${NUMBER}|(?:${GAP}|\\. )${UNIT}|${GAP}(?:${POSTCODE}|(?:${JOINER} ){0,2}(?!I\\b)\\(?\\p{Lu}[\\p{L}'’-]{0,30}\\)?(?![\\p{L}\\d'’:=-])|` +
    `\\p{Ll}{2,20}(?=\\s{0,2}[,\\n]\\s{0,8}${POSTCODE}))`,
  'uy',
);
const MOST_PARTS = 14;
/** Without capitals to go by, the places are a few words that finish the line. */
const LOWER_CASE_PLACES = /(?:,? \p{Ll}{2,20}){1,5}(?: \d{4,6})?(?=\.?$)/muy;

/** Grows a street into the whole address, with its flat, town, postcode and country. */
function wholeAddress(text: string, start: number, streetEnd: number): Span {
  let end = streetEnd;
  NEXT_PART.lastIndex = end;
  for (let parts = 0; parts < MOST_PARTS && NEXT_PART.test(text); parts++) end = NEXT_PART.lastIndex;
  LOWER_CASE_PLACES.lastIndex = end;
  if (!/\p{Lu}/u.test(text.slice(start, end)) && LOWER_CASE_PLACES.test(text)) end = LOWER_CASE_PLACES.lastIndex;
  UNIT_BEFORE.lastIndex = start;
  return { start: start - (UNIT_BEFORE.exec(text)?.[1]?.length ?? 0), end };
}

export function findAddresses(text: string): Span[] {
  if (!PRECHECK.test(text)) return [];
  return Array.from(allMatches(STREET, text), ({ index, 0: street }) =>
    wholeAddress(text, index, index + street.length),
  );
}
