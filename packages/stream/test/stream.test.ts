import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { createRedactor } from '@logveil/core';
import { afterEach, expect, test, vi } from 'vitest';
import { redactStream } from '../src/index';
import { EMAIL, KEY_LINES, times } from './support';

const MARKER = '[REDACTED:email]';
const through = (chunks, options) => Readable.from(chunks).pipe(redactStream(options));

afterEach(() => vi.useRealTimers());

/** A stream under fake timers, with what has come out of it. */
function live(options) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'performance'] });
  const stream = redactStream(options);
  const seen = { text: '' };
  stream.on('data', (data) => (seen.text += data));
  async function write(chunk, pause) {
    stream.write(chunk);
    await vi.advanceTimersByTimeAsync(pause);
  }
  return { stream, seen, write };
}

test('characters, secrets and keys may be split between any two bytes', async () => {
  const input = `é😀 ${EMAIL}\n{"plan":"gold"}\n${KEY_LINES.join('\n')}\nlast ${EMAIL}`;
  const key = [KEY_LINES[0], ...times(3, () => '[REDACTED:private-key]'), KEY_LINES[4]].join('\n');
  const expected = `é😀 ${MARKER}\n{"plan":"[REDACTED]"}\n${key}\nlast ${MARKER}`;
  const bytes = [...Buffer.from(input)].map((byte) => Buffer.of(byte));
  expect(await text(through(bytes, { paths: ['plan'] }))).toBe(expected);
  expect(await text(through(input.split(''), { paths: ['plan'] }))).toBe(expected);
});

test('bytes that are not text come out as they went in', async () => {
  const bytes = Buffer.from(times(256, (byte) => byte));
  const output = await buffer(through([bytes, ` ${EMAIL} `, Buffer.of(0xe2, 0x82)]));
  expect(output).toEqual(Buffer.concat([bytes, Buffer.from(` ${MARKER} `), Buffer.of(0xe2, 0x82)]));
});

test("it takes a child's output, and counts in the redactor that it was given", async () => {
  const redactor = createRedactor();
  const child = spawn(process.execPath, ['--eval', `console.log('to ${EMAIL}'); console.log('done')`]);
  const stream = child.stdout.pipe(redactStream(redactor));
  expect(await text(stream)).toBe(`to ${MARKER}\ndone\n`);
  expect(stream.stats()).toMatchObject({ records: 2, recordsRedacted: 1, byDetector: { email: 1 } });
  expect(redactor.stats()).toEqual(stream.stats());
});

test('a reader that does not read holds the writer up', async () => {
  const stream = redactStream();
  const line = `{"to":"${EMAIL}"}\n`;
  let written = 1;
  while (stream.write(line) && written < 100_000) written++;
  expect(written).toBeLessThan(10_000);
  const output = text(stream);
  await once(stream, 'drain');
  stream.end();
  expect(await output).toBe(line.replace(EMAIL, MARKER).repeat(written));
});

test('whole lines come out in a pause, and an unfinished one waits for its rest', async () => {
  const { seen, write } = live();
  await write('ready\nto ana.li', 60_000);
  expect(seen.text).toBe('ready\n');
  await write('ma@mailbox.org\npassword:\n', 60_000);
  await write('  otterPlum71x\n', 60_000);
  expect(seen.text).toBe(`ready\nto ${MARKER}\npassword:\n  [REDACTED:password]\n`);
});

test('text that never pauses still comes out', async () => {
  const { seen, write } = live();
  for (let id = 0; id < 100; id++) await write(`tick ${id}\n`, 10);
  expect(seen.text).toContain('tick 40\n');
});

test('a loss is a warning and an error in the counters', async () => {
  const stream = through([`passwords: [ 'a',\nready\nlistening\n`]);
  const warned = once(stream, 'warning');
  await text(stream);
  expect([await warned, stream.stats().errors]).toEqual([[expect.stringContaining('not closed')], 1]);
});

test('the modes and the audit work as elsewhere', async () => {
  const report = vi.fn();
  expect(await text(through([`to ${EMAIL}\n`], { mode: 'observe', audit: report }))).toBe(`to ${EMAIL}\n`);
  await vi.waitFor(() => expect(report).toHaveBeenCalledWith(expect.objectContaining({ redactions: 1 })));
  await expect(text(through([`to ${EMAIL}\n`], { mode: 'throw' }))).rejects.toThrow('email');
  expect(() => redactStream({ only: ['emial'] })).toThrow('"email"');
});

test.each([
  ['GBK', 'c3dcc2eb3a', 1],
  ['Shift JIS', '8e52936391be9859', 1],
  ['Windows-1251', 'efe0f0eeebfc', 1],
  ['Windows-1252', '70e4e46de4e472e42093e974e994', 0],
])('text in %s passes unchanged, with a warning unless it is understood', async (_, hex, count) => {
  const line = Buffer.from(`${hex}0a`, 'hex');
  const [stream, warnings] = [redactStream(), []];
  stream.on('warning', (message) => warnings.push(message));
  expect(Buffer.concat(await stream.end(Buffer.concat([line, line])).toArray()).toString('hex')).toBe(
    `${hex}0a`.repeat(2),
  );
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining('Convert it to UTF-8')));
});
