import type { PartOptions } from '../../types';
import { ENTRY_SIZE, type Setup } from '../setup';
import { INSPECT } from '../value/live-node';
import type { Place } from './places';

type Fields = Record<PropertyKey, unknown>;

/** Past these it gives up, which also ends a cycle. */
const DEEPEST = 16;
const MOST_ENTRIES = 4000;
const LONGEST_KEY = 64;
/** The least number that a built-in detector can know by its shape. */
export const LONG_NUMBER = 1e8;

/** One value, as it was read. Nothing is read twice, since a getter need not answer the same way again. */
export class Entry {
  /** Its first child, and its next sibling. */
  first: Entry | undefined = undefined;
  next: Entry | undefined = undefined;
  /** Where its strings end in the outline's text. */
  end = 0;
  /** Whether its place and all places inside it are quiet. */
  isQuiet: boolean;

  constructor(
    readonly place: Place,
    readonly value: unknown,
  ) {
    this.isQuiet = place.isQuiet;
  }
}

/** Reads plain data into entries, and all its strings into one text for one sweep. It gives up on anything else. */
export class Outline {
  text = '';
  private entries = 0;

  constructor(
    private readonly setup: Setup,
    private readonly options: PartOptions,
  ) {}

  /** An entry for the list, with the values as its children. */
  read(values: readonly unknown[]): Entry | undefined {
    const { places, limits } = this.setup;
    const list = new Entry(places.text, values);
    let last: Entry | undefined;
    try {
      for (const value of values) {
        last = this.add(list, last, typeof value === 'object' ? places.root : places.text, value, 0);
        if (!last) return undefined;
      }
    } catch {
      return undefined;
    }
    const { text, entries } = this;
    // Keys are not in the text, so each entry is charged for the longest that is let through.
    return entries > limits.width || text.length + entries * (ENTRY_SIZE + LONGEST_KEY) > limits.size
      ? undefined
      : list;
  }

  private add(parent: Entry, last: Entry | undefined, place: Place, value: unknown, depth: number): Entry | undefined {
    const entry = new Entry(place, value);
    // Each ends in a quote, as it would in JSON, since some triggers do.
    if (typeof value === 'string') this.text += `${value}"`;
    else if (typeof value === 'number') {
      const mayBeFound = (value >= LONG_NUMBER && !place.scope.isId) || this.setup.triggers.hasSearches;
      if (mayBeFound || !place.isQuiet) this.text += `${value}"`;
    } else if (typeof value === 'object') {
      if (value !== null && !this.addObject(entry, value as Fields, depth)) return undefined;
    } else if (typeof value !== 'boolean' && value !== undefined) return undefined;
    entry.end = this.text.length;
    if (last) last.next = entry;
    else parent.first = entry;
    if (!entry.isQuiet) parent.isQuiet = false;
    return entry;
  }

  private addObject(entry: Entry, object: Fields, depth: number): boolean {
    const { skip, ownsSymbols } = this.options;
    if (depth >= DEEPEST || depth >= this.setup.limits.depth || skip?.(object)) return false;
    const prototype = Object.getPrototypeOf(object);
    if (prototype === Date.prototype) return depth > 0 && entry.isQuiet && !this.setup.triggers.hasSearches;
    const isArray = Array.isArray(object);
    if (!isArray && prototype !== Object.prototype && prototype !== null) return false;
    if (entry.place.scope.mode === 'redact') return true;
    if (object.toJSON !== undefined || object[INSPECT] !== undefined) return false;
    if (isArray) return this.addItems(entry, object, depth + 1);
    if (!(ownsSymbols && depth === 0) && Object.getOwnPropertySymbols(object).length > 0) return false;
    return this.addFields(entry, object, depth + 1);
  }

  private addItems(entry: Entry, items: readonly unknown[], depth: number): boolean {
    const { length } = items;
    this.entries += length;
    if (this.entries > MOST_ENTRIES) return false;
    let last: Entry | undefined;
    for (let index = 0; index < length; index++) {
      last = this.add(entry, last, entry.place.item(index), items[index], depth);
      if (!last) return false;
    }
    return true;
  }

  private addFields(entry: Entry, object: Fields, depth: number): boolean {
    const { place } = entry;
    const avoidsGetters = this.options.asInspected;
    let last: Entry | undefined;
    for (const key in object) {
      if (key.length > LONGEST_KEY || ++this.entries > MOST_ENTRIES) return false;
      if (avoidsGetters && Object.getOwnPropertyDescriptor(object, key)?.get) return false;
      last = this.add(entry, last, place.field(key), object[key], depth);
      if (!last) return false;
    }
    return true;
  }
}
