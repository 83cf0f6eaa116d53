import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkOptions } from '../src/options/check';
import { secretsFromEnv } from '../src/options/env-secrets';
import { toRegExp } from '../src/options/pattern';
import { selectDetectors } from '../src/options/select';

describe('checkOptions', () => {
  test.each([
    undefined,
    { paths: undefined, stranger: undefined },
    { censor: () => 'x', filter: () => true, onFinding() {}, audit() {} },
    { censor: { as: 'hash', key: Buffer.from('some key') } },
    { detectors: [{ id: 'ticket', find: () => [], validate: () => true }] },
    runInNewContext('({ keys: [/pin/g], paths: ["a"] })'),
  ])('accepts %j', (options) => {
    expect(() => checkOptions(options)).not.toThrow();
  });

  test.each([
    [null, 'The options must be an object'],
    [['a.b'], 'must be an object such as { paths, '],
    [{ pahts: [] }, 'Unknown option "pahts". Did you mean "paths"?'],
    [{ censorby: {} }, 'Did you mean "censorBy"?'],
    [{ constructor: 1 }, 'Use one of: '],
    [{ limits: { dept: 3 } }, 'Unknown option "limits.dept". Did you mean "depth"?'],
    [{ paths: 'a.b' }, 'paths must be an array'],
    [{ keep: ['a', 'b..c'] }, 'Invalid path "b..c" in keep[1], at character 2'],
    [{ preset: 'sox' }, 'preset must be one of "secrets", "pci", "gdpr", "hipaa"'],
    [{ minConfidence: Number.NaN }, 'a number from 0 to 1'],
    [{ keys: [/x*/] }, 'keys[0] matches the empty string'],
    [{ detectors: [{ id: 'a', pattern: '\\b' }] }, 'detectors[0].pattern matches the empty string'],
    [{ detectors: [{ id: 'a' }] }, 'needs one of pattern, words and find'],
    [{ detectors: [{ id: 'a', labels: ['b'], prefixes: ['c'] }] }, 'needs one of pattern, words and find'],
    [{ detectors: [{ id: 'a', pattern: 'c', prefixes: [] }] }, 'detectors[0].prefixes must be a non-empty array'],
    [{ detectors: [{ id: 'a', pattern: 'c', prefixes: [''] }] }, 'detectors[0].prefixes[0] must be a non-empty string'],
    [{ detectors: [{ id: 'a]b', words: ['x'] }] }, 'detectors[0].id must be'],
    [{ censor: { as: 'hash' } }, 'There is no default key'],
    [{ censorBy: { email: { as: 'fake', key: '' } } }, 'censorBy["email"].key must be'],
    [{ secrets: [undefined] }, 'secrets[0] must be a string of 6 or more characters'],
  ])('refuses %j', (options, message) => {
    expect(() => checkOptions(options)).toThrow(message);
  });

  test.each([
    { secrets: ['otter'] },
    { secrets: 'otter-Plum' },
    { allow: [{ regex: 'otter(' }] },
    { censor: { as: 'hash', key: ['otter'] } },
    { censor: { as: 'otter' } },
  ])('quotes no value from %j', (options) => {
    expect(() => checkOptions(options)).toThrow(/^logveil: (?!.*otter)/);
  });

  test('accepts config only from an adapter that reads it', () => {
    expect(() => checkOptions({ config: 'a.json' })).toThrow('"config" is not read here');
    expect(() => checkOptions({ config: 'a.json', mkdir: true }, ['config'])).not.toThrow();
  });
});

test('toRegExp drops the flags that keep state', () => {
  expect([/a/giy, { regex: 'a', flags: 'gu' }, 'a+'].map(toRegExp)).toEqual([/a/i, /a/u, /a+/]);
});

describe('selectDetectors', () => {
  const available = [
    { id: 'jwt', category: 'credential', confidence: 1 },
    { id: 'high-entropy', category: 'credential', confidence: 0.4, optIn: true },
    { id: 'email', category: 'contact', confidence: 0.9 },
    { id: 'card', category: 'financial', confidence: 0.8 },
    { id: 'ipv4', category: 'network', confidence: 0.9, optIn: true },
    { id: 'mac', category: 'network', confidence: 0.9, optIn: true },
    { id: 'ours', category: 'personal', confidence: 0.9 },
  ];
  const select = (options) =>
    selectDetectors({ detectors: [{ id: 'ours' }], ...options }, available).map(({ id }) => id);

  test.each([
    [{}, 'jwt email card ours'],
    [{ only: [] }, ''],
    [{ only: ['credential'] }, 'jwt'],
    [{ only: ['network'] }, 'ipv4 mac'],
    [{ only: ['high-entropy'], include: ['email'] }, 'high-entropy email'],
    [{ include: ['credential'] }, 'jwt high-entropy email card ours'],
    [{ include: ['network'], except: ['mac', 'contact', 'ours'] }, 'jwt card ipv4'],
    [{ preset: 'secrets' }, 'jwt ours'],
    [{ preset: 'pci' }, 'jwt card ours'],
    [{ preset: ['secrets', 'gdpr'] }, 'jwt email card ipv4 ours'],
    [{ preset: 'hipaa' }, 'jwt email card ipv4 mac ours'],
    [{ minConfidence: 0.9, include: ['high-entropy'] }, 'jwt email ours'],
    [
      { censorBy: { path: '', key: '', unlisted: '', nick: '' }, schema: { 'x-pii-type': 'nick' } },
      'jwt email card ours',
    ],
  ])('%j', (options, expected) => {
    expect(select(options).join(' ')).toBe(expected);
  });

  test.each([
    [{ only: ['emial'] }, 'Unknown detector "emial" in only. Did you mean "email"?'],
    [{ except: ['credentials'] }, 'Did you mean "credential"?'],
    [{ include: ['entropy'] }, 'Did you mean "high-entropy"?'],
    [{ censorBy: { zzzzzz: '' } }, 'in censorBy. Run "logveil detectors"'],
  ])('refuses %j', (options, message) => {
    expect(() => select(options)).toThrow(message);
  });
});

describe('secretsFromEnv', () => {
  afterEach(() => vi.unstubAllGlobals());
  const from = (process) => {
    vi.stubGlobal('process', process);
    const secrets = secretsFromEnv((name) => /TOKEN|PWD/.test(name));
    vi.unstubAllGlobals();
    return secrets;
  };

  test.each([
    ['TOKEN', 'otter-Plum-71\n', ['otter-Plum-71']],
    ['TOKEN', '/ab/K7MDENGbPxRfiCYzz9wJalrXUtnFEMIqq812', ['/ab/K7MDENGbPxRfiCYzz9wJalrXUtnFEMIqq812']],
    ['DATABASE_URL', 'postgres://app:otter%40Plum@db/main', ['otter%40Plum', 'otter@Plum']],
    ['CACHE', 'redis://:100%-otter@a,redis://:second-otter@b', ['100%-otter', 'second-otter']],
    ['REGION', 'eu-central-1', []],
    ['TOKEN', 'short', []],
    ['TOKEN', 'disabled', []],
    ['TOKEN', '/run/secrets/token', []],
    ['TOKEN', 'C:\\keys\\token.txt', []],
    ['OLDPWD', '/Some Folder/work', []],
  ])('%s=%j', (name, value, expected) => {
    expect(from({ env: { [name]: value } })).toEqual(expected);
  });

  test('finds none in a browser', () => {
    expect(from(undefined)).toEqual([]);
  });
});
