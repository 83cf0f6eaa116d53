import type { Pattern } from './types';

/** Also true for a RegExp from another realm, such as a test runner's sandbox. */
export function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

/** A fresh RegExp without `g` or `y`, so that no `lastIndex` is shared with the caller or between calls. */
export function toRegExp(pattern: Pattern | string): RegExp {
  // A string or a RegExp has no `regex`, and is its own source.
  const { regex = pattern as RegExp | string, flags } = pattern as { regex?: string; flags?: string };
  return new RegExp(regex, flags?.replace(/[gy]/g, ''));
}

/** The RegExp source that matches exactly `text`. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
