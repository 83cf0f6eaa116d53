// The engine with the small catalogue.
import { quote, refuse } from './base/refuse';
import { lite } from './catalogue/lite';
import { buildEngine, ENGINE } from './engine/engine';
import { isRedactor } from './engine/is-redactor';
import type { Engine, Redactor } from './engine/types';
import { checkOptions } from './options/check';
import { PRESETS, ruleIds } from './options/select';
import type { Options } from './options/types';

/** Not `financial`: whoever names it expects bank accounts to go as well as cards. */
const CATEGORIES = ['credential', 'contact', 'custom'];

/** Options that were written for the full catalogue must not pass here and protect less. */
function refuseWhatIsLeftOut(options: Options): void {
  const { only, include, except, preset = [], censorBy = {}, detectors = [] } = options;
  const ids = [...lite.detectors, ...detectors].map(({ id }) => id);
  const known = [...CATEGORIES, ...ids];
  const refuseName = (what: string): never =>
    refuse(`The lite build has no ${what}. Import the full build, or choose from: ${known.join(', ')}.`);

  for (const name of [preset].flat()) {
    if (!PRESETS[name].every((each) => known.includes(each))) refuseName(`preset ${quote(name)}`);
  }
  const others = [...detectors.map(({ category }) => category), ...ruleIds(options)];
  for (const [where, names] of Object.entries({ only, include, except, censorBy: Object.keys(censorBy) })) {
    const name = names?.find((each) => !known.includes(each) && !others.includes(each));
    if (name !== undefined) refuseName(`detector or category ${quote(name)}, which ${where} names`);
  }
}

/** `engineFor` with the catalogue of `logveil/lite`. A ready redactor keeps its own catalogue. */
export function liteEngineFor(source?: Options | Redactor): Engine {
  if (isRedactor(source)) return Reflect.get(source, ENGINE) as Engine;
  return createEngine(source);
}

function createEngine(options: Options = {}): Engine {
  checkOptions(options);
  refuseWhatIsLeftOut(options);
  return buildEngine(lite, options, 'simd');
}

/**
 * Compiles the options once, for a small catalogue: labelled and HTTP credentials, JWTs, URL passwords, e-mail, phones
 * and cards. Throws on an invalid option, and on one that names a detector, category or preset that is left out.
 */
export function createRedactor(options?: Options): Redactor {
  return createEngine(options).redactor;
}
