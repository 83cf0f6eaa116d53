import type { Options } from '@logveil/core';
import { check, either, type FieldChecks, fields, flag, text, whole } from '@logveil/core/adapter';

export interface FileOptions {
  /** A file's path or descriptor. Default: standard output, unless a pipeline stage follows. */
  readonly destination?: string | number;
  /** Creates the file's folder. Default false. */
  readonly mkdir?: boolean;
  /** False empties the file first. Default true. */
  readonly append?: boolean;
}

/** The `options` beside `target: 'logveil/pino'`. */
export interface TargetOptions extends Options, FileOptions {
  /** A config file, loaded in the worker, so it may hold functions. Default: the one `LOGVEIL_CONFIG` names. */
  readonly config?: string;
}

export const FILE_CHECKS: FieldChecks<FileOptions> = {
  destination: { ...either(text, whole(0)), expected: 'a path or a file descriptor' },
  mkdir: flag,
  append: flag,
};

type OwnOptions = Omit<TargetOptions, keyof Options>;

const OWN_CHECKS: FieldChecks<OwnOptions> = {
  ...FILE_CHECKS,
  config: { ...text, expected: 'the path of a config file' },
};

export const TRANSPORT_KEYS = Object.keys(OWN_CHECKS);

/** Checks the transport's own options, and separates them from the redactor's. */
export function splitOptions(options: TargetOptions): { file: FileOptions; config?: string; redaction: Options } {
  const { destination, mkdir, append, config, ...redaction } = options;
  const file = { destination, mkdir, append };
  check(fields<OwnOptions>(OWN_CHECKS), { ...file, config });
  return { file, config, redaction };
}
