import { format } from 'node:util';
import type { RecordPass } from '@logveil/core/adapter';
import { type Args, type Info, isPlain, SPLAT } from './info';
import { isScalar } from './leaves';
import { PLAIN_MARKER } from './markers';
import { startsOf } from './occurrences';

/** What winston takes for a format token. */
const TOKENS = /%[scdjifoO%]/g;

export interface Call {
  readonly message: unknown;
  readonly args: Args;
}

export function isTemplate(message: unknown): message is string {
  return typeof message === 'string' && message.includes('%') && tokensOf(message) !== '';
}

/** The text between a template's tokens. */
export function literalParts(message: unknown): string[] {
  return isTemplate(message) ? message.split(TOKENS) : [];
}

/** `info(message, meta)` copies the fields of `meta` into the record, so reading the record reads `meta` too. */
export function isCopiedMeta(args: Args, info: Info): args is [Info] {
  const meta = args[0];
  if (args.length !== 1 || !isPlain(meta) || args !== info[SPLAT]) return false;
  for (const key in meta) if (meta[key] !== info[key]) return false;
  return true;
}

/** `meta` with the values that its fields have in the redacted record. */
export function metaFrom(fields: Info, meta: Info): Info {
  const copy: Info = {};
  for (const key in meta) {
    const value = fields[key];
    // A key that was removed or renamed is missing from the fields. The test for that is slow, so it comes last.
    if (key !== '__proto__' && (value === meta[key] || Object.hasOwn(fields, key))) copy[key] = value;
  }
  return copy;
}

/** Arguments that the record already shows, as fields or in its message, are counted there. */
export function cleanArgs({ message, args }: Call, pass: RecordPass, counted: boolean): Args {
  const text = typeof message === 'string' ? message : '';
  const isShown = (arg: unknown, index: number): boolean =>
    isScalar(arg) ? startsOf(String(arg), text).length > 0 : index === 0 || showsFirstKey(text, arg);
  const clean = args.map((arg, index) => pass.value(arg, { counted: counted && !isShown(arg, index) }));
  return sameItems(args, clean) ? args : clean;
}

function showsFirstKey(text: string, arg: unknown): boolean {
  const [key] = isPlain(arg) ? Object.keys(arg) : [];
  return /[{[]/.test(text) && (key === undefined || text.includes(key));
}

/**
 * `('token:', value)` has no format token, yet `splat()` and many `printf` formats print the value, and after
 * `splat()` the arguments repeat what the message has lost. Either way the message is the argument's label.
 */
export function hideLabelledArgs(message: string, clean: Call, pass: RecordPass, counted: boolean): Args {
  const { args } = clean;
  if (!args.some(isScalar)) return args;
  const unshown = args.filter((arg) => isScalar(arg) && startsOf(String(arg), message).length === 0);
  const joined = [message, ...unshown].join(' ');
  const appended = [clean.message, ...unshown].join(' ');
  const cleanJoined = unshown.length > 0 ? redactMessage(appended, pass, counted) : appended;
  if (cleanJoined === joined) return args;
  const isLost = (text: string): boolean => startsOf(text, cleanJoined).length < startsOf(text, joined).length;
  const hidden = args.map((arg) => (isScalar(arg) && isLost(String(arg)) ? PLAIN_MARKER : arg));
  return sameItems(args, hidden) ? args : hidden;
}

/**
 * A `splat()` may or may not follow. The template and its arguments stay apart when they are clean once joined;
 * when a secret forms only in joining, as in `('password=%s', value)`, the message is formatted here.
 */
export function cleanTemplate(message: string, args: Args, pass: RecordPass, counted: boolean): Call {
  const tokens = tokensOf(message);
  const used = tokenCount(message);
  const joined = interpolate(message, args.slice(0, used));
  const cleanJoined = redactMessage(joined, pass, counted);
  const cleanMessage = redactMessage(message, pass, false);
  if (cleanJoined === joined && cleanMessage === message) return { message, args };

  if (cleanMessage !== message && tokensOf(cleanMessage) === tokens) {
    const rejoined = interpolate(cleanMessage, args.slice(0, used));
    if (redactMessage(rejoined, pass, false) === rejoined) return { message: cleanMessage, args };
  }
  // With tokens left in the text, `splat()` would feed them the remaining arguments.
  return { message: cleanJoined, args: isTemplate(cleanJoined) ? [] : args.slice(used) };
}

/** In observe mode nothing is replaced, so joining would show an argument's findings a second time. */
export function observeTemplate(template: string, args: Args, pass: RecordPass): void {
  const used = args.slice(0, tokenCount(template));
  pass.values(args.filter((arg, index) => index >= used.length || !isScalar(arg)));
  const scalars = used.map((arg) => (isScalar(arg) ? arg : PLAIN_MARKER));
  redactMessage(interpolate(template, scalars), pass, true);
}

/** As a field, so that `paths` and `keep` apply to it and counters name it. */
export function redactMessage(message: string, pass: RecordPass, counted: boolean): string {
  return String((pass.value({ message }, { counted }) as Info).message ?? PLAIN_MARKER);
}

function interpolate(template: string, args: Args): string {
  try {
    return format(template, ...args);
  } catch {
    // `splat()` will fail the same way, and without it the arguments are never printed.
    return template;
  }
}

function tokensOf(text: string): string {
  return text.match(TOKENS)?.join('') ?? '';
}

/** How many arguments the template takes. */
function tokenCount(template: string): number {
  return tokensOf(template).replaceAll('%%', '').length / 2;
}

function sameItems(left: Args, right: Args): boolean {
  return left.every((item, index) => Object.is(item, right[index]));
}
