// Redacts a large NDJSON file with the command, beside a loop that only parses and re-serialises each line.
// The command runs on one thread and on two, over mixed service logs and over a web service's request logs.
// Usage: node bench/cli.mjs [megabytes = 1000] [rounds = 3]
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { webWorkload } from './web-workload.mjs';
import { workload } from './workload.mjs';

const BIN = fileURLToPath(new URL('../packages/cli/dist/index.js', import.meta.url));
const BATCH = 20_000;
// On Linux maxRSS is inherited from the parent, so the process's own high-water mark is preferred.
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(String.raw`
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  const status = '/proc/self/status';
  const peak = () => existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1] : process.resourceUsage().maxRSS;
  if (isMainThread) process.on('exit', () => writeSync(3, String(peak())));`)}`;

/** The baseline batches its writes, so that it pays for parsing and not for system calls. */
async function parseLoop(path) {
  let batch = '';
  const lines = createInterface({ input: fs.createReadStream(path), crlfDelay: Number.POSITIVE_INFINITY });
  lines.on('line', (line) => {
    batch += `${JSON.stringify(JSON.parse(line))}\n`;
    if (batch.length < 65_536) return;
    fs.writeSync(1, batch);
    batch = '';
  });
  await once(lines, 'close');
  fs.writeSync(1, batch);
}

/** Repeats five batches, since making records takes far longer than redacting them. Returns values from the first. */
function writeLog(path, bytes, makeRecords) {
  const base = { level: 30, time: 1_740_823_200_000, pid: 4121, hostname: 'api-7d9f' };
  const batches = [1, 2, 3, 4, 5].map((seed) => makeRecords(Math.min(BATCH, Math.ceil(bytes / 5000)), seed));
  const texts = batches.map((records) =>
    records.map(({ fields, msg }) => `${JSON.stringify({ ...base, ...fields, msg })}\n`).join(''),
  );
  for (let index = 0, size = 0; size < bytes; index = (index + 1) % texts.length) {
    fs.appendFileSync(path, texts[index]);
    size += texts[index].length;
  }
  return batches[0].slice(0, 1000).flatMap((record) => record.planted);
}

function measure(args, outputPath, expectedStatus = 0) {
  const output = fs.openSync(outputPath, 'w');
  const started = performance.now();
  const child = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    stdio: ['ignore', output, 2, 'pipe'],
  });
  const seconds = (performance.now() - started) / 1000;
  fs.closeSync(output);
  if (child.status !== expectedStatus) throw new Error(`${args.join(' ')} exited with ${child.status}`);
  return { seconds, megabytes: (Number(child.output[3]) * 1024) / 1e6 };
}

/** What two cores give this work at best: two commands that share nothing, each with one job and the whole file. */
async function measureSideBySide(args, outputPath) {
  const paths = [outputPath, `${outputPath}.2`];
  const outputs = paths.map((path) => fs.openSync(path, 'w'));
  const started = performance.now();
  const ends = outputs.map((output) => once(spawn(process.execPath, args, { stdio: ['ignore', output, 2] }), 'close'));
  const statuses = await Promise.all(ends);
  const seconds = (performance.now() - started) / 1000 / paths.length;
  for (const output of outputs) fs.closeSync(output);
  fs.rmSync(paths[1]);
  if (statuses.some(([status]) => status !== 0)) throw new Error(`${args.join(' ')} failed`);
  return { seconds };
}

async function checkOutput(path, planted, inputSize, leastShare) {
  let head = '';
  for await (const chunk of fs.createReadStream(path, { end: 2_000_000 })) head += chunk;
  const leaked = planted.filter((value) => head.includes(value)).length;
  if (leaked > 0) throw new Error(`${leaked} of ${planted.length} planted values are still in the output`);
  if (fs.statSync(path).size < inputSize * leastShare) throw new Error('the output is incomplete');
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

async function digestOf(path) {
  const hash = createHash('sha1');
  for await (const chunk of fs.createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}

/** How many times as fast `results` were as `base`, round by round. */
function ratio(results, base) {
  const ratios = results.map(({ seconds }, round) => base[round].seconds / seconds);
  return `${median(ratios).toFixed(2)}x (${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`;
}

async function compare({ title, makeRecords, leastShare }, megabytes, rounds) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'logveil-bench-'));
  const [input, output] = [join(folder, 'in.ndjson'), join(folder, 'out.ndjson')];
  try {
    const planted = writeLog(input, megabytes * 1e6, makeRecords);
    const { size } = fs.statSync(input);
    const [loop, sideBySide] = [[], []];
    const argsFor = (command, jobs) => [
      BIN,
      ...command.split(' '),
      '--no-config',
      '--no-progress',
      '--jobs',
      String(jobs),
      input,
    ];
    // The last one's output is checked.
    const runs = { scan: [[], []], 'redact --one-pass': [[], []], redact: [[], []] };
    for (let round = 0; round < rounds; round++) {
      loop.push(measure([fileURLToPath(import.meta.url), '--parse-loop', input], output));
      for (const [command, byJobs] of Object.entries(runs)) {
        const digests = new Set();
        for (const [index, results] of byJobs.entries()) {
          results.push(measure(argsFor(command, index + 1), output, command === 'scan' ? 1 : 0));
          if (round === 0) digests.add(await digestOf(output));
        }
        if (digests.size > 1) throw new Error(`${command} wrote something else on two threads`);
      }
      sideBySide.push(await measureSideBySide(argsFor('redact', 1), output));
    }
    await checkOutput(output, planted, size, leastShare);

    console.log(`\n${title}: ${(size / 1e6).toFixed(0)} MB of NDJSON, ${rounds} rounds, Node ${process.version}`);
    const print = (name, results, oneJob) => {
      const seconds = median(results.map((result) => result.seconds)).toFixed(2);
      const peak = Math.max(...results.map((result) => result.megabytes)).toFixed(0);
      const gain = oneJob ? `, ${ratio(results, oneJob)} one job` : '';
      console.log(`${name.padEnd(28)}${ratio(results, loop)} the loop${gain}, ${seconds} s, peak ${peak} MB`);
    };
    print('loop', loop);
    for (const [command, [one, two]] of Object.entries(runs)) {
      print(`${command} --jobs 1`, one);
      print(`${command} --jobs 2`, two, one);
    }
    console.log(`${'two redact commands at once'.padEnd(28)}${ratio(sideBySide, runs.redact[0])} one job`);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

const [first = '1000', second = '3'] = process.argv.slice(2);
if (first === '--parse-loop') await parseLoop(second);
else {
  console.log('Targets for redact on service logs: one job at least 2 times the speed of the loop, in under 150 MB;');
  console.log('two jobs at least 1.6 times the speed of one.');
  await compare({ title: 'Service logs', makeRecords: workload, leastShare: 0.95 }, Number(first), Number(second));
  // Markers are shorter than the cookies and tokens that every request has.
  await compare({ title: 'Web requests', makeRecords: webWorkload, leastShare: 0.7 }, Number(first), Number(second));
}
