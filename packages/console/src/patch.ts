import type { Redactor } from '@logveil/core';
import { engineFor } from '@logveil/core/adapter';
import { install } from './install';
import { nodePlatform } from './node/platform';
import type { ConsoleOptions, ConsolePatch, Coverage } from './types';

export type { ConsoleOptions, ConsolePatch, Coverage } from './types';

/**
 * Redacts everything that the global console prints from now on. A second call replaces the first.
 * `crashes`, `streams` and `requests` go among the options, or in `coverage` beside a ready redactor.
 */
export function patchConsole(options?: ConsoleOptions | Redactor, coverage?: Coverage): ConsolePatch {
  return install(nodePlatform, engineFor, options, coverage);
}
