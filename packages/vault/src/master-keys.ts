import { types } from 'node:util';
import { isFields } from '@logveil/core/adapter';
import { VaultError } from './errors';
import { KEY_BYTES } from './format/cipher';
import type { MasterKey } from './options';

/** Too short to be a key, which is easily written in place of its variable's name. */
const VARIABLE_NAME = /^\w{1,42}$/;
const MAKE_A_KEY = 'Make one with: openssl rand -base64 32';

/** The first is the one that a new vault is created with. */
export function readMasterKeys(key: MasterKey | readonly MasterKey[]): [Buffer, ...Buffer[]] {
  const [first, ...others] = [key].flat().flatMap(readMasterKey);
  if (!first) throw new VaultError('BAD_OPTION', `The list of master keys is empty. ${MAKE_A_KEY}`);
  return [first, ...others];
}

function readMasterKey(key: MasterKey): Buffer[] {
  if (isFields(key) && 'env' in key) return readMasterKey(readVariable(key.env));
  // `instanceof` would fail in a test runner's sandbox, which has a Uint8Array of its own.
  if (types.isUint8Array(key) && key.length === KEY_BYTES) return [Buffer.from(key)];
  // Buffer.from skips what it cannot read, so it would accept a passphrase or half a key.
  const parts = typeof key === 'string' ? key.split(',').map((part) => part.trim()) : [''];
  if (parts.every((part) => /^[\w+/-]{43}=?$/.test(part))) return parts.map((part) => Buffer.from(part, 'base64'));
  throw new VaultError('BAD_OPTION', `A master key must be 32 bytes, or the same in base64. ${MAKE_A_KEY}`);
}

function readVariable(name: string): string {
  const text = process.env[name];
  if (text) return text;
  const variable = VARIABLE_NAME.test(name) ? name : 'the variable that "env" names';
  throw new VaultError('BAD_OPTION', `There is no master key: ${variable} is not set. ${MAKE_A_KEY}`);
}
