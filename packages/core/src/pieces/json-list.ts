// The records of a long list can be read in any order, once the opening says nothing of those that came before.
import type { Engine } from '../engine/types';
import type { Options } from '../options/types';
import { jsonEntries } from './json-layout';
import { ALL_CLAIMED, awaitsName, type JsonOpening } from './json-opening';

/** Whether a path has an index, a slice or a filter. */
export function selectsItems(path: string): boolean {
  return /\[ {0,8}["']?[-\d:?]|(?:^|\.)\d/.test(path);
}

/** Whether an item's position can change what is written, or is shown to a callback. */
function countsItems({
  paths = [],
  keep = [],
  trim,
  schema,
  filter,
  onFinding,
  censor,
  censorBy = {},
}: Options): boolean {
  const hasCallback = [filter, onFinding, censor, ...Object.values(censorBy)].some(
    (each) => typeof each === 'function',
  );
  return hasCallback || trim?.arrays !== undefined || schema !== undefined || [...paths, ...keep].some(selectsItems);
}

/** The opening that every cut between the objects of this list can share, or else the opening as it is. */
export function withoutItems(engine: Engine, opening: JsonOpening): JsonOpening {
  const { text, levels } = opening;
  const list = levels.at(-1);
  if (!list || !text.endsWith('},') || countsItems(engine.options)) return opening;
  // A name that comes after the list would be about the items that were written, which must then be noticed.
  if (
    jsonEntries(engine, text).some(({ key, start }) => awaitsName(key) && levels.some((level) => level.start === start))
  )
    return opening;
  return {
    text: `${text.slice(0, list.start)}[{},`,
    levels: [...levels.slice(0, -1), { ...list, kept: 1, skipped: 0, claims: [ALL_CLAIMED] }],
  };
}
