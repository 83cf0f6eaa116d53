import type { Category, Range } from '../base/detector';
import type { Finding, FindingEvent, Stats } from '../base/finding';

/** A RegExp, or its plain-data form for JSON and YAML files. */
export type Pattern = RegExp | { readonly regex: string; readonly flags?: string };

/** What a censor function is told besides the value and its path. */
export interface CensorContext {
  /** The detector's id; `path` for a match of `paths`. */
  readonly detector: string;
  readonly category: Category;
  /** What would be written with no censor, such as `[REDACTED:email]`. */
  readonly marker: string;
  /** Reads another field of the same record, unredacted, by a path without wildcards. */
  field(path: string): unknown;
  /** Whether `text` holds one of `secrets`, or a credential that this record has under a label. */
  holdsSecret(text: string): boolean;
}

/** Inside a string the result is turned into text. If it throws, the marker is written and an error is counted. */
// biome-ignore lint/suspicious/noExplicitAny: a censor typed for pino or fast-redact must fit as it is
export type CensorFunction = (value: any, path: string[], context: CensorContext) => unknown;

export type Key = string | Uint8Array | { readonly env: string };

export interface MaskPolicy {
  readonly as: 'mask';
  /** Leading letters and digits to show. Default: what is customary for the kind of value. */
  readonly keepFirst?: number;
  /** Trailing letters and digits to show. Default: what is customary for the kind of value. */
  readonly keepLast?: number;
  /** Default `*`. */
  readonly char?: string;
  /** A fixed width, so that the value's length does not show. Default: the value's own. */
  readonly length?: number;
}

/** `null` replaces what a path matches with null. Inside text, the marker is written. */
export type Censor =
  | string
  | null
  | CensorFunction
  | MaskPolicy
  | {
      readonly as: 'hash';
      /** Key material, or `{ env }` with the name of the environment variable that holds it. */
      readonly key: Key;
    }
  | { readonly as: 'fake'; readonly key: Key }
  | { readonly as: 'number' }
  | { readonly as: 'remove' };

/** A detector of your own: one of `pattern`, `words` and `find`, or `labels` alone. */
export interface CustomDetector {
  /** Names it in markers, counters and other options. */
  readonly id: string;
  /** Default `custom`. */
  readonly category?: Category;
  /** From 0 to 1. Default 0.9. */
  readonly confidence?: number;
  /** A string is a RegExp's source. A group named `value` narrows what goes. Its running time is yours. */
  readonly pattern?: Pattern | string;
  /** Whole words or phrases, in any case. */
  readonly words?: readonly string[];
  /** Called with every string, unless `prefixes` or `labels` narrows them down. */
  readonly find?: (text: string) => Iterable<Range | { readonly start: number; readonly end: number }>;
  /** The literal starts of its matches, in any case. A string that holds none of them is not searched. */
  readonly prefixes?: readonly string[];
  /** A match counts only under or shortly after one of these. Alone, any value under them goes. */
  readonly labels?: readonly string[];
  /** A further test of each match. */
  readonly validate?: 'luhn' | ((value: string) => boolean);
}

/** Past a limit, the excess becomes `[TRUNCATED]` and is counted. */
export interface Limits {
  /** Levels of nesting. Default 128, at most 1,000. */
  readonly depth?: number;
  /** Entries in one object or array. Default 100,000. */
  readonly width?: number;
  /** Characters in one record, with 16 charged for each entry. Default 8,388,608. */
  readonly size?: number;
}

export interface AuditOptions {
  /** Milliseconds between reports. Default 60,000. */
  readonly intervalMs?: number;
  /** Receives the counters. Default: the adapter writes a summary record. */
  readonly report?: (stats: Stats) => void;
}

export type Preset = 'secrets' | 'pci' | 'gdpr' | 'hipaa';

/** One options object serves every package and the config file. */
export interface Options {
  /** Paths whose values become `[REDACTED]`, whole: fast-redact's syntax, `**`, and JSONPath with its equality filters and slices. */
  readonly paths?: readonly string[];
  /** Drops the matches of `paths` instead of replacing them. Default false. */
  readonly remove?: boolean;
  /** More sensitive key names, at any depth: words, globs or patterns. */
  readonly keys?: readonly (string | Pattern)[];
  /** Paths that are never touched. */
  readonly keep?: readonly string[];
  /** Values that are never redacted. A pattern is tested on the value found, so anchor it. */
  readonly allow?: readonly (string | Pattern)[];
  /** For values that are not under `keep`: `redact` replaces them, and `remove` drops them. Default `scan`. */
  readonly unlisted?: 'scan' | 'redact' | 'remove';
  /** A JSON Schema whose `x-pii`, `x-pii-type`, `x-pii-scan` and `writeOnly` annotations become rules. */
  readonly schema?: object;

  /** Detector ids or categories: just these. */
  readonly only?: readonly string[];
  /** Detector ids or categories, on top of the defaults. */
  readonly include?: readonly string[];
  /** Detector ids or categories to switch off. Wins over the others. */
  readonly except?: readonly string[];
  /** Named selections of detectors, in place of the defaults. A preset is not compliance. */
  readonly preset?: Preset | readonly Preset[];
  /** Detectors of your own. */
  readonly detectors?: readonly CustomDetector[];
  /** Detectors less sure than this are off. Default 0. */
  readonly minConfidence?: number;
  /** Return false to leave a finding in place. If it throws, the value goes. */
  readonly filter?: (finding: Finding) => boolean;
  /** Literal values, of 6 or more characters, to hide wherever they appear, also percent-, base64- and JSON-encoded. */
  readonly secrets?: readonly string[];
  /** Adds the values of sensitive-looking environment variables to `secrets`. Default false. */
  readonly secretsFromEnv?: boolean;

  /** What replaces a value. Default: `[REDACTED:<detector>]`. */
  readonly censor?: Censor;
  /** A censor per detector id or category. An id wins over its category. */
  readonly censorBy?: Readonly<Record<string, Censor>>;
  /** `null` writes null for a redacted number, so that the field keeps its type. Default `censor`. */
  readonly numbers?: 'censor' | 'null';
  /** Shortens strings and arrays to these lengths, after detection. Default: no trimming. */
  readonly trim?: { readonly strings?: number; readonly arrays?: number };
  /** `observe` only counts; `throw` throws on a finding, for test suites. Default `redact`. */
  readonly mode?: 'redact' | 'observe' | 'throw';
  /** Past a limit, the excess becomes `[TRUNCATED]` and is counted. */
  readonly limits?: Limits;

  /** Called for each counted finding, never with the value. */
  readonly onFinding?: (event: FindingEvent) => void;
  /** Adds the log statement's file and line to the first event at each path. Default false. */
  readonly callSites?: boolean;
  /** Has an adapter report the counters at an interval and once at exit. Default false. */
  readonly audit?: boolean | AuditOptions | ((stats: Stats) => void);
}
