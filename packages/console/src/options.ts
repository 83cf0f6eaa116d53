import { anyText, type Check, check, type FieldChecks, fields, flag, listOf } from '@logveil/core/adapter';
import type { Coverage } from './types';

const urlRule: Check<string | RegExp> = {
  ...(anyText as Check<string | RegExp>),
  expected: 'a URL, a path such as "/logs", or a RegExp',
  fits: (rule): rule is string | RegExp =>
    rule instanceof RegExp || (typeof rule === 'string' && /^(?:https?:\/\/[^/*\s]|\/)[^*\s]*$/i.test(rule)),
};

const urlRules = listOf(urlRule);

/** Null means off. It is what YAML gives for a key with no value. */
const flagOrNull: Check<boolean> = { ...flag, fits: (value): value is boolean => flag.fits(value ?? false) };

export const COVERAGE_CHECKS: FieldChecks<Coverage> = {
  crashes: flagOrNull,
  streams: flagOrNull,
  // `flat` passes over the hole that a stray comma leaves.
  requests: { ...urlRules, inside: (rules, where) => urlRules.inside?.(rules.flat(0), where) },
};

export function checkCoverage(coverage: Coverage): void {
  check(fields<Coverage>(COVERAGE_CHECKS), coverage);
}
