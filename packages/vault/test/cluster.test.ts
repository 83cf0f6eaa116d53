import { expect, test } from 'vitest';
import { Cluster } from '../src/stores/redis/cluster';
import type { Connection } from '../src/stores/redis/connection';
import { Pool } from '../src/stores/redis/pool';

test('a primary is not vouched for once its replica is promoted, before or after the slots show it', async () => {
  let slots = [[0, 16383, ['', 1], ['', 2]]];
  let role = 'slave';
  const nodeAt = (address: string) =>
    ({ address, isOpen: true, send: async () => slots, info: async () => new Map([['role', role]]) }) as Connection;
  const cluster = await Cluster.from(['node:1'], new Pool(async (address) => nodeAt(address)));
  await cluster.locate();
  await expect(cluster.checkStillPrimary(nodeAt('node:1'), 0)).resolves.toBeUndefined();

  role = 'master';
  await expect(cluster.checkStillPrimary(nodeAt('node:1'), 0)).rejects.toThrow('a failover is replacing node:1');
  slots = [[0, 16383, ['', 2]]];
  await cluster.locate();
  expect(cluster.primaries()).toEqual(['node:2']);
  await expect(cluster.checkStillPrimary(nodeAt('node:1'), 0)).rejects.toThrow('a failover is replacing node:1');
});
