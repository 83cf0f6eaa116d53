import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, fchownSync, fsyncSync, lchownSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { lchown, link, mkdir, open } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Owner } from './owner';

const OWNER_FILE = 0o600;
export const OWNER_FOLDER = 0o700;
/** Windows cannot open a folder to sync it. */
const SYNCS_FOLDERS = process.platform !== 'win32';

/** A temporary file, which is written in full before it gets its final name. */
export interface Draft {
  readonly path: string;
  readonly record: string;
  readonly owner: Owner | undefined;
}

/** Starts with the final name, so that whoever deletes by prefix catches unfinished files too. */
export const draftOf = (path: string): string => `${path}.${randomUUID()}.tmp`;
export const isDraft = (name: string): boolean => name.endsWith('.tmp');

export const hasCode = (error: unknown, code: string): boolean => (error as NodeJS.ErrnoException).code === code;

/** Undefined if the operation fails in the one expected way. */
export async function unless<T>(code: string, operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (hasCode(error, code)) return undefined;
    throw error;
  }
}

/** False if the operation fails in the one expected way. */
export async function succeedsUnless(code: string, operation: Promise<unknown>): Promise<boolean> {
  const done = operation.then(() => true);
  return (await unless(code, done)) ?? false;
}

/** False if it exists. */
export async function createFolder(path: string, owner: Owner | undefined): Promise<boolean> {
  const created = await succeedsUnless('EEXIST', mkdir(path, OWNER_FOLDER));
  if (owner) await lchown(path, owner.uid, owner.gid);
  return created;
}

export function createFolderSync(path: string, owner: Owner | undefined): void {
  try {
    mkdirSync(path, OWNER_FOLDER);
  } catch (error) {
    if (!hasCode(error, 'EEXIST')) throw error;
  }
  if (owner) lchownSync(path, owner.uid, owner.gid);
}

/** Creates the file empty, and fills it only if it is still `wanted` after that. */
export async function writeDraft({ path, record, owner }: Draft, wanted?: () => Promise<boolean>): Promise<boolean> {
  const file = await open(path, 'wx', OWNER_FILE);
  try {
    if (wanted && !(await wanted())) return false;
    if (owner) await file.chown(owner.uid, owner.gid);
    await file.writeFile(`${record}\n`);
    await file.sync();
    return true;
  } finally {
    await file.close();
  }
}

export function writeDraftSync({ path, record, owner }: Draft, wanted: () => boolean): boolean {
  const file = openSync(path, 'wx', OWNER_FILE);
  try {
    if (!wanted()) return false;
    if (owner) fchownSync(file, owner.uid, owner.gid);
    writeFileSync(file, `${record}\n`);
    fsyncSync(file);
    return true;
  } finally {
    closeSync(file);
  }
}

/** Makes `path` appear whole, or returns false if it exists. The draft is left for the caller to remove. */
export async function publishOnce(draft: Draft, path: string): Promise<boolean> {
  await writeDraft(draft);
  const created = await succeedsUnless('EEXIST', link(draft.path, path)).catch((error: unknown) => {
    // Once the name exists, another process may take the draft for a killed one's, and delete it.
    if (hasCode(error, 'ENOENT') && existsSync(path)) return false;
    throw error;
  });
  await syncFolder(dirname(path));
  return created;
}

/** Makes new and deleted names survive a power cut. */
export async function syncFolder(path: string): Promise<void> {
  if (!SYNCS_FOLDERS) return;
  const folder = await open(path, 'r');
  try {
    await folder.sync();
  } finally {
    await folder.close();
  }
}

export function syncFolderSync(path: string): void {
  if (!SYNCS_FOLDERS) return;
  const folder = openSync(path, 'r');
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}
