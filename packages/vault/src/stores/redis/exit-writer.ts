import type { ConnectionOptions } from 'node:tls';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { batches } from '../../batches';
import { VaultError } from '../../errors';
import { exitWorkerUrl } from '../../exit-worker-url';
import type { StoredKey } from '../types';
import type { Address } from './address';
import { type ExitAnswer, type ExitWorkerData, identityOf } from './exit-messages';
import { BATCH } from './layout';
import type { RedisSettings } from './settings';

/** For a worker that hangs. A store that is down or frozen fails sooner, by its own time-outs. */
const HANG_TIMEOUT_MS = 20_000;
const KEYS_FOR_EACH_WAIT = 4096;
const DRAIN_MS = 10;

/** The waiting thread gets no `error` event, so a worker that cannot load its code must say so itself. */
const BOOTSTRAP = `import('node:worker_threads').then(({ workerData: { entry, port, signal } }) =>
  import(entry).catch(() => {
    port.postMessage({ outcome: 'not started' });
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  }))`;

interface Running {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly signal: Int32Array;
}

const newSignal = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

/**
 * An exiting process has no event loop, so it can neither finish a TLS write nor read a reply. A worker has its own,
 * and this thread sleeps until the worker has stored the keys in the ordinary way.
 */
export class ExitWriter {
  /** For the store's own connections. They note each certificate that is accepted, and the worker accepts only those. */
  readonly settings: RedisSettings;
  private readonly accepted: Set<string> | undefined;
  private running: Running | undefined;

  constructor(settings: RedisSettings) {
    const check = settings.client.tls?.checkServerIdentity;
    this.accepted = check && new Set();
    this.settings = !check
      ? settings
      : withIdentityCheck(settings, (host, certificate) => {
          const error = check(host, certificate);
          if (!error) this.accepted?.add(identityOf(host, certificate));
          return error;
        });
  }

  /** Throws unless the keys are confirmed. Where no worker can run, they go to `sendUnconfirmed` first. */
  write(keys: readonly StoredKey[], knownAddresses: Address[], sendUnconfirmed: (batch: StoredKey[]) => void): void {
    let answer: ExitAnswer = { outcome: 'stored' };
    for (const batch of batches(keys, KEYS_FOR_EACH_WAIT)) {
      if (answer.outcome === 'stored') answer = this.ask(batch, knownAddresses);
    }
    if (answer.outcome === 'stored') return;
    if (answer.outcome === 'failed') throw new VaultError(answer.code, answer.message);
    for (const batch of batches(keys, BATCH)) {
      sendUnconfirmed(batch);
      Atomics.wait(newSignal(), 0, 0, DRAIN_MS);
    }
    throw new VaultError(
      'UNAVAILABLE',
      `No worker could confirm the keys with ${this.settings.place}, as when logveil is bundled or "tls" holds a ` +
        'secureContext. Call vault.close() before exiting.',
    );
  }

  close(): void {
    void this.running?.worker.terminate();
    this.running = undefined;
  }

  private ask(keys: readonly StoredKey[], knownAddresses: Address[]): ExitAnswer {
    try {
      this.running ??= this.start(knownAddresses);
    } catch {
      return { outcome: 'not started' };
    }
    const { port, signal } = this.running;
    port.postMessage(keys);
    Atomics.wait(signal, 0, 0, HANG_TIMEOUT_MS);
    Atomics.store(signal, 0, 0);
    const answer: ExitAnswer = receiveMessageOnPort(port)?.message ?? { outcome: 'not started' };
    // A late answer must not pass for the next batch's.
    if (answer.outcome === 'not started') this.close();
    return answer;
  }

  private start(knownAddresses: Address[]): Running {
    const { port1: port, port2 } = new MessageChannel();
    // The node in the URL may be the one that failed.
    const addresses = [...new Set([...knownAddresses, ...this.settings.addresses])];
    const workerData: ExitWorkerData = {
      entry: exitWorkerUrl(),
      settings: { ...withIdentityCheck(this.settings, undefined), addresses },
      accepted: this.accepted,
      port: port2,
      signal: newSignal(),
    };
    // Without the application's flags, which would run its preloads again.
    const worker = new Worker(BOOTSTRAP, { eval: true, execArgv: [], workerData, transferList: [port2] });
    worker.on('error', () => {}).unref();
    return { worker, port, signal: workerData.signal };
  }
}

export function withIdentityCheck(
  settings: RedisSettings,
  check: ConnectionOptions['checkServerIdentity'],
): RedisSettings {
  const { client, sentinel } = settings;
  if (!client.tls) return settings;
  const { checkServerIdentity: _, ...rest } = client.tls;
  const tls = check ? { ...rest, checkServerIdentity: check } : rest;
  return {
    ...settings,
    client: { ...client, tls },
    sentinel: sentinel && { ...sentinel, client: { ...sentinel.client, tls } },
  };
}
