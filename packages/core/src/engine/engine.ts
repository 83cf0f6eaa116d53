import type { Catalogue } from '../base/detector';
import { check } from '../base/shape';
import { Compiled } from '../compile/compiled';
import { meaningOf } from '../detect/keys';
import { ERROR_MARKER } from '../detect/markers';
import type { Rule } from '../detect/rules';
import { TextScan } from '../detect/text-scan';
import type { SweepKind } from '../kernel/machine';
import { checkOptions, SECRET } from '../options/check';
import type { PartOptions } from '../options/part';
import type { Options } from '../options/types';

import { scanValue } from './parts';
import { Pass } from './pass';
import type { Engine, KeyMeaning, Redactor } from './types';

/** Registered, so that the ESM and CJS copies of core recognise each other's redactors. */
export const ENGINE = Symbol.for('logveil.engine');

/** Callers without types may pass anything where text is expected. */
function asText(input: unknown): string {
  try {
    return typeof input === 'string' ? input : String(input);
  } catch {
    return ERROR_MARKER;
  }
}

/** Nothing is cached, since adapters ask about strings that may be anything. */
function describeKey({ planner, detectors }: Compiled, key: string): KeyMeaning {
  const { scope } = planner.record;
  const { mode, labels, hints } = scope.child(scope.path?.next(key), meaningOf(detectors, key));
  const kinds = (rules: readonly Rule[] = []): KeyMeaning['labels'] =>
    rules.map(({ detector }) => ({ detector: detector.id, category: detector.category }));
  return {
    labels: kinds(labels),
    hints: kinds(hints),
    rule: mode,
    isLeak: new TextScan(detectors).find(key).length > 0,
  };
}

export function buildEngine(catalogue: Catalogue, options: Options | undefined, kind: SweepKind): Engine {
  checkOptions(options);
  const compiled = new Compiled(catalogue, { ...options }, kind);
  const { counters, replacer } = compiled;

  function json(line: string, partOptions?: PartOptions): string {
    const pass = new Pass(compiled);
    return pass.ending(pass.json(line, partOptions));
  }

  const redactor: Redactor = {
    text(text) {
      const pass = new Pass(compiled);
      return pass.ending(pass.text(asText(text)));
    },
    json: (line) => json(asText(line)),
    value<T>(value: T) {
      const pass = new Pass(compiled);
      return pass.ending(pass.value(value) as T);
    },
    scan: (value) => scanValue(compiled, value),
    stats: () => counters.snapshot(),
    addSecret(secret) {
      check(SECRET, secret, 'The secret');
      compiled.addSecret(secret);
    },
    restore: (text) => replacer?.restore(text) ?? { text, missing: [] },
    newBatch: () => replacer?.newBatch(),
    sweep: compiled.detectors.kernel.kind,
  };
  const engine: Engine = {
    redactor,
    options: compiled.options,
    begin: () => new Pass(compiled),
    json,
    describeKey: (key) => describeKey(compiled, key),
    countError() {
      counters.errors++;
    },
  };
  Object.defineProperty(redactor, ENGINE, { value: engine });
  return engine;
}
