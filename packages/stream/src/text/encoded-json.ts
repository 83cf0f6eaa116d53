// In text, a label follows its value by a few kilobytes at most, and so much is read ahead of every cut. Only in JSON
// may it come later. Plain JSON is followed as a document, which leaves JSON that is escaped or percent-encoded.
import { awaitsName, decodedForms, type Engine, jsonEntries } from '@logveil/core/adapter';
import { jsonValues } from '../json/values';

const ENCODED_OBJECT = /(?:\{|%(?:25){0,3}7B)(?:\\{1,4}[nrt]|\s){0,80}(?:\\|%|&)/i;

/** Whether a cut at `at` divides an encoded object that has a `value`, and that could still get its `name` after `text`. */
export function hidesLateName(engine: Engine, text: string, at: number): boolean {
  const lineStart = text.lastIndexOf('\n', at - 1) + 1;
  const before = text.slice(lineStart, at);
  if (text.includes('\n', at) || !ENCODED_OBJECT.test(before)) return false;
  const cuts = decodedForms(before).map(({ length }) => length);
  return decodedForms(text.slice(lineStart)).some((form, layer) => {
    const open = jsonValues(engine, form).find(({ isOpen }) => isOpen);
    if (!open) return false;
    const cut = (cuts[layer] ?? cuts.at(-1) ?? before.length) - open.start;
    return jsonEntries(engine, form.slice(open.start)).some(
      ({ isClosed, children }) => !isClosed && children.some(({ key, start }) => start < cut && awaitsName(key)),
    );
  });
}
