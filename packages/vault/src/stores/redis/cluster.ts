import { type Address, announcedAddress } from './address';
import { type Connection, loadClient } from './connection';
import { firstAnswer, type Pool } from './pool';
import { replacedError, type Topology } from './topology';

type NodeReply = readonly [host: string | null, port: number];
type SlotsReply = readonly (readonly [first: number, last: number, primary: NodeReply, ...replicas: NodeReply[]])[];

interface SlotRange {
  readonly first: number;
  readonly last: number;
  readonly primary: Address;
  readonly replicas: readonly Address[];
}

/** The client's own `Cluster` does not tell which connection took a write, and `WAIT` must follow on that one. */
export class Cluster implements Topology {
  readonly isCluster = true;
  private ranges: readonly SlotRange[] = [];
  /** Keeps a primary that has lost its slots, since a write to it may still be waiting for `checkStillPrimary`. */
  private readonly replicasOf = new Map<Address, readonly Address[]>();
  private turn = 0;

  private constructor(
    private readonly seeds: readonly Address[],
    private readonly pool: Pool,
    private readonly slotOf: (key: string) => number | null | undefined,
  ) {}

  static async from(seeds: readonly Address[], pool: Pool): Promise<Cluster> {
    const { Command } = (await loadClient()) as unknown as typeof import('ioredis');
    return new Cluster(seeds, pool, (key) => new Command('get', [key]).getSlot());
  }

  addressOf(key: string): Address | undefined {
    const slot = this.slotOf(key) ?? 0;
    // Any node will do for a slot that has no owner: it names the new one, or says why there is none.
    return (this.ranges.find(({ first, last }) => first <= slot && slot <= last) ?? this.ranges[0])?.primary;
  }

  primaries(): Address[] {
    return [...new Set(this.ranges.map(({ primary }) => primary))];
  }

  knownAddresses(): Address[] {
    return [...new Set([...this.primaries(), ...this.ranges.flatMap(({ replicas }) => replicas)])];
  }

  async locate(): Promise<void> {
    const known = [...this.knownAddresses(), ...this.seeds];
    // A node that is gone may take a whole time-out to fail.
    const connected = known.filter((address) => this.pool.getIfOpen(address));
    // They take turns, since one that is cut off from the others never learns of a failover.
    const next = connected.slice(this.turn++ % connected.length);
    this.ranges = await firstAnswer(new Set([...next, ...connected, ...known]), (address) => this.rangesAt(address));
    for (const { primary, replicas } of this.ranges) this.replicasOf.set(primary, replicas);
  }

  /** A replica that was promoted has left its primary, which takes writes until it hears of that. */
  async checkStillPrimary(primary: Connection, confirmed: number): Promise<void> {
    const replicas = this.replicasOf.get(primary.address) ?? [];
    if (confirmed >= replicas.length) return;
    const roleOf = async (address: Address): Promise<string | undefined> =>
      (await (await this.pool.get(address)).info('replication'))?.get('role');
    const roles = await Promise.all(replicas.map((address) => roleOf(address).catch(() => undefined)));
    if (roles.includes('master')) throw replacedError(primary);
  }

  async close(): Promise<void> {}

  private async rangesAt(address: Address): Promise<SlotRange[]> {
    const reply = await (await this.pool.get(address)).send<SlotsReply>(['CLUSTER', 'SLOTS']);
    if (reply.length === 0) throw new Error(`the cluster of ${address} has no slots assigned`);
    const addressOf = ([host, port]: NodeReply): Address => announcedAddress(host, port, address);
    return reply.map(([first, last, primary, ...replicas]) => ({
      first,
      last,
      primary: addressOf(primary),
      replicas: replicas.map(addressOf),
    }));
  }
}
