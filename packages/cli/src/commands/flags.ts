import type { Options } from '@logveil/core';
import { findConfig, loadConfig } from '@logveil/core/node';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS, type FormatOptions } from '../formats/choose';
import { CHARSETS, type Charset } from '../io/encoding';

export interface RuleFlags {
  readonly config?: string | false;
  readonly path?: string[];
  readonly key?: string[];
  readonly keep?: string[];
  readonly allow?: string[];
  readonly only?: string[];
  readonly include?: string[];
  readonly except?: string[];
  readonly preset?: string[];
  readonly minConfidence?: number;
  readonly unlisted?: Options['unlisted'];
  readonly secretsFromEnv?: boolean;
}

export interface InputFlags extends FormatOptions {
  readonly encoding?: Charset;
  readonly exclude?: string[];
  readonly jobs?: number;
  readonly progress: boolean;
}

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Splits at commas, except inside the brackets of a path such as `a["b,c"]`. */
function list(value: string, earlier: string[] = []): string[] {
  const items = value.match(/(?:\[(?:"(?:\\.|[^"\\])*"|[^\]"])*\]|[^,])+/g) ?? [''];
  return [...earlier, ...items.map((item) => item.trim())];
}

function numberMatching(pattern: RegExp, expected: string): (value: string) => number {
  return (value) => {
    if (!pattern.test(value)) throw new InvalidArgumentError(`It must be ${expected}.`);
    return Number(value);
  };
}

const fraction = numberMatching(/^(?:0?\.\d+|0|1(?:\.0+)?)$/, 'from 0 to 1');
const lineNumber = numberMatching(/^\d+$/, 'a line number, or 0');
const threadCount = numberMatching(/^[1-9]\d{0,2}$/, 'a whole number from 1 to 999');

function delimiter(value: string): string {
  const character = value === 'tab' || value === '\\t' ? '\t' : value;
  if (!/^[^"\r\n ]$/.test(character)) throw new InvalidArgumentError('It must be one character, or "tab".');
  return character;
}

export function addRuleFlags(command: Command): Command {
  return command
    .optionsGroup('What to find (lists take commas, or the flag again):')
    .option('-c, --config <file>', 'options file (default: $LOGVEIL_CONFIG, or ./logveil.config.*)')
    .option('--no-config', 'read no options file')
    .option('-p, --path <paths>', 'also redact these paths, such as user.plan or **.pin', list)
    .option('-k, --key <names>', 'also redact under these key names, at any depth', list)
    .option('--keep <paths>', 'never touch these paths', list)
    .option('--allow <value>', 'never redact this value (one per flag)', repeated)
    .option('--only <detectors>', 'use just these detectors or categories', list)
    .option('--include <detectors>', 'add these to the defaults, such as ipv4', list)
    .option('--except <detectors>', 'switch these off', list)
    .option('--preset <names>', 'secrets, pci, gdpr or hipaa', list)
    .option('--min-confidence <n>', 'switch off less certain detectors', fraction)
    .addOption(new Option('--unlisted <action>', 'for values not under --keep').choices(['scan', 'redact', 'remove']))
    .option('--secrets-from-env', 'also hide the values of sensitive environment variables');
}

export function addInputFlags(command: Command): Command {
  return command
    .optionsGroup('How to read (default: detected):')
    .addOption(new Option('--input <format>', 'the kind of file').choices(FORMATS))
    .addOption(new Option('--encoding <charset>', 'read as text in this charset').choices(CHARSETS))
    .option('--delimiter <character>', 'CSV: what separates cells', delimiter)
    .option('--header-row <line>', 'CSV: the line of the header, or 0 for none', lineNumber)
    .option('--skip-code', 'Markdown: leave code blocks and code spans alone')
    .option('--exclude <glob>', 'leave out matching files and folders', repeated)
    .option('-j, --jobs <n>', 'threads to use; without it, more for a larger input', threadCount)
    .option('--one-pass', 'be faster, but remove the repeats of a secret only within its own record')
    .option('--no-progress', 'show no progress on a terminal');
}

/** The config file's options, with the flags on top. Lists add to the file's; `--only` and `--preset` replace them. */
export async function readOptions(flags: RuleFlags): Promise<Options> {
  const file = flags.config ?? (process.env.LOGVEIL_CONFIG || findConfig(process.cwd()));
  const config = file === false || file === undefined ? {} : await loadConfig(file);
  const add = <T>(earlier: readonly T[] = [], more?: T[]): T[] | undefined => more && [...earlier, ...more];
  const fromFlags: Record<string, unknown> = {
    paths: add(config.paths, flags.path),
    keys: add(config.keys, flags.key),
    keep: add(config.keep, flags.keep),
    allow: add(config.allow, flags.allow),
    include: add(config.include, flags.include),
    except: add(config.except, flags.except),
    only: flags.only,
    preset: flags.preset,
    minConfidence: flags.minConfidence,
    unlisted: flags.unlisted,
    secretsFromEnv: flags.secretsFromEnv,
  };
  return { ...config, ...Object.fromEntries(Object.entries(fromFlags).filter(([, value]) => value !== undefined)) };
}
