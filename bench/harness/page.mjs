// Writes docs/performance.md and its chart from a full run.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chart } from './chart.mjs';
import { cells } from './format.mjs';
import { CONNECTIONS } from './requests.mjs';

const BENCH = fileURLToPath(new URL('..', import.meta.url));
const DOCS = join(BENCH, '../docs');
const OTHER_COSTS = '## Other costs';
const HEADINGS = {
  label: 'Measure',
  median: 'Median',
  quartiles: 'Quartiles',
  time: 'Time',
  p99: 'p99',
  removed: 'Removed',
  name: '`--only`',
};
const COMPARED = [
  'pino',
  'pino-http',
  'winston',
  'fast-redact',
  '@hackylabs/deep-redact',
  '@logtape/redaction',
  '@redactpii/node',
  'redactum',
];

function table(rows) {
  const body = rows.map(cells);
  const columns = Object.keys(HEADINGS).filter((column) => body.some((row) => row[column]));
  const line = (cell) => `| ${columns.map(cell).join(' | ')} |`;
  const lines = body.map((row) => line((column) => row[column]));
  return [line((column) => HEADINGS[column]), line(() => '---'), ...lines].join('\n');
}

/** The page's last section is written by hand, from the scripts that it names. */
function otherCosts() {
  const current = readFileSync(join(DOCS, 'performance.md'), 'utf8');
  const start = current.indexOf(OTHER_COSTS);
  if (start < 0) throw new Error(`docs/performance.md has lost its heading "${OTHER_COSTS}". Restore it.`);
  return current.slice(start);
}

function suppliedMethod(lines) {
  if (!lines) {
    return `- **Real records** were not supplied to this run. \`--records <file.jsonl>\` adds a row for \`json\` over \`JSON.parse\`
  on a file of your own.`;
  }
  const length = Math.round(lines.reduce((sum, line) => sum + line.length, 0) / lines.length);
  return `- **Real records** come from the file given to \`--records\`, which is not part of the project: here ${lines.length.toLocaleString('en')} records
  of ${length.toLocaleString('en')} characters on average. Each round draws from them in a new order, so the process has seen them
  before, and caches are warm. For the check, each is put beside a planted address and password.`;
}

