import { describe, expect, test } from 'vitest';
import { engineFor, liteEngineFor } from '../src/adapter';
import { catalogue } from '../src/catalogue/index';
import { lite } from '../src/catalogue/lite';
import * as full from '../src/index';
import * as entry from '../src/lite';
import { fill, unmarked } from './support/examples';

const { createRedactor } = entry;
const ids = lite.detectors.map(({ id }) => id);

test('the lite entry has the exports of the full one', () => {
  expect(Object.keys(entry).sort()).toEqual(Object.keys(full).sort());
});

test('lite has every credential that is known by a key, in the order of the full catalogue', () => {
  const labelled = catalogue.filter(({ category, labels }) => category === 'credential' && labels);
  expect(ids).toEqual(expect.arrayContaining(labelled.map(({ id }) => id)));
  expect(catalogue.map(({ id }) => id).filter((id) => ids.includes(id))).toEqual(ids);
});

describe('lite gives the results of the full build with the same detectors', () => {
  const [small, large] = [createRedactor(), full.createRedactor({ only: ids })];

  test("on every detector's examples", () => {
    const texts = catalogue
      .flatMap(({ docs }) => [...docs.matches, ...docs.clean])
      .map((example) => unmarked(fill(example)));
    const changed = texts.filter((text) => small.text(text) !== text);
    expect(changed.length).toBeGreaterThan(100);
    expect(texts.map(small.text)).toEqual(texts.map(large.text));
  });

  test("on its context rules' examples", () => {
    const lines = lite.contextRules.flatMap(({ docs }) => docs.examples).map((each) => unmarked(JSON.stringify(each)));
    expect(lines.map(small.json)).toEqual(lines.map(large.json));
  });
});

test.each([
  [{ only: ['email', 'iban'] }, 'detector or category "iban", which only names'],
  [{ include: ['ipv4'] }, 'detector or category "ipv4", which include names'],
  [{ include: ['government'] }, 'detector or category "government", which include names'],
  [{ only: ['financial'] }, 'detector or category "financial", which only names'],
  [{ except: ['us-ssn'] }, 'detector or category "us-ssn", which except names'],
  [{ censorBy: { personal: '***' } }, 'detector or category "personal", which censorBy names'],
  [{ preset: 'pci' }, 'preset "pci"'],
  [{ preset: 'hipaa' }, 'preset "hipaa"'],
  [{ preset: ['secrets', 'gdpr'] }, 'preset "gdpr"'],
])('%j is refused', (options, what) => {
  expect(() => full.createRedactor(options)).not.toThrow();
  expect(() => createRedactor(options)).toThrow(`The lite build has no ${what}. Import the full build`);
});

test.each([null, [], { only: 'email' }, { preset: 'nope' }, { censorBy: 7 }])('%j gets the usual error', (options) => {
  const [fromLite, fromFull] = [entry, full].map(({ createRedactor }) => {
    try {
      return createRedactor(options);
    } catch (error) {
      return error.message;
    }
  });
  expect(fromLite).toMatch(/^logveil: /);
  expect(fromLite).toBe(fromFull);
});

test("options may name what lite has, and the user's own detectors and rules", () => {
  const redactor = createRedactor({
    preset: 'secrets',
    include: ['card', 'personal'],
    paths: ['plan'],
    detectors: [{ id: 'badge', category: 'personal', pattern: /B-\d{4}/ }],
    censorBy: { credential: '*', badge: '#', path: '-' },
  });
  expect(redactor.value({ password: 'kettle', plan: 'gold', note: 'B-1234 of kim@example.org' })).toEqual({
    password: '*',
    plan: '-',
    note: '# of kim@example.org',
  });
});

test('an adapter takes a redactor of either build as it is', () => {
  for (const redactor of [createRedactor(), full.createRedactor()]) {
    expect(engineFor(redactor).redactor).toBe(redactor);
    expect(liteEngineFor(redactor).redactor).toBe(redactor);
  }
});
