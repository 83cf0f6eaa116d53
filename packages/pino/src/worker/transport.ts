import type { Duplex } from 'node:stream';
import { checkOptions, engineFor } from '@logveil/core/adapter';
import { loadConfig } from '@logveil/core/node';
import { refuseAsPinoOptions } from '../misuse';
import { SharedState } from '../shared-state';
import { splitOptions, type TargetOptions, TRANSPORT_KEYS } from '../transport-options';
import { RedactingStream } from './stream';

const REMEDY =
  "The default export is for pino's worker. Use pino(redactTransport()) or pino({ hooks: redactHooks() }).";

/** What pino, its worker and `redactTransport` add to the user's options. */
interface Wiring {
  readonly $context?: unknown;
  readonly pinoWillSendConfig?: unknown;
  readonly levels?: unknown;
  readonly dedupe?: unknown;
  readonly $shared?: SharedArrayBuffer;
}

/** The transport that pino's worker loads for `target: 'logveil/pino'`, as a final target or as a pipeline stage. */
export function buildTransport(options: TargetOptions = {}): Promise<Duplex> {
  return refuseAsPinoOptions(openStream(options), REMEDY);
}

refuseAsPinoOptions(buildTransport, REMEDY);

async function openStream(options: TargetOptions): Promise<Duplex> {
  const { $context, pinoWillSendConfig, levels, dedupe, $shared, ...given } = options as TargetOptions & Wiring;
  checkOptions(given, TRANSPORT_KEYS);
  const config = splitOptions(given).config ?? process.env.LOGVEIL_CONFIG;
  const { file, redaction } = splitOptions({ ...(config ? await loadConfig(config) : {}), ...defined(given) });
  // The worker's stack holds no log statement for `callSites` to name.
  const engine = engineFor({ ...redaction, callSites: false });
  return new RedactingStream(engine, file, $shared && new SharedState($shared));
}

/** An option left `undefined` must not switch off the config's. */
function defined(options: TargetOptions): TargetOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
