import type { Category, Detector } from '../base/detector';
import { quote, refuseUnknown } from '../base/refuse';
import { compilePaths } from '../paths/compile';
import type { Options, Preset } from './types';

export const CATEGORIES = [
  'credential',
  'contact',
  'financial',
  'government',
  'health',
  'personal',
  'network',
  'location',
  'custom',
] as const;

const PERSONAL_DATA = [...CATEGORIES, 'ipv4', 'ipv6', 'coordinates', 'display-name', 'postcode', 'town'];

/** A category here stands for its default detectors; opt-in ones are named by id. */
export const PRESETS: Readonly<Record<Preset, readonly string[]>> = {
  secrets: ['credential'],
  pci: ['credential', 'financial'],
  gdpr: PERSONAL_DATA,
  hipaa: [...PERSONAL_DATA, 'mac', 'vin', 'licence-plate', 'icd-10'],
};

/** The ids of findings that come from options rather than from a detector. */
export function ruleIds({ schema }: Options): string[] {
  return ['path', 'key', 'known-secret', 'unlisted', ...compilePaths({ schema }).detectorIds];
}

/** The detectors that are on. `available` is the catalogue plus the user's own. */
export function selectDetectors(options: Options, available: readonly Detector[]): Detector[] {
  checkNames(options, available);
  const { only, preset, include = [], except = [], minConfidence = 0 } = options;
  const presetNames = [preset ?? []].flat().flatMap((name) => PRESETS[name]);
  const hasDefaults = (category: Category) => available.some((other) => other.category === category && !other.optIn);

  const isIn = (names: readonly string[], { id, category }: Detector, byCategory = true) =>
    names.includes(id) || (byCategory && names.includes(category));

  return available.filter((detector) => {
    const { id, category, optIn, confidence } = detector;
    if (isIn(except, detector) || confidence < minConfidence) return false;
    if (isIn(include, detector) || isIn(presetNames, detector, !optIn)) return true;
    if (only) return isIn(only, detector, !optIn || !hasDefaults(category));
    return !optIn && (!preset || options.detectors?.some((own) => own.id === id));
  });
}

function checkNames(options: Options, available: readonly Detector[]): void {
  const ids = [...CATEGORIES, ...available.map(({ id }) => id)];
  const check = (where: string, names: readonly string[] = [], known = ids): void => {
    for (const name of names) {
      if (known.includes(name)) continue;
      refuseUnknown(
        `detector ${quote(name)} in ${where}`,
        name,
        known,
        'Run "logveil detectors" for the ids and categories.',
      );
    }
  };
  for (const where of ['only', 'include', 'except'] as const) check(where, options[where]);
  if (options.censorBy) check('censorBy', Object.keys(options.censorBy), [...ids, ...ruleIds(options)]);
}
