// The engine with the built-in catalogue.
import { builtIn } from './catalogue/index';
import { buildEngine, ENGINE } from './engine/engine';
import { isRedactor } from './engine/is-redactor';
import type { Engine, Redactor } from './engine/types';
import type { SweepKind } from './kernel/machine';
import type { Options } from './options/types';

export function createEngine(options: Options | undefined, kind: SweepKind = 'simd'): Engine {
  return buildEngine(builtIn, options, kind);
}

/** Compiles the options once. With none, every default detector is on. Throws on an unknown or invalid option. */
export function createRedactor(options?: Options): Redactor {
  return createEngine(options).redactor;
}

export function engineFor(source?: Options | Redactor): Engine {
  return isRedactor(source) ? (Reflect.get(source, ENGINE) as Engine) : createEngine(source);
}
