import { gzipSync } from 'node:zlib';
import { createRedactor } from '@logveil/core';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FILLERS, LABELS, REPEATS, SECRETS } from '../../stream/test/documents';
import { openInput } from '../src/io/input';
import { readAt, Spool } from '../src/io/spool';
import { processFile } from '../src/reading/process-file';
import { Rules } from '../src/rules';
import { eventually, PASSWORD, times, workspace } from './support';

const MARKER = '[REDACTED:password]';
const jsonLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const REPEATED = jsonLines([{ msg: `saw ${PASSWORD}` }, { password: PASSWORD }]);
const CLEANED = REPEATED.replaceAll(PASSWORD, MARKER);

/** Redacts a file in this process. */
async function redact(path, rules, more = {}) {
  let output = '';
  const write = (text) => {
    output += text;
  };
  const job = { path, input: await openInput(path), live: false, rules, format: {}, wantsText: true, write };
  const { losses } = await processFile({ ...job, onNotice: write, ...more });
  return { output, losses };
}

test('a file loses every repeat that the library removes from its whole text, however many secrets it has', async () => {
  const { write, path } = workspace();
  const rules = new Rules({});
  const filler = fc.tuple(fc.constantFrom(...FILLERS), fc.constantFrom(0, 3, 40, 40, 3000));
  const property = fc.asyncProperty(
    fc.tuple(fc.constantFrom(...LABELS), fc.constantFrom(...REPEATS)),
    fc.boolean(),
    fc.tuple(filler, filler),
    fc.constantFrom(20, 1000),
    fc.constantFrom(...SECRETS),
    async (ends, isReversed, fillers, mostSecrets, secret) => {
      let count = 0;
      const [first, last] = (isReversed ? ends.toReversed() : ends).map((make) => make(secret));
      const [middle, end] = fillers.map(([make, size]) => make(size, () => `stork${count++}Plum`));
      fc.pre(
        !createRedactor()
          .text(first + last)
          .includes('4471'),
      );
      write('a.log', first + middle + last + end);
      const { output, losses } = await redact(path('a.log'), rules, { mostSecrets });
      expect([output.match(/.*(?:4471|Plum).*/)?.[0], losses]).toEqual([undefined, []]);
    },
  );
  await fc.assert(property, { seed: 17, endOnFailure: true, numRuns: 120 });
});

test('a repeat of which another detector takes a part goes whole, on any number of threads', () => {
  const phrase = 'correct horse battery';
  // These links are more than waits in memory.
  const links = jsonLines(times(4000, (id) => ({ url: `/a?token=stork${id}Plum&q=${'and+so+on+'.repeat(120)}` })));
  const { run } = workspace({
    'a.log':
      jsonLines([{ password: phrase }]) +
      links +
      jsonLines([{ msg: `pwd=${phrase}` }]) +
      links.slice(0, links.indexOf('\n', 900_000) + 1),
  });
  for (const jobs of ['1', '2']) {
    const { status, stdout } = run(['a.log', '--jobs', jobs]);
    expect([status, stdout.match(/^.*pwd=.*/m)[0]]).toEqual([0, `{"msg":"pwd=${MARKER}"}`]);
  }
});

test('so does one of several lines, among more secrets than fit in memory', async () => {
  const others = jsonLines(times(50, (id) => ({ token: `stork${id}Plum` })));
  const { path } = workspace({
    'a.log': `pwd=otter9Finch\nHeron 4471\n${others}${jsonLines([{ password: 'otter9Finch\nHeron 4471' }])}${others}`,
  });
  const { output, losses } = await redact(path('a.log'), new Rules({}), { mostSecrets: 20 });
  expect([output.slice(0, output.indexOf('{')), losses]).toEqual([`pwd=${MARKER}\n`, []]);
});

