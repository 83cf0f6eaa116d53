import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { childEnv } from '../child-env.mjs';

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
export const writeJson = (file, value) => writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Gives `{ status, stdout, stderr, error }`. */
export function attempt([command, ...args], options = {}) {
  return spawnSync(command, args, { env: childEnv, encoding: 'utf8', maxBuffer: Infinity, ...options });
}

/** Gives what the command printed, and ends the script if it failed. */
export function run(command, options = {}) {
  const { status, stdout, stderr, error } = attempt(command, options);
  if (status !== 0) fail(`"${command.join(' ')}" failed.\n${error?.message ?? `${stdout ?? ''}${stderr ?? ''}`}`);
  return stdout;
}
