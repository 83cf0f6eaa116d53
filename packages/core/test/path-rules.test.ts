import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { compilePaths } from '../src/paths/compile';
import { formatStep } from '../src/paths/format';
import { parseFieldPath } from '../src/paths/parse';

const formatPath = (keys, folds) => keys.map((key, index) => formatStep(key, index === 0, folds)).join('');
const stateAt = (options, keys) => keys.reduce((state, key) => state?.next(key), compilePaths(options).root);
const actionAt = (options, ...keys) => stateAt(options, keys)?.action;

describe('paths', () => {
  test.each([
    ['a.b', ['a', 'b'], ['a', 'B']],
    ['a[0]', ['a', 0], ['a', 1]],
    ['a.0', ['a', '0'], ['a', '00']],
    ['["a.b"][\'c]\'][`d`]', ['a.b', 'c]', 'd'], ['a', 'b']],
    ['headers.x-api-key', ['headers', 'x-api-key'], ['x-api-key']],
    ['*.b', ['x', 'b'], ['b']],
    ['a[*].b', ['a', 7, 'b'], ['a', 'b']],
    ['a["*"]', ['a', 'x'], ['a']],
    ['a["\\*"]', ['a', '*'], ['a', 'x']],
    ['**.b', ['b'], ['b', 'c']],
    ['a.**.b', ['a', 'x', 0, 'b'], ['x', 'a', 'b']],
    ['a.**', ['a', 'x', 'y'], ['a']],
    ['$.a[*].b', ['a', 0, 'b'], ['b']],
    ['$.a', ['$', 'a'], ['x', 'a']],
    ['$..b', ['x', 'y', 'b'], ['x', 'y']],
    ["$.a..['b c']", ['a', 'x', 'b c'], ['b c']],
    ['__proto__.größe', ['__proto__', 'größe'], ['constructor', 'größe']],
  ])('%s', (path, hit, miss) => {
    expect(actionAt({ paths: [path] }, ...hit)).toBe('redact');
    expect(actionAt({ paths: [path] }, ...miss)).toBeUndefined();
  });

  test.each(['.', '$.', 'a..b', 'a[', 'a]', 'a["b]', 'a,b', 'pass*', 'a[*b]', '$.a[0:2:0]', '$[?(@.b)]', 'a[?(@.b)]'])(
    'refuses %s',
    (path) => {
      expect(() => compilePaths({ paths: [path] })).toThrow(/Invalid path .* in paths, at character \d/);
    },
  );

  test('keep wins on the same value, and a deeper path still applies', () => {
    const options = { paths: ['a', 'a.b'], keep: ['a'] };
    expect([actionAt(options, 'a'), actionAt(options, 'a', 'b')]).toEqual(['keep', 'redact']);
    expect([stateAt(options, []).sparesBelow, stateAt(options, ['a']).sparesBelow]).toEqual([true, false]);
  });

  test('a state tells whether its rules treat items alike, and which keys they name', () => {
    const options = { paths: ['a.b', 'd.*', 'e[0]'], keep: ['f'] };
    expect(stateAt(options, []).namedKeys).toEqual(['a', 'd', 'e', 'f']);
    expect([['a'], ['d'], ['e']].map((keys) => stateAt(options, keys).treatsItemsAlike)).toEqual([true, true, false]);
    const tuple = { schema: { prefixItems: [{}], items: { 'x-pii': true } } };
    expect(stateAt(tuple, [])).toMatchObject({ treatsItemsAlike: false, namedKeys: undefined });
  });

  test('states are shared and hold no logged key', () => {
    const schema = { patternProperties: { '^x': { 'x-pii': true } } };
    const { root } = compilePaths({ paths: ['**.b'], schema });
    const store = vi.spyOn(Map.prototype, 'set');
    const states = [root.next('otter').next('plum'), root.next('other'), root.next('b')];
    const stored = store.mock.calls.map(([key]) => key);
    store.mockRestore();
    expect(states[0]).toBe(states[1]);
    expect(stored).toContain('b');
    expect(stored.filter((key) => ['otter', 'plum', 'other'].includes(key))).toEqual([]);
    expect(compilePaths({}).root).toBeUndefined();
  });

  test('a formatted path names exactly its own field', () => {
    const key = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('*', '**', '$', '\\*', 'a.b', '"]', '\n'),
      fc.nat(99),
    );
    const property = fc.property(fc.array(key, { minLength: 1, maxLength: 4 }), (keys) => {
      expect(parseFieldPath(formatPath(keys, false)).map(String)).toEqual(keys.map(String));
      expect(actionAt({ keep: [formatPath(keys, true)] }, ...keys)).toBe('keep');
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
    expect(formatPath(['users', 2, 'e mail'], true)).toBe('users[*]["e mail"]');
    expect(parseFieldPath('$.users[2].id')).toEqual(['users', 2, 'id']);
    expect(() => parseFieldPath('a.*')).toThrow('wildcard');
  });
});

describe('schema', () => {
  const pii = { 'x-pii': true };

  test.each([
    [pii, 'redact', undefined],
    [{ writeOnly: true, 'x-pii': false }, 'redact', undefined],
    [{ 'x-pii-type': 'home address' }, 'redact', 'home-address'],
    [{ 'x-pii': 'email' }, 'redact', 'email'],
    [{ 'x-pii-scan': true, 'x-pii': false }, 'scan', undefined],
    [{ 'x-pii': false }, 'keep', undefined],
    [{ 'x-pii-scan': false }, 'keep', undefined],
    [{ oneOf: [{ 'x-pii': false }, pii] }, 'redact', undefined],
    [{ allOf: [{ anyOf: [true, pii] }] }, 'redact', undefined],
    [{ type: 'string' }, undefined, undefined],
  ])('%j', (a, action, detector) => {
    const state = stateAt({ schema: { properties: { a } } }, ['a']);
    expect([state?.action, state?.detector]).toEqual([action, detector]);
  });

  test.each([
    [{ items: pii }, [3], ['x']],
    [{ prefixItems: [{}], items: pii }, [1], [0]],
    [{ items: [{}, pii] }, [1], [2]],
    [{ properties: { id: {} }, additionalProperties: pii }, ['toString'], ['id']],
    [{ patternProperties: { '^x-': {} }, additionalProperties: pii }, ['y'], ['x-y']],
    [{ patternProperties: { '^x-': pii } }, ['x-y'], ['y']],
    [{ properties: { a: { $ref: '#/$defs/a~1b%20c' } }, $defs: { 'a/b c': pii } }, ['a'], ['b']],
    [{ properties: { a: { $ref: '#who' } }, $defs: { x: { $anchor: 'who', ...pii } } }, ['a'], ['b']],
    [{ properties: { a: { $ref: 'User' } }, $defs: { x: { $id: 'User', ...pii } } }, ['a'], ['b']],
    [{ properties: { a: pii, kids: { items: { $ref: '#' } } } }, ['kids', 0, 'kids', 1, 'a'], ['kids', 'a']],
    [{ allOf: [{ $ref: '#' }], properties: { a: pii } }, ['a'], ['a', 'a']],
  ])('%j', (schema, hit, miss) => {
    expect([actionAt({ schema }, ...hit), actionAt({ schema }, ...miss)]).toEqual(['redact', undefined]);
  });

  test('a bundled part resolves pointers against its own $id', () => {
    const user = { $id: 'user', properties: { name: { $ref: '#/$defs/text' } }, $defs: { text: pii } };
    const schema = { properties: { user }, $defs: { text: {} } };
    expect(actionAt({ schema }, 'user', 'name')).toBe('redact');
  });

  test.each([
    [{ $ref: 'other.json#/a' }, 'bundle it first'],
    [{ $ref: '#/$defs/none' }, 'leads nowhere'],
    [{ 'x-pii': 'false' }, 'without quotes'],
    [{ patternProperties: { '(': pii } }, 'not a valid regular expression'],
  ])('refuses %j', (schema, message) => {
    expect(() => compilePaths({ schema })).toThrow(message);
  });
});
