import type { Address } from './address';
import { Connection } from './connection';
import { Pool } from './pool';
import { pairsOf, refusalIn, unlessWithheld } from './request';
import type { SentinelSettings } from './settings';
import { replacedError, type Topology } from './topology';
import type { Login } from './url';

/** A sentinel that fails is left alone for this many times as long as it took, so that a frozen one costs little. */
const REST_FACTOR = 10;

interface Opinion {
  readonly primary: Address;
  /** Rises with each failover. */
  readonly epoch: number;
  /** A failover has begun, and has no new primary yet. */
  readonly isReplacing: boolean;
}

const addressIn = (fields: ReadonlyMap<string, string>): Address => `${fields.get('ip')}:${fields.get('port')}`;

/**
 * After a failover by command, the old primary takes writes for some seconds and then discards them. At first only
 * the sentinel that leads it knows, so all are asked, and after each write. The client's own connector asks one, once.
 */
export class Sentinels implements Topology {
  readonly isCluster = false;
  private primary: Address | undefined;
  /** Every sentinel heard of, and when it may be asked again. */
  private readonly restingUntil: Map<Address, number>;
  private readonly pool = new Pool((address) => this.connect(address));

  constructor(
    seeds: readonly Address[],
    private readonly settings: SentinelSettings,
    private readonly primaryLogin: Login,
  ) {
    this.restingUntil = new Map(seeds.map((address) => [address, 0]));
  }

  addressOf(): Address | undefined {
    return this.primary;
  }

  primaries(): Address[] {
    return this.primary === undefined ? [] : [this.primary];
  }

  knownAddresses(): Address[] {
    return [...this.restingUntil.keys()];
  }

  async locate(): Promise<void> {
    this.primary = (await this.latestOpinions())[0]?.primary;
  }

  async checkStillPrimary(connection: Connection): Promise<void> {
    const opinions = await this.latestOpinions();
    if (opinions.some(({ primary, isReplacing }) => isReplacing || primary !== connection.address)) {
      throw replacedError(connection);
    }
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  /** At least one. */
  private async latestOpinions(): Promise<Opinion[]> {
    const awake = this.knownAddresses().filter((address) => (this.restingUntil.get(address) ?? 0) <= performance.now());
    const outcomes = await Promise.allSettled(awake.map((address) => this.askOrRest(address)));
    const opinions = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
    if (opinions.length === 0) {
      for (const address of this.knownAddresses()) this.restingUntil.set(address, 0);
      const failures = outcomes.map((outcome) => (outcome as PromiseRejectedResult).reason as Error);
      const cause = failures.find(refusalIn) ?? failures[0];
      if (cause?.name === 'VaultError') throw cause;
      throw new Error(`no sentinel named the primary "${this.settings.name}": ${cause?.message ?? 'none answers'}`);
    }
    const latest = Math.max(...opinions.map(({ epoch }) => epoch));
    return opinions.filter(({ epoch }) => epoch === latest);
  }

  private async askOrRest(address: Address): Promise<Opinion> {
    const start = performance.now();
    try {
      return await this.ask(await this.pool.get(address));
    } catch (error) {
      const now = performance.now();
      this.restingUntil.set(address, now + REST_FACTOR * (now - start));
      throw error;
    }
  }

  private async ask(sentinel: Connection): Promise<Opinion> {
    const [state, current] = await Promise.all([
      sentinel.send<string[]>(['SENTINEL', 'MASTER', this.settings.name]),
      sentinel.send<string[]>(['SENTINEL', 'GET-MASTER-ADDR-BY-NAME', this.settings.name]),
    ]);
    const fields = new Map(pairsOf(state));
    const primary = current.join(':');
    // The state names the old primary until every replica follows the new one.
    const isReplacing = /failover_in_progress/.test(fields.get('flags') ?? '') && addressIn(fields) === primary;
    return { primary, epoch: Number(fields.get('config-epoch')), isReplacing };
  }

  private connect(address: Address): Promise<Connection> {
    return this.join(address, {}).catch((error: unknown) => {
      if (!refusalIn(error).startsWith('NOAUTH') || !this.primaryLogin.password) throw error;
      return this.join(address, this.primaryLogin);
    });
  }

  /** Connects, and learns of the sentinels that the URL leaves out. */
  private async join(address: Address, login: Login): Promise<Connection> {
    const sentinel = await Connection.open(address, { ...this.settings.client, ...login }, () => {});
    try {
      const others = await unlessWithheld(sentinel.send<string[][]>(['SENTINEL', 'SENTINELS', this.settings.name]));
      for (const other of (others ?? []).map((state) => addressIn(new Map(pairsOf(state))))) {
        if (!this.restingUntil.has(other)) this.restingUntil.set(other, 0);
      }
      return sentinel;
    } catch (error) {
      sentinel.close();
      throw error;
    }
  }
}
