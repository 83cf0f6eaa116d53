// A value that is replaced or removed as a whole has no place for a cut. Its inside is dropped instead of being held.
import type { Range } from '../base/detector';
import type { JsonReader } from '../input/json/reader';
import type { Node } from '../input/node';
import { ENTRY_START } from '../kernel/tape';
import type { Options } from '../options/types';
import type { Editor } from '../output/editor';
import { openContainers } from './json-cut';
import { selectsItems } from './json-list';
import { MOST_NEIGHBOURS, offsetOf } from './json-opening';

/** What `trim` or a limit cuts off; also the inside of a value that goes whole; also members that are removed. */
export type Drops = 'trimmed' | 'insides' | 'members';

/** Whether the replacement of a whole value is made from that value. */
function readsValues({ censor, censorBy = {} }: Options): boolean {
  const isFixed = (each: Options['censor']): boolean =>
    typeof each === 'object' ? each?.as === 'remove' : typeof each !== 'function';
  return ![censor, ...Object.values(censorBy)].every(isFixed);
}

/** From the child at `first` up to the last, which may be unfinished. */
function runFrom(reader: JsonReader, children: readonly Node[], first: number): Range[] {
  const [from, last] = [children[first], children.at(-1)];
  return from && last && from !== last
    ? [[offsetOf(reader, from, ENTRY_START), offsetOf(reader, last, ENTRY_START)]]
    : [];
}

/** The finished children of each container from this one down to where the text stops. */
function runsInside(reader: JsonReader, container: Node): Range[] {
  const runs: Range[] = [];
  for (let node: Node | undefined = container; node?.isContainer; ) {
    const children = reader.firstChildren(node, Number.POSITIVE_INFINITY);
    runs.push(...runFrom(reader, children, 0));
    node = children.at(-1);
  }
  return runs;
}

/** Whether nothing inside this open value can be written, whatever comes next. */
function goesUnread(editor: Editor, node: Node): boolean {
  const { options } = editor.record.compiled;
  if (node.change !== 'whole') return node.change === 'cut';
  // An unlisted value may yet show a kept part, and without its first items a list would have other indexes.
  if (node.scope?.mode === 'unlisted' && node.scope.path && options.keep?.some(selectsItems)) return false;
  return editor.removes(node) || !readsValues(options);
}

/** The members at the end of an open object that are removed. */
function removedMembers(reader: JsonReader, editor: Editor, { kind, children }: Node, at: number): Range[] {
  const stays = (child: Node): boolean => offsetOf(reader, child, ENTRY_START) < at || !editor.removes(child);
  // The first members stay, since they may be the labels of later ones.
  const first = Math.max(children.slice(0, -1).findLastIndex(stays) + 1, MOST_NEIGHBOURS);
  return kind === 'object' ? runFrom(reader, children, first) : [];
}

/** The longest stretch after `at` of which nothing will be written. */
export function droppable(reader: JsonReader, editor: Editor, at: number, drops: Drops): Range | undefined {
  const { paths = [], keep = [] } = editor.record.compiled.options;
  // What a filter reads must be there again when the rest of the value comes.
  const mayShrink = drops !== 'trimmed' && ![...paths, ...keep].some((path) => path.includes('[?'));
  const containers = openContainers(reader);
  const children = containers.at(-1)?.children ?? reader.roots;
  const trimmed = children.findIndex(({ change }) => change === 'rest');
  const last = children.at(-1);
  const runs = trimmed >= 0 ? runFrom(reader, children, trimmed + 1) : [];
  if (mayShrink && last && (trimmed >= 0 || goesUnread(editor, last))) runs.push(...runsInside(reader, last));
  if (mayShrink && drops === 'members')
    runs.push(...containers.flatMap((node) => removedMembers(reader, editor, node, at)));
  return runs.filter(([start]) => start >= at).sort((a, b) => b[1] - b[0] - (a[1] - a[0]))[0];
}
