import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { Stats } from '@logveil/core';
import { engineFor, startAudit } from '@logveil/core/adapter';
import { isExiting } from './exit';
import { fileThatCalled, ownFile, resolveFrom, transportModule } from './locate';
import {
  checkTransportOptions,
  type RedactTransportOptions,
  refuseFunctions,
  type Stages,
} from './main-thread-options';
import { refuseAsPinoOptions } from './misuse';
import { SharedState } from './shared-state';
import { splitOptions } from './transport-options';

/** pino's transport stream, with the worker's counters. */
export interface RedactTransport extends NodeJS.EventEmitter {
  write(line: string): boolean;
  flush(callback?: (error?: Error) => void): void;
  flushSync(): void;
  end(): void;
  ref(): void;
  unref(): void;
  /** The counts of the lines that the worker has read so far. In an `exit` listener, of all lines. */
  stats(): Stats;
}

/** Starts the transport in pino's worker, with its options checked here first: `pino(redactTransport(options))`. */
export function redactTransport(options: RedactTransportOptions = {}): RedactTransport {
  checkTransportOptions(options);
  const { pipeline = [], ...forWorker } = options;
  const { config, redaction } = splitOptions(forWorker);
  const { audit } = redaction;
  const reportsHere = typeof audit === 'function' || (typeof audit === 'object' && audit.report !== undefined);
  if (reportsHere) forWorker.audit = false;
  if (config) forWorker.config = resolve(config);
  refuseFunctions(forWorker);
  const hasConfig = Boolean(config ?? process.env.LOGVEIL_CONFIG);
  // Some faults, such as an unknown detector, show only in compiling. A config file might define that detector.
  if (!hasConfig) engineFor(redaction);

  const shared = new SharedState();
  const files = [fileThatCalled(redactTransport), ownFile(), join(process.cwd(), 'index.js')];
  const transport = startWorker(files, { ...forWorker, $shared: shared.memory }, pipeline);
  transport.stats = (): Stats => {
    if (isExiting()) catchUp(transport, shared);
    return shared.read();
  };
  if (reportsHere) startAudit(audit, transport.stats, () => {});
  if (hasConfig || redaction.mode === 'throw') failExitOnLeak(transport, shared);
  return transport;
}

refuseAsPinoOptions(redactTransport, 'Call it: pino(redactTransport()).');

function startWorker(files: (string | undefined)[], options: object, stages: Stages): RedactTransport {
  const [pino] = resolveFrom(files, 'pino');
  const target = transportModule(files);
  if (!pino || !target) {
    throw new Error(
      `redactTransport cannot find the ${pino ? 'logveil' : 'pino'} package on disk, and a worker needs it there. ` +
        'Install it and keep it out of your bundle, or use redactHooks.',
    );
  }
  const redactor = { target, options };
  const route = stages.length > 0 ? { pipeline: [redactor, ...stages] } : redactor;
  return createRequire(pino)(pino).transport({ ...route, caller: files.filter(Boolean) });
}

function catchUp(transport: RedactTransport, shared: SharedState): void {
  try {
    transport.flushSync();
    if (!(transport as { destroyed?: boolean }).destroyed) shared.waitUntilIdle();
  } catch {
    // The worker is dead or stuck, which pino reports. What it did count is still worth reading.
  }
}

/** The worker's `error` event cannot arrive once the process is exiting, yet a test suite has to fail. */
function failExitOnLeak(transport: RedactTransport, shared: SharedState): void {
  const onExit = (): void => {
    if (transport.listenerCount('error') > 0) return;
    catchUp(transport, shared);
    if (shared.leaked) process.exitCode ||= 1;
  };
  process.on('exit', onExit);
  transport.once('close', () => process.off('exit', onExit));
}
