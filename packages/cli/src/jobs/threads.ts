import { availableParallelism } from 'node:os';
import type { Options } from '@logveil/core';
import type { Source } from '../io/files';
import { hasEffects } from '../rules';

/** A thread takes about as long to start and warm up as this much NDJSON takes to redact. */
const BYTES_PER_THREAD = 32 * 1024 * 1024;
/** Beyond this, reading and writing on the main thread set the pace. */
const MOST_BY_DEFAULT = 8;

/** How many threads a run uses. `wanted` is `--jobs`. */
export function threadsFor(sources: readonly Source[], options: Options, wanted: number | undefined): number {
  const size = sources.reduce((total, { stats }) => total + (stats?.size ?? 0), 0);
  const threads = wanted ?? Math.min(availableParallelism(), MOST_BY_DEFAULT, Math.floor(size / BYTES_PER_THREAD));
  return threads > 1 && !hasEffects(options) ? threads : 1;
}
