import type { Stats } from '@logveil/core';
import { LEVEL } from './info';

/** Marks the audit record, whose counts (`byDetector.password`) would be taken for secrets. */
export const SUMMARY = Symbol.for('logveil.summary');
const SUMMARY_MESSAGE = 'logveil audit';

/** The part of a winston logger that the audit uses. */
export interface Logger {
  readonly level: string;
  readonly levels?: Readonly<Record<string, number>>;
  /** New in winston 3.1. */
  isLevelEnabled?(level: string): boolean;
  write(info: object): unknown;
}

/** A child logger would add its metadata to the audit record, which is not redacted. */
export function rootOf(logger: Logger): Logger {
  if (typeof logger?.isLevelEnabled !== 'function' && !(logger?.levels && typeof logger.write === 'function')) {
    throw new TypeError('auditTo takes the logger that createLogger returned.');
  }
  let root = logger;
  while (Object.getPrototypeOf(root)?.levels) root = Object.getPrototypeOf(root);
  return root;
}

function printsInfo(logger: Logger): boolean {
  const { levels = {}, level } = logger;
  return logger.isLevelEnabled?.('info') ?? (levels.info ?? Infinity) <= (levels[level] ?? 0);
}

export function writeSummary(stats: Stats, logger: Logger | undefined): void {
  const level = !logger || printsInfo(logger) ? 'info' : logger.level;
  const record = { level, message: SUMMARY_MESSAGE, logveil: stats };
  if (logger) logger.write({ ...record, [LEVEL]: level, [SUMMARY]: true });
  else process.stdout.write(`${JSON.stringify(record)}\n`);
}
