// What stands between a label and its value in text.

import type { Range } from '../base/detector';
import { execAt } from '../base/sticky';
import { lineEnd, skip } from './match';
import { closingQuote, QUOTES, readBracketed, readElement, readIndented, readQuoted } from './values';

/** Where a label's value is. */
export interface Assignment {
  readonly at: number;
  /** Set when the syntax itself delimits the value: reads it into `found`, and returns where it stopped. */
  readonly read?: (found: Range[]) => number;
  /** In a config file or a header block, where an unquoted value may hold spaces. */
  readonly toLineEnd?: boolean;
}

const KEY_END = '(?:[_-]?[vVbB]?\\d{1,3})?(?:\\[\\d{0,3}\\])?[\\])"\'`*.]{0,3}';
/** A declaration's type stands between the name and the value: `password: string = …`. */
const DECLARED_TYPE = ': ?(?:[Ss]tring|str)!? ?=';
/** A note in round brackets, or the attributes that a page's snapshot lists: `[ref=e2]`. */
const NOTES = '(?: ?\\([\\w ]{1,24}\\)|(?: \\[[\\w=]{1,24}\\]){1,4})?';
const OPERATOR = `${DECLARED_TYPE}|=>|->|:=|={1,3}|:(?![:/]/|:)|(?:was )?(?:chang|updat|rotat)ed from(?= .{1,256}? to )`;
/** A YAML tag or anchor, or a validator's verdict. Only sure forms count, since a password may start with `!` or `&`. */
const BEFORE_VALUE =
  '(?:(?:!!\\w{1,16}|![a-z]{1,16}(?= [|>"\'])|&[A-Za-z_-]{1,32}(?:00\\d)?|(?:rejected|[Ii]nvalid) value:?) (?=[^\\s#])){0,2}';
