import { describe, expect, test } from 'vitest';
import { builtIn } from '../src/catalogue/index';
import { buildEngine } from '../src/engine/engine';
import { redactRecord } from './support/routes';

const plain = (example) => JSON.parse(JSON.stringify(example).replace(/[«»]/g, ''));

/** `before`, with « and » around each value that differs in `after`. */
function marked(before, after) {
  if (typeof before !== 'object') return before === after ? before : `«${before}»`;
  const entries = Object.entries(before).map(([key, value]) => [key, marked(value, after[key])]);
  return Array.isArray(before) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

describe.each(builtIn.contextRules.map((rule) => [rule.docs.description, rule]))('%s', (_, rule) => {
  const detector = builtIn.detectors.find(({ id }) => id === (rule.finds ?? rule.ignores));
  const options = detector?.optIn ? { preset: 'gdpr' } : {};
  const { examples } = rule.docs;

  test('takes just what its examples mark, in values, in JSON and in JSON inside a string', () => {
    expect(rule.spares ?? detector).toBeDefined();
    for (const example of examples) {
      const record = plain(example);
      const redacted = redactRecord(options, record);
      expect(marked(record, redacted)).toEqual(example);
      expect(JSON.parse(redactRecord(options, { body: JSON.stringify(record) }).body)).toEqual(redacted);
    }
  });

  test('is needed for them, and they show a value that goes', () => {
    const contextRules = builtIn.contextRules.filter((each) => each !== rule);
    const { redactor } = buildEngine({ ...builtIn, contextRules }, options, 'scalar');
    expect(examples.map((example) => marked(plain(example), redactor.value(plain(example))))).not.toEqual(examples);
    expect(JSON.stringify(examples)).toContain('«');
  });
});

test('the keys of rules can be joined into one pattern', () => {
  const keys = builtIn.contextRules.flatMap(({ key }) => key ?? []);
  expect(keys.filter(({ flags, source }) => flags || /\\[1-9k]/.test(source))).toEqual([]);
});
