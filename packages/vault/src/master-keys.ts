import { isFields } from '@logveil/core/adapter';
import { VaultError } from './errors';
import { KEY_BYTES } from './format/cipher';
import type { MasterKey } from './options';

const MAKE_A_KEY = 'Make one with: openssl rand -base64 32';

/** The first is the one that a new vault is created with. */
export function readMasterKeys(key: MasterKey | readonly MasterKey[]): [Buffer, ...Buffer[]] {
  const [first, ...others] = [key].flat().flatMap(readMasterKey);
  if (!first) throw new VaultError('BAD_OPTION', `The list of master keys is empty. ${MAKE_A_KEY}`);
  return [first, ...others];
}

function readMasterKey(key: MasterKey): Buffer[] {
  if (isFields(key) && 'env' in key) {
    const { env } = key as { env: string };
    const text = process.env[env];
    if (!text) throw new VaultError('BAD_OPTION', `There is no master key: ${env} is not set. ${MAKE_A_KEY}`);
    return readMasterKey(text);
  }
  if (key instanceof Uint8Array && key.length === KEY_BYTES) return [Buffer.from(key)];
  // Buffer.from skips what it cannot read, so it would accept a passphrase or half a key.
  const parts = typeof key === 'string' ? key.split(',').map((part) => part.trim()) : [''];
  if (parts.every((part) => /^[\w+/-]{43}=?$/.test(part))) return parts.map((part) => Buffer.from(part, 'base64'));
  throw new VaultError('BAD_OPTION', `A master key must be 32 bytes, or the same in base64. ${MAKE_A_KEY}`);
}
