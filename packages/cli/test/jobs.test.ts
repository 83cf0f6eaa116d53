import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { DOCUMENTS } from '../../stream/test/documents';
import { threadsFor } from '../src/jobs/threads';
import { EMAIL, KEY_LINES, PASSWORD, times, workspace } from './support';

const record = (id) =>
  JSON.stringify({ id, [`field${id % 300}`]: id % 7 ? 'ok' : EMAIL, note: 'and so on '.repeat(20) });
const records = (count) => Array.from({ length: count }, (_, id) => `${record(id)}\n`).join('');
/** Long enough to lie across the ends of batches. */
const others = [
  `API_SECRET="${`${PASSWORD}\n`.repeat(30_000)}"\n`,
  [KEY_LINES[0], ...Array(5000).fill(KEY_LINES[1]), KEY_LINES[4]].map((row) => `{"log":"${row}\\n"}\n`).join(''),
  '\0\x02\x03\x04\n',
];
const FILES = {
  'logs/a.csv': `id,password\n1,${PASSWORD},extra\n`,
  'logs/b.log.gz': gzipSync(records(8000)).subarray(0, -100),
  'logs/c.png': '\x89PNG\0\0\x02',
  'logs/d.log': Buffer.from(`\ufeffpassword=${PASSWORD}`, 'utf16le'),
  ...Object.fromEntries(Array.from({ length: 30 }, (_, id) => [`logs/e${id}.log`, records(id)])),
  'large.ndjson': others.map((other) => records(5000) + other).join('') + records(3000),
};

test.each([
  ['large.ndjson', '--stats-json'],
  ['logs', '--stats'],
  ['logs/b.log.gz'],
  ['scan', 'large.ndjson', '--format', 'json'],
  ['scan', 'logs', '--format', 'sarif'],
])('on three threads, %s %s writes and says the same as on one', (...args) => {
  const { run } = workspace(FILES);
  const [one, three] = ['1', '3'].map((jobs) => run([...args, '--jobs', jobs]));
  expect(one.bytes.length).toBeGreaterThan(10_000);
  expect([three.status, three.stderr, three.bytes.equals(one.bytes)]).toEqual([one.status, one.stderr, true]);
});

test('--in-place gives the same files', () => {
  const [one, two] = ['1', '2'].map((jobs) => {
    const { run, read } = workspace(FILES);
    return [run(['-i', 'logs', '-j', jobs]), Object.keys(FILES).map((name) => read(name).toString('base64'))];
  });
  expect(JSON.stringify(two) === JSON.stringify(one)).toBe(true);
});

const preload = `const { parentPort } = require('node:worker_threads');
  const post = parentPort?.postMessage.bind(parentPort);
  if (post) parentPort.postMessage = (result) => (result && require('node:fs').writeSync(2, 'worker'), post(result));`;

let secrets = 0;
const secret = () => `otter${secrets++}Plum`;
const STATEMENTS = [
  'an INSERT with leading commas',
  'a quoted value over lines',
  'YAML',
  'XML',
  'prefixed JSON lines',
].map((name) => DOCUMENTS[name]);
const lines = (count) => DOCUMENTS['plain lines'](count, secret);

test.each([
  ['a.log', `saw otter9Plum\n${STATEMENTS.map((make) => lines(7000) + make(300, secret)).join('')}`],
  [
    'a.csv',
    `id,password,note\n${times(60_000, (id) => `${id},${secret()},${id % 999 ? '"a\nb"' : 'a,b'}\n`).join('')}`,
  ],
  ['a.json', JSON.stringify(times(40_000, (id) => ({ id, password: secret(), tags: [{ a: 1 }, { b: 2 }] })))],
])('a large %s is shared between threads, with the output and messages of one', (name, text) => {
  const { run, path } = workspace({ [name]: text, 'preload.cjs': preload });
  const one = run([name, '--stats-json', '-j', '1']);
  const two = run([name, '--stats-json', '-j', '2'], { env: { NODE_OPTIONS: `--require ${path('preload.cjs')}` } });
  expect([one.status, one.stdout.includes('Plum'), two.stderr.includes('worker')]).toEqual([0, false, true]);
  expect([two.stderr.replaceAll('worker', ''), two.bytes.equals(one.bytes)]).toEqual([one.stderr, true]);
});

test('worker threads do the work, unless an option needs one order', () => {
  const { run, path } = workspace({ 'a.log': records(6000), 'preload.cjs': preload });
  const env = { NODE_OPTIONS: `--require ${path('preload.cjs')}` };
  expect(run(['a.log', '-j', '2'], { env })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^(?:worker)+$/),
  });
  expect(run(['a.log', '-j', '2', '--as', 'number'], { env })).toMatchObject({ status: 0, stderr: '' });
  expect(run(['a.log', '-j', '0'])).toMatchObject({ status: 2, stderr: expect.stringContaining('whole number') });
});

test('a small input and options with functions stay on one thread', () => {
  const large = [{ stats: { size: 1e9 } }];
  expect(threadsFor([{ stats: { size: 1e6 } }], {}, undefined)).toBe(1);
  expect(threadsFor(large, { filter: () => true }, 4)).toBe(1);
  expect(threadsFor(large, { allow: [/^a/], censorBy: { email: { as: 'mask' } } }, 4)).toBe(4);
});
