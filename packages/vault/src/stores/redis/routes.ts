import type { StoreListener } from '../types';
import type { Address } from './address';
import { Connection } from './connection';
import { detectTopology } from './detect';
import { evictionWarning } from './eviction';
import { Pool } from './pool';
import type { RedisSettings } from './settings';
import type { Topology } from './topology';

/** Leads from a key to an open connection, and finds the primaries again when they change. */
export class Routes {
  readonly pool = new Pool((address) => this.connect(address));
  /** Set once a server has answered. */
  topology: Topology | undefined;
  private locating: Promise<Topology> | undefined;
  private stale = true;
  private warned = false;

  constructor(
    private readonly settings: RedisSettings,
    private readonly listener: StoreListener,
  ) {}

  /** Has the next command ask first where the primaries are. */
  markStale(): void {
    this.stale = true;
  }

  async current(): Promise<Topology> {
    if (this.topology && !this.stale) return this.topology;
    this.locating ??= this.locate().finally(() => {
      this.locating = undefined;
    });
    return this.locating;
  }

  async primaryOf(key: string): Promise<Connection> {
    const [primary] = await this.connectTo((topology) => [topology.addressOf(key) ?? '']);
    return primary as Connection;
  }

  primaries(): Promise<Connection[]> {
    return this.connectTo((topology) => topology.primaries());
  }

  async close(): Promise<void> {
    await this.pool.close();
    await this.locating?.catch(() => {});
    await this.topology?.close();
  }

  /** A primary that cannot be reached may have a successor. */
  private async connectTo(choose: (topology: Topology) => Address[]): Promise<Connection[]> {
    const open = (addresses: Address[]): Promise<Connection[]> =>
      Promise.all(addresses.map((address) => this.pool.get(address)));
    const addresses = choose(await this.current());
    try {
      return await open(addresses);
    } catch (error) {
      this.markStale();
      const successors = choose(await this.current());
      if (String(successors) === String(addresses)) throw error;
      return open(successors);
    }
  }

  private async locate(): Promise<Topology> {
    this.topology ??= await detectTopology(this.settings, this.pool);
    const before = this.topology.primaries();
    await this.topology.locate();
    this.stale = false;
    const after = this.topology.primaries();
    if (before.some((address) => !after.includes(address))) this.listener.onFailover();
    return this.topology;
  }

  private async connect(address: Address): Promise<Connection> {
    const connection = await Connection.open(address, this.settings.client, (error) => {
      if (!this.topology?.primaries().includes(address)) return;
      this.markStale();
      this.listener.onLost(error);
    });
    try {
      const warning = await evictionWarning(connection, this.settings.place);
      if (warning && !this.warned) this.listener.onWarning(warning);
      this.warned ||= warning !== undefined;
      return connection;
    } catch (error) {
      connection.close();
      throw error;
    }
  }
}
