import { expect, test } from 'vitest';
import { createRedactor } from '../src';
import { redactText } from './support/routes';

const S = 'dove-Rice-8841';

test.each([
  { Type: 'SecureString', Value: S },
  { kind: 'Secret', data: { db: S } },
  { value: S, unit: 'text', since: 3, by: 'ops', name: 'password' },
  { command: { name: 'auth', args: [S] } },
  { argv: ['curl', '-u', `kim:${S}`] },
  { telecom: [{ system: 'phone', value: '022-655 2623' }] },
  { card: { number: 4539148807342653 }, pin: 4821, ok: true },
  { note: 'line\nana@example.org', 'bo@example.org': 1 },
  { note: 'she said “no”', customer: { name: 'Marit Olsen' }, pin: 4821 },
  { body: JSON.stringify({ Type: 'SecureString', Value: S, otp: 591736 }) },
  [[{ name: 'password', value: S }, ['x-api-key', 'wren-Date-52']]],
])('%j is judged in a string as it is in a record', (record) => {
  const redacted = redactText({}, `got ${JSON.stringify(record)} back`);
  expect(redacted).toBe(`got ${JSON.stringify(createRedactor().value(record))} back`);
  expect(redacted).toContain('[REDACTED:');
});

test.each([
  { Action: ['ecr:GetAuthorizationToken', 'ecr:GetDownloadUrlForLayer'] },
  { excludeCredentials: [], orderId: 4539148807342653, token: null },
])('%j stays in a string as it does in a record', (record) => {
  expect(redactText({}, JSON.stringify(record))).toBe(JSON.stringify(record));
});

test.each([
  `credentials={"a":"${S}"}`,
  `user["password"] = "${S}"`,
  `["password"] => "${S}"`,
  `{"a":1,"password":"${S}`,
  `{"a":oops,"password":"${S}"} {"b":2}`,
  `/cb?state=${encodeURIComponent(JSON.stringify({ Type: 'SecureString', Value: S }))}`,
])('the text around it, and text that only looks like JSON, is still read: %s', (text) => {
  expect(redactText({}, text)).not.toContain('Rice');
});

test('options apply to its findings as to any in the string', () => {
  const text = '{"pin":4821,"email":"ana@example.org","plan":"gold"}';
  const options = { numbers: 'null', allow: ['ana@example.org'], paths: ['plan'] };
  expect(redactText(options, text)).toBe('{"pin":null,"email":"ana@example.org","plan":"gold"}');
});

test('a Buffer in it becomes a marker', () => {
  const text = JSON.stringify({ sent: Buffer.from(`password=${S}`) });
  expect(redactText({}, text)).toBe('{"sent":{"type":"Buffer","data":"[REDACTED:password]"}}');
});
