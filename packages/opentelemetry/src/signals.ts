// Other processors share the SDK's own spans and log records, so an exporter gets copies. They are made from lists of
// fields: a spread would miss the getters, and take along the private fields that hold the raw values.
import type { Fields, TelemetryRecord } from '@logveil/core/adapter';

const ERROR_MARKER = '[REDACTED:error]';
/** What the logging instrumentations add to link a record to its trace. */
const TRACE_IDS = /^(?:trace_id|span_id|trace_flags)$/;
/** The fields of spans and log records that hold nothing of the application's. `parentSpanId` is from SDK 1. */
const SDK_FIELDS = [
  'kind',
  'parentSpanContext',
  'parentSpanId',
  'startTime',
  'endTime',
  'duration',
  'ended',
  'hrTime',
  'hrTimeObserved',
  'severityText',
  'severityNumber',
  'droppedAttributesCount',
  'droppedEventsCount',
  'droppedLinksCount',
];

export type Copier = (item: Fields, record: TelemetryRecord) => Fields;

function sdkFieldsOf(item: Fields): Fields {
  const { spanContext } = item;
  const copy: Fields = { spanContext: typeof spanContext === 'function' ? spanContext.bind(item) : spanContext };
  for (const key of SDK_FIELDS) if (key in item) copy[key] = item[key];
  return copy;
}

/** Has the attributes of `copy` redacted, and the fields named in `keys`. `copy` is written to, and returned. */
function redactParts(copy: Fields, record: TelemetryRecord, ...keys: string[]): Fields {
  if (copy.attributes) copy.attributes = record.attributes(copy.attributes as Fields, TRACE_IDS);
  record.fields(copy, ...keys);
  return copy;
}

export const copySpan: Copier = (span, record) => {
  const { name, attributes } = span;
  const status = redactParts({ ...(span.status as Fields) }, record, 'message');
  const events = (span.events as Fields[]).map((event) => redactParts({ ...event }, record, 'name'));
  const links = (span.links as Fields[]).map((link) => redactParts({ ...link }, record));
  return redactParts({ ...sdkFieldsOf(span), name, attributes, status, events, links }, record, 'name');
};

export const copyLogRecord: Copier = (log, record) => {
  const { body, eventName, attributes } = log;
  return redactParts({ ...sdkFieldsOf(log), body, eventName, attributes }, record, 'body', 'eventName');
};

/** Stands in for a span or a log record that cannot be read, and keeps its place in the trace. */
export function placeholderFor(item: Fields): Fields {
  const content =
    typeof item.spanContext === 'function'
      ? { name: ERROR_MARKER, status: { code: 0 }, events: [], links: [] }
      : { body: ERROR_MARKER };
  return { ...sdkFieldsOf(item), ...content, attributes: {} };
}
