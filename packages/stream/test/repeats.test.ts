import { createRedactor } from '@logveil/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SecretTable, secretsInBytes } from '../src/parts';
import { FILLERS, LABELS, REPEATS, SECRETS } from './documents';
import { assemble, chop, times } from './support';

vi.setConfig({ testTimeout: 120_000 });

const SIZES = { piece: 400, longest: 800, ahead: 200, behind: 128 };
const RUNS = { seed: 17, endOnFailure: true, numRuns: 300 };
const [SECRET] = SECRETS;
const jsonLines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const others = (count) => jsonLines(...times(count, (id) => ({ password: `stork${id}Plum` })));

const parts = fc.tuple(
  fc.constantFrom(...LABELS),
  fc.constantFrom(...REPEATS),
  fc.array(fc.tuple(fc.constantFrom(...FILLERS), fc.nat(40)), { maxLength: 3 }),
  fc.integer({ min: 1, max: 300 }),
  fc.constantFrom(...SECRETS),
);

function run([label, repeat, fillers, length, secret], arrange) {
  let count = 0;
  const middle = fillers.map(([make, size]) => make(size, () => `stork${count++}Plum`)).join('');
  const text = arrange(label(secret), middle, repeat(secret));
  fc.pre(!createRedactor().text(text).includes('4471'));
  const { output, losses } = assemble(chop(text, [length]), { sizes: SIZES });
  return { leaks: output.includes('4471'), losses };
}

test('a repeat after its label goes, whatever lies between them', () => {
  const property = fc.property(parts, (each) => {
    expect(run(each, (label, middle, repeat) => label + middle + repeat)).toEqual({ leaks: false, losses: [] });
  });
  fc.assert(property, RUNS);
});

test('a repeat before its label goes, or else is reported', () => {
  const property = fc.property(parts, (each) => {
    const { leaks, losses } = run(each, (label, middle, repeat) => repeat + middle + label);
    expect(losses).toEqual(leaks ? [expect.stringContaining('label came only after')] : []);
  });
  fc.assert(property, RUNS);
});

test('a secret is followed past many others', () => {
  const { output, losses, notices } = assemble([others(30_000), jsonLines({ msg: 'saw stork7Plum' })]);
  expect([output.slice(-34), losses, notices]).toEqual(['{"msg":"saw [REDACTED:password]"}\n', [], []]);
});

test('a secret of several lines goes where they are repeated', () => {
  const { output } = assemble(['password="line1abc\nline2def"\nsaw line1abc\nline2def again\n']);
  expect(output).toBe('password="[REDACTED:password]"\nsaw [REDACTED:password] again\n');
});

test('the start of a secret that a cut divides is not taken for a secret', () => {
  const text = JSON.stringify([...times(30, (id) => ({ token: `https://a.test/${id}/end` })), 'https://a.test/ b']);
  expect(assemble(chop(text, [1]), { sizes: { ...SIZES, piece: 41 } }).output).toContain('"https://a.test/ b"');
});

test.each([
  ['more secrets', { secrets: 10, output: 1e6 }],
  ['more output', { secrets: 1e6, output: 100 }],
])('%s than can be remembered is said once, and is no failure', (_, reach) => {
  const { losses, notices } = assemble(chop(others(3000), [500]), { reach });
  expect({ losses, notices }).toEqual({ losses: [], notices: [expect.stringContaining('too long to remember')] });
});

test('output is checked before it is forgotten', () => {
  const text = jsonLines({ msg: SECRET }, { password: SECRET }, ...times(20_000, (id) => ({ id })));
  const { losses, notices } = assemble(chop(text, [500]), { reach: { secrets: 10, output: 100 } });
  expect({ losses, notices }).toEqual({ losses: [expect.stringContaining('label came only after')], notices: [] });
});

test('a repeat that the user keeps is no failure', () => {
  const text = jsonLines({ password: SECRET }, { id: SECRET });
  const { output, losses } = assemble([text], { options: { keep: ['id'] } });
  expect({ output, losses }).toEqual({ output: text.replace(SECRET, '[REDACTED:password]'), losses: [] });
});

test('a table finds exactly the secrets that stand in a text as whole tokens', () => {
  const word = fc.string({
    unit: fc.constantFrom('a', 'b', '7', '-', ' ', 'é'),
    minLength: 8,
    maxLength: 400,
    size: 'medium',
  });
  const property = fc.property(
    fc.uniqueArray(word, { maxLength: 200, size: 'max' }),
    fc.array(fc.nat(), { minLength: 20 }),
    (words, picks) => {
      const table = new SecretTable();
      for (const value of words) table.add({ value, detector: 'password' });
      const text = picks.map((pick) => (words[pick % words.length] ?? '') + ['', '.', 'a'][pick % 3]).join('');
      const standsAlone = (value) => new RegExp(`(?:(?<!\\w)|(?!\\w))${value}(?:(?<!\\w)|(?!\\w))`).test(text);
      const found = secretsInBytes(table, Buffer.from(text)).map(({ value }) => value);
      expect(found.sort()).toEqual(words.filter(standsAlone).sort());
    },
  );
  fc.assert(property, { ...RUNS, numRuns: 30 });
});
