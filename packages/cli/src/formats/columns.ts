import type { Redactor } from '@logveil/core';
import { type Edit, engineFor, type PartOptions, type RecordPass } from '@logveil/core/adapter';
import { type Anchor, forPiece, moved, Windows1252View } from '@logveil/stream/parts';

/** A table's row. */
export interface Cells {
  readonly keys: readonly string[];
  readonly values: readonly string[];
  /** Where the record has a cell's value. */
  anchorsOf(column: number): readonly Anchor[];
}

const SETTINGS =
  'setting|param(?:eter)?|option|(?:env(?:ironment)?[ _-]?)?var(?:iable)?|property|config(?:uration)?|preference';
const SETTING_HEADING = new RegExp(`^(?:${SETTINGS})s?(?:[ _-]?(?:name|key))?$`, 'i');
const NAME_HEADING = new RegExp(`${SETTING_HEADING.source}|^(?:name|key|field|attribute|item|header)$`, 'i');
const VALUE_HEADING = /values?(?: ?[[(].*)?$|(?:^|[ _.-])val$|^(?:default|current)$/i;
const NOTE_HEADING = /^$|desc|comment|note|type|source|scope|unit|status|required|updated|created|modified|date|^id$/i;
const LONGEST_NAME = 256;

/** A heading as a key. It is redacted first, since it ends up in paths. */
export function toKey(heading: string, probe: Redactor): string {
  return probe.text(new Windows1252View(heading).show(heading).trim());
}

/** Whether `any` value under this key goes, or only `some` of a certain form. */
export function takenUnder(key: string, probe: Redactor): 'any' | 'some' | 'none' {
  if (key === '') return 'none';
  const { labels, hints, rule } = engineFor(probe).describeKey(key);
  if (rule === 'keep') return 'none';
  if (rule !== 'scan' || labels.length > 0) return 'any';
  return hints.length > 0 ? 'some' : 'none';
}

export function isSensitiveKey(key: string, probe: Redactor): boolean {
  return takenUnder(key, probe) !== 'none';
}

interface Headings {
  /** In a table of settings, the column with their names, and otherwise -1. */
  readonly nameColumn: number;
  readonly hasValueColumn: boolean;
  /** The columns that have a key, in groups in which no key repeats. */
  readonly groups: readonly (readonly number[])[];
}

/** The rows of a table share one list of keys, which is therefore judged once. */
const judged = new WeakMap<readonly string[], Headings>();

function holdsValues(key: string): boolean {
  return VALUE_HEADING.test(key);
}

function groupsOf(keys: readonly string[]): number[][] {
  const groups: number[][] = [];
  const uses = new Map<string, number>();
  for (let column = keys.length - 1; column >= 0; column--) {
    const key = keys[column];
    if (!key) continue;
    const earlier = uses.get(key) ?? 0;
    uses.set(key, earlier + 1);
    groups[earlier] ??= [];
    groups[earlier].push(column);
  }
  return groups.map((columns) => columns.reverse());
}

function headingsOf(keys: readonly string[]): Headings {
  let headings = judged.get(keys);
  if (headings) return headings;
  const named = keys.findIndex((key) => NAME_HEADING.test(key));
  const hasValueColumn = keys.some(holdsValues);
  const column = named >= 0 ? named : keys.findIndex(Boolean);
  const nameColumn = hasValueColumn || SETTING_HEADING.test(keys[column] ?? '') ? column : -1;
  headings = { nameColumn, hasValueColumn, groups: groupsOf(keys) };
  judged.set(keys, headings);
  return headings;
}

/** In a table of settings, such as `setting,value`, a row's own name is the key of its value. */
export function keysInRow(keys: readonly string[], values: readonly string[], probe: Redactor): readonly string[] {
  const { nameColumn: column, hasValueColumn } = headingsOf(keys);
  if (column < 0) return keys;
  const name = toKey((values[column] ?? '').slice(0, LONGEST_NAME).replace(/[*`]/g, ''), probe);
  if (takenUnder(name, probe) === 'none') return keys;
  return keys.map((key, index) => {
    const value = values[index];
    const isValue = hasValueColumn ? holdsValues(key) : index > column && !NOTE_HEADING.test(key);
    if (!isValue || !value || index === column || engineFor(probe).describeKey(key).rule !== 'scan') return key;
    // Core knows some pairs, such as `name` and `value`. Their findings keep the heading as their path.
    const found = probe.scan({ [keys[column] ?? '']: values[column], [key]: value });
    return found.some(({ start, end }) => end - start === value.length) ? key : name;
  });
}

export function isTableOfSettings(headings: readonly string[]): boolean {
  return headings.some((heading) => NAME_HEADING.test(heading)) && headings.some((each) => VALUE_HEADING.test(each));
}

function cellText(value: unknown): string {
  return typeof value === 'string' ? value : value === undefined || value === null ? '' : JSON.stringify(value);
}

function rowOf({ keys, values }: Cells, columns: readonly number[]): Record<string, unknown> {
  // Only without a prototype is that heading a key like any other. Such objects are slower.
  const row = keys.includes('__proto__') ? Object.create(null) : {};
  for (const column of columns) if (values[column]) row[keys[column] as string] = values[column];
  return row;
}

/** Reads a row as an object with its keys. A cell with no key is read as free text. Gives `values` itself if all stay. */
export function redactCells(pass: RecordPass, cells: Cells, options?: PartOptions): readonly string[] {
  const { keys, values } = cells;
  let redacted: string[] | undefined;
  function set(column: number, cell: string): void {
    if (cell === values[column]) return;
    redacted ??= [...values];
    redacted[column] = cell;
  }
  // A heading that repeats goes into a further object.
  for (const columns of headingsOf(keys).groups) {
    const row = rowOf(cells, columns);
    const result = pass.value(row, forRow(options, cells, columns)) as Record<string, unknown> | undefined;
    if (result === row) continue;
    for (const column of columns) {
      const key = keys[column] as string;
      if (values[column]) set(column, cellText(result && Object.hasOwn(result, key) ? result[key] : undefined));
    }
  }
  for (let column = 0; column < values.length; column++) {
    const cell = values[column];
    if (cell && !keys[column])
      set(
        column,
        pass.text(
          cell,
          forPiece(options, () => cells.anchorsOf(column)),
        ),
      );
  }
  return redacted ?? values;
}

/** The edits of an object count from the start of the cell that their path names. */
function forRow(options: PartOptions | undefined, cells: Cells, columns: readonly number[]): PartOptions | undefined {
  const onEdit = options?.onEdit;
  if (!onEdit) return options;
  const { keys } = cells;
  const place = (edit: Edit): Edit => {
    const column = edit.inKey
      ? undefined
      : (columns.find((each) => keys[each] === edit.path) ??
        columns.find((each) => `[${JSON.stringify(keys[each])}]` === edit.path));
    return column === undefined ? { ...edit, start: 0, end: 0 } : moved(edit, cells.anchorsOf(column));
  };
  return { ...options, onEdit: (edit) => onEdit(place(edit)) };
}
