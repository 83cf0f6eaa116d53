import type { Edit, PartOptions, RecordPass } from '@logveil/core/adapter';
import { collectingEdits } from './edits';
import { cleanFinishedText } from './finished-text';
import { type Args, copyOf, type Info, isObject, LEVEL, LEVEL_ONLY, MESSAGE, SPLAT, sparedKeys } from './info';
import { type RedactedArgs, withCleanArgs } from './shown';
import {
  cleanArgs,
  cleanTemplate,
  hideLabelledArgs,
  isCopiedMeta,
  isTemplate,
  metaFrom,
  observeTemplate,
  redactMessage,
} from './splat';
import { hideSpreadString } from './spread';

const NO_ARGS: Args = [];
const NO_KEYS: readonly string[] = [];
const USUAL_OPTIONS: PartOptions = { ownsSymbols: true, spare: LEVEL_ONLY, counted: true };

interface Reading {
  readonly pass: RecordPass;
  /** False when another format of the same redactor has counted the record. */
  readonly counted: boolean;
  readonly observes: boolean;
}

/** A record's redacted fields and arguments, and its message where the arguments had a say in it. */
interface Parts {
  readonly fields: Info;
  readonly args: Args;
  readonly message?: unknown;
}

/** Redacts a record's fields, arguments and finished text. Returns the same record when all are clean. */
export function cleanRecord(record: Info, given: Reading): Info {
  // Only text that is finished already needs the edits, and in observe mode none is made.
  const edits: Edit[] | undefined = record[MESSAGE] === undefined ? undefined : [];
  const reading = edits && !given.observes ? { ...given, pass: collectingEdits(given.pass, edits) } : given;
  const info = hideSpreadString(record, reading.pass, reading.counted);
  // `splat()` also takes its arguments from a field of that name.
  const splat = info[SPLAT];
  const inField = splat === undefined && Array.isArray(info.splat);
  const args = inField ? (info.splat as Args) : Array.isArray(splat) ? (splat as Args) : NO_ARGS;
  const parts = cleanParts(info, args, inField ? ['splat'] : NO_KEYS, reading);

  const symbols = Object.getOwnPropertySymbols(info);
  let result = parts.fields === info ? info : withSymbols(parts.fields, info, symbols);
  if (parts.args !== args) result = withField(result, info, inField ? 'splat' : SPLAT, parts.args);
  if (parts.message !== undefined) result = withField(result, info, 'message', parts.message);

  for (const symbol of symbols) {
    if (symbol === LEVEL || symbol === SPLAT || symbol === MESSAGE) continue;
    const holder = { [symbol]: info[symbol] };
    const clean = reading.pass.value(holder, { counted: reading.counted }) as Info;
    if (clean === holder) continue;
    result = withField(result, info, symbol, clean[symbol]);
    // The meta among the arguments has the same symbol.
    if (parts.args === args && args.length > 0) {
      result[inField ? 'splat' : SPLAT] = reading.pass.values(args, { counted: false });
    }
  }

  if (!edits) return result;
  const redacted = { result, raw: args, clean: parts.args, edits, lostArgs: parts.message !== undefined };
  const text = cleanFinishedText(info, redacted, given.pass);
  return text === info[MESSAGE] ? result : withField(result, info, MESSAGE, text);
}

function cleanParts(info: Info, args: Args, leftOut: readonly string[], reading: Reading): Parts {
  const { message } = info;
  if (args.length === 0) return { fields: cleanFields(info, leftOut, reading), args };
  if (isTemplate(message)) return cleanTemplateCall(info, message, args, leftOut, reading);
  if (!isCopiedMeta(args, info)) return cleanOtherCall(info, args, leftOut, reading);

  if (typeof message === 'string' && message.includes('{')) return cleanShownMeta(info, message, args, reading);
  const fields = cleanFields(info, leftOut, reading);
  return { fields, args: fields === info ? args : [metaFrom(fields, args[0])] };
}

