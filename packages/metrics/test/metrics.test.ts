import { createRedactor, type Redactor } from '@logveil/core';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import client from 'prom-client';
import { describe, expect, test } from 'vitest';
import { mergeStats, registerOpenTelemetry, registerPromClient, toPrometheus } from '../src';

const statsWith = (fields) => ({ ...mergeStats(), ...fields });
const samples = (text) => text.split('\n').filter((line) => line && !line.startsWith('#'));

function usedRedactor(options?) {
  const redactor = createRedactor(options);
  redactor.value({ user: { email: 'ada@lovelace.dev', password: 'hunter2hunter2' } });
  redactor.value({ clean: true });
  return redactor;
}

describe('toPrometheus', () => {
  test('writes every counter, with the category of each detector', () => {
    expect(samples(toPrometheus(usedRedactor().stats())).sort()).toEqual([
      'logveil_errors_total 0',
      'logveil_path_redactions_total{path="user.email"} 1',
      'logveil_path_redactions_total{path="user.password"} 1',
      'logveil_records_redacted_total 1',
      'logveil_records_total 2',
      'logveil_redactions_total{detector="email",category="contact"} 1',
      'logveil_redactions_total{detector="password",category="credential"} 1',
      'logveil_truncations_total 0',
    ]);
  });

  test('files known secrets and your own credential detectors where the alert looks', () => {
    const detectors = [{ id: 'acme-key', category: 'credential', pattern: /acme_\w{8}/ }];
    const redactor = createRedactor({ detectors, secrets: ['correct-horse-battery'] });
    redactor.text('acme_12345678 and correct-horse-battery');
    const text = toPrometheus(redactor, { detectors });
    expect(text).toContain('{detector="acme-key",category="credential"} 1');
    expect(text).toContain('{detector="known-secret",category="credential"} 1');
    expect(toPrometheus(redactor)).toContain('{detector="acme-key",category="custom"} 1');
  });

  test('a label cannot start another series, or repeat one', () => {
    const byPath = { 'a"} 1\nfake_total{b="\\': 2, '\ud800': 1, '\ud801': 1 };
    const lines = samples(toPrometheus(statsWith({ byPath }), { labels: { service: 'x"y' } }));
    expect(lines.filter((line) => line.includes('path='))).toEqual([
      String.raw`logveil_path_redactions_total{path="a\"} 1\nfake_total{b=\"\\",service="x\"y"} 2`,
      'logveil_path_redactions_total{path="\ufffd",service="x\\"y"} 2',
    ]);
  });

  test('bounds the series and keeps the sum', () => {
    const counts = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`k${index}`, 1]));
    const byPath = { ['x'.repeat(300)]: 1, '(other)': 5, ...counts };
    const lines = samples(toPrometheus(statsWith({ byPath, byDetector: counts }), { maxPaths: 2 }));
    expect(lines.filter((line) => line.includes('path='))).toEqual([
      'logveil_path_redactions_total{path="(other)"} 2004',
      'logveil_path_redactions_total{path="k0"} 1',
      'logveil_path_redactions_total{path="k1"} 1',
    ]);
    expect(lines.filter((line) => line.includes('detector='))).toHaveLength(501);
  });

  describe('over several sources', () => {
    /** The path series after each finding, when two redactors meet the same paths in different orders. */
    function scrapesOf(inputOf: (sources: Redactor[]) => Parameters<typeof toPrometheus>[0]): Map<string, number>[] {
      const sources = [createRedactor(), createRedactor()];
      return ['0m', '1t', '1x', '1x', '1x', '0x', '1b', '0a', '0t', '1m'].map(([source, key]) => {
        sources[Number(source)].value({ [key]: 'ada@lovelace.dev' });
        const series = toPrometheus(inputOf(sources), { maxPaths: 2 }).matchAll(/path="(.+)"} (\d+)/g);
        return new Map([...series].map(([, path, count]) => [path, Number(count)]));
      });
    }

    test.each([
      ['sources', (sources) => sources],
      ['snapshots', (sources) => sources.map((source) => source.stats())],
      ['a merged snapshot sent as JSON', (sources) => JSON.parse(JSON.stringify(mergeStats(sources)))],
    ])('no counter falls, and the sum holds: %s', (_, inputOf) => {
      const highest = new Map<string, number>();
      for (const [index, scrape] of scrapesOf(inputOf).entries()) {
        for (const [path, count] of scrape) {
          expect(count).toBeGreaterThanOrEqual(highest.get(path) ?? 0);
          highest.set(path, count);
        }
        expect(scrape.has('(other)')).toBe(index >= 2);
        expect([...scrape.values()].reduce((sum, count) => sum + count)).toBe(index + 1);
      }
    });

    test('a path keeps its series', () => {
      expect(Object.fromEntries(scrapesOf((sources) => sources).at(-1))).toEqual({ m: 2, t: 2, '(other)': 6 });
    });
  });

  test.each([
    [undefined, {}, /result of stats\(\)/],
    [statsWith({ byPath: { a: '1\nx 2' } }), {}, /"byPath" holds no count/],
    [mergeStats(), { label: {} }, /Unknown option "label"/],
    [mergeStats(), { labels: { 'a-b': 'c' } }, /label name "a-b" must be made of letters/],
    [mergeStats(), { labels: { detector: 'c' } }, /label name "detector" must .* not be detector/],
    [mergeStats(), { labels: { pod: undefined } }, /labels.pod must be a string/],
    [mergeStats(), { detectors: [null] }, /detectors\[0\] must be an object/],
    [mergeStats(), { maxPaths: -1 }, /maxPaths must be a whole number, 0 or more/],
  ])('refuses bad input %#', (stats, options, message) => {
    expect(() => toPrometheus(stats, options)).toThrow(message);
  });
});

