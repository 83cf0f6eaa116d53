// The sweep's memory and table formats. Compiled by both TypeScript and AssemblyScript.

/** One byte of classes per byte value. */
export const CLASSES = 0;
export const DIGIT = 1;
export const UPPER = 2;
export const HEX_LOWER = 4;
export const OTHER_LOWER = 8;
export const LOWER = 12;
export const LETTER = 14;
export const ALPHANUMERIC = 15;
/** May stand between the words of a label. */
export const SEPARATOR = 16;
/** Cannot be part of a token. */
export const TOKEN_END = 32;
/** Starts a prefix or an encoding wherever it stands. */
export const SIGN = 64;
export const NON_ASCII = 128;

// Filters say where a trie is worth walking. A walk costs as much as twenty looks at a filter.

/** One bit per hash of a label's last word, of which at most LAST_LETTERS count. */
export const LABEL_FILTER = 256;
export const LAST_LETTERS = 6;
/**
 * By a prefix's first two bytes: 32 bits for the low five bits of its third. The same for prefixes that end there lies
 * SHORT_PREFIXES further on, in the half of each row that ASCII leaves free.
 */
export const PREFIX_FILTER = LABEL_FILTER + 65536;
export const SHORT_PREFIXES = 128 * 4;
/** One byte per hash of the last three bytes of a label that ends in another script. */
export const TRIGRAM_FILTER = PREFIX_FILTER + 128 * 256 * 4;
/**
 * One bit per hash of an infix's last four bytes, of which INFIX_BITS count: all but the one for letter case. Also one
 * per hash of a prefix's first four or five bytes, and of a shape's first three words and what follows them.
 */
export const QUAD_FILTER = TRIGRAM_FILTER + 32768;
export const INFIX_BITS = 0x5f5f5f5f;
/**
 * By a shape's first word (its length; digits, small hex or other) and the low bits of the byte after it: 11 bits for
 * the first character; one for each length of a second word, up to NEXT_WORD_REACH, that ends the shape; and one for
 * each that a shape has at all.
 */
export const SHAPE_FILTER = QUAD_FILTER + 65536;
export const NEXT_BYTE_BITS = 31;
export const LONGEST_WORD = 63;
export const NEXT_WORD_REACH = 9;
export const NEXT_WORD_SHIFT = 11;
export const ANY_SECOND_SHIFT = 10;
/** A shape of one word has at least this many characters, so that short numbers need no look. */
export const SHORTEST_LONE_WORD = 8;

/** All tries share one open-addressed table of edges. A node is the slot of the edge that leads to it. */
export const SLOTS = SHAPE_FILTER + (NEXT_BYTE_BITS + 1) * 3 * 64 * 4;
export const SLOT_COUNT = 65536;
/** A slot is the edge's key (32 bits), the entry that ends here (16) and that entry's condition (16). */
export const SLOT_SIZE = 8;
export const SLOT_ENTRY = 4;
export const SLOT_CONDITION = 6;
export const PREFIX_ROOT = SLOT_COUNT;
export const LABEL_ROOT = SLOT_COUNT + 1;
export const SHAPE_ROOT = SLOT_COUNT + 2;
export const INFIX_ROOT = SLOT_COUNT + 3;

/** Among a shape's first characters: two letters and then two digits. */
export const LETTERS_THEN_DIGITS = 1 << 11;

/** Conditions of label nodes. A prefix's is its token's least length, and a shape's the first characters. */
export const INSIDE_WORD = 1;
export const TAIL_WORD = 2;
/** Cancels the shorter labels that end at the same place, unless one of them is OWN: the user's. */
export const HARMLESS = 4;
export const OWN = 8;
/** Spelled in hex letters, so that before a digit it is more likely part of an id. */
export const HEX_LIKE = 16;
/** Also counts as the last words of a longer name. Without it, a label must be the whole name. */
export const ENDS_NAME = 32;
/** Also counts in small letters. Without it, a label must be in capitals. */
export const ANY_CASE = 64;

/** Each trigger is an entry. For each, in 16 bits, the entry that ended at the same node before it was added. */
export const EARLIER = SLOTS + SLOT_COUNT * SLOT_SIZE;
/** Sequences of character classes, in lanes of 32 places: see sequences.ts. A lane of zeros follows the last. */
export const LANES = EARLIER + SLOT_COUNT * 2;
export const LANE_SIZE = 1168;
export const LANE_COUNT = 8;
/** Plans by the hash of their keys, in 16 bits each, and then the plans themselves: see plan-table.ts. */
export const PLAN_INDEX = LANES + (LANE_COUNT + 1) * LANE_SIZE;
export const PLAN_INDEX_SIZE = 32768;
export const PLANS = PLAN_INDEX + PLAN_INDEX_SIZE * 2;
export const TABLES_END = PLANS + 384 * 1024;
/** 512 dead ends of 32 bytes each. */
export const DEAD_ENDS = TABLES_END;
/** The SIMD sweep's bitmaps and queue. */
export const SCRATCH = DEAD_ENDS + 512 * 32;
/** Zeros lie on both sides of the text, so that no probe needs a bounds check. One zero parts several strings. */
export const TEXT = SCRATCH + 8192;
export const TEXT_PADDING = 192;
/** A JSON line lies this far ahead of TEXT, where the strings that need a sweep are gathered as it is read. */
export const LINE = TEXT + 64;

/** The entry that the sweep reports for an escape, a colour code or an odd character. */
export const ENCODED = 1;
/** The entry for the first `":` of a string, which may then hold JSON. */
export const JSON_KEY = 2;
export const FIRST_ENTRY = 3;

/** Modes of one sweep. */
export const INFIXES_AT_WORD_ENDS = 1;
export const INFIXES_ANYWHERE = 2;
