import type { Address } from './address';
import type { Connection } from './connection';

/** Knows which server is the primary for a key: the only one, a cluster's shard, or the one that sentinels name. */
export interface Topology {
  readonly isCluster: boolean;
  /** As last heard, without asking. */
  addressOf(key: string): Address | undefined;
  /** As last heard, without asking. */
  primaries(): Address[];
  /** Where else a new connection to the same store could start. */
  knownAddresses(): Address[];
  /** Asks where the primaries are now. */
  locate(): Promise<void>;
  /** Throws if `primary` may have been replaced, since a write that only `replicas` have would then be discarded. */
  checkStillPrimary(primary: Connection, replicas: number): Promise<void>;
  close(): Promise<void>;
}

/** One server, or a managed endpoint that leads a new connection to the current primary. */
export function oneServer(address: Address): Topology {
  return {
    isCluster: false,
    addressOf: () => address,
    primaries: () => [address],
    knownAddresses: () => [],
    async locate() {},
    async checkStillPrimary() {},
    async close() {},
  };
}

export const replacedError = ({ address }: Connection): Error => new Error(`a failover is replacing ${address}`);
