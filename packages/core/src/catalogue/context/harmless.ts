// Values that a label would take, and that cannot be what the label says.
import type { ContextRule } from '../../base/context-rule';
import { looksGenerated } from '../credentials/randomness';
import { ending, exactly, sibling } from './words';

const ANY = /./;
const PERSONAL = /^(?!credential)/;
const CREDENTIAL = /^credential/;

/** A few words or an upper-case constant, such as `in-use`, `AssumedRole` or `RS256`, or a small number. */
const TERM =
  /^(?:(?:[A-Z]?[a-z]{1,15}|[A-Z]{1,15})[ _.:/-]?){1,4}(?:\d{1,4})?$|^v?\d{1,3}(?:\.\d{1,3}){0,3}$|^20\d\d-\d\d-\d\d$/;
const DATE =
  /^(?:\d{4}-\d\d-\d\d(?:[T ][\d:.]{5,18} ?(?:Z|UTC|[+-][\d:]{2,5})?)?|(?:[A-Z][a-z]{2},? ){0,2}\d\d?,? (?:[A-Z][a-z]{2} )?\d{4}[\d: +-]{0,16}(?:[A-Z]{2,3})?|1\d{9}(?:\.?\d{3})?|\d{1,5}|\d{1,4}0{2,4})$/;
const LINK = /^(?:https?:\/\/[\w.-]{1,253}(?::\d{1,5})?|\/[\w.-]{1,64})(?:\/[\w.{}/~:%-]*)?$/;
const ID =
  /^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[a-z]{2,12}[_-][A-Za-z\d]{1,28}|[A-Z]{2}(?:[\da-f]{32}|\d[\dA-Z]{17,24})|[\da-f]{24}|arn:[\w:/.-]+|\d{1,6})$/;

