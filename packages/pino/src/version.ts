import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveFrom } from './locate';

/** Where every pino since 6 reads `hooks.logMethod`, while it builds a logger. */
const PINO_HOOK_READER = /[\\/]lib[\\/]levels\.js$/;

/** Before 9.6, pino accepts `hooks.streamWrite` and never calls it. */
export function refuseOldPino(version: unknown): void {
  const [major = Number.NaN, minor = 0] = String(version).split('.').map(Number);
  if (major < 9 || (major === 9 && minor < 6)) {
    throw new Error(
      `redactHooks needs pino 9.6 or later: pino ${version} ignores the hook and would log secrets. ` +
        'Upgrade pino, or use redactTransport.',
    );
  }
}

/**
 * `reader` is the file that is reading the hooks. This checks the version of the pino that the file belongs to, or
 * else of the one that it would import. Returns true only in the first case, where that pino is sure to be the logger.
 */
export function checkPinoOf(reader: string | undefined): boolean {
  if (reader && PINO_HOOK_READER.test(reader)) {
    const version = pinoVersionIn(join(reader, '../../package.json'));
    refuseOldPino(version);
    return version !== undefined;
  }
  for (const manifest of resolveFrom([reader], 'pino/package.json')) refuseOldPino(pinoVersionIn(manifest));
  return false;
}

function pinoVersionIn(manifest: string): string | undefined {
  try {
    const { name, version } = JSON.parse(readFileSync(manifest, 'utf8'));
    return name === 'pino' ? version : undefined;
  } catch {
    return undefined;
  }
}
