import Ajv from 'ajv';
import { expect, test } from 'vitest';
import schema from '../config.schema.json';
import { deriveSchema } from '../scripts/config-schema.mjs';
import { checkOptions, OPTION_CHECKS } from '../src/options/check';
import { CATEGORIES, PRESETS } from '../src/options/select';
import { timeout } from './support/arbitraries';

const validate = new Ajv().compile(schema);

function passesCheck(options) {
  try {
    checkOptions(options);
    return true;
  } catch {
    return false;
  }
}

const SAMPLES = [
  { paths: ['a.b'], remove: true, keep: ['c'], unlisted: 'redact', schema: {}, callSites: true },
  { keys: ['pin', { regex: 'abc', flags: 'i' }], allow: ['x', { regex: 'y' }], secrets: ['otter-Plum-71'] },
  { only: ['email'], include: ['ipv4'], except: ['card'], minConfidence: 0.5, secretsFromEnv: true },
  { preset: 'pci', numbers: 'null', mode: 'observe', audit: true, censor: '' },
  { preset: Object.keys(PRESETS), trim: { strings: 9, arrays: 2 }, limits: { depth: 9, width: 9, size: 9 } },
  { censor: { as: 'mask', keepFirst: 0, keepLast: 4, char: '#', length: 8 }, audit: { intervalMs: 5 } },
  { censorBy: { email: { as: 'hash', key: 'k' }, card: { as: 'fake', key: { env: 'K' } }, phone: { as: 'number' } } },
  { censor: { as: 'remove' }, censorBy: { email: { as: 'mask', char: '😀' }, card: null } },
  { detectors: [{ id: 'a', pattern: 'x', prefixes: ['x'], labels: ['b'], validate: 'luhn', confidence: 1 }] },
  { detectors: CATEGORIES.map((category) => ({ id: category, category, words: ['x'] })) },
  { detectors: [{ id: 'a', labels: ['b'] }] },
];
const SCALARS = [null, true, -1, 0, 0.5, 1, 1001, 2 ** 31, '', 'i', 'abcdef'];
const REPLACEMENTS = [...SCALARS, [], ['abcdef'], [1], {}, { regex: 'a' }];

/** Every way to replace, drop or add one field. */
function* mutations(value) {
  yield* REPLACEMENTS;
  if (typeof value !== 'object' || value === null) return;
  if (!Array.isArray(value))
    yield* [{ stranger: 1 }, { words: ['x'] }, { prefixes: ['x'] }].map((extra) => ({ ...value, ...extra }));
  for (const [key, child] of Object.entries(value)) {
    const { [key]: _, ...rest } = value;
    if (!Array.isArray(value)) yield rest;
    for (const mutated of mutations(child)) yield Object.assign(structuredClone(value), { [key]: mutated });
  }
}

test(
  'the committed schema is current: run "node packages/core/scripts/config-schema.mjs"',
  async () => {
    expect(schema).toEqual(await deriveSchema());
  },
  timeout,
);

test('every option has a description', () => {
  expect(Object.keys(schema.properties).filter((name) => !schema.properties[name].description)).toEqual(['$schema']);
});

test('the samples cover every option that can be plain data, and both accept them', () => {
  const plainData = Object.keys(OPTION_CHECKS).filter((name) => !['filter', 'onFinding'].includes(name));
  expect(new Set(SAMPLES.flatMap(Object.keys))).toEqual(new Set(plainData));
  expect(SAMPLES.filter((options) => !validate(options) || !passesCheck(options))).toEqual([]);
});

test('the schema and checkOptions agree on every small change to them', () => {
  const changed = SAMPLES.flatMap((sample) => [...mutations(sample)]);
  expect(changed.filter(passesCheck).length).toBeGreaterThan(100);
  expect(changed.filter((options) => validate(options) !== passesCheck(options))).toEqual([]);
});

test('its other properties are those that adapters read from a shared file', () => {
  const shared = { destination: 'a.log', mkdir: true, append: true, crashes: true, streams: true, requests: ['/log'] };
  const others = Object.keys(schema.properties).filter((name) => !(name in OPTION_CHECKS));
  expect(others).toEqual(['$schema', ...Object.keys(shared)]);
  expect([validate(shared), passesCheck(shared)]).toEqual([true, true]);
});
