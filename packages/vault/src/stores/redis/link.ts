import { setTimeout as sleep } from 'node:timers/promises';
import { allFinished } from '../../batches';
import type { StoreListener } from '../types';
import { type Address, announcedAddress, splitAddress } from './address';
import type { Connection } from './connection';
import { waitForReplicas } from './replication';
import { command, pairsOf, type Request, refusalIn } from './request';
import { Routes } from './routes';
import type { RedisSettings } from './settings';

const MAX_ATTEMPTS = 8;
const RETRY_STEP_MS = 25;
const SCAN_COUNT = 1000;

interface Answer<Reply> {
  readonly reply: Reply;
  readonly from: Connection;
}

interface Redirection {
  readonly address: Address;
  /** The slot is moving, and its next owner takes the command only after `ASKING`. */
  readonly asking: boolean;
}

/** Sends each request to its primary, and confirms writes. Only a command that was refused is sent again. */
export class RedisLink {
  readonly routes: Routes;

  constructor(
    private readonly settings: RedisSettings,
    private readonly listener: StoreListener,
  ) {
    this.routes = new Routes(settings, listener);
  }

  async read<Reply>(request: Request): Promise<Reply> {
    return (await this.send<Reply>(request)).reply;
  }

  /** Resolves once a failover would keep the writes. Nothing is still running when it settles. */
  async write(...requests: Request[]): Promise<number[]> {
    const answers = await allFinished(requests.map((request) => this.send<number>(request)));
    await Promise.all([...new Set(answers.map(({ from }) => from))].map((primary) => this.confirm(primary)));
    return answers.map(({ reply }) => reply);
  }

  /** For an exiting process: the client writes to an open socket at once, but no reply can be read. */
  writeUnconfirmed({ key, words }: Request): void {
    const { pool, topology } = this.routes;
    pool
      .getIfOpen(topology?.addressOf(key))
      ?.send(words)
      .catch(() => {});
  }

  /** Looks for a failover, and throws unless every primary can be reached. */
  async watch(): Promise<void> {
    this.routes.markStale();
    const primaries = await this.routes.primaries();
    // The caller's next command tries a single one.
    if (primaries.length > 1) await Promise.all(primaries.map((primary) => primary.send(['PING'])));
  }

  /** A whole hash, read in steps that do not hold the server up. */
  async fieldsOf(key: string): Promise<Map<string, string>> {
    const fields = new Map<string, string>();
    let cursor = '0';
    let server: Connection | undefined;
    do {
      const { reply, from } = await this.send<[string, string[]]>(command('HSCAN', key, cursor, 'COUNT', SCAN_COUNT));
      // A cursor means nothing to another server.
      if (server && server !== from) return this.fieldsOf(key);
      server = from;
      cursor = reply[0];
      for (const [name, value] of pairsOf(reply[1])) fields.set(name, value);
    } while (cursor !== '0');
    return fields;
  }

  /** The names that match, in batches. One may come twice. */
  async *namesLike(pattern: string): AsyncIterable<string[]> {
    for (const primary of await this.routes.primaries()) {
      let cursor = '0';
      do {
        const reply: [string, string[]] = await primary.send(['SCAN', cursor, 'MATCH', pattern, 'COUNT', SCAN_COUNT]);
        cursor = reply[0];
        yield reply[1];
      } while (cursor !== '0');
    }
  }

  private async confirm(primary: Connection): Promise<void> {
    try {
      const replicas = await waitForReplicas(primary, this.settings.replicas);
      await this.routes.topology?.checkStillPrimary(primary, replicas);
    } catch (error) {
      this.routes.markStale();
      throw error;
    }
  }

  private async send<Reply>({ key, words }: Request): Promise<Answer<Reply>> {
    let redirection: Redirection | undefined;
    for (let attempt = 1; ; attempt++) {
      const from = await (redirection ? this.routes.pool.get(redirection.address) : this.routes.primaryOf(key));
      try {
        if (redirection?.asking) from.send(['ASKING']).catch(() => {});
        return { reply: await from.send<Reply>(words), from };
      } catch (error) {
        const refusal = refusalIn(error);
        redirection = redirectionIn(refusal, from);
        if (!redirection?.asking) this.routes.markStale();
        const demoted = /\bREADONLY\b|^MASTERDOWN/.test(refusal);
        if (demoted) this.leave(from);
        const mayPass = redirection || refusal.startsWith('TRYAGAIN') || (demoted && attempt === 1);
        if (!mayPass || attempt === MAX_ATTEMPTS) throw error;
        // Two nodes may point at each other for a moment, while a slot changes hands.
        if (attempt > 1) await sleep(attempt * RETRY_STEP_MS);
      }
    }
  }

  /** A demoted primary keeps its clients, and only a new connection reaches its successor. */
  private leave(demoted: Connection): void {
    demoted.close();
    this.listener.onFailover();
  }
}

function redirectionIn(refusal: string, from: Connection): Redirection | undefined {
  const [, kind, target] = /^(MOVED|ASK) \d+ (\S+)/.exec(refusal) ?? [];
  if (target === undefined) return undefined;
  const { host, port } = splitAddress(target);
  return { address: announcedAddress(host, port, from.address), asking: kind === 'ASK' };
}
