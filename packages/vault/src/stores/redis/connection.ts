import type { Redis } from 'ioredis';
import { VaultError } from '../../errors';
import { type Address, splitAddress } from './address';
import { unlessWithheld, type Words } from './request';
import type { ClientSettings } from './settings';

const TIMEOUT_MS = 5000;

/** The fields of `INFO`. */
export type ServerInfo = ReadonlyMap<string, string>;

/**
 * One socket, which never reconnects: `WAIT` confirms only the writes of its own connection. The client's retry
 * timers and an idle socket would keep a finished process alive; here only a command in flight does, by its time-out.
 */
export class Connection {
  private closed = false;

  private constructor(
    readonly address: Address,
    private readonly client: Redis,
  ) {}

  /** `onLost` hears of any later end but `close`. */
  static async open(address: Address, settings: ClientSettings, onLost: (error: Error) => void): Promise<Connection> {
    const client = new (await loadClient())({
      ...settings,
      ...splitAddress(address),
      lazyConnect: true,
      enableOfflineQueue: false,
      // It would wait for as long as Redis takes to load its data.
      enableReadyCheck: false,
      retryStrategy: null,
      // Under protocol 3, the client may follow a server's maintenance notice to another socket.
      protocol: 2,
      connectTimeout: settings.connectTimeout ?? TIMEOUT_MS,
      commandTimeout: settings.commandTimeout ?? TIMEOUT_MS,
      socketTimeout: settings.socketTimeout ?? TIMEOUT_MS,
      disconnectTimeout: 0,
    });
    let failure: Error | undefined;
    client.on('error', (error) => {
      failure ??= error;
    });
    await client.connect().catch((error) => {
      failure ??= error;
    });
    // A refused database number is only an event, and would leave the keys in database 0.
    if (failure) {
      client.disconnect();
      throw failure;
    }
    client.stream.unref();
    const connection = new Connection(address, client);
    client.once('end', () => {
      if (!connection.closed) onLost(failure ?? new Error(`the connection to ${address} was closed`));
    });
    return connection;
  }

  get isOpen(): boolean {
    return !this.closed && this.client.status === 'ready';
  }

  send<Reply>([name, ...rest]: Words): Promise<Reply> {
    return this.client.call(name, rest) as Promise<Reply>;
  }

  /** Undefined if the server does not show it. */
  async info(...section: string[]): Promise<ServerInfo | undefined> {
    const text = await unlessWithheld(this.send<string>(['INFO', ...section]));
    if (text === undefined) return undefined;
    return new Map([...text.matchAll(/^(\w+):(.*)$/gm)].map(([, name = '', value = '']) => [name, value]));
  }

  close(): void {
    this.closed = true;
    this.client.disconnect();
  }
}

export async function loadClient(): Promise<typeof Redis> {
  try {
    // The module is CommonJS, and its export is the class.
    return (await import('ioredis')).default as unknown as typeof Redis;
  } catch (error) {
    if (!String((error as NodeJS.ErrnoException).code).endsWith('MODULE_NOT_FOUND')) throw error;
    throw new VaultError('BAD_OPTION', 'A Redis key store needs the package "ioredis". Run: npm install ioredis');
  }
}
