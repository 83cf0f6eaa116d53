// winston moves a call's fields one level down, out of the reach of `paths`, so there they are read again as a root.
import type { Edit, Engine, RecordPass } from '@logveil/core/adapter';
import { addDropped } from './dropped';
import { collectingEdits } from './edits';
import { erase } from './erase';
import { copyOf, type Info, isObject, isPlain, MESSAGE } from './info';
import { Losses } from './losses';
import { parsePrintedJson } from './printed-json';

interface Rereading {
  readonly engine: Engine;
  readonly pass: RecordPass;
  readonly counted: boolean;
}

/** A lone object becomes the `message`, as does an Error that comes with meta. `metadata()` moves the other fields. */
export function cleanMovedFields(info: Info, reading: Rereading): Info {
  const keys = [...(isObject(info.message) ? ['message'] : []), ...(hasMetadata(info) ? ['metadata'] : [])];
  if (keys.length === 0) return info;
  const edits: Edit[] = [];
  const result = withRoots(info, keys, { ...reading, pass: collectingEdits(reading.pass, edits) });
  const text = info[MESSAGE];
  if (result === info || typeof text !== 'string') return result;

  const printed = parsePrintedJson(text);
  if (printed && keys.every((key) => isObject(printed.fields[key]))) {
    const fields = withRoots(printed.fields, keys, { ...reading, counted: false });
    result[MESSAGE] = `${printed.start}${JSON.stringify(fields)}${printed.end}`;
  } else {
    const losses = new Losses(edits);
    addDropped(losses, info, result);
    result[MESSAGE] = erase(text, losses, result);
  }
  return result;
}

/** `metadata()` adds its field after `level`. A caller's own field of that name comes before `level`. */
function hasMetadata(info: Info): boolean {
  if (!isPlain(info.metadata)) return false;
  const keys = Object.keys(info);
  return keys.indexOf('metadata') > keys.indexOf('level');
}

function withRoots(info: Info, keys: readonly string[], reading: Rereading): Info {
  let result = info;
  for (const key of keys) {
    let clean = asRoot(info[key], reading);
    // `metadata()` may have moved the message too.
    if (key === 'metadata' && isPlain(clean) && isObject(clean.message)) clean = withRoots(clean, ['message'], reading);
    if (clean === info[key]) continue;
    if (result === info) result = copyOf(info);
    result[key] = clean;
  }
  return result;
}

function asRoot(moved: unknown, { engine, pass, counted }: Rereading): unknown {
  const { keep, schema } = engine.options;
  // `keep` names its fields from the top of the record, so this reading would undo it. With `keep`, it is
  // therefore made only if a path matches.
  const isNeeded = !keep || schema || engine.redactor.scan(moved).some(({ detector }) => detector === 'path');
  return isNeeded ? pass.value(moved, { counted }) : moved;
}
