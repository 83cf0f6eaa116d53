import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createRedactor } from '@logveil/core';
import { buildSync } from 'esbuild';
import { describe, expect, test, vi } from 'vitest';
import { redactTransport } from '../src';
import { createApp, parseLines, SECRET } from './app';

vi.setConfig({ testTimeout: 60_000 });

const program = (options, body, from = '@logveil/pino') => `
  import pino from 'pino';
  import { redactTransport } from '${from}';
  const transport = redactTransport(${options});
  const logger = pino(transport);
  ${body}`;
const burst = (count) => `for (let n = 0; n < ${count}; n++) logger.info({ n, password: '${SECRET}' });`;
const PRINT_AT_EXIT = "process.prependListener('exit', () => console.error(JSON.stringify(transport.stats())));";

test.each([
  [{ pathz: [] }, /pathz.*paths/],
  [{ only: ['emial'] }, /emial/],
  [{ destination: {} }, /destination must be a path/],
  [{ pipeline: ['pino-pretty'] }, /pipeline must be a list of stages/],
  [{ detectors: [{ id: 'x', find: () => [] }] }, /"detectors.0.find" is a function.*config/],
  [createRedactor(), /cannot cross.*redactHooks/],
])('bad options are refused before a worker starts: %#', (options, message) => {
  expect(() => redactTransport(options)).toThrow(message);
});

test('RegExp options cross into the worker', async () => {
  const { stdout } = await createApp().run(program('{ keys: [/^plan/i] }', "logger.info({ PlanName: 'gold' })"));
  expect(parseLines(stdout)[0].PlanName).toMatch(/^\[REDACTED/);
});

describe('stats', () => {
  test('start at zero and follow the worker', async () => {
    const body = `const before = transport.stats(); ${burst(3)}
      logger.flush(() => console.error(JSON.stringify([before, transport.stats()])));`;
    const [before, after] = JSON.parse((await createApp().run(program('', body))).stderr);
    expect(before).toEqual(createRedactor().stats());
    expect(after).toMatchObject({ records: 3, byDetector: { password: 3 }, byPath: { password: 3 } });
  });

  test.each([
    ['', ''],
    ['', 'process.exit()'],
    ["{ pipeline: [{ target: 'pino-pretty' }] }", 'process.exit()'],
  ])('are complete at exit with options "%s" and ending "%s"', async (options, ending) => {
    const { stdout, stderr } = await createApp().run(program(options, PRINT_AT_EXIT + burst(20_000) + ending));
    expect(JSON.parse(stderr)).toMatchObject({ records: 20_000, redactions: 20_000 });
    expect(stdout.match(/REDACTED:password/g)).toHaveLength(20_000);
  });
});

describe("mode: 'throw'", () => {
  test.each(['', 'process.exit()'])('withholds the line and fails the process, with ending "%s"', async (ending) => {
    const { stdout, stderr, status } = await createApp().run(program("{ mode: 'throw' }", burst(1) + ending));
    expect(status).toBe(1);
    expect(stderr).toContain('password');
    expect(parseLines(stdout)).toMatchObject([{ level: 30, msg: expect.stringContaining('password') }]);
    expect(stdout + stderr).not.toContain(SECRET);
  });

  test('an error listener hears of it, and later lines still arrive', async () => {
    const body = `const alive = setInterval(() => {}, 1000);
      transport.on('error', () => { logger.info('heard'); clearInterval(alive); }); ${burst(1)}`;
    const { stdout, status } = await createApp().run(program("{ mode: 'throw' }", body));
    expect({ status, last: parseLines(stdout)[1].msg }).toEqual({ status: 0, last: 'heard' });
  });
});

test('callSites names no statement from the worker', async () => {
  const app = createApp();
  app.write(
    'config.mjs',
    `import { writeSync } from 'node:fs';
     export default { callSites: true, onFinding: (event) => writeSync(2, JSON.stringify(event)) };`,
  );
  const event = JSON.parse((await app.run(program("{ config: 'config.mjs' }", burst(1)))).stderr);
  expect(event.detector).toBe('password');
  expect(event.callSite).toBeUndefined();
});

test('finds its worker module from a chunk of a package named logveil', async () => {
  const app = createApp();
  const entry = fileURLToPath(new URL('../dist/index.js', import.meta.url));
  const outdir = app.path('node_modules/logveil/dist');
  const build = { bundle: true, logLevel: 'error', platform: 'node', external: ['pino-abstract-transport'], outdir };
  buildSync({ ...build, entryPoints: { pino: entry, other: entry }, format: 'esm', splitting: true });
  buildSync({ ...build, entryPoints: { pino: entry }, format: 'cjs', outExtension: { '.js': '.cjs' } });
  const exports = { './pino': { import: './dist/pino.js', require: './dist/pino.cjs' } };
  app.write('node_modules/logveil/package.json', JSON.stringify({ name: 'logveil', type: 'module', exports }));
  rmSync(app.path('node_modules/@logveil'));

  const body = `${burst(1)} pino({ transport: { target: 'logveil/pino' } }).info({ password: '${SECRET}' });`;
  const { stdout } = await app.run(program('', body, 'logveil/pino'));
  expect(parseLines(stdout).map((record) => record.password)).toEqual(Array(2).fill('[REDACTED:password]'));
});

test.each([
  ['pino', 0],
  ['pino-9.5', 1],
])('the hook, bundled with %s, exits with %i', async (pino, status) => {
  const app = createApp();
  const contents = `require('${pino}')({ hooks: require('@logveil/pino').redactHooks() }).info({ password: '${SECRET}' })`;
  const stdin = { contents, resolveDir: app.path('.') };
  const [bundle] = buildSync({
    stdin,
    logLevel: 'error',
    bundle: true,
    platform: 'node',
    minify: true,
    write: false,
  }).outputFiles;
  rmSync(app.path('node_modules'), { recursive: true });
  const outcome = await app.run(bundle.text, { file: 'bundle.cjs' });
  expect(outcome.status).toBe(status);
  expect(outcome.stdout).toEqual(status ? '' : expect.stringContaining('[REDACTED:password]'));
});