test('mergeStats adds snapshots, sources and lists, and changes none', () => {
  const snapshot = statsWith({ records: 1, errors: 2, byPath: JSON.parse('{"__proto__":1,"constructor":2}') });
  const before = JSON.stringify(snapshot);
  const merged = mergeStats(snapshot, [usedRedactor(), snapshot]);
  expect(merged).toMatchObject({ records: 4, errors: 4, redactions: 2, byDetector: { email: 1, password: 1 } });
  expect(Object.entries(merged.byPath).slice(0, 2)).toEqual([
    ['__proto__', 2],
    ['constructor', 4],
  ]);
  expect(JSON.stringify(snapshot)).toBe(before);
});

describe('registerPromClient', () => {
  test('agrees with toPrometheus at every scrape', async () => {
    const registry = new client.Registry();
    const sources = [usedRedactor(), usedRedactor()];
    const labels = { service: 'api' };
    const unregister = registerPromClient(sources, client, { registry, labels });
    for (const scrape of [1, 2]) {
      sources[0].value({ [`odd "key" ${scrape}`]: 'ada@lovelace.dev' });
      expect(samples(await registry.metrics())).toEqual(samples(toPrometheus(sources, { labels })));
    }
    expect(client.register.getMetricsAsArray()).toEqual([]);
    unregister();
    expect(registry.getMetricsAsArray()).toEqual([]);
  });

  test('a path keeps its series when an earlier source finds new ones', async () => {
    const registry = new client.Registry();
    const [first, second] = [createRedactor(), usedRedactor()];
    registerPromClient([first, second], client, { registry, maxPaths: 2 });
    await registry.metrics();
    first.value({ late: 'ada@lovelace.dev' });
    const text = await registry.metrics();
    expect(text).toContain('{path="user.password"} 1');
    expect(text).toContain('{path="(other)"} 1');
  });

  test('uses the default registry, once', async () => {
    const unregister = registerPromClient(usedRedactor(), client);
    expect(await client.register.metrics()).toContain('logveil_records_total 2');
    expect(() => registerPromClient(usedRedactor(), client)).toThrow(/as a list/);
    expect(() => registerPromClient(usedRedactor(), client, { registry: {} })).toThrow(
      /must be a prom-client registry/,
    );
    expect(() => registerPromClient(usedRedactor(), client.register)).toThrow(/prom-client module/);
    unregister();
  });
});

test('registerOpenTelemetry reports cumulative counters until it is stopped', async () => {
  class Reader extends MetricReader {
    async onForceFlush() {}
    async onShutdown() {}
  }
  const reader = new Reader();
  const meter = new MeterProvider({ readers: [reader] }).getMeter('test');
  const read = async (name) => {
    const { resourceMetrics } = await reader.collect();
    return resourceMetrics.scopeMetrics[0]?.metrics.find(({ descriptor }) => descriptor.name === name);
  };
  const redactor = usedRedactor();
  const stop = registerOpenTelemetry(redactor, meter, { labels: { service: 'api' } });
  expect(await read('logveil.records')).toMatchObject({ isMonotonic: true, dataPoints: [{ value: 2 }] });

  redactor.text('ada@lovelace.dev');
  expect((await read('logveil.redactions')).dataPoints).toContainEqual(
    expect.objectContaining({ value: 2, attributes: { detector: 'email', category: 'contact', service: 'api' } }),
  );
  stop();
  redactor.text('one more');
  expect((await read('logveil.records'))?.dataPoints[0]?.value).not.toBe(4);
  expect(() => registerOpenTelemetry(redactor, {})).toThrow(/takes a meter/);
});
