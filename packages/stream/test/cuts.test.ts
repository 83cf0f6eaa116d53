import { createRedactor } from '@logveil/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { DOCUMENTS } from './documents';
import { assemble, chop, EMAIL, KEY_LINES, KEY_ROWS, PAUSE, times } from './support';

vi.setConfig({ testTimeout: 120_000 });

const SECRETS = new RegExp(`otter\\d+Plum|${KEY_ROWS.map((row) => row.slice(0, 12)).join('|')}`, 'g');
const chunkLengths = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 5 });
const smallSizes = fc
  .integer({ min: 300, max: 900 })
  .map((piece) => ({ piece, longest: 2 * piece, ahead: 200, behind: 128 }));
const RUNS = { seed: 17, endOnFailure: true, numRuns: 15 };

function secrets() {
  let count = 0;
  return () => `otter${count++}Plum`;
}

function expectNoMoreThanTheWhole(text, { output, losses }) {
  const stays = new Set(createRedactor().text(text).match(SECRETS));
  expect({ leaked: (output.match(SECRETS) ?? []).filter((secret) => !stays.has(secret)), losses }).toEqual({
    leaked: [],
    losses: [],
  });
}

describe('what the library removes from the whole text goes', () => {
  const { 'plain lines': lines } = DOCUMENTS;

  test.each(Object.keys(DOCUMENTS))('from %s, wherever it is cut', (name) => {
    const property = fc.property(fc.nat(150), fc.nat(20), chunkLengths, smallSizes, (count, lead, lengths, sizes) => {
      const secret = secrets();
      const text = `${lines(lead, secret)}${DOCUMENTS[name](count + 1, secret)}${lines(3, secret)}the end\n`;
      const result = assemble(chop(text, lengths), { sizes });
      expectNoMoreThanTheWhole(text, result);
      expect(result.output).toMatch(/shipped\nthe end\n$/);
    });
    fc.assert(property, RUNS);
  });

  test.each(Object.keys(DOCUMENTS))('from %s, wherever its writer pauses', (name) => {
    const property = fc.property(fc.nat(40), chunkLengths, smallSizes, (count, lengths, sizes) => {
      const text = DOCUMENTS[name](count + 1, secrets());
      const chunks = chop(text, lengths).flatMap((chunk) => [chunk, PAUSE]);
      expectNoMoreThanTheWhole(text, assemble(chunks, { sizes }));
    });
    fc.assert(property, RUNS);
  });

  test('from any run of such documents', () => {
    const documents = fc.array(fc.tuple(fc.constantFrom(...Object.values(DOCUMENTS)), fc.nat(60)), { maxLength: 6 });
    const property = fc.property(documents, chunkLengths, smallSizes, (parts, lengths, sizes) => {
      const secret = secrets();
      const text = parts.map(([make, count]) => make(count + 1, secret)).join('');
      expectNoMoreThanTheWhole(text, assemble(chop(text, lengths), { sizes }));
    });
    fc.assert(property, { ...RUNS, numRuns: 5 * RUNS.numRuns });
  });

  test.each([
    ['text', (middle) => `password=otter1Plum\n${middle.join('\n')}\nsaw otter1Plum\n`],
    ['JSON', (middle) => JSON.stringify([{ password: 'otter1Plum' }, ...middle, 'saw otter1Plum'], null, 1)],
  ])('also the repeat of a secret many pieces later, in %s', (_, make) => {
    const text = make(times(500, (id) => `line ${id}`));
    const { output } = assemble([text], { sizes: { piece: 300, longest: 600, ahead: 100, behind: 64 } });
    expect(output).toBe(text.replaceAll('otter1Plum', '[REDACTED:password]'));
  });

  test('also the short last row of a key, after the line of another writer', () => {
    const text = `${KEY_LINES.toSpliced(3, 0, 'low disk').join('\n')}\n`;
    expectNoMoreThanTheWhole(text, assemble([text]));
  });

  test('also a known secret that spans lines, and a labelled one that another line repeats', () => {
    const text = 'x line1abc\nline2def y\nsaw otter1Plum\npassword=otter1Plum\n';
    const { output } = assemble(chop(text, [1]), { options: { secrets: ['line1abc\nline2def'] } });
    expect(output).toBe('x [REDACTED:known-secret] y\nsaw [REDACTED:password]\npassword=[REDACTED:password]\n');
  });
});

