import type { Redactor } from '@logveil/core';
import { liteEngineFor } from '@logveil/core/adapter';
import { browserPlatform } from './browser-platform';
import { activePatch, install } from './install';
import type { ConsoleOptions, ConsolePatch, Coverage } from './types';

export type { ConsoleOptions, ConsolePatch, Coverage } from './types';

/** The same as in `./lite`, without Node's APIs. `crashes` and `streams` have no effect here. */
export function patchConsole(options?: ConsoleOptions | Redactor, coverage?: Coverage): ConsolePatch {
  return install(browserPlatform, liteEngineFor, options, coverage);
}

export const { redactor, restore, stats } = activePatch() ?? patchConsole();
