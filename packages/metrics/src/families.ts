import type { Stats } from '@logveil/core';
import { check } from '@logveil/core/adapter';
import { detectors as catalogue } from '@logveil/core/catalogue';
import { mergeStats, type StatsInput } from './merge';
import { METRICS_OPTIONS, type MetricsOptions } from './options';
import { newLimits } from './series-limit';

export type Labels = Record<string, string>;
type Series = readonly [labels: Labels, value: number];

/** One counter, in a form that each of the three outputs can write. */
export interface Family {
  /** OpenTelemetry's spelling, which its exporters turn into `prometheusName`. */
  readonly name: string;
  readonly prometheusName: string;
  readonly help: string;
  readonly labelNames: string[];
  read(): Series[];
}

/** The `secrets` option counts under this id, and is no entry of the catalogue. */
const KNOWN_SECRET = { id: 'known-secret', category: 'credential' };

export function familiesOf(input: StatsInput, options: MetricsOptions, limitsFor = newLimits): Family[] {
  check(METRICS_OPTIONS, options);
  // A bad source fails here, at set-up, and not at the first scrape.
  mergeStats(input);
  const { labels = {}, maxPaths = 100, detectors = [] } = options;
  const categories = new Map([...catalogue, KNOWN_SECRET, ...detectors].map(({ id, category }) => [id, category]));
  const { byDetector, byPath } = limitsFor(maxPaths);

  const family = (name: string, help: string, own: string[], series: (stats: Stats) => Series[]): Family => ({
    name: `logveil.${name}`,
    prometheusName: `logveil_${name}_total`,
    help,
    labelNames: [...own, ...Object.keys(labels)],
    read: () => series(mergeStats(input)).map(([ownLabels, value]) => [{ ...ownLabels, ...labels }, value]),
  });
  const total = (name: string, help: string, value: (stats: Stats) => number) =>
    family(name, help, [], (stats) => [[{}, value(stats)]]);

  return [
    total('records', 'Log records inspected.', (stats) => stats.records),
    total('records_redacted', 'Log records that held a sensitive value.', (stats) => stats.recordsRedacted),
    family('redactions', 'Sensitive values found, by detector.', ['detector', 'category'], (stats) =>
      byDetector(stats.byDetector).map(([detector, count]) => [
        { detector, category: categories.get(detector) ?? 'custom' },
        count,
      ]),
    ),
    family('path_redactions', 'Sensitive values found, by path in the record.', ['path'], (stats) =>
      byPath(stats.byPath).map(([path, count]) => [{ path }, count]),
    ),
    total('truncations', 'Places where input past a limit was cut.', (stats) => stats.truncated),
    total('errors', 'Values that could not be read, and callbacks that threw.', (stats) => stats.errors),
  ];
}