const isTerm = (value: string): boolean => value.length <= 40 && TERM.test(value) && !looksGenerated(value);
/** Words, with no digit inside one and no sign that a password would have. */
const isWords = (value: string): boolean =>
  /^[A-Za-z][A-Za-z ,.:'/()*_-]*(?:[ _-]?v?\d{1,2})?$/.test(value) && !value.split(/[ /:]/).some(looksGenerated);
/** Mixed letters and digits, unlike the ids in most links. */
const isLink = (value: string): boolean =>
  LINK.test(value) && !/[a-z]\d{0,4}[A-Z][A-Za-z]{0,2}\d|[a-z]\d{1,4}[A-Z]/.test(value);

/** Whoever holds a link with a long unknown part may hold a secret, so that part must be the id of a sibling. */
function isOwnLink(value: string, siblings: () => readonly string[]): boolean {
  const isKnown = (part: string): boolean => siblings().some((each) => each.endsWith(`id=${part}`));
  return isLink(value) && (value.match(/[\w-]{12,}/g) ?? []).every((part) => !/\d/.test(part) || isKnown(part));
}

export const harmlessRules: readonly ContextRule[] = [
  {
    spares: PERSONAL,
    value: (value) =>
      (isLink(value) && !/\d{7}(?![\w-])/.test(value)) || /^(?:[a-z][a-z-]{1,62}:){1,8}[a-z][a-z-]{1,62}$/.test(value),
    docs: {
      description: "A link or a machine's name, under a key for personal data",
      examples: [
        { phone_numbers: '/v1/accounts/7/numbers.json', principalEmail: 'system:serviceaccount:default:web' },
        { phone: '«https://chat.example/447911123456»', password: '«https://x.example/a»' },
      ],
    },
  },
  {
    spares: PERSONAL,
    value:
      /^(?:(?:(?:no|not|partial)[ _-]|un|in)?(?:match|data|verified|valid|known|provided|sent|required)|pending|optional|missing|failed|success|true|false|n\/a|(?:\{\{ ?[a-z_.]{1,64} ?\}\} ?){1,4}|\$\{[a-z_.]{1,64}\})?$/i,
    docs: {
      description: "Nothing, an outcome or a template's placeholder, under a key for personal data",
      examples: [
        { phone: '', email: 'verified', date_of_birth: 'no_match', full_name: '{{user.first}} {{user.last}}' },
        { email: '«verified7»', first_name: '«{{Marit Oakhollow}}»', password: '«pending»' },
        { ssn: '«{{536228147}}»', dob: '«{{1987.04.23}}»' },
      ],
    },
  },
  {
    spares: /email/,
    value: /^\d{1,5}$/,
    docs: {
      description: 'A count of e-mails',
      examples: [{ invalid_emails: '12', email: '«4155550148»' }],
    },
  },
  {
    spares: ANY,
    above: /(?:^|[ /])(?:link|ur[il])s(?:\/[^/]{1,64})?$/,
    value: isLink,
    docs: {
      description: 'A link among links',
      examples: [
        { _links: { generateApiKey: { href: 'https://api.example/v1/keys' } }, links: { access_tokens: '/v2/tokens' } },
        { links: { token: '«https://api.example/t/Qw3Er5Ty7Ui9Op1As2Df»', secret: '«https://api.example/?k=a1»' } },
      ],
    },
  },
  {
    spares: ANY,
    above: ending('permission|scope|grant|privilege|capabilitie|access'),
    value: /^(?:read|write|admin|none|allow|deny|all|(?:read|write)[ _-]?(?:only|write))$/i,
    docs: {
      description: 'A permission',
      examples: [{ permissions: { secrets: 'read', emails: 'write', token: '«readwrite7»' }, secrets: '«read»' }],
    },
  },
  {
    spares: ANY,
    inContainer: true,
    key: exactly('type|description|title|format|pattern|ref|(?:min|max)(?:imum| length| item)|required'),
    above: /(?:^|\/)(?:properties|schema|parameters|fields)\//,
    beside: sibling('type|ref', '(?:string|number|integer|boolean|object|array|null)$|#/'),
    value: (value) => !value.split(' ').some(looksGenerated),
    docs: {
      description: 'A schema that describes the field. Its examples and defaults still go',
      examples: [
        { properties: { email: { type: 'string', description: 'Where to send it (1 address)', default: '«bo»' } } },
        { properties: { token: { type: 'string', description: '«use Qw3Er5Ty7Ui9»' } } },
      ],
    },
  },
  {
    spares: /token/,
    key: exactly('token'),
    beside: sibling('log ?prob[a-z]{0,8}|logit|lemma|start offset'),
    value: (value) => value.length <= 24 && !/[A-Za-z]\d|\d[A-Za-z]|\d{5}/.test(value) && !looksGenerated(value),
    docs: {
      description: "A language model's token",
      examples: [
        {
          content: [
            { token: ' the', logprob: -0.1 },
            { token: '«k3Vx9Lm2»', logprob: -0.1 },
          ],
        },
      ],
    },
  },
  {
    spares: /token/,
    key: exactly('(?:from |to |base |quote |fee |payment )?token'),
    beside: sibling('amount|balance|chain|chain id|decimals|price|network|symbol'),
    value: /^(?:[a-z]{0,2}[A-Z]{2,6}|0x[\da-fA-F]{40})$/,
    docs: {
      description: "A currency's symbol or contract",
      examples: [
        {
          transfers: [
            { token: 'USDC', amount: 5 },
            { token: '«tok_4Qx7Lm2»', amount: 5 },
          ],
          token: '«USDC»',
        },
      ],
    },
  },
  {
    spares: /token/,
    key: exactly('client token'),
    above: ending('request parameter|input|item|instance'),
    value: (value) => /^[a-z\d-]{1,64}$/.test(value) && !/[a-z\d]{16}/.test(value),
    docs: {
      description: 'A token that makes a call to AWS idempotent',
      examples: [{ input: { ClientToken: 'fleet-180da986-0' }, auth: { client_token: '«fleet-180da986-1»' } }],
    },
  },
  {
    spares: ANY,
    key: /^(?:has|is|uses?|requires?|allows?|enables?) /,
    value: /^(?:yes|no|true|false|on|off|[01])$/i,
    docs: {
      description: 'The answer to a question about a secret',
      examples: [{ 'Has Sensitive Credentials': 'No', usePassword: '«No1»' }],
    },
  },
  {
    spares: ANY,
    inContainer: true,
    key: ending(
      'status|state|type|kind|mode|method|alg|algorithm|format|use|usage|provider|scheme|source|origin|category|level|' +
        'brand|funding|country|country code|currency|region|locale|version|role|label|environment|requirement|factor|' +
        'object|channel|network|vendor|vendor code|protocol|encoding|same site|count|length|size|limit|priority',
    ),
    value: isTerm,
    docs: {
      description: 'A status, type or the like inside a sensitive container',
      examples: [
        { credentials: { status: 'Active', alg: 'RS256', version: 3, blob: '«Active»', type: '«wren8Copper»' } },
        { phone: { type: 'mobile', number: '«5550148»', source: '«5550148»' } },
      ],
    },
  },
  {
    spares: /^(?!.{0,64}(?:card|birth))/,
    inContainer: true,
    key: /^date |(?:^| )(?:at|on|in|unix|date|time|timestamp|expiration|expiry|expires|created|updated|modified|used|exp|iat|nbf|ttl|max age)$/,
    value: DATE,
    docs: {
      description: "A date or a lifetime inside a sensitive container, but not a card's or a birth's",
      examples: [
        { token: { expiresAt: '2027-01-05T10:00:00Z', expires_in: 3600, created: '«2027-01-05Tk3Vx9»' } },
        { creditCard: { expiry: '«2029-09-30»' } },
      ],
    },
  },
  {
    spares: CREDENTIAL,
    inContainer: true,
    key: ending('scope|permission|role|audience|aud|issuer|iss|name|description|title|domain'),
    value: (value) => isWords(value) || (isLink(value) && !/\d{4}/.test(value)),
    docs: {
      description: "A credential's scopes, name and description",
      examples: [
        { apiKey: { scopes: ['orders:read', '«Qw3Er5Ty7Ui9»'], name: 'CI deploy', title: '«otter-Plum-71!»' } },
        { credentials: { name: '«xKpQzRt»' } },
      ],
    },
  },
  {
    spares: ANY,
    inContainer: true,
    key: exactly('ur[il]|href|self|link|path'),
    value: (value, siblings) => value === '/' || isOwnLink(value, siblings),
    docs: {
      description: "The resource's own link",
      examples: [
        { credentials: [{ id: 'cr_20260105abc', url: 'https://api.example/v1/credentials/cr_20260105abc' }] },
        { credentials: { url: '«https://ping.example/5f0c2a9e4b7d»' } },
      ],
    },
  },
  {
    spares: /^(?!.{0,64}(?:cookie|session|token|otp|authorization|password))/,
    inContainer: true,
    key: /^(?!.{0,64}(?:secret|session|token|auth|role))(?:.{0,64} )?(?:s?id|uuid|arn|identifier)$/,
    value: ID,
    docs: {
      description: "The resource's own id. A token's or a cookie's id may be the secret itself",
      examples: [
        { api_key: { id: 'key_0042' }, token: { id: '«key_0043»' }, passport: { id: '«X1234567»' } },
        { credentials: { id: '«Qw3Er5Ty7Ui9Op1As2Df»', secret_id: '«key_0044»' } },
      ],
    },
  },
  {
    spares: /email|person-name|street-address|token|api-key/,
    inContainer: true,
    key: exactly('id'),
    value: /^\d{1,10}$/,
    docs: {
      description: "A row's number, where the sensitive value is no number",
      examples: [{ emails: [{ id: '2972219' }], token: { id: '755357713' }, phone: { id: '«4155550148»' } }],
    },
  },
  {
    spares: /^financial/,
    inContainer: true,
    key: ending('bank name|issuer'),
    value: isWords,
    docs: {
      description: 'The bank of an account or a card',
      examples: [{ bank_account: { bank_name: 'Heron Bank', issuer: '«Heron 31926819»' } }],
    },
  },
  {
    spares: /^credential (?!cookie)/,
    inContainer: true,
    key: ending(
      '(?:account|tenant|project|org|organi[sz]ation|user|owner|principal|client|app|application) s?id|organi[sz]ation',
    ),
    value: (value) => ID.test(value) || /^[\dA-Z]{1,21}$/.test(value) || isTerm(value),
    docs: {
      description: "The id of a credential's owner",
      examples: [{ token: { accountId: '123456789012', userId: '«Qw3Er5Ty7Ui9Op1As2Df»' } }],
    },
  },
  {
    spares: ANY,
    inContainer: true,
    value: /^$/,
    docs: {
      description: 'An empty string inside a sensitive container',
      examples: [{ credentials: { note: '', other: '« »' } }],
    },
  },
  {
    ignores: 'ipv4',
    key: /(?:^| )(?:version|ver|build|release|revision|firmware|sdk|oid)s?(?: |$)/,
    value: ANY,
    docs: {
      description: 'A version or an OID is no IP address',
      examples: [{ appVersion: '4.2.1.7', oid: '2.5.4.3', peer: '«4.2.1.7»' }],
    },
  },
];
