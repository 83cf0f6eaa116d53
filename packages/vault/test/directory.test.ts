import * as fs from 'node:fs';
import { link } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openVault } from '../src';
import { DirectoryStore } from '../src/stores/directory';
import { storeContract } from './contract';
import { EMAIL, newDirectory, newKey, SLOW, setUp, tempFolder } from './helpers';

vi.mock('node:fs', { spy: true });
vi.mock('node:fs/promises', { spy: true });

storeContract(newDirectory);

const entriesOf = (folder) => fs.readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name)));
const filesOf = (folder) => entriesOf(folder).filter((path) => fs.statSync(path).isFile());

test('only the owner can read it, and it shows no subject or reason', async () => {
  const directory = tempFolder();
  fs.chmodSync(directory, 0o755);
  const { vault, seal } = await setUp({ directory });
  seal('customer-one');
  await vault.forget('customer-two', { reason: 'customer-two asked' });
  // Windows has no permission bits.
  if (process.platform !== 'win32')
    for (const path of [directory, ...entriesOf(directory)]) expect(fs.statSync(path).mode & 0o077).toBe(0);
  expect(filesOf(directory)).toHaveLength(3);
  for (const path of filesOf(directory)) expect(path + fs.readFileSync(path)).not.toContain('customer');
});

test('while the folder is away values get the plain marker, and waiting keys are kept', SLOW, async () => {
  const { vault, redactor, seal, errors, options } = await setUp();
  const { directory } = options;
  fs.renameSync(directory, `${directory}.away`);
  const waiting = seal('u1');
  await expect(vault.flush()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  expect([seal('u1'), seal('u2')]).toEqual(['[REDACTED:email]', '[REDACTED:email]']);
  expect(redactor.stats().errors).toBe(2);
  expect(fs.existsSync(directory)).toBe(false);

  fs.renameSync(`${directory}.away`, directory);
  await expect.poll(() => seal('u2'), SLOW).toMatch('SEALED');
  expect(await vault.reveal(waiting)).toBe(EMAIL);
  expect(errors).toHaveLength(1);
});

test('close says how many keys were lost', async () => {
  const { vault, seal, options } = await setUp();
  fs.rmSync(options.directory, { recursive: true });
  seal('u1');
  await expect(vault.close()).rejects.toThrow(/1 key\(s\) were not stored/);
});

async function forgottenWithKeysRestored() {
  const context = await setUp();
  const token = context.seal('u1');
  await context.vault.flush();
  const keys = join(context.options.directory, 'keys');
  const backup = tempFolder();
  fs.cpSync(keys, backup, { recursive: true });
  const { ref } = await context.vault.forget('u1');
  fs.cpSync(backup, keys, { recursive: true });
  return { ...context, token, keys, ref };
}

test('a key restored from a backup opens nothing, and check finds it', async () => {
  const { vault, token, keys } = await forgottenWithKeysRestored();
  expect(await vault.unseal(token)).toEqual({ status: 'forgotten' });
  expect(await vault.subjects()).toEqual([]);
  expect(await vault.check()).toMatchObject({ ok: false, leftover: 1 });
  expect(await vault.check({ repair: true })).toMatchObject({ ok: true, repaired: 1 });
  expect(filesOf(keys)).toEqual([]);
});

test('the next process finishes an erasure that was killed half-way', async () => {
  const { vault, options, keys, ref } = await forgottenWithKeysRestored();
  await vault.close();
  const erasure = join(options.directory, 'erasures', ref);
  fs.linkSync(erasure, `${erasure}.1.tmp`);
  await setUp(options);
  expect(filesOf(keys)).toEqual([]);
  expect(filesOf(join(options.directory, 'erasures'))).toEqual([erasure]);
});

test('a key file that is cut short or swapped is reported, and harms no other', async () => {
  const { vault, seal, options } = await setUp();
  const tokens = [seal('u1'), seal('u2'), seal('u3')];
  await vault.flush();
  const [first, second, third] = filesOf(join(options.directory, 'keys'));
  fs.truncateSync(first, 30);
  fs.copyFileSync(third, second);
  const results = await Promise.all(tokens.map((token) => vault.unseal(token)));
  expect(results.map(({ status }) => status).sort()).toEqual(['damaged-key', 'damaged-key', 'opened']);
  expect(await vault.check()).toMatchObject({ ok: false, keys: 1, damaged: { length: 2 } });
});

test.each([
  ['UNKNOWN_VERSION', (path) => fs.writeFileSync(path, '2.anything')],
  ['DAMAGED', (path) => fs.truncateSync(path, 40)],
  ['DAMAGED', (path) => fs.rmSync(path)],
])('a keyring that cannot be read gives %s, and is not replaced', async (code, spoil) => {
  const { vault, seal, options } = await setUp();
  seal('u1');
  await vault.close();
  spoil(join(options.directory, 'keyring.1'));
  const before = filesOf(options.directory);
  await expect(openVault(options)).rejects.toMatchObject({ code });
  expect(filesOf(options.directory)).toEqual(before);
});

test('a rotation leaves no keyring that the old key opens', async () => {
  const { vault, options } = await setUp();
  await vault.rotate(newKey());
  expect(fs.readdirSync(options.directory).sort()).toEqual(['erasures', 'keyring.2', 'keys']);
});

test('a repeated forget succeeds when a reader clears its draft away', async () => {
  const { vault, options } = await setUp();
  const first = await vault.forget('u1');
  vi.mocked(link).mockImplementationOnce(async (draft, path) => {
    await new DirectoryStore(options.directory).erasedRefs();
    expect(fs.existsSync(draft)).toBe(false);
    return link(draft, path);
  });
  expect(await vault.forget('u1')).toEqual(first);
});

const KEY = { ref: 'ab'.repeat(10), serial: '0'.repeat(12), record: 'record' };

test('a key written at exit is synced, and so are the folders that name it', async () => {
  const { directory } = (await setUp()).options;
  const synced: number[] = [];
  vi.mocked(fs.fsyncSync).mockImplementation((file) => void synced.push(fs.fstatSync(file).ino));
  onTestFinished(() => void vi.mocked(fs.fsyncSync).mockReset());
  new DirectoryStore(directory).putKeysAtExit([KEY]);
  const paths = [`keys/ab/${KEY.ref}.${KEY.serial}`, 'keys', 'keys/ab'];
  expect(synced).toEqual(paths.map((path) => fs.statSync(join(directory, path)).ino));
});

// Only root can give a file away.
describe.runIf(process.geteuid?.() === 0)('run as root', () => {
  const APPLICATION = 4321;
  const ownersIn = (folder: string): Set<string> =>
    new Set(entriesOf(folder).map((path) => `${fs.statSync(path).uid}:${fs.statSync(path).gid}`));

  test("leaves everything in the application's store to the application", async () => {
    const { vault, seal, options } = await setUp();
    seal('u1');
    await vault.flush();
    for (const path of entriesOf(options.directory)) fs.chownSync(path, APPLICATION, APPLICATION);
    seal('u2');
    await vault.forget('u3');
    expect(await vault.rotate(newKey())).toMatchObject({ repaired: 2 });
    new DirectoryStore(options.directory).putKeysAtExit([KEY]);
    expect(ownersIn(options.directory)).toEqual(new Set([`${APPLICATION}:${APPLICATION}`]));
  });

  test("gives a copy to the owner of the target's folder", async () => {
    const { vault, seal } = await setUp();
    const directory = tempFolder();
    fs.chownSync(directory, APPLICATION, APPLICATION);
    seal('u1');
    await vault.forget('u2');
    await vault.copyTo({ directory });
    expect(ownersIn(directory)).toEqual(new Set([`${APPLICATION}:${APPLICATION}`]));
  });
});
