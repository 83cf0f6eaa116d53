import { type Check, check, checkOptions, isRedactor } from '@logveil/core/adapter';
import { type TargetOptions, TRANSPORT_KEYS } from './transport-options';

export interface RedactTransportOptions extends TargetOptions {
  /** Stages that get the redacted lines, as in pino's `pipeline`. Default: none. */
  readonly pipeline?: readonly { readonly target: string; readonly options?: object }[];
}

export type Stages = NonNullable<RedactTransportOptions['pipeline']>;

const stageList: Check<Stages> = {
  expected: "a list of stages, such as [{ target: 'pino-pretty' }]",
  fits: (value): value is Stages => Array.isArray(value) && value.every((stage) => typeof stage?.target === 'string'),
};

export function checkTransportOptions(options: RedactTransportOptions): void {
  if (isRedactor(options)) {
    throw new TypeError("A redactor cannot cross into pino's worker. Pass its options, or use redactHooks(redactor).");
  }
  checkOptions(options, [...TRANSPORT_KEYS, 'pipeline']);
  const { pipeline = [] } = options as RedactTransportOptions;
  check(stageList, pipeline, 'pipeline');
}

/** Options reach the worker as a structured clone, whose own error would not say which option is at fault. */
export function refuseFunctions(value: unknown, path = '', seen = new Set<unknown>()): void {
  if (typeof value === 'function') {
    throw new TypeError(
      `Option "${path}" is a function, which cannot cross into pino's worker. ` +
        'Move it to a module named by "config", or use redactHooks.',
    );
  }
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  for (const [key, entry] of Object.entries(value)) refuseFunctions(entry, path ? `${path}.${key}` : key, seen);
}
