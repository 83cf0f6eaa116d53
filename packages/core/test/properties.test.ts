import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtIn } from '../src/catalogue/index';
import { sharedKernel } from '../src/detect/rules';
import { Kernel } from '../src/kernel/kernel';
import { DATA_KEYS, ENTER, ITEMS, SCOPE_ID_STEP, SWEEP_LONG_NUMBER, SWEEP_STRING } from '../src/kernel/plan-table';
import { IS_VALID } from '../src/kernel/tape';
import { createEngine } from '../src/redactor';
import { PLANTS, runs, seeded, someOptions, timeout, trickyData, trickyText } from './support/arbitraries';

const redactors = new Map();
function redactorFor(options, kind = 'simd') {
  if (!redactors.has(options)) redactors.set(options, {});
  redactors.get(options)[kind] ??= createEngine(options, kind).redactor;
  return redactors.get(options)[kind];
}
const DEFAULTS = {};
const STRETCH = 1792;

function property(name, ...arbitrariesAndCheck) {
  test(name, () => fc.assert(fc.property(...arbitrariesAndCheck), runs), timeout);
}

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

function parses(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The same data as other serialisers write it: spaced, or with escapes where none is needed. */
const respelled = fc
  .tuple(trickyData, fc.constantFrom(0, 2), fc.constantFrom(/$^/g, /[@/<>&]/g, /[^\0-\x7f]|w/g))
  .map(([data, indent, escaped]) => ({
    data,
    line: JSON.stringify(data, null, indent).replace(
      escaped,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  }));

/** JSON with one piece cut out or put in. */
const damaged = fc
  .tuple(
    fc.oneof(trickyData, fc.jsonValue()),
    fc.nat(),
    fc.nat(3),
    fc.constantFrom('', ',', '"', '}', ']', ':', '0', ' ', '-', 'e'),
  )
  .map(([data, place, cut, insert]) => {
    const line = JSON.stringify(data);
    const at = place % (line.length + 1);
    return line.slice(0, at) + insert + line.slice(at + cut);
  });

/** Where the SIMD sweep passes from one window to the next, and from one stretch to the next. */
const shift = fc.oneof(fc.nat(130), fc.integer({ min: STRETCH - 130, max: STRETCH }));

property('the SIMD sweep and its scalar twin report the same candidates', shift, trickyText, (spaces, tail) => {
  const text = ' '.repeat(spaces) + tail;
  expect(sharedKernel(builtIn, 'simd').sweep(text)).toEqual(sharedKernel(builtIn, 'scalar').sweep(text));
});

const SWEEP_ALL = ENTER | SWEEP_STRING | SWEEP_LONG_NUMBER;
const sweepingKernels = {};

/** Has one plan for every value: sweep it. No key has a plan of its own, so those with digits go too. */
function sweepingKernel(kind) {
  if (!sweepingKernels[kind]) {
    const kernel = new Kernel(kind, sharedKernel(builtIn, kind));
    for (const general of [ITEMS, DATA_KEYS]) kernel.addPlan(SCOPE_ID_STEP + general, '', SWEEP_ALL, SCOPE_ID_STEP);
    sweepingKernels[kind] = kernel;
  }
  return sweepingKernels[kind];
}

function tapeOf(line, kind = 'simd') {
  const kernel = sweepingKernel(kind);
  const tape = kernel.readJson(line, SWEEP_ALL, SCOPE_ID_STEP, 3, 1000);
  kernel.release(tape);
  return { ...tape, cells: tape.cells.slice(0, tape.length) };
}

property('both tokenisers give the same tape and candidates', damaged, (line) => {
  expect(tapeOf(line)).toEqual(tapeOf(line, 'scalar'));
});

property('both sweeps give the same output', someOptions, damaged, (options, line) => {
  expect(redactorFor(options).json(line)).toBe(redactorFor(options, 'scalar').json(line));
});

// Where WebAssembly does not start, a request for SIMD gets the scalar twin, and the three properties above would
// compare it with itself. Only one project of `npm run test:restricted` runs that way on purpose.
test('the comparisons of the two sweeps run on WebAssembly', ({ task }) => {
  const expected = task.file.projectName === '--no-expose-wasm' ? 'scalar' : 'simd';
  const kindsFor = (kind) => [sharedKernel(builtIn, kind).kind, sweepingKernel(kind).kind];
  expect(kindsFor('simd')).toEqual([expected, expected]);
  expect(kindsFor('scalar')).toEqual(['scalar', 'scalar']);
  const check = (options) => {
    expect([redactorFor(options).sweep, redactorFor(options, 'scalar').sweep]).toEqual([expected, 'scalar']);
  };
  fc.assert(fc.property(someOptions, check), seeded);
});

property('json and value agree, and the input is never changed', someOptions, trickyData, (options, data) => {
  const redactor = redactorFor(options);
  const { errors } = redactor.stats();
  expect(redactor.json(JSON.stringify(data))).toBe(JSON.stringify(redactor.value(deepFreeze(data))));
  expect(redactor.stats().errors).toBe(errors);
});

property('valid JSON stays valid, however it is spelled', someOptions, respelled, (options, { data, line }) => {
  const redactor = redactorFor(options);
  expect(JSON.stringify(JSON.parse(redactor.json(line)))).toBe(JSON.stringify(redactor.value(data)));
});

property('the tokeniser accepts what JSON.parse accepts', damaged, (line) => {
  const isValid = (tapeOf(line).flags & IS_VALID) !== 0;
  if (parses(line)) expect(isValid).toBe(true);
  // It also lets through several documents in a row, and bad escapes inside strings.
  else if (isValid) expect(line).toMatch(/\\|[\]}"\del]\s*[[{]/);
});

property('data with no finding comes back as it is', trickyData, (data) => {
  const redactor = redactorFor(DEFAULTS);
  const line = JSON.stringify(data);
  const isClean = redactor.scan(data).length === 0;
  expect(redactor.value(data) === data).toBe(isClean);
  expect(redactor.json(line) === line).toBe(isClean);
});

// Seeded only. In long runs, a rare value glued to a label and another finding is hidden further: see docs/replacements.md.
test(
  'twice equals once, and counts nothing more',
  () => {
    const check = (options, data) => {
      // A censor that holds a quote, like a cut, changes how the text around it reads.
      fc.pre(options.censor === undefined && options.trim === undefined);
      const redactor = redactorFor(options);
      const once = redactor.json(JSON.stringify(data));
      const { redactions } = redactor.stats();
      expect(redactor.json(once)).toBe(once);
      if (!options.remove) expect(redactor.stats().redactions).toBe(redactions);
    };
    fc.assert(fc.property(someOptions, trickyData, check), { ...seeded, numRuns: 2000 });
  },
  timeout,
);

const filler = fc.array(fc.constantFrom('a', 'word ', 'é', '密', '😀', '\ud800', '\udc00', '\n', '\\', '"'), {
  maxLength: 70,
  size: 'max',
});

property(
  'a planted secret survives nowhere',
  fc.constantFrom(...PLANTS),
  filler,
  filler,
  fc.constantFrom(' ', '\n', '\t', '密', '😀'),
  ({ text, gone }, before, after, gap) => {
    const message = `${before.join('')}${gap}${text} ${after.join('')}`;
    for (const kind of ['simd', 'scalar']) {
      const redactor = redactorFor(DEFAULTS, kind);
      expect(redactor.text(message)).not.toContain(gone);
      expect(redactor.json(JSON.stringify({ message }))).not.toContain(gone);
      expect(redactor.json(JSON.stringify({ body: JSON.stringify({ message }) }))).not.toContain(gone);
      expect(redactor.value({ list: [message] }).list[0]).not.toContain(gone);
    }
  },
);

test("a planted secret is found at every offset around the sweep's boundaries", () => {
  for (const { text, gone } of PLANTS) {
    for (const shift of Array.from({ length: 131 }, (_, index) => [index, STRETCH - index]).flat()) {
      expect(redactorFor(DEFAULTS).text(' '.repeat(shift) + text)).not.toContain(gone);
      expect(redactorFor(DEFAULTS).json(JSON.stringify([`${' '.repeat(shift)}\n${text}`]))).not.toContain(gone);
    }
  }
});

property('a line that is cut short anywhere still loses its secrets', fc.nat(), (place) => {
  const line =
    '{"a":1,"credentials":{"k":["heron-42"]},"user":{"plan":"stork-55"},"m":"to ana.valk@example.org x","z":0}';
  const cut = line.slice(0, place % line.length);
  const output = redactorFor(PLAN).json(cut);
  expect(output).not.toMatch(/her|sto/);
  if (cut.includes('.org')) expect(output).not.toContain('ana.valk');
});
const PLAN = { paths: ['user.plan'] };

property(
  'a path is parsed or refused with a clear error, and a parsed one never breaks a line',
  fc.array(fc.constantFrom('a', 'b', '.', '..', '*', '**', '[', ']', '"', "'", '0', '$', '\\', ' '), { minLength: 1 }),
  trickyData,
  (parts, data) => {
    let redactor = redactorFor(DEFAULTS);
    try {
      redactor = createEngine({ paths: [parts.join('')] }, 'scalar').redactor;
    } catch (error) {
      expect(error.message).toMatch(/^logveil: /);
      return;
    }
    expect(redactor.json(JSON.stringify(data))).toBe(JSON.stringify(redactor.value(data)));
  },
);
