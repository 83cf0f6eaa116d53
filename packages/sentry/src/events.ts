import { type Fields, isFields, type TelemetryRecord } from '@logveil/core/adapter';
import { copyBreadcrumb } from './breadcrumbs';
import { hideIfLostFromMessage } from './message-arguments';
import { addAttributes, type Copier, copyWith, mapFields, SDK_ATTRIBUTES } from './parts';
import { copySpan } from './spans';
import { copyStackHolder } from './stacks';

/** The SDK's own fields. Any that is not listed here, or read below, is redacted under its own name. */
const SDK_FIELDS = new Set([
  'event_id',
  'type',
  'timestamp',
  'start_timestamp',
  'level',
  'platform',
  'release',
  'dist',
  'environment',
  'sdk',
  'modules',
  'debug_meta',
  'measurements',
  'transaction_info',
  'replay_id',
  'replay_type',
  'replay_start_timestamp',
  'segment_id',
  'error_ids',
  'trace_ids',
  // Holds live scopes, and is never sent.
  'sdkProcessingMetadata',
]);

type PartReader = (copy: Fields, key: string, record: TelemetryRecord) => void;

/** Also for a part that lacks the shape that the SDK gives it, since `captureEvent` passes anything on. */
const asValue: PartReader = (copy, key, record) => record.fields(copy, key);

const asList =
  (copyItem: Copier): PartReader =>
  (copy, key, record) => {
    const part = copy[key];
    const isWrapped = isFields(part) && !Array.isArray(part);
    const list = isWrapped ? part.values : part;
    if (!Array.isArray(list) || !list.every((item) => !item || isFields(item))) return asValue(copy, key, record);
    const copies = mapFields(list, (item) => copyItem(item, record));
    copy[key] = isWrapped ? { ...part, values: copies } : copies;
  };

const asObject =
  (copyPart: Copier): PartReader =>
  (copy, key, record) => {
    if (isFields(copy[key])) copy[key] = copyPart(copy[key], record);
    else asValue(copy, key, record);
  };

const TRACE_FIELD =
  /^(?:(?:trace|span|parent_span)_id|op|origin|type|sampled|status|name|description|tags|data|attributes|links)$/;

/** `setContext('trace', …)` can put a user's own fields beside those of the SDK. */
const copyTrace: Copier = (trace, record) => {
  const fieldsThat = (areSdks: boolean): Fields =>
    Object.fromEntries(Object.entries(trace).filter(([key]) => TRACE_FIELD.test(key) === areSdks));
  const copy = copySpan(fieldsThat(true), record);
  const others = record.attributes(fieldsThat(false), SDK_ATTRIBUTES);
  record.afterwards(() => Object.assign(copy, others));
  return copy;
};

/** A context's name labels its content, so they are read together. pino's fields are a root, as in its own log. */
const copyContexts: Copier = ({ trace, pino, replay, profile, ...others }, record) => {
  const copy = record.attributes(others);
  if (isFields(trace)) copy.trace = copyTrace(trace, record);
  for (const [name, context] of Object.entries({ pino, replay, profile })) {
    if (isFields(context)) copy[name] = record.attributes(context, SDK_ATTRIBUTES);
  }
  return copy;
};

/** Sentry fills the template in later, so the message that it will show is read here. */
const copyLogEntry: Copier = (entry, record) => {
  const { params } = entry;
  // Parameters may also be given by name, or not at all.
  if (!Array.isArray(params)) return copyWith(entry, record, 'formatted', 'message', 'params');
  const copy = copyWith(entry, record, 'formatted');
  const template = String(entry.message ?? '');
  let used = 0;
  const message = template.replace(/%[%sdifr]/g, (token) =>
    token !== '%%' && used < params.length ? String(params[used++]) : token,
  );
  const texts = copyWith({ message, params }, record, 'message', 'params');
  record.afterwards(() => {
    if (texts.message === message && texts.params === params) return;
    // A redacted template could have lost a token, so the finished message takes its place.
    copy.message = texts.message;
    if (Array.isArray(texts.params))
      copy.params = texts.params.map((each) => hideIfLostFromMessage(each, message, texts.message));
    else delete copy.params;
  });
  return copy;
};

const READERS = new Map<string, PartReader>([
  ['message', asValue],
  ['transaction', asValue],
  ['logentry', asObject(copyLogEntry)],
  ['extra', addAttributes],
  ['tags', addAttributes],
  ['contexts', asObject(copyContexts)],
  ['exception', asList(copyStackHolder)],
  ['threads', asList(copyStackHolder)],
  ['breadcrumbs', asList(copyBreadcrumb)],
  ['spans', asList(copySpan)],
]);

/** An error, a message, a transaction or a user's feedback. */
export const copyEvent: Copier = (event, record) => {
  const copy: Fields = {};
  const others: Fields = {};
  for (const [key, value] of Object.entries(event)) {
    const read = READERS.get(key);
    (read || SDK_FIELDS.has(key) ? copy : others)[key] = value;
    read?.(copy, key, record);
  }
  record.value(others, (clean) => void (isFields(clean) && Object.assign(copy, clean)));
  return copy;
};
