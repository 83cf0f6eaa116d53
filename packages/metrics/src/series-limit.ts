import { addUp } from './merge';

const MAX_DETECTORS = 500;
const MAX_LABEL_LENGTH = 256;
const OTHER = '(other)';

type Limit = (counts: Record<string, number>) => [string, number][];

/** Remembers which detectors and paths have a series of their own. */
export interface SeriesLimits {
  readonly byDetector: Limit;
  readonly byPath: Limit;
}

/** The first `limit` names keep their series for good. If the largest got them, `(other)` could fall, as at a restart. */
function bounded(limit: number): Limit {
  const admitted = new Set<string>();
  const labelOf = (name: string) => {
    // Half a surrogate pair is not UTF-8, and Prometheus would reject the whole scrape.
    const label = name.replace(/\p{Cs}/gu, '\ufffd');
    if (admitted.size < limit && label !== OTHER && label.length <= MAX_LABEL_LENGTH) admitted.add(label);
    return admitted.has(label) ? label : OTHER;
  };
  return (counts) => [...addUp(Object.entries(counts).map(([name, count]) => [labelOf(name), count]))];
}

export function newLimits(maxPaths: number): SeriesLimits {
  return { byDetector: bounded(MAX_DETECTORS), byPath: bounded(maxPaths) };
}

const remembered = new WeakMap<object, Map<number, SeriesLimits>>();

/** The same limits at each call, for as long as `source` lives. */
export function limitsOf(source: object, maxPaths: number): SeriesLimits {
  const byMaxPaths = remembered.get(source) ?? new Map<number, SeriesLimits>();
  const limits = byMaxPaths.get(maxPaths) ?? newLimits(maxPaths);
  remembered.set(source, byMaxPaths.set(maxPaths, limits));
  return limits;
}
