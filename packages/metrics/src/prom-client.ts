import { familiesOf, type Labels } from './families';
import type { StatsInput } from './merge';
import type { MetricsOptions } from './options';

interface Registry {
  registerMetric(metric: never): void;
  removeSingleMetric(name: string): void;
  getSingleMetric(name: string): unknown;
}

interface Counter {
  reset(): void;
  inc(labels: Labels, value: number): void;
}

/** The part of the `prom-client` module that is used. */
interface PromClient {
  readonly register: Registry;
  readonly Counter: new (configuration: {
    name: string;
    help: string;
    labelNames: string[];
    registers: never[];
    collect(): void;
  }) => Counter;
}

/** Adds the counters to a prom-client registry, the default one unless given. Returns a function that removes them. */
export function registerPromClient(
  source: StatsInput,
  client: PromClient,
  { registry = client?.register, ...options }: MetricsOptions & { readonly registry?: Registry } = {},
): () => void {
  if (typeof client?.Counter !== 'function') {
    throw new TypeError('registerPromClient takes the prom-client module second. A registry goes in { registry }.');
  }
  if (typeof registry?.registerMetric !== 'function') {
    throw new TypeError('The option "registry" must be a prom-client registry, such as new client.Registry().');
  }
  const families = familiesOf(source, options);
  if (families.some(({ prometheusName }) => registry.getSingleMetric(prometheusName))) {
    throw new Error("This registry has logveil's counters already. Pass all sources to one call, as a list.");
  }
  for (const { prometheusName: name, help, labelNames, read } of families) {
    const collect = () => {
      counter.reset();
      for (const [labels, value] of read()) counter.inc(labels, value);
    };
    const counter: Counter = new client.Counter({ name, help, labelNames, registers: [], collect });
    registry.registerMetric(counter as never);
  }
  return () => {
    for (const { prometheusName } of families) registry.removeSingleMetric(prometheusName);
  };
}
