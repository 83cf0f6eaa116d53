import { createRedactor } from '@logveil/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { patchConsole } from '../src/patch';
import { captureConsole, EMAIL, patchForTest, SECRET } from './helpers';

test('restore puts back the very same methods and streams, again and again', () => {
  const take = captureConsole();
  const before = Object.getOwnPropertyDescriptors(console);
  for (let round = 0; round < 3; round++) {
    const { restore } = patchConsole();
    console.log(EMAIL);
    restore();
    restore();
    console.log(EMAIL);
    expect(take()).toBe(`[REDACTED:email]\n${EMAIL}\n`);
    expect(Object.getOwnPropertyDescriptors(console)).toEqual(before);
  }
});

test('a second call replaces the first, also for a method saved in between', () => {
  const take = captureConsole();
  const first = patchConsole({ censor: 'first' });
  const { log } = console;
  const second = patchForTest(patchConsole, { censor: 'second' });
  first.restore();
  console.log(EMAIL);
  log(EMAIL);
  expect(take()).toBe('second\nsecond\n');
  expect([first.stats().records, second.stats().records]).toEqual([0, 2]);
});

test('null leaves a switch off', () => {
  expect(() => patchConsole({ crashes: null, streams: null }).restore()).not.toThrow();
});

test.each([
  [[{ crashs: true }], /crashs/],
  [[{ streams: 'yes' }], /streams must be true or false/],
  [[{ requests: 'https://logs.example.com' }], /requests must be an array/],
  [[{ requests: ['logs.example.com'] }], /requests\[0\] must be a URL/],
  [[{}, { paths: [] }], /"paths". Use one of: crashes, streams, requests/],
])('bad options %j are refused, and the patch in force stays', (args, message) => {
  const take = captureConsole();
  patchForTest(patchConsole);
  expect(() => patchConsole(...args)).toThrow(message);
  console.log(EMAIL);
  expect(take()).toBe('[REDACTED:email]\n');
});

test('a ready redactor is used as it is', () => {
  captureConsole();
  const redactor = createRedactor();
  expect(patchForTest(patchConsole, redactor).redactor).toBe(redactor);
  console.log(EMAIL);
  expect(redactor.stats().byDetector).toEqual({ email: 1 });
});

test('a method saved before the patch is covered through its stream, colours and all', () => {
  const take = captureConsole({ isTTY: true });
  const { log } = console;
  const { stats } = patchForTest(patchConsole);
  log({ password: SECRET, id: 7 });
  const output = take();
  expect(output).not.toContain(SECRET);
  expect(output).toContain('\x1b[33m7\x1b[39m');
  expect(stats()).toMatchObject({ records: 1, redactions: 1 });
});

test('a write to the console’s own stream, as winston makes, is covered', () => {
  const take = captureConsole();
  patchForTest(patchConsole, { paths: ['plan'] });
  console._stdout.write(`${JSON.stringify({ plan: 'team', to: EMAIL })}\n`);
  expect(take()).toBe('{"plan":"[REDACTED]","to":"[REDACTED:email]"}\n');
});

test('a wrapper underneath gets redacted arguments, and what it adds is covered', () => {
  const take = captureConsole();
  const { log } = console;
  const seen = [];
  console.log = (...args) => {
    seen.push(args);
    log(`<${EMAIL}>`, ...args);
  };
  const { stats } = patchForTest(patchConsole);
  console.log('to', EMAIL, { id: 7 });
  expect(seen).toEqual([['to [REDACTED:email]', { id: 7 }]]);
  expect(take()).toBe('<[REDACTED:email]> to [REDACTED:email] { id: 7 }\n');
  expect(stats().records).toBe(1);
});

test('a wrapper on top survives restore, and a later patch counts once', () => {
  const take = captureConsole();
  const { restore } = patchConsole();
  const { log } = console;
  const theirs = (...args) => log(...args);
  console.log = theirs;
  restore();
  expect(console.log).toBe(theirs);
  console.log(EMAIL);
  const { stats } = patchForTest(patchConsole);
  console.log(EMAIL);
  expect(take()).toBe(`${EMAIL}\n[REDACTED:email]\n`);
  expect(stats().records).toBe(1);
});

test('the audit record comes at each interval, unredacted and uncounted, until restore', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const take = captureConsole();
  const { stats, restore } = patchConsole({ audit: { intervalMs: 1000 } });
  console.log({ password: SECRET });
  take();
  vi.advanceTimersByTime(1000);
  expect(JSON.parse(take())).toEqual({ msg: 'logveil audit', logveil: stats() });
  expect(stats().records).toBe(1);
  restore();
  vi.advanceTimersByTime(5000);
  expect(take()).toBe('');
});
