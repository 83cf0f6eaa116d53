import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createCallSiteFinder } from '../../core/src/audit/call-site';
import { tempFolder } from '../../vault/test/helpers';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const run = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' }));

test('the hook, winston and the console name the first statement at each path', { timeout: 60_000 }, () => {
  // A call site has forward slashes on Windows too.
  const file = here('events-app.mjs').replaceAll('\\', '/');
  const lines = readFileSync(file, 'utf8').split('\n');
  const named = lines.flatMap((text, index) => (text.endsWith('// named') ? [{ file, line: index + 1 }] : []));
  const events = run(file);
  expect(events).toHaveLength(9);
  expect(events.flatMap(({ callSite }) => callSite ?? [])).toEqual(named);
  expect(events[1]).toEqual({
    detector: 'email',
    category: 'contact',
    path: 'email',
    confidence: expect.any(Number),
    action: 'redacted',
  });
  expect(JSON.stringify(events)).not.toContain('lovelace');
});

test.each([
  ['node_modules/logveil/dist/chunk.mjs', 'my app (1).mjs'],
  ['linked/dist/chunk.mjs', 'app.mjs'],
])('skips logveil in %s', { timeout: 60_000 }, (library, name) => {
  const folder = tempFolder();
  const entryPoints = [here('../../core/src/audit/call-site.ts')];
  buildSync({ entryPoints, bundle: true, format: 'esm', outfile: join(folder, library) });
  const source = `import { createCallSiteFinder } from './${library}';\nconsole.log(JSON.stringify(createCallSiteFinder()('a')));`;
  writeFileSync(join(folder, name), source);
  expect(run(join(folder, name))).toEqual({ file: expect.stringContaining(name), line: 2 });
});

describe('createCallSiteFinder', () => {
  afterEach(() => vi.useRealTimers());
  const paths = (count) => Array.from({ length: count }, (_, index) => `path${index}`);

  test('takes 20 stacks a second, and a path that had to wait gets its turn', () => {
    vi.useFakeTimers();
    const find = createCallSiteFinder();
    expect(paths(25).filter(find)).toEqual(paths(20));
    vi.advanceTimersByTime(1000);
    expect(paths(25).filter(find)).toEqual(paths(25).slice(20));
  });

  test('remembers the latest 1,024 paths', { timeout: 60_000 }, () => {
    vi.useFakeTimers();
    const find = createCallSiteFinder();
    for (const path of paths(1025)) vi.advanceTimersByTime(1000) && find(path);
    expect([find('path1'), find('path0')?.file]).toEqual([undefined, here('events.test.ts')]);
  });

  test("leaves the application's stack settings alone, even when they throw", () => {
    const { prepareStackTrace, stackTraceLimit } = Error;
    Error.prepareStackTrace = () => {
      throw null;
    };
    const site = createCallSiteFinder()('a');
    Error.prepareStackTrace = prepareStackTrace;
    expect([site, Error.stackTraceLimit]).toEqual([undefined, stackTraceLimit]);
  });
});
