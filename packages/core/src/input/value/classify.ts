import { decoder, encoder, fromCodes, toCodes } from '../../base/utf8';
import { isIndex } from '../../paths/parse';
import type { Node } from '../node';
import type { Form, Particulars } from './forms';

const COLLECTION = /^(?:Map|Set|Headers|URLSearchParams|FormData)$/;
/** Listing a typed array's keys lists its every index, which takes a hundred times as long as reading its text. */
const LONGEST_LISTED = 16_384;

function setText(node: Node, text: string, fromText?: Particulars['fromText']): void {
  node.kind = 'string';
  node.spelled = text;
  if (fromText) node.note({ fromText });
}

type ArrayType = { from(units: ArrayLike<number>): unknown };

/** Bytes are read as UTF-8, and wider integers as one character each. */
function classifyBinary(node: Node, value: ArrayBufferView | ArrayBuffer, tag: string, sizeLimit: number): void {
  node.kind = 'opaque';
  if (/Float|Big/.test(tag)) return;
  const rebuild = (units: ArrayLike<number>): unknown => (value.constructor as unknown as ArrayType).from(units);
  // One character past the limit is enough to have it cut.
  if (/16|32/.test(tag)) {
    const units = (value as Uint16Array).subarray(0, sizeLimit + 1);
    setText(node, fromCodes(units), (text) => rebuild(toCodes(text)));
    return;
  }
  const length = Math.min(value.byteLength, sizeLimit * 4 + 4);
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, length)
    : new Uint8Array(value, 0, length);
  setText(node, decoder.decode(bytes), (text) => {
    const redacted = encoder.encode(text);
    if (tag.endsWith('Array')) return rebuild(redacted);
    return tag === 'DataView' ? new DataView(redacted.buffer) : redacted.buffer;
  });
}

/** Whether the runtime defines this prototype's class, rather than an application that may use the same name. */
export function isPlatform({ constructor: type }: object): boolean {
  return type && Reflect.get(globalThis, type.name) === type;
}

/** Tags hold across realms, where `instanceof` does not. Older Workers set none, and an Error may set its own. */
function typeName(value: object): string {
  let name = Object.prototype.toString.call(value).slice(8, -1);
  for (const prototype of prototypesOf(value)) {
    const inherited = prototype.constructor?.name;
    if (inherited === 'Error') return inherited;
    if (name === 'Object' && isPlatform(prototype)) name = inherited;
  }
  return name;
}

/** The nearest first, and without the one that all objects share. */
export function prototypesOf(value: object): object[] {
  const prototype = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? [prototype, ...prototypesOf(prototype)] : [];
}

/** The properties that were put on a list, a collection or a boxed value. */
export function addedKeys(value: object): string[] {
  return (value as Uint8Array).byteLength > LONGEST_LISTED ? [] : Object.keys(value).filter((key) => !isIndex(key));
}

/** Node's sockets, outgoing requests and agents. They lead to the whole state of the process, which is slow to read. */
export function isConnection({ form, source }: Node): boolean {
  return form === 'instance' && ('setNoDelay' in (source as object) || 'keepSocketAlive' in (source as object));
}

function classifyObject(node: Node, value: object, sizeLimit: number): void {
  const prototype = Object.getPrototypeOf(value);
  node.kind = Array.isArray(value) ? 'array' : 'object';
  node.form = node.kind === 'array' ? 'array' : 'plain';
  if (node.kind === 'array' || prototype === null || prototype === Object.prototype) return;
  const tag = typeName(value);
  if (ArrayBuffer.isView(value) || tag.endsWith('ArrayBuffer'))
    classifyBinary(node, value as ArrayBuffer, tag, sizeLimit);
  else if (tag === 'Date') setText(node, (value as Date).toJSON() ?? '');
  else if (tag === 'URL' || tag === 'RegExp' || tag === 'String') setText(node, String(value));
  else if (tag === 'Number' || tag === 'BigInt' || tag === 'Boolean') classifyPrimitive(node, value.valueOf());
  else if (tag === 'Error') node.form = 'error';
  else if (tag === 'Request' || tag === 'Response') node.form = 'message';
  else node.form = COLLECTION.test(tag) ? (tag as Form) : 'instance';
  if (tag === 'Set') node.kind = 'array';
  if (!node.isContainer && addedKeys(value).length > 0) {
    node.kind = 'object';
    node.form = 'boxed';
  }
}

/** Fills in the kind and text of the usual values. False for any other. */
export function classifyPrimitive(node: Node, value: unknown): boolean {
  if (typeof value === 'string') setText(node, value);
  else if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') {
    node.kind = typeof value === 'boolean' ? 'boolean' : 'number';
    node.spelled = typeof node.source === 'number' ? undefined : String(value);
  } else return value === null || value === undefined;
  return true;
}

/** The same for the others. Throws where the value does, as a revoked Proxy will. */
export function classify(node: Node, value: unknown, sizeLimit: number): void {
  if (typeof value === 'symbol') setText(node, value.description ?? '', Symbol);
  else if (typeof value !== 'function' || Object.keys(value).length > 0)
    classifyObject(node, value as object, sizeLimit);
}
