// For the command and the console patch, which read their input through the same assembler as `redactStream`.
export { Assembler } from './assembler';
export { ByteAssembler } from './byte-assembler';
export type { JsonCodec, JsonCoding } from './json/codec';
export { jsonValues } from './json/values';
export { type Anchor, forPiece, moved } from './records/anchors';
export { afterReplacing } from './records/read-parts';
export { countLines, type Reader, type Resumable, splitLines } from './records/reader';
export {
  type FindingKind,
  messageOf,
  type Read,
  Records,
  type RecordsOptions,
  readText,
  type Warning,
} from './records/records';
export { gathering, knowing, type SecretMemory } from './secrets/memory';
export { RecentSecrets } from './secrets/recent';
export { Seams } from './secrets/seams';
export { LONGEST_SECRET, secretsInBytes, type TextKind } from './secrets/search';
export { SecretTable, type TableEntries, type TableState } from './secrets/table';
export { SIZES, type Sizes } from './sizes';
export { borrowUtf8, completeUtf8Length, decodeUtf8, encodeUtf8, hasStrays, Windows1252View } from './stray-bytes';
