import type { Stats } from '@logveil/core';
import type { Engine } from '@logveil/core/adapter';
import { isExiting, writeSynchronously } from './exit';
import { LOGGER_FIELDS, SUMMARY_MESSAGE, summaryLine } from './line';

/** The part of a pino logger that the hooks use. */
export interface Logger {
  readonly version: string;
  readonly level: string;
  readonly levels: { readonly values: Record<string, number> };
  child(bindings: object, options: { level: string }): Record<string, (message: string) => void>;
}

const OWN_FIELDS = { spare: [...LOGGER_FIELDS.spare, 'msg'], counted: false };

/** Writes the audit record through the application's logger, so that it has the shape and the route of the others. */
export class HookSummary {
  /** Set while the logger is writing the record. */
  pending: Stats | undefined;
  private logger: Logger | undefined;

  constructor(private readonly engine: Engine) {}

  /** Remembers the first logger's root, so that the record has no child's bindings. */
  adopt(logger: Logger): void {
    if (this.logger) return;
    let root = logger;
    while (Object.getPrototypeOf(root).levels) root = Object.getPrototypeOf(root);
    this.logger = root;
  }

  write(stats: Stats): void {
    const { logger } = this;
    if (!logger) {
      if (stats.records > 0) process.stderr.write(summaryLine(stats));
      return;
    }
    if (logger.level === 'silent') return;
    const level = 'info' in logger.levels.values ? 'info' : logger.level;
    if (isExiting()) writeSynchronously(logger);
    try {
      this.pending = stats;
      logger.child({}, { level })[level]?.(SUMMARY_MESSAGE);
    } finally {
      this.pending = undefined;
    }
  }

  /** The logger's base fields and mixin are redacted as in any line. The counts go in afterwards, so they stay numbers. */
  complete(line: string): string {
    const counts = JSON.stringify(this.pending);
    this.pending = undefined;
    const clean = this.engine.begin().json(line, OWN_FIELDS);
    const end = clean.lastIndexOf('}');
    return `${clean.slice(0, end)},"logveil":${counts}${clean.slice(end)}`;
  }
}
