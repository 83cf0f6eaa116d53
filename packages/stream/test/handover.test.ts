// A file's reader tries to rest after each block, and another thread's reader then takes over.
import { createRedactor } from '@logveil/core';
import { engineFor } from '@logveil/core/adapter';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Assembler, gathering, Records, splitLines } from '../src/parts';
import { DOCUMENTS } from './documents';
import { times } from './support';

vi.setConfig({ testTimeout: 120_000 });

const SIZES = { piece: 900, longest: 1800, ahead: 200, behind: 128 };
const SECRETS = /otter\d+Plum/g;

/** With `handsOver`, a new assembler goes on wherever one rests. */
function readBlocks(blocks, { handsOver, options = {} }) {
  const [losses, lines] = [[], []];
  const records = new Records({
    engine: engineFor(options),
    secrets: gathering(() => {}),
    onWarning: ({ problem }) => losses.push(problem),
    onFinding: (_, line) => lines.push(line),
  });
  let assembler = new Assembler(records, { sizes: SIZES });
  let [output, rests] = ['', 0];
  for (const [index, block] of blocks.entries()) {
    const ahead = blocks
      .slice(index + 1, index + 20)
      .join('')
      .slice(0, SIZES.ahead);
    output += assembler.push(block) + (ahead && assembler.settle(ahead));
    const { restingState, line } = assembler;
    if (restingState === undefined) continue;
    rests++;
    if (!handsOver) continue;
    assembler = new Assembler(records, { sizes: SIZES });
    assembler.resume(restingState, line);
  }
  return { output: output + assembler.end(), losses, lines, rests };
}

function inBlocks(parts, count) {
  return times(Math.ceil(parts.length / count), (index) => parts.slice(index * count, (index + 1) * count).join(''));
}

test('what the library removes from the whole text goes, and a handover changes nothing', () => {
  const documents = fc.array(fc.tuple(fc.constantFrom(...Object.values(DOCUMENTS)), fc.nat(60)), { maxLength: 5 });
  const property = fc.property(documents, fc.integer({ min: 1, max: 12 }), (parts, lines) => {
    let count = 0;
    const text = parts.map(([make, size]) => make(size + 1, () => `otter${count++}Plum`)).join('');
    const blocks = inBlocks(splitLines(text), lines);
    const alone = readBlocks(blocks, { handsOver: false });
    const stays = new Set(createRedactor().text(text).match(SECRETS));
    expect([(alone.output.match(SECRETS) ?? []).filter((each) => !stays.has(each)), alone.losses]).toEqual([[], []]);
    expect(readBlocks(blocks, { handsOver: true })).toEqual(alone);
  });
  fc.assert(property, { seed: 17, endOnFailure: true, numRuns: 150 });
});

test.each([
  ['plain lines', DOCUMENTS['plain lines']],
  ['long values', (count) => times(count, (id) => `${id} password="${'a7 '.repeat(id % 5 ? 1 : 50)}"\n`).join('')],
  ['prefixed JSON lines', DOCUMENTS['prefixed JSON lines']],
  ['lines with tabs', (count) => times(count, (id) => (id % 7 ? `10:00\tINFO\torder ${id}\n` : 'retrying\n')).join('')],
])('it rests after every block of %s', (_, make) => {
  const blocks = inBlocks(splitLines(make(100, () => 'otter1Plum')), 5);
  expect(readBlocks(blocks, { handsOver: true }).rests).toBe(blocks.length - 1);
});

test.each([{}, { paths: ['**.plan'] }, { paths: ['items[70].id'] }, { trim: { arrays: 90 } }])(
  'a list of records is handed over with the result of the whole, under %o',
  (options) => {
    const items = times(100, (id) => ({ id, plan: 'gold', password: `otter${id}Plum`, tags: [{ a: 1 }] }));
    const text = JSON.stringify({ kind: 'list', items, last: { token: 'otter100Plum' } }, null, 1);
    const { output, losses, rests } = readBlocks(inBlocks(text.split(/(?<=\n {2}\},)/), 4), {
      handsOver: true,
      options,
    });
    expect({ output, losses }).toEqual({ output: createRedactor(options).json(text), losses: [] });
    expect(rests).toBeGreaterThan(10);
  },
);
