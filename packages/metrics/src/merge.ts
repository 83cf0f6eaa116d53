import type { Stats } from '@logveil/core';

/** A redactor, `redactTransport()`, `redactHooks()`, `redactFormat()` or `patchConsole()`. */
export interface StatsSource {
  stats(): Stats;
}

/** Sources are read afresh each time, and several are added up. */
export type StatsInput = Stats | StatsSource | readonly (Stats | StatsSource)[];

const TOTALS = ['records', 'recordsRedacted', 'redactions', 'truncated', 'errors'] as const;

const isCount = (value: unknown) => typeof value === 'number' && Number.isFinite(value) && value >= 0;
const isTable = (value: unknown) => typeof value === 'object' && value !== null && Object.values(value).every(isCount);

export function isSource(input: Stats | StatsSource): input is StatsSource {
  return typeof (input as StatsSource)?.stats === 'function';
}

function snapshotOf(input: Stats | StatsSource): Stats {
  const stats = isSource(input) ? input.stats() : input;
  const fault =
    TOTALS.find((name) => !isCount(stats?.[name])) ??
    (['byDetector', 'byPath'] as const).find((name) => !isTable(stats[name]));
  if (!fault) return stats;
  throw new TypeError(`Expected the result of stats(), or an object with that method, but "${fault}" holds no count.`);
}

/** A Map, because a path may be `__proto__` or `constructor`. */
export function addUp(entries: Iterable<readonly [string, number]>): Map<string, number> {
  const sums = new Map<string, number>();
  for (const [name, count] of entries) sums.set(name, (sums.get(name) ?? 0) + count);
  return sums;
}

/** Adds up snapshots, such as those of a process's loggers or of a cluster's workers. */
export function mergeStats(...inputs: StatsInput[]): Stats {
  const snapshots = inputs.flat().map(snapshotOf);
  const table = (name: 'byDetector' | 'byPath') => {
    const sums = [...addUp(snapshots.flatMap((stats) => Object.entries(stats[name])))];
    // Series go to the first names. Sorted, a name can only move back as others appear. If it moved forward, it
    // could leave `(other)`, and that counter would fall.
    if (snapshots.length > 1) sums.sort(([first], [second]) => (first < second ? -1 : 1));
    return Object.fromEntries(sums);
  };
  const totals = TOTALS.map((name) => [name, snapshots.reduce((sum, stats) => sum + stats[name], 0)]);
  return { ...Object.fromEntries(totals), byDetector: table('byDetector'), byPath: table('byPath') };
}
