import type { Options, Redactor, Stats } from '@logveil/core';
import { engineFor, isLeakError, startAudit } from '@logveil/core/adapter';
import { type Logger, rootOf, SUMMARY, writeSummary } from './audit';
import { type Info, placeholderFor } from './info';
import { ERROR_MARKER } from './markers';
import { cleanMovedFields } from './moved-fields';
import { cleanRecord } from './record';
import { LastRecord } from './repeats';

export interface RedactFormat {
  transform<T extends object>(info: T): T;
  readonly redactor: Redactor;
  stats(): Stats;
  /** A format cannot reach its logger. Until it is given one, `audit` writes its record to standard output. */
  auditTo(logger: Logger): void;
}

/** A winston format that redacts a record's fields, its splat arguments and any text already made from them. */
export function redactFormat(optionsOrRedactor?: Options | Redactor): RedactFormat {
  const engine = engineFor(optionsOrRedactor);
  const { redactor } = engine;
  const last = LastRecord.of(redactor);
  const { paths, schema, mode } = engine.options;
  const hasPaths = paths !== undefined || schema !== undefined;
  const observes = mode === 'observe';
  let auditLogger: Logger | undefined;

  function redact(info: Info): Info {
    if (info[SUMMARY] === true) return info;
    const isRepeat = last.isRepeat(info, format);
    const pass = engine.begin();
    let result: Info;
    try {
      result = cleanRecord(info, { pass, counted: !isRepeat, observes });
      if (hasPaths) result = cleanMovedFields(result, { engine, pass, counted: !isRepeat && !observes });
    } finally {
      if (!isRepeat) pass.end();
    }
    last.remember(result, format, isRepeat);
    return result;
  }

  function transform(info: Info): Info {
    try {
      return redact(info);
    } catch (error) {
      if (!isLeakError(error)) {
        engine.countError();
        return placeholderFor(info, ERROR_MARKER);
      }
      const placeholder = placeholderFor(info, (error as Error).message);
      // A throw while winston handles a crash would lose the record and change the exit status.
      if (placeholder.exception || placeholder.rejection) return placeholder;
      throw error;
    }
  }

  const format: RedactFormat = {
    transform: transform as RedactFormat['transform'],
    redactor,
    stats: () => redactor.stats(),
    auditTo(logger) {
      auditLogger = rootOf(logger);
    },
  };
  startAudit(engine.options.audit, format.stats, (stats) => writeSummary(stats, auditLogger));
  return format;
}
