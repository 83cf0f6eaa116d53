// Measures one row: a contender and its baseline, a process each, taking turns on the same fresh records.
import { fork } from 'node:child_process';
import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MIXES } from './mixes.mjs';
import { measurePair, summarise } from './statistics.mjs';

const WORKER = new URL('worker.mjs', import.meta.url);
const SEEDS = { warmUp: 1, check: 2, p99: [3, 4, 5, 6], firstRound: 7 };

async function startWorker(settings, profile) {
  const output = openSync(settings.place.file, 'a');
  const child = fork(WORKER, [JSON.stringify(settings)], {
    execArgv: ['--expose-gc', ...(profile ? ['--cpu-prof', `--cpu-prof-dir=${profile}`] : [])],
    stdio: ['ignore', output, 'inherit', 'ipc'],
  });
  closeSync(output);
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const reply = () =>
    new Promise((resolve, reject) => {
      child.once('message', ({ result }) => resolve(result));
      exited.then(() => reject(new Error(`The process of "${settings.name}" ended early. Its error is above.`)));
    });
  await reply();
  return {
    ask(command, argument) {
      // A failed send means that the process has ended, which `reply` reports.
      child.send({ command, argument }, () => {});
      return reply();
    },
    stop() {
      if (child.connected) child.disconnect();
      return exited;
    },
  };
}

/** Making records costs more than logging them, so rows share the files. No process is timed on one twice. */
function batchFile(mix, seed, row, { folder, scale }) {
  const count = Math.ceil((row.records ?? MIXES[mix].records) * scale);
  const file = join(folder, `${mix}-${count}-${seed}.json`);
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(MIXES[mix].make(count, seed)));
  return file;
}

export async function runContest(row, settings) {
  const { mix = 'workload', toFile = false, share = 1, laps = 1 } = row;
  const rounds = settings.rounds ?? row.rounds ?? 11;
  // Compiled code differs from one process to the next, so a row with a target is measured in several.
  const starts = settings.starts ?? row.starts ?? (row.target ? 3 : 1);
  const batch = (seed, kind = mix) => batchFile(kind, seed, row, settings);
  const pairs = [];
  const details = [];

  for (let start = 0; start < starts; start++) {
    const workers = [];
    try {
      for (const [side, name] of [row.baseline, row.contender].entries()) {
        const place = { file: join(settings.folder, `output-${side}.log`), toFile };
        const profile = side ? settings.profile : undefined;
        workers.push(await startWorker({ name, place, share: side ? share : 1, laps, cpu: settings.cpu }, profile));
        await workers[side].ask('warmUp', batch(SEEDS.warmUp));
      }
      for (let round = 0; round < rounds; round++) {
        const file = batch(SEEDS.firstRound + pairs.length);
        pairs.push(await measurePair(pairs.length, (side) => workers[side].ask('round', file)));
      }
      for (const worker of start === starts - 1 ? workers : []) {
        const p99 = await worker.ask(
          'p99',
          SEEDS.p99.map((seed) => batch(seed)),
        );
        details.push({ p99, ...(await worker.ask('check', batch(SEEDS.check, MIXES[mix].checkedOn))) });
      }
    } finally {
      await Promise.all(workers.map((worker) => worker.stop()));
    }
  }

  const result = summarise(pairs);
  Object.assign(result.baseline, details[0]);
  Object.assign(result.contender, details[1]);
  return { ...result, faults: [...details[0].faults.map((fault) => `baseline ${fault}`), ...details[1].faults] };
}
