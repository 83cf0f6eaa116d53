import { runInNewContext } from 'node:vm';
import { createRedactor } from '@logveil/core';
import { describe, expect, test, vi } from 'vitest';
import { openVault } from '../src';
import { EMAIL, newDirectory, newKey, setUp, statusesOf, TOKEN } from './helpers';

const GITHUB = `${'ghp'}_${'Zk3Qw8Rt1Yu5Io9Pa2Sd6Fg0Hj4Lx7Cv1Bn5'}`;
const user = { id: 'u1' };

describe('what is never sealed', () => {
  const records = [
    [{ password: 'hunter2' }, 'hunter2'],
    [{ cvv: '8731' }, '8731'],
    [{ cvv: 8731 }, '8731'],
    [{ note: `use ${GITHUB}` }, GITHUB],
    [{ note: 'password=hunter2' }, 'hunter2'],
    [{ firstName: GITHUB }, GITHUB],
    [{ note: '{"password":"hunter2"}' }, 'hunter2'],
    [{ password: { old: ['hunter2'] } }, 'hunter2'],
    [{ note: { deep: { apiKey: 'hunter2', cvc: '8731' } } }, /hunter2|8731/],
    [{ header: { name: 'Authorization', value: 'hunter2' } }, 'hunter2'],
    [{ raw: ['Accept', '*/*', 'X-Api-Key', 'hunter2'] }, 'hunter2'],
    [{ input: { fieldName: 'cvv', newValue: '8731' } }, '8731'],
    [{ call: { name: 'auth', args: ['hunter2'] } }, 'hunter2'],
    [{ '*': ['*', 'password=hunter2'] }, 'hunter2'],
    [{ argv: ['--password', 'hunter2'] }, 'hunter2'],
    [{ argv: ['curl', '-u', 'kim:hunter2'] }, 'hunter2'],
    [{ pwd: ['hunter2'] }, 'hunter2'],
    [{ pairs: [['password', 'hunter2']] }, 'hunter2'],
    [{ [GITHUB]: 'x' }, GITHUB],
    [{ note: 'it is correct-horse-battery' }, 'correct-horse-battery'],
    [{ note: { deep: 'correct-horse-battery' } }, 'correct-horse-battery'],
    [{ password: 'Tr0ub4dor-and-3', note: 'Tr0ub4dor-and-3' }, 'Tr0ub4dor-and-3'],
  ];
  const rules = [
    {},
    { paths: ['data'] },
    { paths: ['data.*'] },
    { paths: ['data.*.*'] },
    { keys: ['data'] },
    { keys: ['note', 'password', 'cvv', 'value'] },
    { unlisted: 'redact', keep: ['user.id'] },
  ];
  const contexts = {
    given: (context) => context,
    copied: (context) => ({ ...context }),
    rebuilt: ({ detector, category, marker, field, holdsSecret }) => ({
      detector,
      category,
      marker,
      field,
      holdsSecret,
    }),
  };
  async function sealingWith(kind, options) {
    const { vault } = await setUp();
    const seal = vault.seal({ subject: 'user.id' });
    const censor = (value, path, context) => seal(value, path, contexts[kind](context));
    return { vault, redactor: createRedactor({ ...options, censor }) };
  }

  const cases = Object.keys(contexts).flatMap((kind) => rules.map((rule) => [rule, kind]));
  test.each(cases)('credentials and security codes, under %j with a %s context', async (rule, kind) => {
    const { vault, redactor } = await sealingWith(kind, { ...rule, secrets: ['correct-horse-battery'] });
    for (const [data, secret] of records) {
      const record = { user, data };
      for (const line of [JSON.stringify(redactor.value(record)), redactor.json(JSON.stringify(record))]) {
        expect.soft(await vault.reveal(line), JSON.stringify(data)).not.toMatch(secret);
      }
    }
    expect(redactor.stats().errors).toBe(0);
  });

  test.each(Object.keys(contexts))('with a %s context, what stands beside a credential is sealed', async (kind) => {
    const { vault, redactor } = await sealingWith(kind, { paths: ['env[*].value', 'call.args', 'account'] });
    const record = (secret, marker = secret) => ({
      user,
      env: [
        { name: 'DB_PASSWORD', value: marker },
        { name: 'PLAN', value: 'gold' },
      ],
      call: { name: 'hello', args: ['3', 'auth', secret] },
      account: { seats: 7, password: secret },
    });
    const raw = record('hunter2');
    for (const line of [JSON.stringify(redactor.value(raw)), redactor.json(JSON.stringify(raw))]) {
      expect(line.match(/SEALED/g)).toHaveLength(3);
      expect(JSON.parse(await vault.reveal(line))).toEqual(record('[REDACTED:password]', '[REDACTED]'));
    }
  });

  test('a context that knows no record still has the keys of its path', async () => {
    const { vault } = await setUp();
    const seal = vault.seal({ subject: () => 'u1' });
    const context = { detector: 'path', category: 'custom', marker: '-', field: () => {}, holdsSecret: () => false };
    const paths = [['password'], ['pwd', '0'], ['plan']];
    expect(paths.map((path) => seal('hunter2', path, context))).toEqual(['-', '-', expect.stringMatching(TOKEN)]);
  });

  test('a value that the record itself labels', async () => {
    const { redactor } = await setUp({}, { paths: ['value'] });
    expect(redactor.value({ user, name: 'password', value: 'hunter2' }).value).toBe('[REDACTED]');
  });

  test('an object is sealed without its credentials and bytes', async () => {
    const { vault, redactor } = await setUp({}, { paths: ['account'] });
    const account = { plan: 'pro', password: 'hunter2', raw: Buffer.from('k'), tags: new Map([['token', GITHUB]]) };
    expect((await vault.unseal(redactor.value({ user, account }).account)).value).toEqual({
      plan: 'pro',
      password: '[REDACTED:password]',
      raw: '[REDACTED]',
      tags: { token: expect.stringMatching(/^\[REDACTED:/) },
    });
  });
});

describe('subjects', () => {
  test.each([undefined, null, '', {}, true, 1.5, 2 ** 60, '[REDACTED]', 'x'.repeat(2000)])(
    'a record with no usable subject gets the plain marker %#',
    async (id) => {
      const { seal, redactor } = await setUp();
      expect([seal(id), redactor.stats().errors]).toEqual(['[REDACTED:email]', 0]);
    },
  );

  test('come from the first path that is present, or from a function', async () => {
    const { vault } = await setUp();
    const byPaths = createRedactor({ censor: vault.seal({ subject: ['user.id', 'userId'] }) });
    byPaths.value({ user: { id: { toJSON: () => 'object-id' } }, userId: 'unused', email: EMAIL });
    byPaths.value({ userId: 0, email: EMAIL });
    byPaths.json(`{"userId":12345678901234567891,"email":"${EMAIL}"}`);
    createRedactor({ censor: vault.seal({ subject: () => 'ambient' }) }).text(`mail ${EMAIL}`);
    expect(await vault.subjects()).toEqual(['0', '12345678901234567891', 'ambient', 'object-id']);
  });

  test('may be the sealed value itself', async () => {
    const { vault, redactor } = await setUp();
    const line = redactor.json(`{"user":{"id":"${EMAIL}"}}`);
    expect(line).not.toContain(EMAIL);
    await vault.forget(EMAIL);
    expect(await statusesOf(vault, line)).toEqual({ forgotten: 1 });
  });
});

test('later redaction leaves tokens alone', async () => {
  const { redactor } = await setUp({}, { paths: ['plan'] });
  const line = redactor.json(JSON.stringify({ user, plan: 'pro', firstName: 'Ada', msg: `email=${EMAIL}` }));
  const later = createRedactor({ include: ['high-entropy'] });
  expect(line.match(/SEALED/g)).toHaveLength(3);
  expect([redactor.json(line), later.json(line), later.text(line)]).toEqual([line, line, line]);
  expect(later.stats().redactions).toBe(0);
});

test('works in censorBy', async () => {
  const { vault } = await setUp();
  const redactor = createRedactor({ censorBy: { email: vault.seal({ subject: 'user.id' }) } });
  const { email, card } = redactor.value({ user, email: EMAIL, card: '4111 1111 1111 1111' });
  expect([email, card]).toEqual([expect.stringMatching(TOKEN), '[REDACTED:card]']);
});

test('a full queue gives the plain marker and counts an error, for new subjects only', async () => {
  const { vault, redactor, seal } = await setUp({ queueSize: 2 });
  const tokens = [seal(1), seal(2), seal(3), seal(1)];
  expect([tokens[2], redactor.stats().errors]).toEqual(['[REDACTED:email]', 1]);
  await vault.flush();
  expect(await statusesOf(vault, [...tokens, seal(3)])).toEqual({ opened: 4 });
});

test('a subject that left the cache gets another key, and forget takes them all', async () => {
  const { vault, seal } = await setUp({ cacheSize: 2 });
  const tokens = [1, 2, 3, 3, 1, 4, 5, 1].map((id) => seal(id));
  expect(await vault.forget(1)).toMatchObject({ keys: 3 });
  expect(await statusesOf(vault, tokens)).toEqual({ opened: 5, forgotten: 3 });
});

test('a closed vault seals nothing and leaves no listener', async () => {
  const listeners = process.listenerCount('exit');
  const { vault, seal } = await setUp();
  await Promise.all([vault.close(), vault.close()]);
  expect(seal(1)).toBe('[REDACTED:email]');
  await expect(vault.subjects()).rejects.toMatchObject({ code: 'CLOSED' });
  expect(process.listenerCount('exit')).toBe(listeners);
});

describe('options', () => {
  test('the key may be bytes, base64 or LOGVEIL_VAULT_KEY', async () => {
    const key = newKey();
    const { vault, seal, options } = await setUp({ key: Buffer.from(key, 'base64') });
    const token = seal(1);
    await vault.close();
    vi.stubEnv('LOGVEIL_VAULT_KEY', `${key}\n`);
    const reader = await setUp({ ...options, key: undefined });
    vi.unstubAllEnvs();
    expect(await reader.vault.reveal(token)).toBe(EMAIL);
  });

  test.each([
    [{ key: 'a passphrase' }, /32 bytes/],
    [{ key: 'ab'.repeat(32) }, /32 bytes/],
    [{ key: Buffer.alloc(16) }, /32 bytes/],
    [{ key: { env: 'LOGVEIL_UNSET' } }, /LOGVEIL_UNSET is not set/],
    [{ key: { env: newKey() } }, /master key: the variable that "env" names is not set/],
    [{ dir: 'x' }, /Unknown option "dir"/],
    [{ redis: 'localhost' }, /redis:\/\//],
    [{ redis: 'redis://127.0.0.1:1' }, /not both/],
    [{ redis: undefined, directory: undefined }, /"redis" for openVault is undefined/],
    [{ queueSize: 0 }, /above 0/],
  ])('are checked: %j', async (options, message) => {
    await expect(openVault({ ...newDirectory(), key: newKey(), ...options })).rejects.toThrow(message);
  });

  test('a key may be bytes from another realm', async () => {
    const { vault } = await setUp({ ...newDirectory(), key: runInNewContext('new Uint8Array(32)') });
    expect(await vault.subjects()).toEqual([]);
  });

  test('of seal and forget are checked', async () => {
    const { vault } = await setUp();
    for (const options of [undefined, {}, { subjet: 'id' }, { subject: [] }, { subject: 'users.*.id' }])
      expect(() => vault.seal(options)).toThrow(/subject/);
    await expect(vault.forget(undefined)).rejects.toThrow(/A subject is an id/);
    await expect(vault.forget('u1', { why: 'x' })).rejects.toThrow(/Unknown option "why"/);
    expect(await vault.erasures()).toEqual([]);
  });
});
