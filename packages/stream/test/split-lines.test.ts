import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble, chop, PAUSE, times } from './support';

const line = (stream, tag, text) => `2025-03-01T10:00:00.1Z ${stream} ${tag} ${text}\n`;
const partsOf = (stream, text, length) =>
  chop(text, [length]).map((part, index, all) => line(stream, index < all.length - 1 ? 'P' : 'F', part));

/** What each container wrote. */
function rejoined(output) {
  const streams = { stdout: '', stderr: '' };
  for (const [, stream, tag, text] of output.matchAll(/^\S+ (\w+) ([PF]) (.*)$/gm))
    streams[stream] += tag === 'F' ? `${text}\n` : text;
  return streams;
}

test("parts are joined for each stream, and another stream's line keeps its place", () => {
  const warning = line('stderr', 'F', 'low disk');
  const { output, lines } = assemble([
    line('stdout', 'P', '{"a":1,') +
      warning +
      line('stdout', 'P', '"token":"stork') +
      line('stdout', 'F', 'Basalt5521q"}'),
  ]);
  expect(output).toBe(warning + line('stdout', 'F', '{"a":1,"token":"[REDACTED:token]"}'));
  expect(lines).toEqual([3]);
});

test('in any order, at any length and across pauses, secrets go and clean lines stay', () => {
  const record = (value) => JSON.stringify({ passwords: times(40, () => value), n: 1 });
  const property = fc.property(
    fc.integer({ min: 5, max: 200 }),
    fc.infiniteStream(fc.nat(5)),
    fc.constantFrom(300, 100_000),
    (length, choices, piece) => {
      const queues = ['stdout', 'stderr'].map((stream) => partsOf(stream, record('otterPlum71x'), length));
      const chunks = [];
      while (queues.some((queue) => queue.length > 0)) {
        const { value } = choices.next();
        chunks.push(value === 5 ? PAUSE : (queues[value % 2].shift() ?? ''));
      }
      const expected = `${record('[REDACTED:password]')}\n`;
      const sizes = { piece, longest: 2 * piece, ahead: 100, behind: 64 };
      expect(rejoined(assemble(chunks, { sizes }).output)).toEqual({ stdout: expected, stderr: expected });
      const clean = chunks.filter((chunk) => chunk !== PAUSE).join('');
      expect(assemble([clean], { options: { only: ['email'] } }).output).toBe(clean);
    },
  );
  fc.assert(property, { seed: 17, numRuns: 40 });
});

test('a line whose end never comes is still written', () => {
  expect(assemble([line('stdout', 'P', 'password=otter'), PAUSE, line('stdout', 'P', 'Plum71x')]).output).toBe(
    line('stdout', 'P', 'password=[REDACTED:password]'),
  );
});

test('a repeat that the parts divide goes after its label, and is reported before it', () => {
  const label = line('stdout', 'F', '{"password":"heronQuartz41"}');
  const repeat = partsOf('stdout', 'login failed with heronQuartz41', 22).join('');
  const after = assemble([label, repeat]);
  expect([rejoined(after.output).stdout.split('\n')[1], after.losses]).toEqual([
    'login failed with [REDACTED:password]',
    [],
  ]);
  expect(assemble([repeat, label]).losses).toEqual([expect.stringContaining('label came only after')]);
});
