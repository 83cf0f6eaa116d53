import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { storeError } from '../src/errors';
import { checkStoreOptions } from '../src/options';
import { settingsOf } from '../src/stores/redis/settings';

test.each([
  ['redis://', { addresses: ['localhost:6379'], prefix: 'logveil:', client: { db: 0, tls: undefined } }],
  ['rediss://app:a%2Fb,c@[::1]:7000/3', { place: 'rediss://[::1]:7000/3', addresses: ['::1:7000'] }],
  ['rediss://app:a%2Fb,c@one/3', { client: { username: 'app', password: 'a/b,c', db: 3, tls: {} } }],
  ['redis://one?db=2&password=a@b&family=6', { place: 'redis://one', client: { db: 2, password: 'a@b', family: 6 } }],
  [
    'redis://one:1,two:2?replicas=1&keyPrefix=app:',
    { addresses: ['one:1', 'two:2'], replicas: 1, prefix: 'app:logveil:' },
  ],
  ['redis://one/cache?commandTimeout=20000', { client: { db: 0, commandTimeout: 20_000 } }],
  ['rediss://one?servername=cache', { client: { tls: { servername: 'cache' } } }],
  [
    'rediss+sentinel://:first@one,two:5000/main/4?sentinelPassword=second',
    {
      place: 'rediss+sentinel://one,two:5000/main/4',
      addresses: ['one:26379', 'two:5000'],
      client: { password: 'first', db: 4, tls: {} },
      sentinel: { name: 'main', client: { password: 'second', tls: {} } },
    },
  ],
])('reads %s', (url, settings) => {
  expect(settingsOf({ url })).toMatchObject(settings);
});

test("a URL cannot set the client's own behaviour", () => {
  const url = 'redis://one?stringNumbers=1&enableOfflineQueue=1&readOnly=1';
  expect(settingsOf({ url })).toEqual(settingsOf({ url: 'redis://one' }));
});

test.each([
  ['redis+sentinel://:hunter2@one:26379', /primary's name/],
  ['redis://app:hunter2/x@one', /path that is no database number/],
  ['redis://app:2/hunter2@one', /path that is no database number/],
  ['redis://app:2#hunter2@one', /@ after its host/],
  ['redis://app:2?hunter2@one', /@ after its host/],
  ['redis://:hunter2%@one', /bad host, port or escape/],
  ['redis://:hunter2@one:port', /bad host, port or escape/],
  ['redis://:hunter2@one?replicas=all', /"replicas" as a whole number/],
])('refuses %s without showing the password', (url, message) => {
  expect(() => settingsOf({ url })).toThrow(
    expect.toSatisfy((error) => error.code === 'BAD_OPTION' && !inspect(error).includes('hunter2')),
  );
  expect(() => settingsOf({ url })).toThrow(message);
});

test.each([-1, 1.5, '1'])('refuses %j replicas', (replicas) => {
  expect(() => checkStoreOptions('openVault', { redis: { url: 'redis://', replicas } })).toThrow(
    /redis.replicas must be/,
  );
});

test('a server that quotes a login back does not get it into the error', () => {
  const reply = new Error("ERR unknown command 'auth', with args beginning with: 'hunter2'");
  expect(storeError('redis://one', reply).message).toMatch(/unknown command 'auth'$/);
});
