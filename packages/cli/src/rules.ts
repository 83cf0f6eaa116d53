import { createRedactor, type Options, type Redactor } from '@logveil/core';
import { type Engine, engineFor } from '@logveil/core/adapter';
import type { Format } from './formats/choose';
import { HAR_KEEP } from './formats/har';

/** Core's defaults protect a running application. A file must not lose data to them. */
const FILE_LIMITS = { depth: 1000, width: 2 ** 30, size: 2 ** 30 };
const TOTALS = ['records', 'recordsRedacted', 'redactions', 'truncated', 'errors'] as const;

export type Totals = Record<(typeof TOTALS)[number], number>;

/** `left` plus `right`, or with a `sign` of -1, less. */
export function sum(left: Totals, right: Totals, sign = 1): Totals {
  return Object.fromEntries(TOTALS.map((name) => [name, left[name] + sign * right[name]])) as Totals;
}

/** A function may keep state, and cannot be sent to a thread. Numbered labels count in the order of the input. */
export function hasEffects(options: Options): boolean {
  const censors = [options.censor, ...Object.values(options.censorBy ?? {})];
  if (censors.some((censor) => typeof censor === 'object' && censor?.as === 'number')) return true;
  try {
    structuredClone(options);
    return false;
  } catch {
    return true;
  }
}

/** Options that decide what is found, without those that decide what is written or who is told. */
function detectionOnly(options: Options): Options {
  const { censor, censorBy, trim, numbers, onFinding, ...detection } = options;
  return detection;
}

/** In a list of records, a path written for one record applies to each. */
function withItemPaths(paths: readonly string[] = []): string[] {
  const forRecords = paths.filter((path) => !/^\$?\[[\d*]/.test(path)).map((path) => path.replace(/^\$(?=[.[])/, ''));
  return [...paths, ...forRecords.map((path) => `$[*]${/^[.[]/.test(path) ? '' : '.'}${path}`)];
}

const ADDITIONS: Partial<Record<Format, (options: Options) => Options>> = {
  har: ({ keep = [] }) => ({ keep: [...keep, ...HAR_KEEP] }),
  list: ({ paths, keep }) => ({ paths: withItemPaths(paths), keep: withItemPaths(keep) }),
};

/** The redactors that one run's options give. */
export class Rules {
  readonly options: Options;
  readonly engine: Engine;
  private readonly byFormat = new Map<Format, Rules>();
  private absorbed = Object.fromEntries(TOTALS.map((name) => [name, 0])) as Totals;
  private harmless: Rules | undefined;
  private prober: Redactor | undefined;

  constructor(options: Options) {
    const limits = { ...FILE_LIMITS, ...options.limits };
    // A config file shared with an application may say `observe`, which here would pass secrets on as if cleaned.
    this.options = { ...options, mode: 'redact', audit: false, callSites: false, limits };
    this.engine = engineFor(this.options);
  }

  for(format: Format): Rules {
    const additions = ADDITIONS[format]?.(this.options);
    if (!additions) return this;
    const rules = this.byFormat.get(format) ?? new Rules({ ...this.options, ...additions });
    this.byFormat.set(format, rules);
    return rules;
  }

  /** For a reading whose results may be dropped: these rules, or else rules that only find the same. */
  withoutEffects(): Rules {
    this.harmless ??= hasEffects(this.options) ? new Rules(detectionOnly(this.options)) : this;
    return this.harmless;
  }

  readonly probe = (): Redactor => {
    this.prober ??= createRedactor(detectionOnly(this.options));
    return this.prober;
  };

  /** Waits for censors that work behind the call, as the vault's does in storing keys. Throws if they failed. */
  async settle(): Promise<void> {
    for (const censor of [this.options.censor, ...Object.values(this.options.censorBy ?? {})]) {
      if (typeof censor === 'function' && 'flush' in censor && typeof censor.flush === 'function') await censor.flush();
    }
  }

  /** Adds what another thread counted, or takes back what a dropped reading did. */
  absorb(totals: Totals): void {
    this.absorbed = sum(this.absorbed, totals);
  }

  totals(): Totals {
    const own = sum(this.absorbed, this.engine.redactor.stats());
    return [...this.byFormat.values()].reduce((total, rules) => sum(total, rules.totals()), own);
  }
}
