import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { fileGlob } from '@logveil/core/adapter';
import { explain } from '../errors';
import { STDIN } from './bytes';
import { isDraft } from './sinks';

export interface Source {
  readonly path: string;
  /** Its name below the folder that it was found in, or its base name. */
  readonly name: string;
  /** Undefined for pipes and devices. */
  readonly stats?: Stats | undefined;
}

export interface ListOptions {
  readonly exclude?: readonly string[] | undefined;
  /** This run's own files and folders, which are not picked up from a folder. */
  readonly own: readonly (string | undefined)[];
  readonly onError: (path: string, message: string) => void;
  readonly onNotice: (path: string, message: string) => void;
}

const SKIPPED_FOLDERS = ['.git', 'node_modules'];
const DRAFT_NOTICE = 'skipped, as the temporary file of another run. If that run was killed, delete it.';

export function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The files named, and those in the folders named, in a stable order. No arguments mean standard input. */
export function listSources(paths: readonly string[], options: ListOptions): Source[] {
  const { exclude = [], own, onError, onNotice } = options;
  const globs = exclude.map(fileGlob);
  const ownPaths = own.flatMap((path) => (path ? [resolve(path)] : []));
  const seen = new Set<string>();
  const sources: Source[] = [];

  function visit(path: string, root?: string): void {
    if (globs.some((glob) => glob.test(withSlashes(path))) || (root && ownPaths.includes(resolve(path)))) return;
    try {
      const stats = statSync(path);
      if (root && stats.isFile() && isDraft(basename(path))) {
        onNotice(path, DRAFT_NOTICE);
        return;
      }
      if (!stats.isFile() && !stats.isDirectory()) {
        if (!root) sources.push({ path, name: basename(path) });
        return;
      }
      // Links are followed, since /var/log/containers holds nothing else, but never to the same place twice.
      const real = realpathSync(path);
      if (seen.has(real)) return;
      seen.add(real);
      if (stats.isFile()) sources.push({ path, name: root ? relative(root, path) : basename(path), stats });
      else {
        const names = readdirSync(path).filter((name) => !SKIPPED_FOLDERS.includes(name));
        for (const name of names.sort()) visit(join(path, name), root ?? path);
      }
    } catch (error) {
      onError(path, explain(error));
    }
  }

  for (const path of paths.length > 0 ? paths : [STDIN]) {
    if (path === STDIN) sources.push({ path, name: 'stdin' });
    else visit(path);
  }
  return sources;
}
