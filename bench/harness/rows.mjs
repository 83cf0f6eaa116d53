// What is measured, in the order printed. A row is the time of `contender` over that of `baseline`, unless it has a
// `unit`. `target` is a ceiling (`strict`: it must stay below), and `share` the part of a round that a slow peer gets.
// With `laps`, a round goes through its records that many times.
import { runRetained, runStartup } from './startup.mjs';

const overPino = (name, label, more) => ({ name, label, baseline: 'pino', contender: name, ...more });
const hookOn = (mix, label) => overPino(mix, label, { contender: 'hook', mix });
const startup = (name, label, more) => ({ name, label, measure: runStartup, loader: 'import', ...more });

const targets = [
  overPino('hook', 'pino hook over bare pino', { target: 1.25, chart: 'logveil, every default detector' }),
  overPino('paths', 'pino hook with 20 `paths` over bare pino', {
    contender: 'hook with paths',
    target: 1.35,
    chart: 'logveil, defaults and 20 paths',
  }),
  {
    name: 'winston',
    label: 'winston format over bare winston',
    baseline: 'winston',
    contender: 'format',
    target: 1.35,
  },
  {
    name: 'console',
    label: 'console patch over the bare console',
    baseline: 'console',
    contender: 'patch',
    target: 1.35,
  },
  {
    name: 'transport',
    label: 'Transport over `pino/file`, until the file is complete',
    baseline: 'pino/file',
    contender: 'transport',
    target: 1.25,
    records: 50_000,
    rounds: 7,
    starts: 1,
  },
  {
    name: 'json',
    label: '`json` over `JSON.parse`, clean lines',
    baseline: 'JSON.parse',
    contender: 'json',
    mix: 'clean',
    target: 0.4,
  },
  {
    name: 'text',
    label: '`text` over one e-mail regex, 5 kB of clean prose',
    baseline: 'e-mail regex',
    contender: 'text',
    mix: 'prose',
    target: 1,
    strict: true,
  },
  {
    name: 'detectors',
    label: 'Hook with 10 times the detectors over the default hook',
    baseline: 'hook',
    contender: 'tenfold hook',
    target: 1.1,
  },
  overPino('scalar', 'pino hook without WebAssembly over bare pino', {
    contender: 'scalar hook',
    target: 1.8,
    chart: 'logveil, without WebAssembly',
  }),
  startup('import', 'Import and `createRedactor()` over importing pino', { target: 1 }),
  startup('memory', 'Memory retained after import and one record', {
    measure: runRetained,
    use: true,
    unit: ' MB',
    target: 5,
    strict: true,
  }),
];

const variations = [
  overPino('hook-file', 'pino hook over bare pino, both to a file', { contender: 'hook', toFile: true }),
  overPino('pino-redact-file', "pino's `redact`, 4 exact paths, both to a file", {
    contender: 'pino-redact',
    toFile: true,
    peer: true,
  }),
  overPino('paths-frequent', 'pino hook with the 20 `paths` and one that matches every HTTP request', {
    contender: 'hook with a frequent path',
  }),
  {
    name: 'transport-long',
    label: 'Transport over `pino/file`, 500,000 lines a worker',
    baseline: 'pino/file',
    contender: 'transport',
    records: 50_000,
    laps: 10,
    rounds: 7,
  },
  {
    name: 'detectors-json',
    label: '`json` with 10 times the detectors over the default `json`',
    baseline: 'json',
    contender: 'tenfold json',
  },
  startup('require', '`require` and `createRedactor()` over requiring pino', { loader: 'require' }),
  startup('first-record', 'Import, `createRedactor()` and one record over importing pino', { use: true }),
];

const mixes = [
  hookOn('clean', 'All records clean'),
  hookOn('dirty', 'Every record sensitive'),
  hookOn('non-ascii', 'Non-ASCII text in every record'),
  hookOn('large', '64 kB records, one item in ten sensitive'),
];

const peers = [
  ['pino-redact', "pino's `redact`, 4 exact paths"],
  ['pino-wildcards', "pino's `redact`, 6 keys at 3 depths"],
  ['fast-redact', 'fast-redact, 4 exact paths'],
  ['deep-redact', '@hackylabs/deep-redact, 6 keys', 0.5],
  ['logtape-fields', '@logtape/redaction, default fields and cookie'],
  ['logtape-patterns', '@logtape/redaction, all its patterns'],
  ['redactpii', '@redactpii/node, defaults'],
  ['redactum', 'redactum, defaults', 0.1],
  ['json-round-trip', 'Parsing and serialising the line, no redaction'],
].map(([name, label, share]) => overPino(name, label, { share, peer: true, chart: label.replaceAll('`', '') }));

export const ROWS = Object.entries({ targets, variations, mixes, peers }).flatMap(([group, rows]) =>
  rows.map((row) => ({ ...row, group })),
);
