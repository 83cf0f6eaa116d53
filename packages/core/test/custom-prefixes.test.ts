import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createEngine } from '../src/redactor';
import { runs, timeout } from './support/arbitraries';
import { redactRecord, redactText } from './support/routes';

const findTickets = (text) =>
  Array.from(text.matchAll(/tkt-\d+/gi), ({ index, 0: ticket }) => [index, index + ticket.length]);

describe.each([
  ['a pattern', { pattern: /tkt-\d+/i }],
  ['a find function', { find: findTickets }],
])('prefixes with %s', (_, search) => {
  const options = { detectors: [{ id: 'ticket', prefixes: ['tkt-'], ...search }] };

  test.each([
    ['see tkt-41', 'see [REDACTED:ticket]'],
    ['see TKT-41', 'see [REDACTED:ticket]'],
    ['seetkt-41', 'see[REDACTED:ticket]'],
    ['/open?q=tkt%2D41', '/open?q=[REDACTED:ticket]'],
    ['see tkt-none', 'see tkt-none'],
  ])('%s', (text, expected) => {
    expect(redactText(options, text)).toBe(expected);
  });

  test('a prefix that JSON spells with an escape is found', () => {
    expect(createEngine(options).json('["\\u0074kt-41"]')).toBe('["[REDACTED:ticket]"]');
  });

  test('labels still apply', () => {
    const labelled = { detectors: [{ ...options.detectors[0], labels: ['case'] }] };
    expect(redactRecord(labelled, { case: 'tkt-1', other: 'tkt-2' })).toEqual({
      case: '[REDACTED:ticket]',
      other: 'tkt-2',
    });
  });
});

test('the value may start after its prefix', () => {
  const detectors = [{ id: 'ticket', prefixes: ['tkt-'], pattern: /(?<=tkt-)\d+/ }];
  expect(redactText({ detectors }, 'see tkt-41')).toBe('see tkt-[REDACTED:ticket]');
});

test('find is called only with the strings that hold a prefix', () => {
  const find = vi.fn(() => []);
  const { redactor } = createEngine({ detectors: [{ id: 'ticket', prefixes: ['tkt-'], find }] });
  redactor.json('{"a":"plain","b":"al@example.com","c":"see tkt-41"}');
  expect(find.mock.calls).toEqual([['see tkt-41']]);
});

const piece = fc.string({ unit: fc.constantFrom(...'abAB1_-. "#é😀', 'abab', 'aba_1'), minLength: 1, maxLength: 6 });

test.each(['simd', 'scalar'])(
  'the %s sweep has a detector run on exactly the strings that hold a prefix',
  (kind) => {
    const lists = [fc.array(piece, { minLength: 1, maxLength: 3 }), fc.array(fc.tuple(piece, piece))];
    const property = fc.property(...lists, (prefixes, surroundings) => {
      const detectors = [{ id: 'own', prefixes, find: (text) => [[0, text.length]] }];
      const { redactor } = createEngine({ only: ['own'], detectors }, kind);
      const middles = ['', ...prefixes, ...prefixes.map((prefix) => prefix.toUpperCase())];
      const texts = surroundings.flatMap((around) => middles.map((middle) => around.join(middle)));
      const holdsPrefix = (text) => prefixes.some((prefix) => text.toLowerCase().includes(prefix.toLowerCase()));
      const expected = texts.map((text) => (holdsPrefix(text) ? '[REDACTED:own]' : text));
      expect(JSON.parse(redactor.json(JSON.stringify(texts)))).toEqual(expected);
      expect(redactor.value(texts)).toEqual(expected);
      expect(texts.map((text) => redactor.text(text))).toEqual(expected);
    });
    fc.assert(property, runs);
  },
  timeout,
);
