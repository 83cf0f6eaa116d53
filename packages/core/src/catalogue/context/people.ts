// Names, addresses and numbers that only their place in a record shows to be a person's, and names that are no person's.
import type { ContextRule } from '../../base/context-rule';
import { onFirstUse } from '../../base/first-use';
import { ending, exactly, gluedEnding, sibling } from './words';

const PERSON =
  'user|customer|owner|billing|shipping|patient|person|people|individual|contact|member|employee|student|guest|' +
  'passenger|travell?er|buyer|shopper|payer|payee|recipient|sender|beneficiary|(?:card|account)?holder|subscriber|' +
  'applicant|attendee|candidate|driver|caller|debtor|creditor|counterparty|guarantor|insured|(?:bill|ship) to';
/** Those who act in an audit log, or in a medical record. */
const ACTOR =
  'actor|author|committer|pusher|(?:[a-z]+ed) by|creator|assignee|requeste?[eo]r|reporter|reviewer|approver|' +
  'signer|performer|recorder|asserter|practitioner|(?<!user )agent|who|subject|principal|identity|initiator|organi[sz]er|manager|from';
const ORGANISATION =
  'org|organi[sz]ation|company|business|merchant|store|shop|warehouse|office|branch|bank|app|application|group|team|' +
  'plan|product|project|repo|repository|service|host|device|site|workspace|tenant';
const ABOUT = '(?: (?:detail|info|information|data|profile|address))?';
const NAME = '(?:display |real |nick |preferred )?name|nickname';
const ADDRESS = 'address|addresse|addr|residence';
const TOWN = 'city|town|locality';
const POSTCODE = 'zip|zip code|zipcode|postal code|post code|postcode';

const NOT_A_PERSON =
  /\b(?:inc|llc|ltd|gmbh|corp|co|plc|company|group|team|support|service|system|bot|app|api|admin|administrator|user|account|default|unknown|anonymous|none|null|bank|store|shipping|delivery|standard|express|name|information)s?\b/i;
/** Capitalised words or those of a script with no capitals, with particles between them; or words in small letters. */
const namePattern = onFirstUse(
  () =>
    /^(?:[\p{Lu}\p{Lo}][\p{L}\p{M}.'’-]{0,30}(?:,? [\p{L}][\p{L}\p{M}.'’-]{0,30}){0,5}|\p{Ll}{2,20} \p{Ll}{2,20})$/u,
);
const fullNamePattern = onFirstUse(() => /^\p{Lu}\S{0,30} (?:\S{1,30} ){0,4}\p{Lu}|^\p{Lo}{2}/u);

function isName(value: string): boolean {
  return namePattern().test(value) && !NOT_A_PERSON.test(value);
}

function isFullName(value: string): boolean {
  return isName(value) && fullNamePattern().test(value);
}

