import type { CensorContext } from '@logveil/core';
import { type Engine, engineFor, knowsNeighbours } from '@logveil/core/adapter';
import { fieldAt } from './field';
import { toJson } from './to-json';

const INDEX = /^\d+$/;

let engine: Engine | undefined;

function credentialEngine(): Engine {
  engine ??= engineFor({ only: ['credential', 'cvv'] });
  return engine;
}

export function isCredential({ category, detector }: CensorContext): boolean {
  return category === 'credential' || detector === 'cvv' || detector === 'known-secret';
}

/**
 * `json` without the credentials in it, or undefined if that cannot be told. A rule such as `paths` takes a value
 * before any detector has seen it, so it is scanned here as it stood: under its keys, and beside what may label it.
 */
export function withoutCredentials(json: string, path: readonly string[], context: CensorContext): string | undefined {
  if (knowsNeighbours(context)) return credentialEngine().json(json, { under: { path, context } });
  // A built-in detector's finding was already weighed against the labels around it.
  const inRecord = context.category === 'custom' ? scannedInRecord(json, path, context) : json;
  // An item has the meaning of its list's key, which an index would hide if it were taken for a key.
  return inRecord && credentialEngine().json(inRecord, { under: { path: path.filter((key) => !INDEX.test(key)) } });
}

/** Slow, since the whole record is read for each value, but it needs only the context's `field`. */
function scannedInRecord(json: string, path: readonly string[], context: CensorContext): string | undefined {
  const [first] = path;
  if (first === undefined) return json;
  const root = fieldAt(context, []);
  // Of a record in several parts, the root is only the first.
  const record = valueAt(root, path) === undefined ? { [first]: fieldAt(context, [first]) } : root;
  const value = valueAt(record, path);
  const clean = valueAt(credentialEngine().redactor.value(record), path);
  if (Object.is(clean, value)) return json;
  return toJson(value) === json ? toJson(clean) : undefined;
}

function valueAt(root: unknown, path: readonly string[]): unknown {
  return path.reduce((value, key) => (value instanceof Map ? value.get(key) : Object(value)[key]), root);
}
