import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { EMAIL, newKey, setUp, tempFolder } from '../../vault/test/helpers';

const BIN = fileURLToPath(new URL('../dist/index.js', import.meta.url));

async function project() {
  const context = await setUp();
  const { directory, key } = context.options;
  const cwd = tempFolder();
  const line = (id, email = context.seal(id)) => `{"id":"${id}","email":"${email}"}\n`;
  const log = line('u1') + line('u2');
  await context.vault.flush();

  function logveil(words, { input = '', store = directory, env = {} } = {}) {
    const args = [BIN, ...words.split(' '), '--directory', store];
    const variables = { ...process.env, LOGVEIL_VAULT_KEY: key, ...env };
    return spawnSync(process.execPath, args, { cwd, input, env: variables, encoding: 'utf8' });
  }
  const save = (name, content) => writeFileSync(join(cwd, name), content);
  return { ...context, cwd, log, plain: line('u1', EMAIL) + line('u2', EMAIL), logveil, save };
}

describe('vault commands', { timeout: 60_000 }, () => {
  test('reveal reads a pipe and several files, and writes a private file in the same encoding', async () => {
    const { cwd, log, plain, logveil, save } = await project();
    expect(logveil('reveal', { input: log })).toMatchObject({ status: 0, stdout: plain, stderr: '' });
    save('a.log', log.trimEnd());
    save('b.log.gz', gzipSync(log));
    expect(logveil('reveal a.log b.log.gz').stdout).toBe(plain + plain);

    const asPowerShell = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    save('windows.log', asPowerShell(log));
    expect(logveil('reveal windows.log --out out.log').status).toBe(0);
    expect(readFileSync(join(cwd, 'out.log'))).toEqual(asPowerShell(plain));
    // Windows has no permission bits.
    if (process.platform !== 'win32') expect(statSync(join(cwd, 'out.log')).mode & 0o077).toBe(0);
  });

  test('reveal keeps a very long line valid JSON, and the cells of a CSV file', async () => {
    const { vault, redactor, logveil, save, cwd } = await project();
    const name = 'Ada; "Countess"';
    const token = redactor.value({ user: { id: 1 }, firstName: name }).firstName;
    await vault.flush();
    const long = (text) => JSON.stringify({ msg: `${'x '.repeat(700_000)}${text}` });
    save('long.log', long(token));
    logveil('reveal long.log --out out.log');
    expect(readFileSync(join(cwd, 'out.log'), 'utf8') === long(name)).toBe(true);

    save('export.csv', `Sign-ins, March\nid;name\n1;${token}\n`);
    expect(logveil('reveal export.csv').stdout).toBe('Sign-ins, March\nid;name\n1;"Ada; ""Countess"""\n');
  });

  test('reveal says why a token stays sealed', async () => {
    const { log, logveil } = await project();
    const input = log.replace(':1:', ':9:').replace(/.{8}(?=\]"}\n$)/, '');
    const result = logveil('reveal', { input });
    expect(result).toMatchObject({ status: 1, stdout: input });
    expect(result.stderr).toMatch(
      /1 value left sealed: the format version.*\n.*1 value left sealed: the token was changed/,
    );
    const wrongKey = logveil('reveal', { input: log, env: { LOGVEIL_VAULT_KEY: newKey() } });
    expect(wrongKey).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Wrong master key') });
    expect(logveil('reveal missing.log')).toMatchObject({ status: 2, stderr: expect.stringContaining('missing.log') });
  });

  test('forget erases, and the log shows it as text', async () => {
    const { log, logveil } = await project();
    expect(logveil('forget u1 --reason \x1b[2Jasked --by privacy').stdout).toMatch(
      /^Forgotten at .* Deleted 1 key\.\n$/,
    );
    expect(logveil('forget u1').stdout).toMatch(/^Already forgotten/);
    expect(logveil('forget typo').stdout).toMatch(/check its spelling/);
    const revealed = logveil('reveal', { input: log });
    expect(revealed).toMatchObject({ status: 0, stderr: expect.stringContaining('the person was forgotten') });
    expect(revealed.stdout.split(EMAIL)).toHaveLength(2);
    expect(logveil('vault log').stdout).toMatch(/privacy +\\u001b\[2Jasked\n/);
    expect(JSON.parse(logveil('vault log u1 --json').stdout)).toMatchObject([{ by: 'privacy' }]);
  });

  test('forget refuses a mistyped directory', async () => {
    const { cwd, logveil } = await project();
    const result = logveil('forget u1', { store: 'typo' });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('There is no vault') });
    expect(existsSync(join(cwd, 'typo'))).toBe(false);
  });

  test('rotate works with both keys deployed', async () => {
    const { log, plain, logveil, options } = await project();
    const next = newKey();
    const env = { LOGVEIL_VAULT_KEY: `${next},${options.key}`, LOGVEIL_VAULT_NEW_KEY: next };
    expect(logveil('vault rotate', { env }).status).toBe(0);
    expect(logveil('reveal', { input: log, env: { LOGVEIL_VAULT_KEY: next } }).stdout).toBe(plain);
    expect(logveil('reveal', { input: log }).stderr).toMatch(/Wrong master key/);
  });

  test('a missing store names the flags that choose one', async () => {
    const { cwd, logveil } = await project();
    expect(logveil('reveal', { store: join(cwd, 'typo') }).stderr).toMatch(/no vault.*--directory or --redis/);
  });

  test('rotate can be repeated, migrate copies, and check finds damage', async () => {
    const { cwd, log, plain, logveil, save } = await project();
    expect(logveil('vault rotate').stderr).toMatch(/--new-key-file or LOGVEIL_VAULT_NEW_KEY/);
    save('new.key', Buffer.from(`\ufeff${newKey()}\r\n`, 'utf16le'));
    expect(logveil('vault rotate --new-key-file new.key').stdout).toMatch(/Rewrapped or deleted 2 keys/);
    expect(logveil('vault rotate --new-key-file new.key').status).toBe(0);
    expect(logveil('vault check').status).toBe(2);
    expect(logveil('vault rotate --key-file new.key --new-key-file new.key').stderr).toMatch(/is the current one/);

    expect(logveil('vault migrate --key-file new.key --to copy').stdout).toMatch(/^Copied 2 keys and 0 erasures/);
    const inCopy = (words, input?) => logveil(`${words} --key-file new.key`, { store: join(cwd, 'copy'), input });
    expect(inCopy('reveal', log).stdout).toBe(plain);
    expect(inCopy('vault check')).toMatchObject({ status: 0, stdout: 'OK: 2 keys of 2 subjects, 0 erasures.\n' });
    save(`copy/erasures/${'0'.repeat(20)}`, 'spoiled');
    expect(inCopy('vault check')).toMatchObject({ status: 1, stdout: expect.stringContaining('Damaged: erasure') });
  });
});
