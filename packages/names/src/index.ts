import type { CustomDetector } from '@logveil/core';
import { check } from '@logveil/core/adapter';
import { findAddresses } from './addresses';
import { compromiseRecogniser } from './compromise';
import { findCuedNames } from './cues';
import { NAMES_OPTIONS, type NamesOptions } from './options';
import { hasCapitalisedWord } from './words';

export type { NamesOptions } from './options';
export type { Recogniser } from './recogniser';

/**
 * Detectors for people's names (`prose-name`) and street addresses (`prose-address`) in free text.
 *
 * ```ts
 * createRedactor({ detectors: nameDetectors() });
 * ```
 */
export function nameDetectors(options: NamesOptions = {}): CustomDetector[] {
  check(NAMES_OPTIONS, options);
  const recognise = options.recogniser ?? compromiseRecogniser();
  // The built-in recogniser has a sharper check of its own, which also lets lower-case names through.
  const precheck = options.precheck ?? (options.recogniser ? hasCapitalisedWord : () => true);
  return [
    {
      id: 'prose-name',
      category: 'personal',
      confidence: 0.6,
      find: (text) => [...findCuedNames(text), ...(precheck(text) ? recognise(text) : [])],
    },
    { id: 'prose-address', category: 'personal', confidence: 0.7, find: findAddresses },
  ];
}
