import { createRequire } from 'node:module';

/** The part of compromise that this package uses. */
export interface Compromise {
  (text: string): { has(pattern: string): boolean };
  model(): {
    one: { lexicon: Record<string, string | string[]> };
    two: { switches: Record<string, string> };
  };
}

/** `ambiguous` is a name and a common word at once: Mark, Will, April. */
export type WordKind = 'given' | 'family' | 'ambiguous' | 'common' | 'unknown';

/** In a log these are software, whoever they were named after. */
const SOFTWARE =
  'ada alexa android ansible apache aurora azure cassandra celery claude darwin debian django docker elastic ' +
  'grafana hadoop hudson jaeger jasmine java jenkins julia kafka kubernetes linux loki mac maria mongo nginx node ' +
  'postgres prometheus python redis ruby sentry siri spark stripe travis ubuntu webpack';
/** Words of status lines and headings that the lexicon lacks. */
const COMPUTING =
  'access account admin agent alert alpha api area audio backend backup beta browser buffer cache camera chrome client ' +
  'cloud cluster config consumer container controller data database delta demo desktop device disk domain driver ' +
  'engine entity error event firefox folder gateway handler header host hub info input job kernel lambda layer ' +
  'logger login manager media memory menu meta method metrics mode module network output payload plugin policy ' +
  'portal producer profile protocol provider proxy query queue quota registry replica resource router runner safari ' +
  'scheduler schema server service socket status storage studio system task thread timeout token user video volume worker';
/** The lexicon is small, so an English ending also marks a common word. */
const ENGLISH_ENDING =
  /..(?:[ts]ions?|ments?|ness|ings?|[^aeiou]ed|ity|ities|[ai]ble|ize[rd]?|ators?|ware|less|ous|ful|ency|ance|ence)$/;

export function loadCompromise(): Compromise {
  try {
    // The tagger without the later layers, which would only add to the cost of each line.
    return createRequire(import.meta.url)('compromise/two');
  } catch (cause) {
    throw new Error(
      'logveil: finding names needs the package "compromise", which could not be loaded. ' +
        'Run "npm install compromise", or pass a recogniser of your own to nameDetectors.',
      { cause },
    );
  }
}

function kindOfTags(tags: string): WordKind {
  if (/MaleName|FemaleName|FirstName/.test(tags)) return 'given';
  return /LastName|Person/.test(tags) ? 'family' : 'common';
}

/** Returns a lookup for lower-case words. */
export function readLexicon(nlp: Compromise): (word: string) => WordKind {
  const { one, two } = nlp.model();
  const kinds = new Map(Object.entries(one.lexicon).map(([word, tags]) => [word, kindOfTags(String(tags))]));
  for (const [word, readings] of Object.entries(two.switches)) {
    if (readings.includes('Person')) kinds.set(word, 'ambiguous');
  }
  for (const word of SOFTWARE.split(' '))
    kinds.set(word, (kinds.get(word) ?? 'common') === 'common' ? 'common' : 'ambiguous');
  for (const word of COMPUTING.split(' ')) kinds.set(word, 'common');
  // The lexicon spells names without accents. A double name counts as its first half.
  const unaccented = (word: string): string =>
    /[^a-z]/.test(word) ? word.normalize('NFD').replace(/\p{M}|-.*/gu, '') : word;
  return (word) => kinds.get(unaccented(word)) ?? (ENGLISH_ENDING.test(word) ? 'common' : 'unknown');
}
