import type { Options, Redactor } from '@logveil/core';
import { type Counted, engineFor, type Fields, isFields, isRedactor, startTelemetry } from '@logveil/core/adapter';
import { copyBreadcrumb } from './breadcrumbs';
import { type Envelope, redactEnvelope } from './envelopes';
import { copyEvent } from './events';
import { copyLog, copyMetric } from './logs';
import type { Copier } from './parts';
import { itemRedactor } from './redact-item';

/** Logs and metrics are read here because their objects are JSON text by the time they are in an envelope. */
const CALLBACKS: Readonly<Record<string, Copier>> = {
  beforeSend: copyEvent,
  beforeBreadcrumb: copyBreadcrumb,
  beforeSendLog: copyLog,
  beforeSendMetric: copyMetric,
};

interface Client {
  on(hook: 'beforeEnvelope', listener: (envelope: Envelope) => void): unknown;
}

/**
 * Gives options for `Sentry.init` under which the SDK sends redacted data. Your own callbacks and integrations run
 * first. The result also has `stats()` and `redactor`.
 *
 * The type allows `undefined` as `init` does. TypeScript would otherwise not take the types of callbacks from there.
 */
export function redactSentry<SentryOptions extends object | undefined>(
  sentryOptions: SentryOptions,
  optionsOrRedactor?: Options | Redactor,
): SentryOptions & Counted {
  if (!isFields(sentryOptions) || isRedactor(sentryOptions) || 'paths' in sentryOptions) {
    throw new TypeError("logveil: redactSentry takes Sentry's options first, and redaction options second.");
  }
  const telemetry = startTelemetry(engineFor(optionsOrRedactor));
  const redact = itemRedactor(telemetry);
  const options: Fields = { ...sentryOptions };

  for (const [name, copy] of Object.entries(CALLBACKS)) {
    const own = options[name] ?? ((item: unknown) => item);
    if (typeof own !== 'function') throw new TypeError(`logveil: Sentry's option ${name} must be a function.`);
    // Null is how a callback drops an item.
    const finish = (item: unknown): unknown => (isFields(item) ? redact(copy, item) : item);
    options[name] = (...args: unknown[]): unknown => {
      const item: unknown = own(...args);
      return isFields(item) && typeof item.then === 'function' ? item.then(finish) : finish(item);
    };
  }

  const integration = {
    name: 'Logveil',
    setup: (client: Client) => void client.on('beforeEnvelope', (envelope) => redactEnvelope(envelope, redact)),
  };
  const { integrations = [] } = options;
  options.integrations =
    typeof integrations === 'function'
      ? (defaults: unknown[]) => [integration, integrations(defaults)].flat()
      : [integration, integrations].flat();
  return { ...(options as SentryOptions), ...telemetry.counted };
}
