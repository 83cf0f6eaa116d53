// What events, logs, breadcrumbs and spans have in common.
import { type Fields, isFields, type TelemetryRecord } from '@logveil/core/adapter';

/** Makes a copy of an item, and names the parts of it that are to be redacted. */
export type Copier = (item: Fields, record: TelemetryRecord) => Fields;

/** The attributes by which Sentry links and files data. A release such as `shop@1.2.beta` looks like an address. */
export const SDK_ATTRIBUTES =
  /^(?:(?:trace|span|parent_span|replay|profile|profiler|associated_event)_id|sentry\.(?:release|dist|environment|op|origin|source|sample_rate|trace_lifecycle|sdk\.\w+|[\w.]*[._]id))$/;

export function mapFields(list: unknown, copy: (item: Fields) => unknown): unknown {
  return Array.isArray(list) ? list.map((item) => (isFields(item) ? copy(item) : item)) : list;
}

/** A copy in which the named fields are redacted, and the others stay. */
export function copyWith(item: Fields, record: TelemetryRecord, ...keys: string[]): Fields {
  const copy = { ...item };
  // `Sentry.parameterize` and `logger.fmt` give a String object, which carries the raw parameters.
  for (const key of keys) if (copy[key] instanceof String) copy[key] = String(copy[key]);
  record.fields(copy, ...keys);
  return copy;
}

/** Also true for an object with no prototype, or from another realm. */
function isPlain(value: unknown): value is Fields {
  const prototype = isFields(value) && Object.getPrototypeOf(value);
  return prototype === null || (prototype && Object.getPrototypeOf(prototype) === null);
}

/** Has a field of a copy read as attributes, whose dotted names are paths. */
export function addAttributes(copy: Fields, key: string, record: TelemetryRecord): void {
  const part = copy[key];
  // A caller may pass anything as data, such as an Error, whose fields would not be listed.
  if (!isPlain(part)) record.fields(copy, key);
  else copy[key] = record.attributes(part, SDK_ATTRIBUTES);
}