/** A format may have printed the meta into the message as well. */
function cleanShownMeta(info: Info, message: string, args: [Info], reading: Reading): Parts {
  const edits: Edit[] = [];
  const fields = cleanFields(info, NO_KEYS, { ...reading, pass: collectingEdits(reading.pass, edits) });
  if (fields === info) return { fields, args };
  const clean = [metaFrom(fields, args[0])];
  return { fields, args: clean, message: messageWith(message, fields, { raw: args, clean, edits }, reading.pass) };
}

function cleanTemplateCall(
  info: Info,
  template: string,
  args: Args,
  leftOut: readonly string[],
  reading: Reading,
): Parts {
  const { pass, counted, observes } = reading;
  const edits: Edit[] = [];
  const clean = observes ? args : collectingEdits(pass, edits).values(args, { counted });
  const fields = cleanFields(info, [...leftOut, 'message'], reading);
  if (observes) {
    if (counted) observeTemplate(template, args, pass);
    return { fields, args };
  }
  // After `splat()`, an argument's own `%` makes the finished message look like a template.
  const call = cleanTemplate(withCleanArgs(template, { raw: args, clean, edits }), clean, pass, counted);
  return { fields, args: call.args, message: call.message === template ? undefined : call.message };
}

function cleanOtherCall(info: Info, args: Args, leftOut: readonly string[], reading: Reading): Parts {
  const { pass, counted, observes } = reading;
  const { message } = info;
  const edits: Edit[] = [];
  const clean = cleanArgs({ message, args }, collectingEdits(pass, edits), counted);
  const fields = cleanFields(info, leftOut, reading);
  if (typeof message !== 'string' || typeof fields.message !== 'string') return { fields, args: clean };
  const changed = messageWith(message, fields, { raw: args, clean, edits }, pass);
  const call = { message: changed ?? fields.message, args: clean };
  return { fields, args: hideLabelledArgs(message, call, pass, counted && !observes), message: changed };
}

/** The message with its arguments redacted too, or undefined if the one in `fields` will do. */
function messageWith(message: string, fields: Info, args: RedactedArgs, pass: RecordPass): string | undefined {
  if (typeof fields.message !== 'string') return undefined;
  const shown = withCleanArgs(message, args);
  if (shown === message || shown === fields.message) return undefined;
  const clean = redactMessage(shown, pass, false);
  return clean === fields.message ? undefined : clean;
}

/** The fields named in `leftOut` are redacted by the caller, so they are left as they are and not counted here. */
function cleanFields(info: Info, leftOut: readonly string[], { pass, counted }: Reading): Info {
  const rest = leftOut.length > 0 ? copyOf(info) : info;
  for (const key of leftOut) rest[key] = undefined;
  const spare = sparedKeys(info);
  const clean = pass.value(
    rest,
    counted && spare === LEVEL_ONLY ? USUAL_OPTIONS : { ownsSymbols: true, spare, counted },
  );
  if (clean === rest) return info;
  // The record's own `toJSON` may return anything, even an object of the caller's, which must not be written to.
  const fields: Info = !isObject(clean) ? { message: clean } : 'toJSON' in info ? copyOf(clean) : clean;
  for (const key of leftOut) fields[key] = info[key];
  return fields;
}

function withSymbols(fields: Info, info: Info, symbols: readonly symbol[]): Info {
  if (!('level' in fields)) fields.level = info.level;
  for (const symbol of symbols) {
    // A store with a constant key is the quicker one.
    if (symbol === LEVEL) fields[LEVEL] = info[LEVEL];
    else if (symbol === SPLAT) fields[SPLAT] = info[SPLAT];
    else fields[symbol] = info[symbol];
  }
  return fields;
}

/** Writes to `result`, unless that is still the record that came in. */
function withField(result: Info, info: Info, key: PropertyKey, value: unknown): Info {
  const copy = result === info ? copyOf(info) : result;
  copy[key] = value;
  return copy;
}