describe('a JSON document in pieces equals the whole', () => {
  // Each # becomes a new number, since a stream reports a repeat that comes a piece before its label.
  const leaf = fc.constantFrom(
    7,
    null,
    true,
    'gold',
    'a "b" \\ é😀 #.',
    'to#@mailbox.org',
    'free text # of some length',
  );
  const print = (data, indent) => JSON.stringify(data, null, indent).replace(/#/g, (_, at) => at);
  const key = fc.constantFrom('a', 'b', 'plan', 'password', 'items', 'type', 'li@acme-corp.io', EMAIL);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, leaf, tie('list'), tie('object')),
    list: fc.array(tie('value'), { maxLength: 9 }),
    object: fc.dictionary(key, tie('value'), { maxKeys: 6 }),
  }));
  const document = fc.record({
    items: fc.array(value, { minLength: 8, maxLength: 30 }),
    map: fc
      .array(leaf, { minLength: 70, maxLength: 90 })
      .map((all) => Object.fromEntries(all.map((each, id) => [`k${id}`, each]))),
    a: value,
  });

  test('an array that a cut divides is not matched again with other indexes', () => {
    const text = print({ items: times(40, () => 'free text'), map: times(40, () => [7]) }, 1);
    const options = { paths: ['items[3]'] };
    for (let piece = 40; piece < 200; piece++) {
      const { output, losses } = assemble(chop(text, [piece]), {
        options,
        sizes: { piece, longest: 4096, ahead: 16, behind: 16 },
      });
      expect({ output, losses }).toEqual({ output: createRedactor(options).json(text), losses: [] });
    }
  });

  test.each([
    {},
    { paths: ['items[5]', 'items[11].a', '**.plan', '$.items[3:20:4]'] },
    { paths: ['items[*].*', 'map.*', 'a'], remove: true },
    { paths: ['$.items[-2:]'] },
    { paths: ['items'] },
    { censor: { as: 'remove' } },
    { censor: { as: 'mask' }, keep: ['items[*].password'] },
    { censor: () => undefined, paths: ['map.*', '**.b'] },
    { unlisted: 'redact', keep: ['**.a'] },
    { trim: { arrays: 2, strings: 8 } },
    { trim: { arrays: 12 } },
    { mode: 'observe', trim: { arrays: 2 } },
  ])('with %o', (options) => {
    const property = fc.property(
      document,
      fc.nat(1),
      chunkLengths,
      fc.integer({ min: 40, max: 300 }),
      (data, indent, lengths, piece) => {
        const text = print(data, indent);
        const whole = createRedactor(options);
        const sizes = { piece, longest: 4096, ahead: 16, behind: 16 };
        const { output, losses, stats } = assemble(chop(text, lengths), { options, sizes });
        expect({ output, losses }).toEqual({ output: whole.json(text), losses: [] });
        expect(stats.redactions).toBe(whole.stats().redactions);
      },
    );
    fc.assert(property, RUNS);
  });

  test('under unlisted: remove it stays valid, and keeps what is listed and nothing else', () => {
    const options = { unlisted: 'remove', keep: ['**.a'] };
    const leaves = (data) => (data && typeof data === 'object' ? Object.values(data).flatMap(leaves) : (data ?? []));
    const property = fc.property(document, fc.integer({ min: 40, max: 300 }), (data, piece) => {
      const text = print(data, 1);
      const { output } = assemble([text], { options, sizes: { piece, longest: 4096, ahead: 16, behind: 16 } });
      expect(leaves(JSON.parse(output))).toEqual(leaves(JSON.parse(createRedactor(options).json(text))));
    });
    fc.assert(property, RUNS);
  });
});