function page(results, { command, load, supplied }) {
  const pairsOf = (name) => results.find((row) => row.name === name).pairs;
  const group = (name) => table(results.filter((row) => row.group === name));
  const shown = Object.fromEntries(results.map((row) => [row.name, cells(row)]));
  const { devDependencies } = JSON.parse(readFileSync(join(BENCH, 'package.json'), 'utf8'));
  return `# Performance

This page says what logveil costs, as a multiple of the time that the same work takes without it.

With every default detector on, pino with logveil's hook takes **${shown['hook-web'].median} times** as long as bare pino on request
logs, where every line has a cookie or a token. It takes **${shown.hook.median} times** as long on mixed logs, where one line in
ten is sensitive. Those two figures leave out the cost of writing the lines anywhere, so a real service sees less. The
rows for a server and for a file show how much less.

A short list of exact paths is faster. If you know every field that can hold a secret, see [other redactors](#other-redactors).

![Time per record over bare pino, for logveil and other redactors](images/performance.svg)

\`${command}\` made this page on ${new Date().toISOString().slice(0, 10)}. The machine was ${cpus()[0]?.model.trim()} with
${availableParallelism()} cores and ${Math.round(totalmem() / 2 ** 30)} GiB, running ${type()} ${arch()} and Node ${process.versions.node}, at a load average of ${load.toFixed(1)}.
Ratios differ between machines and records, so [measure your own](#running-it).

## How to read the tables

- **Median** and **Quartiles** are ratios. "A over B" is the time of A divided by the time of B, so 1 means no cost.
- **Time** and **p99** are for one call: first that of A, and then that of B.
- **Removed** is the share of the sensitive values, planted in the records, that are gone from the output.
- The last column names the row for \`--only\`.

A logger gets the mixed logs unless its row names other input.

## The adapters and core

${group('targets')}

These rows measure the same costs in other ways:

${group('variations')}

## Options

Each row is the pino hook with one option, over the hook with none.

${group('options')}

## Other records

Each row is the pino hook over bare pino, on another kind of record.

${group('mixes')}

## Other redactors

Each row is pino with that redactor over bare pino, on the same records. Redactors that take paths or keys are told where
the records keep their secrets, while logveil is told nothing. Those that use patterns read the finished line in
\`hooks.streamWrite\`. Removed counts only the planted values, and is not a measure of [accuracy](accuracy.md) in general.

On the mixed logs, with seven kinds of planted value:

${group('peers')}

On the request logs, with a session cookie or a bearer token in each record:

${group('peers-web')}

Versions: ${COMPARED.map((name) => `${name} ${devDependencies[name]}`).join(', ')}.

## Where the time goes

logveil copies each line into WebAssembly, finds its keys and values, and scans the values for signs of sensitive data.
This is most of what a clean line costs, and about half of what a request line costs. The rest is JavaScript that runs for
each value that needs a closer look. It confirms the match, checks the neighbouring fields, looks for copies of a secret
and writes the replacement. The cost is therefore highest on real API records, which are full of names, codes and ids.
[Architecture](architecture.md#the-path-of-one-record) describes the steps.

A key is slower the first time that logveil meets it. About 10,000 keys are remembered, so a process that logs more
different keys than that keeps paying for some of them.

winston and the console also pay for reading the logged objects in JavaScript. The transport's worker runs beside the
application, and is slowest in its first seconds, while its code is being compiled. Start-up time goes to compiling the
source and building the tables for the scan.

## Method

- **Mixed logs.** \`bench/workload.mjs\` makes seeded job events, HTTP requests and errors. One record in ten holds
  sensitive values.
- **Request logs.** \`bench/web-workload.mjs\` makes seeded records of a signed-in web service, as pino-http writes them.
  Six in ten come from a browser with a percent-encoded session cookie, and the rest from a client with a bearer token.
  On both workloads, every timed round has records that the process has not seen.
- **Destinations.** pino and winston (with \`format.json()\`) write to a stream that takes the line's length in bytes and
  discards it, so no I/O hides the cost. "To a file" is
  \`pino.destination({ dest, sync: true })\`. The console runs \`console.log(message, fields)\` with standard output
  sent to a file.
- **Rounds.** The two sides of a row each have a process. They warm up and then take turns, swapping who goes first. The
  median and quartiles are of the rounds' ratios: ${pairsOf('hook')} for the hook and ${pairsOf('censor')} for an option. The processes of
  these rows are restarted along the way. The slowest peers get the first part of each round's records.
- **p99** comes from a separate pass that times every call, and includes reading the clock.
- **The check.** After the rounds, each process's output is read back. It must hold every record and none of the values
  that the redactor claims to remove, and a bare logger's must hold them all. A row that fails says so. Rows timed on
  clean input are checked on input with planted values.
- **Transport.** The time runs from the first line until the worker has closed the file. It leaves out starting the
  worker, but not its warm-up. A worker gets 50,000 lines, and in the longer row the same ones ten times over.
- **Server.** A \`node:http\` server with pino-http has a process of its own, answers with a small JSON body, and discards
  its log lines. Another process sends it the request logs' URLs and headers, cookies and tokens included, over
  ${CONNECTIONS} kept-alive connections on loopback. The figure is the server's own CPU time, user and system, for each request.
- **Paths.** Eleven of the 20 have wildcards. They match only in the records that hold sensitive values. The four exact
  paths are the user's e-mail address and password, and the \`authorization\` and \`cookie\` headers. With \`only: []\` no
  detector runs, so the hook does the same job as pino's \`redact\`.
- **Options.** \`bench/harness/options.mjs\` has each setting, and an example that must show its effect before the timing
  starts. The censor applies to every finding, and the preset also removes the records' IP addresses. The other four
  look for values that the records do not hold, so their rows show the cost of looking.
${suppliedMethod(supplied)}
- **10 times the detectors** adds ten custom patterns with a literal prefix for each detector in the catalogue.
- **Import** is timed in a new process for each sample. Memory is the heap and external memory after garbage collection.

## Running it

In a clone of the repository, \`npm run bench\` measures everything above, and \`npm run bench -- --only hook,json\` measures
some rows. \`--help\` lists the options. After \`npm run build\`, \`node bench/run.mjs\` does the same without building again.

${otherCosts()}`;
}

export function writePage(results, run, folder = DOCS) {
  mkdirSync(join(folder, 'images'), { recursive: true });
  writeFileSync(join(folder, 'images/performance.svg'), chart(results));
  writeFileSync(join(folder, 'performance.md'), page(results, run));
  return resolve(folder, 'performance.md');
}
