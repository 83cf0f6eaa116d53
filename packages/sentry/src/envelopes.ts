// An envelope is what the SDK hands to its transport. Spans and transactions are redacted here, because the callback
// that sees them depends on the SDK's version and on `traceLifecycle`, and because the SDK renames spans after that
// callback. Sessions, feedback and replay events have no callback at all.
import { type Fields, isFields } from '@logveil/core/adapter';
import { copyEvent } from './events';
import { type Copier, copyWith, mapFields } from './parts';
import type { Redact } from './redact-item';
import { copySpan } from './spans';

type Item = [header: Fields, payload: unknown];
export type Envelope = [header: Fields, items: Item[]];

/** A session's `did` is the user's id, or else their address or name. */
const copySession: Copier = (session, record) => {
  const copy = copyWith(session, record, 'did');
  if (isFields(session.attrs)) copy.attrs = record.attributes(session.attrs, /^(?:release|environment)$/);
  return copy;
};

const COPIERS = new Map<unknown, Copier>([
  ['event', copyEvent],
  ['transaction', copyEvent],
  ['feedback', copyEvent],
  ['user_report', copyEvent],
  ['replay_event', copyEvent],
  ['span', copySpan],
  ['session', copySession],
]);

export function redactEnvelope(envelope: Envelope, redact: Redact): void {
  const orDrop: Redact = (...args) => {
    try {
      return redact(...args);
    } catch {
      // Nothing would catch the error of `mode: 'throw'` here.
      return null;
    }
  };
  const [header, items] = envelope;
  if (isFields(header.trace)) {
    const trace = orDrop((each, record) => copyWith(each, record, 'transaction', 'user_segment'), header.trace, false);
    envelope[0] = { ...header, trace: trace ?? undefined };
  }
  envelope[1] = items.flatMap((item) => redactEnvelopeItem(item, orDrop));
}

function redactEnvelopeItem([header, payload]: Item, redact: Redact): Item[] {
  const copy = COPIERS.get(header.type);
  if (!copy || !isFields(payload)) return [[header, payload]];
  if (header.type !== 'span' || !Array.isArray(payload.items)) {
    const clean = redact(copy, payload);
    return clean ? [[header, clean]] : [];
  }
  const spans = (mapFields(payload.items, (span) => redact(copy, span)) as unknown[]).filter(Boolean);
  if (spans.length === 0) return [];
  const item: Item = [
    { ...header, item_count: spans.length },
    { ...payload, items: spans },
  ];
  return [item];
}
