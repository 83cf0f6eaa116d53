import type { Redactor } from '@logveil/core';
import { liteEngineFor } from '@logveil/core/adapter';
import { activePatch, install } from './install';
import { optionsFromEnvironment } from './node/environment';
import { nodePlatform } from './node/platform';
import type { ConsoleOptions, ConsolePatch, Coverage } from './types';

export type { ConsoleOptions, ConsolePatch, Coverage } from './types';

/** Replaces the patch in force. The same as in `./patch`, with the small catalogue of `logveil/lite`. */
export function patchConsole(options?: ConsoleOptions | Redactor, coverage?: Coverage): ConsolePatch {
  return install(nodePlatform, liteEngineFor, options, coverage);
}

export const { redactor, restore, stats } = activePatch() ?? patchConsole(optionsFromEnvironment());
