import type { RecordPass } from '@logveil/core/adapter';
import { cleanFinishedText } from './finished-text';
import { copyOf, type Info, isObject, LEVEL, MESSAGE, SPLAT, sparedKeys } from './info';
import { applyChanges } from './rendered';
import {
  type Args,
  cleanArgs,
  cleanTemplate,
  hideLabelledArgs,
  isCopiedMeta,
  isTemplate,
  metaFrom,
  observeTemplate,
} from './splat';
import { hideSpreadString } from './spread';

const NO_ARGS: Args = [];
const NO_KEYS: readonly string[] = [];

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
export function cleanRecord(record: Info, reading: Reading): Info {
  const { pass, counted } = reading;
  const info = hideSpreadString(record, pass, counted);
  // `splat()` also takes its arguments from a field of that name.
  const argsKey = info[SPLAT] === undefined && Array.isArray(info.splat) ? 'splat' : SPLAT;
  const given = info[argsKey];
  const args = Array.isArray(given) ? (given as Args) : NO_ARGS;
  const parts = cleanParts(info, args, argsKey === SPLAT ? NO_KEYS : [argsKey], reading);

  const symbols = Object.getOwnPropertySymbols(info);
  let result = parts.fields === info ? info : withSymbols(parts.fields, info, symbols);
  const set = (key: PropertyKey, value: unknown): void => {
    if (result === info) result = copyOf(info);
    result[key] = value;
  };
  if (parts.args !== args) set(argsKey, parts.args);
  if (parts.message !== undefined) set('message', parts.message);

  for (const symbol of symbols) {
    if (symbol === LEVEL || symbol === SPLAT || symbol === MESSAGE) continue;
    const holder = { [symbol]: info[symbol] };
    const clean = pass.value(holder, { counted }) as Info;
    if (clean === holder) continue;
    set(symbol, clean[symbol]);
    // The meta among the arguments has the same symbol.
    if (parts.args === args && args.length > 0) set(argsKey, pass.values(args, { counted: false }));
  }

  if (info[MESSAGE] === undefined) return result;
  const text = cleanFinishedText(info, result, parts.message !== undefined, pass);
  if (text !== info[MESSAGE]) set(MESSAGE, text);
  return result;
}

function cleanParts(info: Info, args: Args, apart: readonly string[], reading: Reading): Parts {
  const { pass, counted, observes } = reading;
  const { message } = info;

  if (args.length > 0 && isTemplate(message)) {
    const values = observes ? args : pass.values(args, { counted });
    const fields = cleanFields(info, [...apart, 'message'], reading);
    if (observes) {
      if (counted) observeTemplate(message, args, pass);
      return { fields, args };
    }
    const call = cleanTemplate(message, args, values, pass, counted);
    return { fields, args: call.args, message: call.message === message ? undefined : call.message };
  }

  if (args.length === 0 || isCopiedMeta(args, info)) {
    const fields = cleanFields(info, apart, reading);
    return { fields, args: fields === info || args.length === 0 ? args : [metaFrom(fields, args[0] as Info)] };
  }

  const values = cleanArgs({ message, args }, pass, counted);
  const fields = cleanFields(info, apart, reading);
  if (typeof message !== 'string' || typeof fields.message !== 'string') return { fields, args: values };
  const cleanMessage = applyChanges(fields.message, args, values);
  return {
    fields,
    args: hideLabelledArgs(message, { message: cleanMessage, args: values }, pass, counted && !observes),
    message: cleanMessage === fields.message ? undefined : cleanMessage,
  };
}

/** The fields named in `apart` are redacted by the caller, so they are left as they are and not counted here. */
function cleanFields(info: Info, apart: readonly string[], { pass, counted }: Reading): Info {
  const rest = apart.length > 0 ? copyOf(info) : info;
  for (const key of apart) rest[key] = undefined;
  const clean = pass.value(rest, { ownsSymbols: true, spare: sparedKeys(info), counted });
  if (clean === rest) return info;
  // The record's own `toJSON` may return anything, even an object of the caller's, which must not be written to.
  const fields: Info = !isObject(clean) ? { message: clean } : 'toJSON' in info ? copyOf(clean) : clean;
  for (const key of apart) fields[key] = info[key];
  return fields;
}

function withSymbols(fields: Info, info: Info, symbols: readonly symbol[]): Info {
  if (!('level' in fields)) fields.level = info.level;
  for (const symbol of symbols) fields[symbol] = info[symbol];
  return fields;
}
