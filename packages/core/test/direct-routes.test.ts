// The direct routes must give what the inspector gives. A callback in the options switches them off.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Inspector } from '../src/record/inspector';
import { createEngine } from '../src/redactor';
import { PLANTS, runs, timeout, trickyData, trickyText } from './support/arbitraries';

const SECRET = 'heron-Slate-42';
const OPTIONS = [
  {},
  { paths: ['user.*', '**.b', 'a[0]', 'list[*].id', 'level'] },
  { paths: ['*', 'user'], keep: ['user.id', 'a'] },
  { keys: ['b'], secrets: ['deadbeef'], include: ['network'], except: ['phone'] },
  { detectors: [{ id: 'answer', pattern: /42/, labels: ['user'] }], limits: { depth: 3, width: 40 } },
];
const pairs = OPTIONS.flatMap((options) =>
  ['simd', 'scalar'].map((kind) => [createEngine(options, kind), createEngine({ ...options, onFinding() {} }, kind)]),
);

const KEYS = `a b id level orderId user list msg firstName hostname name value password credentials cookie authorization
  card sessionId number pin type kind constructor byPath 1234 ${SECRET}`.split(/\s+/);
const leaf = fc.constantFrom(
  ...PLANTS.map(({ text }) => text),
  ...[SECRET, `Bearer ${SECRET}`, `sid=${SECRET}; a=b`, 'a\n"b" ana@mailbox.org', 'heron%2DSlate-42', 'é😀', '', 'ok'],
  ...[
    'password',
    'Secret',
    '[REDACTED]',
    '536904172',
    'was -123456789012.5',
    -123456789012.5,
    null,
    true,
    7,
    -1.5,
    536904172,
    4539148807342653,
  ],
);
/** Closer to real records than `trickyData`, so that most of it takes a direct route. */
const usualData = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: leaf },
    tie('object'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  object: fc.array(fc.tuple(fc.constantFrom(...KEYS), tie('value')), { maxLength: 4 }).map(Object.fromEntries),
})).object;

/** Redacts with each engine as one record, followed by a part that repeats a secret. */
function expectAgreement(pair, redact) {
  const [direct, inspected] = pair.map((engine) => {
    const before = engine.redactor.stats();
    const pass = engine.begin();
    const output = [redact(pass), pass.text(`was ${SECRET}`)];
    pass.end();
    return { output, counts: countsSince(before, engine.redactor.stats()) };
  });
  expect(direct).toEqual(inspected);
}

function countsSince(before, after) {
  if (typeof after === 'number') return after - (before ?? 0);
  const changes = Object.entries(after).map(([name, count]) => [
    name,
    countsSince(Object.hasOwn(before, name) ? before[name] : undefined, count),
  ]);
  return Object.fromEntries(changes.filter(([, change]) => change !== 0));
}

function property(name, arbitrary, redact) {
  const check = (index, input) => expectAgreement(pairs[index], (pass) => redact(pass, input));
  test(name, () => fc.assert(fc.property(fc.nat(pairs.length - 1), arbitrary, check), runs), timeout);
}

const data = fc.oneof({ weight: 3, arbitrary: usualData }, trickyData);
const spare = ['level'];

property('text agrees with the inspector', trickyText, (pass, text) => pass.text(text));
property('json agrees with the inspector', data, (pass, input) => pass.json(JSON.stringify(input), { spare }));
property('values agree with the inspector', fc.array(data, { maxLength: 2 }), (pass, values) => {
  const results = pass.values(values, { spare });
  return [results, results === values, results.map((result, index) => result === values[index])];
});

afterEach(() => vi.restoreAllMocks());

test('a usual record with findings needs no inspector', () => {
  const inspect = vi.spyOn(Inspector.prototype, 'inspect');
  const { redactor } = createEngine({ paths: ['plan'] });
  const record = { plan: { tier: 2 }, user: { firstName: 'Ana', password: SECRET }, to: ['é ana@mailbox.org\n'] };
  const redacted = {
    plan: '[REDACTED]',
    user: { firstName: '[REDACTED:person-name]', password: '[REDACTED:password]' },
    to: ['é [REDACTED:email]\n'],
  };
  expect(redactor.value(record)).toEqual(redacted);
  expect(redactor.json(JSON.stringify(record))).toBe(JSON.stringify(redacted));
  expect(redactor.text(`password=${SECRET}`)).toBe('password=[REDACTED:password]');
  expect(inspect).not.toHaveBeenCalled();
});

test('a copy holds the values that were read, whatever a getter answers later', () => {
  const answers = ['fine', 'ana@mailbox.org'];
  const record = {
    get note() {
      return answers.shift();
    },
    password: SECRET,
  };
  expect(createEngine({}).redactor.value(record)).toEqual({ note: 'fine', password: '[REDACTED:password]' });
});

test('a secret goes from every date, number, string and key that repeats it', () => {
  const { redactor } = createEngine({});
  const output = (record) => JSON.stringify(redactor.value(record));
  expect(output({ password: '20T03:25:46.123', at: new Date('2026-12-20T03:25:46.123Z') })).not.toContain('25:46');
  expect(output({ password: '536904172881', orderId: 536904172881 })).not.toContain('536904172');
  expect(output({ password: '536904172881', sessionId: 536904172881 })).not.toContain('536904172');
  expect(output({ password: -123456789012.5, note: 'was -123456789012.5' })).not.toContain('1234567');
  expect(output({ password: 'heron_Slate_x', heron_Slate_x: 1 })).not.toContain('heron');
});

test('nothing is read inside a branch that a path replaces', () => {
  const get = vi.fn();
  const record = { plan: Object.defineProperty({}, 'tier', { get, enumerable: true }) };
  expect(createEngine({ paths: ['plan'] }).redactor.value(record)).toEqual({ plan: '[REDACTED]' });
  expect(get).not.toHaveBeenCalled();
});

test('a line with more values than the lasting tape holds is redacted', () => {
  const line = JSON.stringify({ list: Array(20_000).fill(0), password: SECRET });
  expect(createEngine({}).redactor.json(line)).toBe(line.replace(SECRET, '[REDACTED:password]'));
});

test('records with ever new keys are still counted by path', () => {
  const { redactor } = createEngine({});
  for (let index = 0; index < 6000; index++) {
    const key = index.toString(26).replace(/\d/g, (digit) => 'QRSTUVWXYZ'[digit]);
    redactor.value({ [`k${key}`]: { z: 1 }, user: { password: 'x' } });
  }
  expect(redactor.stats().byPath['user.password']).toBe(6000);
});
