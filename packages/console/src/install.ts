import type { Redactor } from '@logveil/core';
import { type Engine, startAudit } from '@logveil/core/adapter';
import { checkCoverage } from './options';
import { replaceMethod } from './replace';
import { patchRequests } from './requests/patch';
import type { ConsoleOptions, ConsolePatch, Coverage, Method, Platform, Printer, Undo } from './types';

const SHARED = Symbol.for('logveil.console');

/** On `globalThis`, so that the ESM and CJS copies of this module never wrap the console twice. */
interface Shared {
  patch?: ConsolePatch;
  print?: Printer;
}

function sharedState(): Shared {
  if (!(SHARED in globalThis)) Object.defineProperty(globalThis, SHARED, { value: {} });
  return Reflect.get(globalThis, SHARED);
}

export function activePatch(): ConsolePatch | undefined {
  return sharedState().patch;
}

export function install(
  platform: Platform,
  engineFor: (given: ConsoleOptions | Redactor) => Engine,
  given: ConsoleOptions | Redactor = {},
  beside: Coverage = {},
): ConsolePatch {
  // Everything that can be refused comes first, so that bad options leave the patch in force as it is.
  const engine = engineFor(given);
  const { crashes, streams, requests } = given as Coverage;
  const coverage = { crashes, streams, requests, ...beside };
  checkCoverage(coverage);
  const shared = sharedState();
  shared.patch?.restore();

  const undo: Undo[] = [];
  const { methods, print, printOwn, installed } = platform(engine, coverage, undo);
  const target = console as unknown as Record<string, Method>;
  for (const name of methods) {
    if (typeof target[name] !== 'function') continue;
    undo.push(replaceMethod(target, name, (original) => wrapMethod(shared, name, original)));
  }
  installed?.();
  if (coverage.requests?.length) patchRequests(engine, coverage.requests, undo);

  const stats = () => engine.redactor.stats();
  undo.push(
    startAudit(engine.options.audit, stats, (counters) =>
      printOwn(JSON.stringify({ msg: 'logveil audit', logveil: counters })),
    ),
  );

  const patch: ConsolePatch = {
    redactor: engine.redactor,
    stats,
    restore() {
      if (shared.patch !== patch) return;
      shared.patch = shared.print = undefined;
      // The platform's steps came first and go last, once the methods are back.
      for (const step of undo.reverse()) step();
    },
  };
  shared.patch = patch;
  shared.print = print;
  return patch;
}

/** A saved reference to the wrapper outlives its patch, so it follows whichever patch is in force. */
function wrapMethod(shared: Shared, name: string, original: Method): Method {
  const wrapper: Method = (...args) => (shared.print ? shared.print(args, call) : original.apply(console, args));
  const call = { name, original, wrapper };
  return wrapper;
}