const SEPARATOR = new RegExp(
  `${KEY_END}${NOTES}[ \\t]{0,40}(?:${OPERATOR})(?:\\*\\* )?[ \\t]{0,40}${BEFORE_VALUE}`,
  'y',
);
/** An old value and what leads on to the new one. A status after an arrow is a request's outcome. */
const CHANGE = /(?:"[^"]{0,512}"|'[^']{0,512}'|(?<= )\S{1,512}(?: value\))?) ([-=]>|→|to) (?![1-5]\d\d\b|\()/y;
const KEY_BEFORE = /(?<=([\w.:-]{0,64}))/y;
const FLAG_GAP = /(?:[ \t]{1,8}|["'],\s{0,80}(?!\s)|["']?\r?\n {0,80}- )(?!["']?--?[A-Za-z])/y;
/** A child element or a value. Where neither it nor a closing tag follows, `<token>` stands for a value in a usage text. */
const CONTENT_START = /^(?:[^\s.,:;)\]}>'"`|@/\\&=]|\S*[A-Z\d]|\S{64}|&lt|[ \r]*\n\s*<|(?:\s+<)?[^<]*<\/)/;
const ELEMENT_REACH = 4200;
const OPENING_TAG_END = /(?:\s[^<>]{0,200})?(?<!\/)>/y;
/** The keys of a pair such as `{ name, value }`, also as validators and cloud APIs spell them. */
export const PAIR_NAME = '\\w{0,16}name|(?:parameter)?key|field|header|param|label|path|property';
export const PAIR_VALUE = '\\w{0,16}values?|val';
const NAME_KEY = `(?:${PAIR_NAME})["']? ?[:=] ?["']?`;
const VALUE_KEY = `["']?(?:${PAIR_VALUE})["']? ?[:=] ?`;
const OTHER_FIELDS = `[,\\s]{1,80}(?:["']?\\w{1,24}["']? ?[:=] ?["']?[\\w/-]{1,32}["']?[,\\s]{1,80}){0,2}?`;
const MESSAGE_FIELD = `["']?(?:msg|message)["']?: ?(?:"[^"]{0,200}"|'[^']{0,200}')[,\\s]{1,80}`;
const NAME_FIELD = new RegExp(`(?<=${NAME_KEY})`, 'iy');
const VALUE_FIELD = new RegExp(`["']?${OTHER_FIELDS}${VALUE_KEY}|["'](>)`, 'iy');
const EARLIER_VALUE = new RegExp(
  `(?<=[{,\\s]${VALUE_KEY}("[^"]{0,4096}"|'[^']{0,4096}')[,\\s]{1,80}(?:${MESSAGE_FIELD})?["']?${NAME_KEY})`,
  'diy',
);
/** Validators quote the value that they refuse, and a setter's call shows its argument. */
const QUOTED_LATER = /(?:["'`] (?:with value |got invalid value |\()|(?<=\b(?:set|with)[A-Z]\w{1,32})\()(?=["'`])/y;
/** Mongoose and MySQL name the field after the value. */
const QUOTED_EARLIER =
  /(?<=(?:for value|Duplicate entry) ("[^"]{0,4096}"|'[^']{0,4096}')(?: \(type \w{1,16}\))? (?:at path|for key) ["'])/dy;
const FORM_PART = /"\r?\n(?:Content-[\w-]{1,24}: [^\r\n]{1,80}\r?\n){0,2}\r?\n(?!--|\r?\n)/iy;
/** PostgreSQL's `Key (ssn)=(…)`, and Spring's `rejected value […]`. */
const BRACKETED = /(?<=\)=)\([^()\r\n]{1,512}(?=\))|(?<=value )\[.{1,512}?(?=\](?:[;\n]|$))/y;
const STATUS = /[1-5]\d\d(?!\S)/y;
const LIST_GAP = /["'],\s{0,40}(?=b?["'])/y;
const LIST_START = /(?<=[[(,]\s{0,40}b?["'])/y;
const FIELD_NAME = /^[A-Za-z_. -]{0,24}$/;
const STRING_PREFIX = /(?:[bruN]|Some\(|Optional[[(])(?=["'])/y;
const STRUCTURE_START =
  /(?:\[Object: null prototype\] |[A-Z]\w{0,40}(?:\(\d+\))? )?(?=\{\s|\{["'\w-]{1,66}[:=]|\[[\s"'{[\d]|\[(?:[GS]etter|String|Number|BigInt)[\w/]{0,8}: )|(?=\(["'])/y;
const FUNCTION = /\[(?:\w{0,16}Function|class)[ :]/y;
const BUFFER = /<Buffer [^<>\n]+/y;
/** `byDetector: { password: 3 }` in a printed `stats()` is a count. */
const COUNT = /\d{1,8}(?:,|\s*\})/y;
const IN_STATS = /(?<=by(?:Detector|Path)"?: ?\{[^{}]{0,2048})/y;
const YAML_BLOCK = /(?:[|>][-+\d]{0,2})?(?=\r?\n(?:[ \t]|- ))/y;
/** A variable's or property's value of several words. More assignments, flags or paths after it make a command line. */
const WORDS = /(?<=(?:[A-Z\d]|\.\w{1,32})=)\S{1,64}(?: [^\s=&|./-][^\s=]{0,64}){1,24}$/my;
const LINE_START = /(?<=(?:^|\n)([ \t]{0,80}(?:- )?)(?:export )?)/y;

/** What follows the label in a variable such as `TOKEN_GITHUB`, unless it names something about the secret. */
const QUALIFIER =
  /(?<=[A-Z])(?:_[A-Z\d]{1,20}){1,2}(?<!_(?:ID|NAME|FILE|PATH|DIR|UR[LI]|ARN|TYPE|VERSION|ADDRESS|ENDPOINT))(?!\w)/y;

/** Where such a qualifier ends, or -1. It makes a label weak: the value must look like a secret. */
export function qualifierEnd(text: string, labelEnd: number): number {
  return skip(QUALIFIER, text, labelEnd);
}

/** `fetch` has an option named `credentials`, which holds none. */
export function isFetchOption(key: unknown, value: string): boolean {
  return key === 'credentials' && ['include', 'same-origin', 'omit'].includes(value);
}

/** A list of field names, such as `['email', 'password']`, holds no value. */
export function isFieldName(text: string): boolean {
  return FIELD_NAME.test(text);
}

function within(at: number, range: Range): Assignment {
  return { at, read: (found) => found.push(range) && range[1] };
}

function valueAt(text: string, from: number): Assignment {
  const at = Math.max(from, skip(STRING_PREFIX, text, from));
  if (at < text.length && QUOTES.includes(text.charAt(at))) return { at, read: (found) => readQuoted(text, at, found) };
  if (skip(FUNCTION, text, at) >= 0) return { at, read: () => at };
  const detailEnd = skip(BRACKETED, text, at);
  if (detailEnd >= 0) return within(at, [at + 1, detailEnd]);
  const bytesEnd = skip(BUFFER, text, at);
  if (bytesEnd >= 0) return within(at, [at + '<Buffer '.length, bytesEnd]);
  const bracket = skip(STRUCTURE_START, text, at);
  return bracket < 0 ? { at } : { at, read: (found) => readBracketed(text, bracket, found) };
}

function afterSeparator(text: string, keyStart: number, at: number): Assignment | undefined {
  // In `"enter password:", "next"` the quote closes the label's own string.
  if (QUOTES.includes(text[at] ?? ' ') && /^.(?:$|[,)}\]](?:$|[\s"'}\]]))/.test(text.slice(at, at + 3)))
    return undefined;
  if (skip(COUNT, text, at) >= 0 && skip(IN_STATS, text, keyStart) >= 0) return { at, read: () => at };
  const value = valueAt(text, at);
  const indent = value.read ? undefined : execAt(LINE_START, text, keyStart)?.[1]?.length;
  if (indent === undefined) return value;
  const blockStart = skip(YAML_BLOCK, text, at);
  if (blockStart >= 0) return { at, read: (found) => readIndented(text, at, indent, blockStart === at, found) };
  const isDocument = keyStart > 0 || text.includes('\n', at);
  return { at, toLineEnd: isDocument && (text[at - 1] === ' ' || skip(WORDS, text, at) >= 0) };
}

/** The new value in `old -> new` or `from old to new`, where the old one is at `at`. */
export function readChange(text: string, at: number): Assignment | undefined {
  const link = execAt(CHANGE, text, at)?.[1];
  return link && (link !== 'to' || text.endsWith('from ', at)) ? valueAt(text, CHANGE.lastIndex) : undefined;
}

/** The label is the value of a `name` field, and the secret that of a `value` field beside it. */
function inPair(text: string, keyStart: number, end: number): Assignment | undefined {
  const part = skip(FORM_PART, text, end);
  if (part >= 0) return within(part - 1, [part, lineEnd(text, part)]);
  const later = execAt(VALUE_FIELD, text, end);
  const at = VALUE_FIELD.lastIndex;
  if (later) return later[1] ? { at, read: (found) => readElement(text, at, found) } : valueAt(text, at);
  const earlier = execAt(EARLIER_VALUE, text, keyStart)?.indices?.[1];
  return earlier && valueAt(text, earlier[0]);
}

function inMessage(text: string, keyStart: number, end: number): Assignment | undefined {
  const at = execAt(QUOTED_EARLIER, text, keyStart)?.indices?.[1]?.[0] ?? skip(QUOTED_LATER, text, end);
  return at < 0 ? undefined : valueAt(text, at);
}

/** `['password', …]` */
function inList(text: string, keyStart: number, end: number): Assignment | undefined {
  const next = skip(LIST_START, text, keyStart) < 0 ? -1 : skip(LIST_GAP, text, end);
  if (next < 0) return undefined;
  const value = valueAt(text, next);
  return isFieldName(text.slice(value.at + 1, closingQuote(text, value.at))) ? undefined : value;
}

/** Reads what follows the label from `start` to `end`. Undefined when no syntax ties a value to it. */
export function readAssignment(text: string, start: number, end: number): Assignment | undefined {
  const keyStart = start - (execAt(KEY_BEFORE, text, start)?.[1]?.length ?? 0);
  const before = text[keyStart - 1] ?? ' ';
  const valueStart = skip(SEPARATOR, text, end);
  if (valueStart >= 0) {
    // In a stack frame or a path, `token.js:12`, `/secret:ro` and `POST /password: 401` assign nothing.
    const isPath = before === '/' && (text[valueStart - 1] === ':' || skip(STATUS, text, valueStart) >= 0);
    return isPath ? undefined : afterSeparator(text, keyStart, valueStart);
  }
  if (text[keyStart] === '-' && ` \t\n${QUOTES}`.includes(before)) {
    const at = skip(FLAG_GAP, text, end);
    return at < 0 ? undefined : valueAt(text, at);
  }
  if (before === '<') {
    const at = skip(OPENING_TAG_END, text, end);
    const ahead = at < 0 ? '' : text.slice(at, at + ELEMENT_REACH);
    const isElement = ahead.includes(`</${text.slice(keyStart, end)}`) || CONTENT_START.test(ahead);
    return isElement ? { at, read: (found) => readElement(text, at, found) } : undefined;
  }
  if (skip(NAME_FIELD, text, keyStart) >= 0) return inPair(text, keyStart, end);
  return (QUOTES.includes(before) ? inList(text, keyStart, end) : undefined) ?? inMessage(text, keyStart, end);
}