test('so does one that `trim` would cut', async () => {
  const { path } = workspace({ 'a.log': jsonLines([{ msg: `the last try had ${PASSWORD}` }, { password: PASSWORD }]) });
  const { output } = await redact(path('a.log'), new Rules({ trim: { strings: 24 } }));
  expect(output.split('\n')[0]).toBe('{"msg":"the last try had [TRUNCATED]"}');
});

test('secrets that are put aside reach the disk encrypted, and can be read back from any place', () => {
  const spool = new Spool({ holdsSecrets: true });
  onTestFinished(() => spool.close());
  const text = `${PASSWORD} `.repeat(200_000);
  for (let count = 0; count < 3; count++) spool.append(text);
  const stored = readAt({ ...spool.file, key: undefined }, Buffer.alloc(spool.size), 0);
  expect(stored.includes(PASSWORD)).toBe(false);
  for (const start of [0, 7, text.length - 5, 2 * text.length + 3])
    expect(spool.read(start, start + 99).toString()).toBe(text.repeat(3).slice(start, start + 99));
});

test('callbacks and counters see a file once, though it is read twice', async () => {
  const { path } = workspace({ 'a.log': REPEATED });
  const seen = [];
  for (const options of [{}, { censor: { as: 'number' } }, { onFinding: ({ path }) => seen.push(path) }]) {
    const rules = new Rules(options);
    expect((await redact(path('a.log'), rules)).output).not.toContain(PASSWORD);
    expect(rules.totals()).toMatchObject({ records: 2, redactions: 2 });
  }
  expect(seen).toEqual(['msg', 'password']);
});

test('so do a compressed file, a table, a short pipe and a scan, but not a run with --one-pass', () => {
  const { run } = workspace({
    'a.log.gz': gzipSync(REPEATED),
    'a.csv': `note,password\nsaw ${PASSWORD},\n,${PASSWORD}\n`,
  });
  expect(run(['a.log.gz'])).toMatchObject({ status: 0, stdout: CLEANED, stderr: '' });
  expect(run(['a.csv']).stdout).toBe(`note,password\nsaw ${MARKER},\n,${MARKER}\n`);
  expect(run([], { input: REPEATED })).toMatchObject({ status: 0, stdout: CLEANED, stderr: '' });
  expect(run(['scan', 'a.log.gz']).stdout).toMatch(/msg +a\.log\.gz:1/);
  expect(run(['a.log.gz', '--one-pass']).stdout).toBe(REPEATED.replace(`"${PASSWORD}`, `"${MARKER}`));
});

test('a live pipe loses later repeats, and fails on one that it has written already', async () => {
  const { child, seen, closed } = workspace().start([]);
  child.stdin.write(jsonLines([{ msg: PASSWORD }]));
  await eventually(() => expect(seen.stdout).toContain(PASSWORD));
  child.stdin.end(jsonLines([{ password: PASSWORD }, { msg: PASSWORD }]));
  expect(await closed).toBe(2);
  expect(seen.stdout).toBe(jsonLines([{ msg: PASSWORD }, { password: MARKER }, { msg: MARKER }]));
  expect(seen.stderr).toContain('label came only after');
});

test('a large file needs no temporary folder, unless its secrets do not fit in memory either', async () => {
  const padding = jsonLines(times(3000, (id) => ({ token: `stork${id}Plum`, note: 'and so on '.repeat(150) })));
  const { run, path } = workspace({ 'a.log': REPEATED + padding });
  const missing = path('missing');
  const { status, stdout } = run(['a.log'], { env: { TMPDIR: missing, TEMP: missing } });
  expect([status, stdout.slice(0, CLEANED.length), stdout.includes('Plum')]).toEqual([0, CLEANED, false]);

  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, missing);
  onTestFinished(() => vi.unstubAllEnvs());
  const { losses } = await redact(path('a.log'), new Rules({}), { mostSecrets: 100 });
  expect(losses).toEqual([expect.stringContaining('too many secrets')]);
});