describe('a value that goes whole is not held', () => {
  const sizes = { piece: 300, longest: 600, ahead: 100, behind: 64 };
  const list = times(2000, (id) => ({ id, tags: ['a', 'b'] }));
  const map = Object.fromEntries(times(3000, (id) => [`k${id}`, id]));
  const text = JSON.stringify({ a: 1, big: { list, more: [{ map }] }, map, kept: 2, to: EMAIL }, null, 1);

  test.each([
    { paths: ['big', 'map'] },
    { paths: ['big', 'map'], censor: 'gone' },
    { paths: ['big.*', 'map.*'], remove: true },
    { unlisted: 'remove', keep: ['kept'] },
    { unlisted: 'remove', keep: ['**.kept'] },
  ])('under %o', (options) => {
    let most = 0;
    const onChunk = ({ passage }) => {
      most = Math.max(most, passage.document?.held.length ?? 0);
    };
    const { output, losses, lines } = assemble(chop(text, [100]), { options, sizes, onChunk });
    expect({ output, losses }).toEqual({ output: createRedactor(options).json(text), losses: [] });
    expect(most).toBeLessThan(text.length / 20);
    expect(lines.at(-1)).toBe(text.split('\n').length - 1);
  });

  test.each([
    { paths: ['big'], censor: (value) => value.list.length },
    { paths: ['$[?(@.list[1].id==1)]'] },
    { unlisted: 'remove', keep: ['big.list[1500].id'] },
  ])('unless its inside matters, as under %o', (options) => {
    expect(assemble(chop(text, [100]), { options, sizes }).output).toBe(createRedactor(options).json(text));
  });
});

describe('where state cannot be carried, that is reported', () => {
  const sizes = { piece: 300, longest: 600, ahead: 100, behind: 64 };
  const many = times(200, (id) => `word${id}`);

  test.each([
    ['a name long after its value', JSON.stringify({ value: many, name: 'password' }, null, 1), {}, 'already written'],
    [
      'a late filter',
      JSON.stringify([{ b: many, type: 'x' }], null, 1),
      { paths: ["$[?(@.type=='x')].b"] },
      'already written',
    ],
    ...['x'.repeat(70_000), times(20_000, String)].map((value) => [
      `a name after a ${typeof value} that is too long to carry, and after more`,
      JSON.stringify({
        value,
        more: times(3, () => many),
        ...Object.fromEntries(times(400, (id) => [`k${id}`, id])),
        name: 'password',
      }),
      {},
      'already written',
    ]),
    [
      'a name after a value that stands late in a large object',
      JSON.stringify(
        Object.fromEntries(
          times(600, (id) => ({ 200: ['value', 'a'], 599: ['name', 'password'] })[id] ?? [`k${id}`, id]),
        ),
      ),
      {},
      'already written',
    ],
    ...[JSON.stringify, encodeURIComponent].map((encode) => [
      `a name long after its value, in JSON that went through ${encode.name}`,
      `got ${encode(JSON.stringify({ value: many.join(), name: 'password' }))}\n`,
      {},
      'could not be followed',
    ]),
    ['a slice from the end', JSON.stringify(times(3000, String), null, 1), { paths: ['$[-2:]'] }, 'from the end'],
    ['a bracket that never closes', `passwords: [ 'a',\n${many.join('\n')}\n`, {}, 'not closed'],
  ])('%s', (_, text, options, problem) => {
    expect(assemble(chop(text, [100]), { options, sizes }).losses[0]).toContain(problem);
  });

  test('a quote that never closes takes only so much of a live log', () => {
    const { output, losses } = assemble(['password="otter1Plum\n', ...many.flatMap((word) => [PAUSE, `${word}\n`])]);
    expect(losses).toEqual([expect.stringContaining('not closed')]);
    expect(output.endsWith(`${many.slice(60).join('\n')}\n`)).toBe(true);
  });
});
