import { stripVTControlCharacters } from 'node:util';
import type { RecordPass } from '@logveil/core/adapter';
import { addDropped } from './dropped';
import { erase, eraseInJson } from './erase';
import { type Info, MESSAGE, sparedKeys } from './info';
import { isScalar, leavesOf } from './leaves';
import { Losses } from './losses';
import { PLAIN_MARKER } from './markers';
import { startsOf } from './occurrences';
import { parsePrintedJson } from './printed-json';
import type { RedactedArgs } from './shown';
import { literalParts } from './splat';

/** A record's redaction, in which the edits are those of its fields too. */
export interface RedactedRecord extends RedactedArgs {
  readonly result: Info;
  /** The message lost the values of arguments that were formatted into it. */
  readonly lostArgs: boolean;
}

/** Redacts what an earlier format printed from the raw record, whose findings are counted already. */
export function cleanFinishedText(info: Info, redacted: RedactedRecord, pass: RecordPass): unknown {
  const { result } = redacted;
  const text = info[MESSAGE];
  const options = { spare: sparedKeys(info), counted: false };
  if (typeof text !== 'string') return pass.value(text, options);
  const printed = parsePrintedJson(text);
  if (!printed) {
    return pass.text(result === info ? text : erase(text, lossesOf(info, redacted), redactedData(redacted)), options);
  }

  // Rules reach the fields of JSON text, unless the format moved them or they are inside the message.
  let { json } = printed;
  if (Object.keys(info).some((key) => !(key in printed.fields) && !Object.is(info[key], result[key]))) {
    json = eraseInJson(printed.fields, lossesOf(info, redacted), redactedData(redacted));
  }
  if (redacted.lostArgs) json = json.replaceAll(asJsonString(info.message), () => asJsonString(result.message));
  return `${printed.start}${pass.json(json, options)}${printed.end}`;
}

function lossesOf(info: Info, { result, raw, clean, edits }: RedactedRecord): Losses {
  const losses = new Losses(edits);
  addDropped(losses, info, result);
  const message = typeof result.message === 'string' ? result.message : '';
  if (typeof info.message === 'string' && info.message !== message) losses.add(info.message, result.message, 'message');

  // Arguments that were formatted into the message here are no longer in the list.
  const used = raw.length - clean.length;
  for (const { text, key } of leavesOf(raw.slice(0, used))) {
    if (!losses.areTooMany && startsOf(text, message).length === 0) losses.add(text, PLAIN_MARKER, key);
  }
  for (const [index, arg] of raw.slice(used).entries()) {
    if (!isScalar(arg)) addDropped(losses, arg, clean[index]);
    else if (!Object.is(arg, clean[index])) losses.add(arg, clean[index]);
  }
  return losses;
}

/** A `printf` may have filled the template in itself. */
function redactedData({ result, clean }: RedactedRecord): unknown[] {
  return [result, clean, clean.length > 0 ? literalParts(result.message) : []];
}

/** `colorize()` may have coloured the message since `json()` printed it. */
function asJsonString(message: unknown): string {
  return JSON.stringify(stripVTControlCharacters(String(message)));
}
