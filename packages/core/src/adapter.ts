// For logger adapters: what they need beyond `createRedactor`.
export { isLeakError } from './audit/leak-error';
export { startAudit } from './audit/schedule';
export type { Edit } from './base/finding';
export { firstIndex } from './base/search';
export {
  anyText,
  type Check,
  callback,
  check,
  either,
  type FieldChecks,
  fields,
  fieldsOfAnyObject,
  flag,
  listOf,
  matching,
  text,
  whole,
} from './base/shape';
export { isRedactor } from './engine/is-redactor';
export type { Engine, KeyMeaning, RecordPass } from './engine/types';
export { liteEngineFor } from './lite-redactor';
export { checkOptions } from './options/check';
export { fileGlob } from './options/glob';
export type { PartOptions } from './options/part';
export { findingCounter } from './pieces/finding-counter';
export { type JsonEntry, jsonEntries, jsonExtent } from './pieces/json-layout';
export { withoutItems } from './pieces/json-list';
export { awaitsName, type JsonOpening, NO_OPENING } from './pieces/json-opening';
export { type JsonPiece, redactJsonPiece } from './pieces/json-piece';
export { decodedForms, followSecrets, type OnReplaced, type Secret, type SecretFollower } from './pieces/secrets';
export { type Found, findInText, replaceFound } from './pieces/text';
export { engineFor } from './redactor';
export { type Fields, isFields } from './telemetry/attributes';
export type { TelemetryRecord } from './telemetry/record';
export { type Counted, startTelemetry, type Telemetry } from './telemetry/start';
export { knowsNeighbours } from './walk/standing';