const OF_NO_ORGANISATION = new RegExp(`(?<!(?:^|[ /])(?:${ORGANISATION})s?${ABOUT}s?(?:/[a-z ]{0,24}address)?)$`);
const SHOWS_PERSON = new RegExp(
  [
    sibling(
      '(?:(?:user|contact|primary|work) )?(?:e?mail|e mail|email address|user principal name|login|address)',
      '[^ @]{1,64}@',
    ),
    sibling('first name|last name|given name|birth date|date of birth|dob|ssn|job title'),
    sibling('type|kind|object', `(?:user|customer|patient|person|individual)$`),
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);
const IS_BOT = /^(?:type|kind)=bot$|^(?:is )?bot=true/i;
const HAS_TEXT = /[^\s*-]/;

export const peopleRules: readonly ContextRule[] = [
  {
    finds: 'person-name',
    key: exactly(NAME),
    above: ending(`(?:${PERSON})s?${ABOUT}`),
    value: isName,
    docs: {
      description: 'The name of a user, customer, owner, patient or the like',
      examples: [
        { user: { id: 12345, name: '«Marit Oakhollow»' }, plan: { name: 'Team Annual' }, host: { name: 'Orion' } },
        { billing_details: { name: '«李明»' }, customers: [{ displayName: '«Marit»' }], owner: { name: 'Acme Inc' } },
        { user: { name: 'deploy' }, shipping: { name: 'Standard Delivery' } },
      ],
    },
  },
  {
    finds: 'person-name',
    key: exactly(NAME),
    above: OF_NO_ORGANISATION,
    beside: SHOWS_PERSON,
    // A neighbour is weaker evidence than a parent, so a phrase that ends in a small word is taken for a title.
    value: (value, siblings) =>
      isName(value) && !/^[A-Z].* [a-z]+$/.test(value) && !siblings().some((each) => IS_BOT.test(each)),
    docs: {
      description: 'A name beside an e-mail address, a date of birth, or a type that says it is a person',
      examples: [
        { name: '«Marit Oakhollow»', email: '«marit@example.org»' },
        { source: { type: 'user', name: '«Bo van der Valk»' }, item: { type: 'folder', name: 'Tax Papers' } },
        { segment: { name: 'Spring buyers', type: 'user' } },
        { author: { name: 'Otto', type: 'bot', email: '«otto@example.org»' } },
        { organization: { name: 'Heron Quay', email: '«hello@example.org»' } },
      ],
    },
  },
  {
    finds: 'person-name',
    key: gluedEnding(`(?:${PERSON}) ?(?:${NAME})|policy holder|^patient`),
    value: isFullName,
    docs: {
      description: 'A full name under a key that says whose it is',
      examples: [{ ownerName: '«Marit Oakhollow»', user_name: 'moakhollow', productName: 'Blue Kettle' }],
    },
  },
  {
    finds: 'person-name',
    key: exactly('name'),
    beside: sibling('account number|iban|ifsc|last ?4|exp(?:iry)? month|cvv|cvc'),
    value: isFullName,
    docs: {
      description: 'The holder of a card or an account',
      examples: [
        { name: '«Marit Oakhollow»', last4: '2653' },
        { name: 'Savings', last4: '2653' },
      ],
    },
  },
  ...(
    [
      ['person-name', '(?:first|last|middle|given|family|maiden) name', isName, { billingfirstname: '«Marit»' }],
      ['birth-date', 'dob|birth date|date of birth', /^\d{1,4}[./-]\d/, { spousedob: '«04/23/1987»' }],
      ['us-ssn', 'ssn', /^\d{9}$/, { spousessn: '«536228147»' }],
      ['street-address', '[a-z]address ?\\d?', /^\d{1,5} [A-Za-z]{2}/, { insuredaddress: '«81 HERON QUAY»' }],
      ['postcode', `(?:${PERSON}) ?(?:${POSTCODE})`, /\d/, { guarantorzip: '«10001»' }],
      ['health-id', '(?:insurance|policy) id number', /\d/, { insuranceidnumber: '«W48213»' }],
    ] as const
  ).map(
    ([finds, keys, value, example]): ContextRule => ({
      finds,
      key: gluedEnding(keys),
      value,
      docs: {
        description: `A ${finds} under a key whose words run together`,
        examples: [example, { microphone: 'on' }],
      },
    }),
  ),
  {
    finds: 'person-name',
    key: exactly('given|family|first|last|middle|formatted|full|text'),
    above: ending('name'),
    beside: /^(?:given|family|first|last|use)\b/,
    value: HAS_TEXT,
    docs: {
      description: 'The parts of a name',
      examples: [{ name: [{ use: 'official', family: '«Oakhollow»', given: ['«Marit»'] }], font: { family: 'Serif' } }],
    },
  },
  {
    finds: 'display-name',
    key: exactly(`${NAME}|display`),
    above: ending(`(?:${ACTOR}|${PERSON}|target)s?${ABOUT}`),
    value: isFullName,
    docs: {
      description: "An actor's display name",
      examples: [{ actor: { displayName: '«Marit Oakhollow»' }, code: { display: 'Apgar Score' } }],
    },
  },
  {
    finds: 'display-name',
    key: ending(`(?:${ACTOR}|user|owner)(?: (?:${NAME}))?`),
    value: (value) => isFullName(value) && value.split(' ').length < 4,
    docs: {
      description: 'A full name in the place of an actor',
      examples: [{ approvedBy: '«Marit Oakhollow»', createdBy: 'nightly job' }],
    },
  },
  {
    finds: 'display-name',
    key: exactly('name'),
    above: OF_NO_ORGANISATION,
    beside: sibling('user ?name|login|street ?1?|address ?1'),
    value: isFullName,
    docs: {
      description: 'A full name beside a login name or a street',
      examples: [
        { to: { name: '«Marit Oakhollow»', street1: '«81 Heron Quay»' }, from: { name: 'Heron Ltd', login: 'heron' } },
      ],
    },
  },
  {
    finds: 'street-address',
    key: ending('line ?\\d?|address ?\\d|addr ?\\d|house number or name|apartment|suite|building|formatted|text'),
    above: ending(ADDRESS),
    value: HAS_TEXT,
    docs: {
      description: 'The lines of an address',
      examples: [{ address: [{ line: ['«Heron Quay 81»'], country: 'NL' }], frame: { line: 81 } }],
    },
  },
  {
    finds: 'street-address',
    // Every request log has a network address, which is not worth a look.
    key: ending('line ?\\d?|(?<!(?:remote|local|peer|ip|mac|mail) )(?:address|addr) ?\\d?'),
    beside: sibling(`${TOWN}|${POSTCODE}`),
    value: / /,
    docs: {
      description: 'An address beside a town or a postcode',
      examples: [
        { address1: '«Heron Quay 81»', zip: '10001' },
        { address: 'db.internal', city: 'Lowmarsh' },
      ],
    },
  },
  ...Object.entries({ postcode: POSTCODE, town: TOWN }).map(
    ([finds, keys]): ContextRule => ({
      finds,
      key: ending(keys),
      above: OF_NO_ORGANISATION,
      beside: new RegExp(`${SHOWS_PERSON.source}|${sibling(`(?:street|line|address)[a-z\\d ]{0,12}`).source}`, 'i'),
      value: HAS_TEXT,
      docs: {
        description: `The ${finds} beside a street or a person, unless it is an organisation's`,
        examples: [
          { address: { street: '«81 Heron Quay»', city: '«Lowmarsh»', zip: '«10001»', country: 'US' } },
          {
            store: { address: { street: '«1 Mill Lane»', city: 'Lowmarsh', zip: '10001' } },
            weather: { city: 'Oslo' },
          },
        ],
      },
    }),
  ),
  ...Object.entries({ postcode: POSTCODE, town: TOWN }).map(
    ([finds, keys]): ContextRule => ({
      finds,
      key: ending(keys),
      above: ending(`(?:${PERSON}|home|delivery)s?${ABOUT}s?(?:/(?:${ADDRESS}))?`),
      value: HAS_TEXT,
      docs: {
        description: `The ${finds} of a person`,
        examples: [{ customer: { address: { city: '«Lowmarsh»', postalCode: '«10001»' } } }],
      },
    }),
  ),
  {
    finds: 'national-id',
    key: exactly('value'),
    above: ending('identifier'),
    parentBeside: sibling('birth date|resource type', '\\d|patient|person'),
    value: /\d{4}/,
    docs: {
      description: 'An identifier of a patient',
      examples: [
        { resourceType: 'Patient', identifier: [{ use: 'usual', value: '«738472983»' }] },
        { resourceType: 'Device', identifier: [{ value: '738472983' }] },
      ],
    },
  },
  {
    finds: 'bank-account',
    key: exactly('account'),
    beside: sibling('sort code|routing(?: number)?|bsb|ifsc'),
    value: /\d{4}/,
    docs: {
      description: "An account beside its bank's code",
      examples: [
        { account: '«31926819»', sort_code: '«601613»' },
        { account: '402918375561', region: 'eu' },
      ],
    },
  },
  {
    finds: 'identity-card',
    key: ending('number'),
    beside: sibling('type', '(?:id|visa|(?:id|identity).?card|driv[a-z_ ]{1,8}licen[cs]e)$'),
    above: /document|identi/,
    value: /\d{4}/,
    docs: {
      description: 'The number of an identity document',
      examples: [
        {
          documents: [
            { type: 'ID', number: '«1234567890»' },
            { type: 'invoice', number: '2026001' },
          ],
        },
      ],
    },
  },
  {
    spares: /person-name/,
    key: ending('full name'),
    value: /^[\w.-]{1,100}(?:(?:\/|::)[\w.-]{1,100}){1,8}$|^[a-z]\w{0,64}(?:\.\w{1,64}){2,16}$/,
    docs: {
      description: "A repository's or a class's full name",
      examples: [{ repository: { full_name: 'acme/shop' }, user: { full_name: '«Marit / Bo Oakhollow»' } }],
    },
  },
  {
    spares: /person-name/,
    value: /. (?:Inc|LLC|Ltd|Limited|GmbH|Corp|Corporation|PLC|Group)\.?$/,
    docs: {
      description: "A company's name",
      examples: [{ legal_name: 'Heron Quay Ltd', full_name: '«Marit Incledon»' }],
    },
  },
  {
    spares: /person-name/,
    inContainer: true,
    above: /holders?(?:\/(?![a-z ]{0,32}name)[^/]{0,64}){0,8}$/,
    key: /^(?!.{0,64}(?:name|first|last|given|family))/,
    value: /^/,
    docs: {
      description: 'An account holder is a person, whose fields are judged one by one, as those of a customer are',
      examples: [{ accountHolder: { reference: 'Order 7', name: '«marit»', email: '«marit@example.org»' } }],
    },
  },
];
