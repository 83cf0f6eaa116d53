// Globs, for `keys` and for the command's `--exclude`. `*` stands for any run of characters and `?` for one. Every
// other character stands for itself.
import { escapeRegExp } from './pattern';

const ACROSS_FOLDERS: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '**': '.*' };

/** `character` is the RegExp source for one character that a wildcard may stand for. */
function globSource(glob: string, character: string): string {
  return escapeRegExp(glob)
    .replace(/(?:\\\*)+/g, `${character}*`)
    .replaceAll('\\?', character);
}

/** Matches a whole key, in any case. */
export function keyGlob(glob: string): RegExp {
  return new RegExp(`^${globSource(glob, '.')}$`, 'is');
}

/** Matches the last names of a path with forward slashes. A wildcard stays within one name, unless it is `**`. */
export function fileGlob(glob: string): RegExp {
  const source = glob
    .replace(/^\.\/|\/$/g, '')
    .replace(/\*\*\/?|(?:(?!\*\*).)+/gs, (part) => ACROSS_FOLDERS[part] ?? globSource(part, '[^/]'));
  return new RegExp(`(?:^|/)${source}$`);
}
