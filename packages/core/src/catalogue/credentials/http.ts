import type { Detector } from '../../base/detector';
import { SHORTEST_REPEAT } from '../../base/repeat-length';
import { credential, list } from './entry';
import { looksGenerated, looksLikePassword } from './randomness';
import { CREDSWEEPER, kingfisher, scalibr } from './sources';

const COOKIES = new RegExp(
  [
    // A header runs to the end of its line, or of the quotes around it.
    /(?<=(?:^|\n)[<> ]{0,4}(?:set-)?cookie: {0,4})[^\r\n]+/,
    /(?<='(?:set-)?cookie: ?)[^'\r\n]+/,
    // Inside a sentence, a pair may hold anything while another pair follows. The last ends at a space or stray quote.
    /(?:[^\s;=]+=[^;\r\n]{0,4096}; ?(?=[\w.%-]+=))*[^\s;'"]+(?:(?:(?<==)"[^;"\r\n]*"|(?<=\{)"[^\s;=]*\}|(?<=,) [\w :-]{18,22}GMT|; ?\b)[^\s;'"]*)*/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);
const SECRET_COOKIE = /sess|sid\s*$|token|auth|secret|srf|jwt|key|pass|remember/i;
const ID_COOKIE = /id\s*$|user|account|tenant|org/i;

/** The values that are surely secret. Cookies also hold times, settings and ids that the record may need elsewhere. */
function cookieValues(header: string): string[] {
  const values: string[] = [];
  for (const pair of header.split(';')) {
    const name = pair.slice(0, pair.indexOf('=') + 1).slice(-65, -1);
    const value = pair.slice(pair.indexOf('=') + 1).trim();
    if (!name || value.length < SHORTEST_REPEAT) continue;
    if (SECRET_COOKIE.test(name) || (!ID_COOKIE.test(name) && looksGenerated(value))) values.push(value);
  }
  return values;
}

function isUserAndPassword(base64: string): boolean {
  const digits = base64.replace(/=/g, '');
  return digits.length % 4 !== 1 && /^[ -9;-~]*:[ -\xff]*$/.test(atob(digits));
}

const KNOWN_SCHEME = /^(?:bearer|basic|token|bot|digest|(?:api-?)?key|jwt|o?auth|ntlm|negotiate) /i;

/** Tells a header's value from a sentence such as `authorization: denied for tenant`. */
function isAuthorization(value: string): boolean {
  const [first = '', second] = value.split(/ +/);
  if (second === undefined) return looksLikePassword(first) || /^[a-z]{10,}(?<!ed|ing|ful|ion|ent)$/i.test(first);
  if (KNOWN_SCHEME.test(value)) return !/^(?:token|auth\w*|undefined|null|missing)$|^[*$<]/i.test(second);
  return [first, second].some(/^[A-Z]|\d/.test(first) ? looksLikePassword : looksGenerated);
}

export const httpDetectors: readonly Detector[] = [
  credential({
    id: 'authorization',
    labels: list('authorization,authorisation,auth header,authentication header,basic auth,x auth'),
    // A scheme with a list of parameters, a scheme with one word, or one word alone.
    value:
      /[\w-]{2,20} \w{1,32}=(?:"[^"\r\n]*"|[^\s'",=]+)(?:, ?\w{1,32}=(?:"[^"\r\n]*"|[^\s'",]+))*(?![^\s'",])|(?:[A-Za-z-]{2,20} {1,4}|[\w.-]{2,32} (?=[\w+/.:~-]{12}))?[^\s'",;&<>)\]}]+/,
    validate: isAuthorization,
    parts: (value) => [value.slice(value.indexOf(' ') + 1).trim()],
    docs: {
      description: 'The value of an Authorization or Proxy-Authorization header',
      source: kingfisher('http'),
      matches: [
        'Authorization: «Bearer kettle»\r\nHost: example.com',
        "curl -H 'Proxy-Authorization: «SSWS {alnum:42}»' example.com",
        'sent Authorization: «HMAC-SHA256 {alnum:32}» upstream',
        'Authorization: «Digest username="kim", nonce="{hex:16}", response="{hex:32}"» was refused',
      ],
      clean: ['authorization: denied for tenant', 'authorization failed', 'author=kim'],
    },
  }),
  credential({
    id: 'bearer-token',
    confidence: 0.9,
    cues: ['bearer'],
    pattern: /bearer[ :=]{1,4}(?!\w{1,20}=[^=\s])([\w+/~|.:=-]*[\w+/=-])/i,
    validate: looksLikePassword,
    docs: {
      description: 'A token after the word Bearer',
      source: kingfisher('auth'),
      matches: ['sent Bearer «{alnum:32}» upstream', 'bearer «{hex:8}-{hex:4}-{hex:12}».'],
      clean: [
        'bearer token missing',
        'Bearer authentication failed',
        'Bearer realm="api"',
        'Bearer error=invalid_token',
      ],
    },
  }),
  credential({
    id: 'basic-credentials',
    prefixes: ['Basic ', 'basic ', 'BASIC '],
    minLength: 5,
    pattern: /basic {1,4}([a-z\d+/]{6,}={0,2})(?![\w=-])/i,
    validate: isUserAndPassword,
    docs: {
      description: 'A user name and password in base64 after the word Basic',
      source: kingfisher('auth'),
      matches: ['sent Basic «a2ltOmh1bnRlcjI=» upstream'],
      clean: ['basic validation finished', 'Basic realm="admin"', 'Basic Authentication'],
    },
  }),
  credential({
    id: 'negotiate-token',
    prefixes: ['Negotiate ', 'NTLM '],
    minLength: 4,
    pattern: /\w{4,9} ((?:YI|oY|TlRMTVNT)[A-Za-z\d+/]{30,}={0,2})/,
    docs: {
      description: 'A Kerberos or NTLM message after its scheme',
      source: CREDSWEEPER,
      matches: ['sent Negotiate «YII{base64:200}=»', 'NTLM «TlRMTVNTUAAD{base64:120}»'],
      clean: ['Negotiate authentication is off'],
    },
  }),
  credential({
    id: 'cookie',
    confidence: 0.9,
    labels: ['cookie', 'cookies', 'cookie jar'],
    value: COOKIES,
    near: /[\w.-]{1,64}="([^"]+)/,
    validate: (value) => value.includes('=') || (/^\S{16,}$/.test(value) && looksGenerated(value)),
    parts: cookieValues,
    docs: {
      description: 'The value of a Cookie or Set-Cookie header',
      source: scalibr('http/cookie.go'),
      matches: [
        'Cookie: «theme=dark; sid={alnum:24}»\r\nHost: example.com',
        'Set-Cookie: «sid={alnum:24}; Expires=Fri, 14 Mar 2025 09:30:00 GMT; HttpOnly»',
        'Cookie: «name=Kim Lee; prefs={"dark":true}»',
        'sent Cookie: «name=Kim Lee; sid={alnum:24}; prefs={"dark":true}» upstream',
        'got Set-Cookie: «sid={alnum:24}; Secure; Expires=Fri, 14 Mar 2025 09:30:00 GMT» back',
        'sent cookie=«sid={alnum:24}; theme=dark» upstream',
        '* Replaced cookie sid="«{alnum:24}»" for domain example.com',
        "curl -H 'Cookie: «sid={alnum:24}»' example.com",
      ],
      clean: ['cookie banner shown', 'cookies: accepted', 'magic cookie=0x1f'],
    },
  }),
];
