import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { patchConsole } from '../src/patch';
import { urlMatcher } from '../src/requests/urls';
import { EMAIL, patchForTest, SECRET } from './helpers';

const echo = createServer(async (request, response) => {
  response.end(JSON.stringify({ headers: request.headers, body: await text(request) }));
}).listen(0, '127.0.0.1');
await once(echo, 'listening');
afterAll(() => void echo.close());

const origin = `http://127.0.0.1:${echo.address().port}`;
const logs = `${origin}/logs`;
const json = JSON.stringify({ password: SECRET, id: 7 });
const post = async (url, body, init = {}) => (await fetch(url, { method: 'POST', body, ...init })).json();

function form() {
  const data = new FormData();
  data.set('password', SECRET);
  data.set('file', new Blob([json]), `${EMAIL} report.json`);
  return data;
}

test.each([
  ['a string', () => json],
  ['lines of JSON', () => `${json}\n${json}\n`],
  ['a form as text', () => `id=7&password=${SECRET}`],
  ['URLSearchParams', () => new URLSearchParams({ password: SECRET, [EMAIL]: '7' })],
  ['FormData', form],
  ['a Blob', () => new Blob([json], { type: 'application/json' })],
  ['bytes', () => Buffer.from(json)],
  ['an ArrayBuffer', () => new TextEncoder().encode(json).buffer],
  ['a stream', () => new Blob([json]).stream()],
])('%s is redacted for a listed URL only, and keeps its content type', async (_name, make) => {
  const { stats } = patchForTest(patchConsole, { requests: [logs] });
  const listed = await post(logs, make(), { duplex: 'half' });
  const other = await post(`${origin}/login`, make(), { duplex: 'half' });
  expect(listed.body).toContain('REDACTED');
  expect(listed.body).not.toMatch(/otter|mailbox/);
  expect(other.body).toContain(SECRET);
  const type = ({ headers }) => headers['content-type']?.split(';')[0];
  expect(type(listed)).toBe(type(other));
  expect(stats()).toMatchObject({ records: 1, errors: 0 });
});

test('a Request keeps its headers, and a stated length is corrected', async () => {
  patchForTest(patchConsole, { requests: [logs] });
  const headers = { authorization: 'Bearer for-the-collector', 'content-length': String(json.length) };
  const received = await (await fetch(new Request(logs, { method: 'POST', body: json, headers }))).json();
  expect(received.headers.authorization).toBe(headers.authorization);
  expect(JSON.parse(received.body)).toEqual({ password: expect.stringContaining('[REDACTED'), id: 7 });
  expect((await (await fetch(logs)).json()).body).toBe('');
});

test('a body that cannot be read is not sent', async () => {
  const { stats } = patchForTest(patchConsole, { requests: [logs] });
  expect((await post(logs, gzipSync(json))).body).toBe('[REDACTED:error]');
  expect(stats().errors).toBe(1);
});

test('a hole in the list is passed over', async () => {
  patchForTest(patchConsole, { requests: Object.assign(Array(2), { 1: logs }) });
  expect((await post(logs, json)).body).toContain('REDACTED');
});

test('restore puts fetch back', () => {
  const original = fetch;
  patchConsole({ requests: [logs] }).restore();
  expect(fetch).toBe(original);
});

test.each([
  ['https://logs.example.com', 'https://LOGS.example.com:443/v1?a=1', true],
  ['https://logs.example.com', 'https://logs.example.com.example.org/', false],
  ['https://logs.example.com', 'https://example.org/?next=https://logs.example.com', false],
  ['https://example.com/log', 'https://example.com/log/batch', true],
  ['https://example.com/log/', 'https://example.com/log', true],
  ['https://example.com/log', 'https://example.com/login', false],
  [/\/envelope\//g, 'https://example.com/api/1/envelope/', true],
  ['https://example.com', 'not a URL', false],
])('%s against %s is %s', (rule, url, expected) => {
  const matches = urlMatcher([rule]);
  expect([matches(url), matches(url)]).toEqual([expected, expected]);
});
