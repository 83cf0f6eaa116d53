// What the full and the lite entry both export.
export type { Category } from './base/detector';
export type { CallSite, Finding, FindingEvent, Stats } from './base/finding';
export type { Redactor } from './engine/types';
export type {
  AuditOptions,
  Censor,
  CensorContext,
  CensorFunction,
  CustomDetector,
  Limits,
  Options,
  Pattern,
  Preset,
} from './options/types';
export type { Restored } from './replace/types';
export { type FieldPolicy, fieldOptions, personal, reveal, secret, type Wrapped } from './typed/index';
