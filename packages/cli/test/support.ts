import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, RecentSecrets, splitLines } from '@logveil/stream/parts';
import { onTestFinished, vi } from 'vitest';
import { createReader } from '../src/formats/choose';
import { FileRecords } from '../src/formats/records';
import { Rules } from '../src/rules';

export * from '../../stream/test/samples';

vi.setConfig({ testTimeout: 120_000 });

export const BIN = fileURLToPath(new URL('../dist/index.js', import.meta.url));
export const PASSWORD = 'heronQuartz41';

/** A scratch folder that holds `files`, and the command run inside it. */
export function workspace(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'logveil-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const { LOGVEIL_CONFIG: _, ...inherited } = process.env;

  function run(args, { input, env } = {}) {
    const options = { cwd, input, env: { ...inherited, ...env }, maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
    return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
  }

  function start(args) {
    const child = spawn(process.execPath, [BIN, ...args], { cwd, env: inherited });
    onTestFinished(() => void child.kill('SIGKILL'));
    const seen = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (seen[name] += data));
    child.stdin.on('error', () => {});
    const closed = new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal)));
    return { child, seen, closed };
  }
  return { cwd, path, write, run, start, read: (name) => readFileSync(path(name)) };
}

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** Runs text through a format's reader in this process. */
export function read(format, text, { options = {}, flags = {}, chunks = [text], sizes } = {}) {
  const rules = new Rules(options).for(format);
  const [notices, losses] = [[], []];
  const onWarning = (warning) => (warning.isLoss ? losses : notices).push(messageOf(warning));
  const records = new FileRecords(rules, { secrets: new RecentSecrets(), onWarning });
  const reader = createReader(format, records, flags, sizes);
  const written = chunks.map((chunk) => reader.push(chunk));
  const held = reader.end();
  return { output: written.join('') + held, held, notices, losses, stats: rules.totals() };
}

export const lineByLine = splitLines;
