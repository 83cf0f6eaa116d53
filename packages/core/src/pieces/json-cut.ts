// Chooses where a piece of a large document ends, once the walk has judged it.
import { execAt } from '../base/sticky';
import type { JsonReader } from '../input/json/reader';
import type { Node } from '../input/node';
import { VALUE_END, VALUE_START } from '../kernel/tape';
import type { Editor } from '../output/editor';
import { isBufferData } from '../walk/neighbours';
import { type Crossing, type JsonOpening, MOST_NEIGHBOURS, offsetOf } from './json-opening';

const COMMA = /\s*,/y;
const LAST_COMMA = /\s*,\s*$/y;
const LAST_BRACKET = /[[{]\s*$/y;

export interface Cut {
  readonly at: number;
  readonly crossings: readonly Crossing[];
  /** The comma before the next item is written already. */
  readonly isAfterComma: boolean;
}

/** The containers that are open where the text stops, as far in as their children are written one by one. */
export function openContainers(reader: JsonReader): Node[] {
  const containers: Node[] = [];
  for (let node = reader.roots[0]; node?.isContainer; node = node.children.at(-1)) {
    if (node.change !== 'none' || isBufferData(node)) break;
    node.children = reader.firstChildren(node, Number.POSITIVE_INFINITY);
    containers.push(node);
    if (node.children.some(({ change }) => change === 'rest')) break;
  }
  return containers;
}

/** A censor function drops a member by returning nothing. */
function mayVanish(editor: Editor, child: Node): boolean {
  if (child.parent?.kind !== 'object' || !child.dirty) return false;
  const { censor, censorBy = {} } = editor.record.compiled.options;
  const mayDrop = [censor, ...Object.values(censorBy)].some((each) => typeof each === 'function');
  return editor.removes(child) || (mayDrop && child.change !== 'none');
}

/** How many of a container's children may go into this piece. */
function finishedIn(reader: JsonReader, editor: Editor, node: Node, skipped: number): number {
  const { children } = node;
  const last = children.at(-1);
  const trimmed = children.findIndex(({ change }) => change === 'rest');
  const isComplete = last !== undefined && execAt(COMMA, reader.line, offsetOf(reader, last, VALUE_END));
  let finished = trimmed >= 0 ? trimmed : children.length - (isComplete ? 0 : 1);
  // The plain members of a small object may explain each other, as `name` does `value`.
  const isSmall = node.kind === 'object' && skipped + finished <= MOST_NEIGHBOURS;
  while (isSmall && finished > 0 && !children[finished - 1]?.isContainer) finished--;
  // The comma that starts the next piece must have a member before it.
  return finished > 0 && children.slice(0, finished).some((child) => !mayVanish(editor, child)) ? finished : 0;
}

/** The shallowest cut that takes half of the new text, which lies between whole records, or else the last there is. */
export function chooseCut(
  reader: JsonReader,
  editor: Editor,
  opening: JsonOpening,
  reopened: readonly Node[],
): Cut | undefined {
  const { line } = reader;
  const from = opening.text.length;
  const crossings: Crossing[] = [];
  let cut: Cut | undefined;
  for (const [depth, node] of openContainers(reader).entries()) {
    const skipped = (reopened[depth] === node && opening.levels[depth]?.skipped) || 0;
    const finished = finishedIn(reader, editor, node, skipped);
    const end = finished > 0 ? offsetOf(reader, node.children[finished - 1] as Node, VALUE_END) : 0;
    // A writer that pauses has its last line passed on whole. Only in an object could a removal take the comma back.
    const isAfterComma = end > 0 && node.kind === 'array' && execAt(LAST_COMMA, line, end) !== null;
    const at = isAfterComma || execAt(LAST_BRACKET, line, offsetOf(reader, node, VALUE_START)) ? line.length : end;
    if (at > from) cut = { at, isAfterComma, crossings: [...crossings, { node, finished, skipped }] };
    if (at > (from + line.length) / 2) break;
    crossings.push({ node, finished: node.children.length - 1, skipped });
  }
  return cut;
}
