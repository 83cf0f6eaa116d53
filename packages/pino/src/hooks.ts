import type { Options, Redactor, Stats } from '@logveil/core';
import { engineFor, startAudit } from '@logveil/core/adapter';
import { HookSummary, type Logger } from './hook-summary';
import { LOGGER_FIELDS } from './line';
import { fileThatCalled } from './locate';
import { refuseAsPinoOptions } from './misuse';
import { checkPinoOf, refuseOldPino } from './version';

// biome-ignore lint/suspicious/noExplicitAny: must fit pino's own type, in any version, without importing it
type LogMethod = (this: any, args: any, method: (...args: any[]) => void, level: number) => void;

interface PinoHooks {
  logMethod?: LogMethod;
  streamWrite?: (line: string) => string;
}

export interface RedactHooks extends PinoHooks {
  readonly streamWrite: (line: string) => string;
  readonly redactor: Redactor;
  stats(): Stats;
}

/**
 * Redacts each finished line in process, before any stream or worker sees it: `pino({ hooks: redactHooks() })`.
 * Hooks of your own go in the second argument, and run first.
 */
export function redactHooks(optionsOrRedactor?: Options | Redactor, ownHooks: PinoHooks = {}): RedactHooks {
  const engine = engineFor(optionsOrRedactor);
  const { redactor } = engine;
  const { audit } = engine.options;
  const stats = (): Stats => redactor.stats();
  const writesSummary = audit === true || (typeof audit === 'object' && !audit.report);
  const summary = writesSummary ? new HookSummary(engine) : undefined;
  startAudit(audit, stats, (counts) => summary?.write(counts));

  const redact = (line: string): string =>
    summary?.pending ? summary.complete(line) : engine.json(line, LOGGER_FIELDS);
  const first = ownHooks.streamWrite;
  const streamWrite = first ? (line: string): string => redact(first(line)) : redact;
  const create = (): RedactHooks => withVersionCheck({ streamWrite, redactor, stats }, ownHooks.logMethod, summary);
  // pino ignores unknown options, so `pino(redactHooks())`, an easy slip, would log secrets without a word.
  return Object.assign(create(), { hooks: create() });
}

refuseAsPinoOptions(redactHooks, 'Call it: pino({ hooks: redactHooks() }).');

/**
 * Every pino reads `logMethod` while it builds a logger, so a getter there learns which pino it is and then costs
 * nothing. A real `logMethod` is left behind only where the logger itself is needed: to tell the version when pino
 * is bundled or the hooks were copied, and to write the audit record.
 */
function withVersionCheck(hooks: RedactHooks, ownLogMethod?: LogMethod, summary?: HookSummary): RedactHooks {
  let own = ownLogMethod;
  let versionKnown = false;
  let checkedVersion: string | undefined;

  function checkingLogMethod(this: Logger, args: unknown[], method: (...args: unknown[]) => void, level: number): void {
    if (this.version !== checkedVersion) {
      refuseOldPino(this.version);
      checkedVersion = this.version;
    }
    summary?.adopt(this);
    if (own) own.call(this, args, method, level);
    else method.apply(this, args);
  }

  function get(): LogMethod | undefined {
    // Child loggers read it too, and a stack trace for each of them would be slow.
    if (!versionKnown && !checkedVersion) versionKnown = checkPinoOf(fileThatCalled(get));
    return versionKnown && !summary ? own : checkingLogMethod;
  }

  const set = (logMethod?: LogMethod): void => {
    own = logMethod;
  };
  return Object.defineProperty(hooks, 'logMethod', { get, set, enumerable: true });
}
