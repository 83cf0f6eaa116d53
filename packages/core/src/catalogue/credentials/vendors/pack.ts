// The vendors' rows in the form that is shipped, which is made to compress well.
import type { TokenRow } from './row';

/**
 * For each row: its id without the ending and then its prefixes; its length; its form and which ending it has. Each
 * number is the step from the row before, and where the form changes the length starts again from 0.
 */
export type PackedTokens = readonly [names: string, lengthSteps: readonly number[], formSteps: readonly number[]];

export const ID_ENDINGS: readonly string[] = ['-key', '-token', ''];
/** The index of an id's ending stands above the bits of the form. */
export const ENDING_SHIFT = 6;

const endingOf = ([id]: TokenRow): number => ID_ENDINGS.findIndex((ending) => id.endsWith(ending));
const formOf = (row: TokenRow): number => row[3] | (endingOf(row) << ENDING_SHIFT);
const stemOf = (row: TokenRow): string => row[0].replace(new RegExp(`${ID_ENDINGS[endingOf(row)]}$`), '');

export function pack(rows: readonly TokenRow[]): PackedTokens {
  const formSteps = rows.map((row, index) => formOf(row) - (index > 0 ? formOf(rows[index - 1] as TokenRow) : 0));
  const lengthSteps = rows.map((row, index) => row[2] - (formSteps[index] === 0 ? (rows[index - 1]?.[2] ?? 0) : 0));
  return [rows.map((row) => `${stemOf(row)} ${row[1]}`).join(), lengthSteps, formSteps];
}

/** In this order the numbers come in runs. No two rows claim one token, so the order changes no finding. */
export function inRuns(rows: readonly TokenRow[]): TokenRow[] {
  return [...rows].sort((left, right) => formOf(left) - formOf(right) || left[2] - right[2]);
}
