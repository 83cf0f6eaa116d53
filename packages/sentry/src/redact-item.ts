import { type Fields, isLeakError, type Telemetry } from '@logveil/core/adapter';
import type { Copier } from './parts';

/** Gives the redacted copy, or null for an item that cannot be read and must be dropped. */
export type Redact = (copy: Copier, item: Fields, isRecord?: boolean) => Fields | null;

export function itemRedactor(telemetry: Telemetry): Redact {
  // An event passes `beforeSend` and then its envelope, and is one record.
  const redacted = new WeakSet<object>();
  return (copy, item, isRecord) => {
    if (redacted.has(item)) return item;
    try {
      const clean = telemetry.redact((record) => copy(item, record), isRecord);
      redacted.add(clean);
      return clean;
    } catch (error) {
      if (isLeakError(error)) throw error;
      telemetry.engine.countError();
      return null;
    }
  };
}
