import { execFileSync } from 'node:child_process';
import { chmodSync, createWriteStream, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { Progress } from '../src/io/progress';
import { withoutTerminalCommands } from '../src/terminal';
import { EMAIL, eventually, KEY_LINES, PASSWORD, workspace } from './support';

const dirty = `{"to":"${EMAIL}","plan":"gold"}\n`;
const clean = '{"to":"[REDACTED:email]","plan":"gold"}\n';
/** Windows has no signals, permission bits or `mkfifo`. */
const testOnPosix = test.skipIf(process.platform === 'win32');

describe('pipes', () => {
  test('redact is the default command, and counters go to standard error', () => {
    const { run } = workspace();
    const { status, stdout, stderr } = run(['--stats'], { input: `${dirty}ok\n` });
    expect([status, stdout]).toEqual([0, `${clean}ok\n`]);
    expect(stderr).toMatch(/^1 redaction in 1 of 2 records.*email +1.*to +1/s);
    expect(JSON.parse(run(['--stats-json'], { input: dirty }).stderr).byDetector).toEqual({ email: 1 });
    expect(run([], { input: '' })).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  test('lines come out while the input is still open', async () => {
    const { child, seen, closed } = workspace().start([]);
    let expected = '';
    for (const [input, output] of [
      [`mail ${EMAIL}\n`, 'mail [REDACTED:email]\n'],
      [dirty, clean],
      ['Listening:\n', 'Listening:\n'],
      ['{\n "password": [\n', '{\n "password": [\n'],
      [`  "${PASSWORD}"\n ]\n}\n`, '  "[REDACTED:password]"\n ]\n}\n'],
    ]) {
      child.stdin.write(input);
      expected += output;
      await eventually(() => expect(seen.stdout).toBe(expected));
    }
    child.stdin.end();
    expect(await closed).toBe(0);
  });

  test('a pause inside a private key leaks none of it', async () => {
    const { child, seen, closed } = workspace().start([]);
    for (const [index, line] of KEY_LINES.entries()) {
      child.stdin.write(`${line}\n`);
      await eventually(() => expect(seen.stdout.split('\n')).toHaveLength(index + 2));
    }
    child.stdin.end();
    await closed;
    expect(seen.stdout).not.toMatch(/MIIE|Zt0W/);
  });

  test('a closed pipe ends it quietly, though the input stays open', async () => {
    const { child, seen, closed } = workspace().start([]);
    child.stdout.destroy();
    child.stdin.write(dirty);
    expect([await closed, seen.stderr]).toEqual([0, '']);
  });

  testOnPosix("after Ctrl-C the application's last lines still get through", async () => {
    const { child, seen, closed } = workspace().start([]);
    child.stdin.write(dirty);
    await eventually(() => expect(seen.stdout).toBe(clean));
    child.kill('SIGINT');
    child.stdin.end(dirty);
    await closed;
    expect(seen.stdout).toBe(clean + clean);
  });

  test.each(['plan', '$.plan', '["plan"]', '[*].plan'])('the path %s applies to each record of an array', (path) => {
    const { stdout } = workspace().run(['--path', path], { input: '[{"plan":1},\n{"plan":2,"old":{"plan":3}}]' });
    expect(JSON.parse(stdout)).toEqual([{ plan: '[REDACTED]' }, { plan: '[REDACTED]', old: { plan: 3 } }]);
  });

  test('the column list of a statement is not taken for the header of a table', () => {
    const insert = (value) => `INSERT INTO users (id, password)\nVALUES (1, '${value}');\n`;
    expect(workspace().run([], { input: insert(PASSWORD) }).stdout).toBe(insert('[REDACTED:sql-inserted-secret]'));
  });

  test('CSV is recognised without a file name, and a log with commas is not taken for it', () => {
    const { run } = workspace();
    expect(run([], { input: `id;password\n1;${PASSWORD}\n` }).stdout).toBe('id;password\n1;[REDACTED:password]\n');
    const prose = 'Starting up, checking password\nConnected, all good\n';
    expect(run([], { input: prose }).stdout).toBe(prose);
  });
});

describe('files', () => {
  test('joins files, and goes on after one that is missing', () => {
    const { run } = workspace({ a: dirty.trim(), b: gzipSync(dirty) });
    const expected = { status: 2, stdout: clean + clean, stderr: 'logveil: gone: no such file or directory\n' };
    expect(run(['a', 'gone', 'b'])).toMatchObject(expected);
  });

  test('--out compresses by its name, and is not touched when an input fails', () => {
    const { run, read, cwd } = workspace({ a: dirty.repeat(20_000), zip: 'PK\x03\x04', old: 'old' });
    expect(run(['a', '-o', 'a.gz']).status).toBe(0);
    expect(gunzipSync(read('a.gz')).toString()).toBe(clean.repeat(20_000));
    for (const bad of ['zip', 'gone']) expect(run(['a', bad, '-o', 'old']).status).toBe(2);
    expect(read('old').toString()).toBe('old');
    expect(readdirSync(cwd).sort()).toEqual(['a', 'a.gz', 'old', 'zip']);
    expect(run(['a', '-o', 'no/such']).stderr).toContain('cannot write no/such');
  });

  test('--out mirrors a folder', () => {
    const { run, read, path } = workspace({
      'logs/x/a.log': dirty,
      'logs/b.gz': gzipSync(dirty),
      'logs/c.png': '\0\0\x02',
    });
    expect(run(['logs', '-o', 'clean', '--exclude', '*.png']).status).toBe(0);
    expect([read('clean/x/a.log'), gunzipSync(read('clean/b.gz'))].map(String)).toEqual([clean, clean]);
    expect(existsSync(path('clean/c.png'))).toBe(false);
  });

  testOnPosix('--in-place keeps permissions, links and compression, and leaves a clean file alone', () => {
    const { run, read, path } = workspace({ a: dirty, packed: gzipSync(dirty), fine: clean });
    chmodSync(path('a'), 0o640);
    symlinkSync('a', path('link'));
    const { ino } = statSync(path('fine'));
    expect(run(['-i', 'link', 'packed', 'fine']).status).toBe(0);
    expect([read('a'), gunzipSync(read('packed'))].map(String)).toEqual([clean, clean]);
    expect(statSync(path('a')).mode & 0o777).toBe(0o640);
    expect(lstatSync(path('link')).isSymbolicLink()).toBe(true);
    expect(statSync(path('fine')).ino).toBe(ino);
  });

  test('--in-place refuses a log that is still being written', () => {
    const config = `import { appendFileSync } from 'node:fs';
      export default { onFinding: () => appendFileSync('a', 'late\\n') };`;
    const { run, read } = workspace({ a: dirty, 'logveil.config.mjs': config });
    expect(run(['-i', 'a'])).toMatchObject({ status: 2, stderr: expect.stringContaining('changed while') });
    expect(read('a').toString()).toBe(`${dirty}late\n`);
  });

  test('--in-place loses nothing to a limit, or to a censor that cannot store its keys', () => {
    const nested = `{"a":{"b":{"c":1}},"to":"${EMAIL}"}\n`;
    const { run, read } = workspace({
      a: nested,
      'shallow.json': '{"limits":{"depth":1}}',
      'down.mjs': `export default { censor: Object.assign(() => 'x', { flush: () => Promise.reject(new Error('down')) }) };`,
    });
    expect(run(['-i', 'a', '-c', 'shallow.json'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('limit'),
    });
    expect(run(['-i', 'a', '-c', 'down.mjs'])).toMatchObject({ status: 2, stderr: 'logveil: a: down\n' });
    expect(read('a').toString()).toBe(nested);
  });

  testOnPosix('an interrupted run leaves no partial file', async () => {
    const { start, cwd } = workspace();
    const { child, closed } = start(['-o', 'out.log']);
    child.stdin.write(dirty);
    await eventually(() =>
      expect(readdirSync(cwd).map((name) => statSync(`${cwd}/${name}`).size)).toEqual([clean.length]),
    );
    child.kill('SIGTERM');
    expect([await closed, readdirSync(cwd)]).toEqual(['SIGTERM', []]);
  });

  testOnPosix('reads a named pipe', async () => {
    const { start, path } = workspace();
    execFileSync('mkfifo', [path('pipe')]);
    const { seen, closed } = start(['pipe']);
    createWriteStream(path('pipe')).end(dirty);
    expect([await closed, seen.stdout]).toEqual([0, clean]);
  });
});

describe('options', () => {
  test.each([
    ['json', '{"paths":["plan"],"mode":"observe"}'],
    ['yaml', 'paths:\n  - plan\n'],
    ['mjs', "export default { paths: ['plan'] };"],
    ['cjs', "module.exports = { paths: ['plan'] };"],
  ])('reads logveil.config.%s, and flags add to it', (extension, config) => {
    const { run } = workspace({ [`logveil.config.${extension}`]: config });
    const input = '{"plan":"gold","a":"x","b,c":"y"}';
    expect(run(['--path', 'a,["b,c"]', '--censor', '*'], { input }).stdout).toBe('{"plan":"*","a":"*","b,c":"*"}');
    expect(run(['--no-config'], { input }).stdout).toBe(input);
  });

  test('--as hash takes its key from the environment', () => {
    const { run } = workspace();
    const hash = (KEY) =>
      run(['--as', 'hash', '--key-env', 'KEY'], { input: dirty, env: { KEY: KEY.repeat(32) } }).stdout;
    expect(new Set([hash('a'), hash('a'), hash('b'), dirty, '']).size).toBe(4);
  });

  test.each([
    [['--only', 'emial'], '"email"'],
    [['--as', 'hash'], '--key-env'],
    [['--in-place'], 'standard input'],
    [['--stat'], '--stats'],
    [['--min-confidence', '2'], 'from 0 to 1'],
    [['--config', 'gone.json'], 'gone.json'],
  ])('%j is refused before anything is written', (args, remedy) => {
    const expected = { status: 2, stdout: '', stderr: expect.stringContaining(remedy) };
    expect(workspace().run(args, { input: dirty })).toMatchObject(expected);
  });

  test('help has examples, and detectors lists and explains the catalogue', () => {
    const { run } = workspace();
    expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('| logveil | pino-pretty') });
    expect(run(['detectors']).stdout).toMatch(/^email +contact +on /m);
    expect(run(['detectors', 'ipv4']).stdout).toContain('--include ipv4');
    const listed = JSON.parse(run(['detectors', 'financial', '-f', 'json']).stdout);
    expect([...new Set(listed.map(({ category }) => category))]).toEqual(['financial']);
    expect(run(['detectors', 'zzzz']).status).toBe(2);
  });
});

describe('terminals', () => {
  test('colours stay, and other escape sequences become text', () => {
    expect(withoutTerminalCommands('\x1b[31ma\tb\x1b]0;x\x07\rc\r\n')).toBe(
      '\x1b[31ma\tb\\u001b]0;x\\u0007\\u000dc\r\n',
    );
  });

  test('progress appears only after a second, and is wiped at the end', () => {
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const progress = new Progress([{ stats: { size: 8e6 } }], true);
    progress.advance(1e6);
    now.mockReturnValue(2000);
    progress.advance(3e6);
    progress.clear();
    const written = write.mock.calls.flat();
    vi.restoreAllMocks();
    expect(written).toEqual(['\r\x1b[K4.0 MB of 8.0 MB (50%), 2.0 MB/s', '\r\x1b[K']);
  });
});
