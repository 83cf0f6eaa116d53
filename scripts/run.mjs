// Installs with the pinned pnpm, builds, and runs a task, so that a fresh clone needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { childEnv } from './child-env.mjs';

/** Tasks that one package has. They run without turbo's framing, as their output is what the user came for. */
const OWNERS = {
  demo: 'logveil-examples',
  bench: 'logveil-bench',
  fuzz: '@logveil/core',
  interface: 'logveil-e2e',
  'test:integration': 'logveil-e2e',
  'test:restricted': 'logveil-e2e',
};

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const env = { ...childEnv, TURBO_TELEMETRY_DISABLED: '1' };

/** With `stdio: 'pipe'`, the output shows only if the command fails. */
function pnpm(args, stdio) {
  const options = { stdio, env, encoding: 'utf8', maxBuffer: Infinity, shell: process.platform === 'win32' };
  const { status, stdout, stderr, error } = spawnSync('npx', ['--yes', packageManager, ...args], options);
  if (status === 0) return;
  process.stderr.write(
    error ? `Cannot run npx, which comes with npm: ${error.message}\n` : `${stdout ?? ''}${stderr ?? ''}`,
  );
  process.exit(status ?? 1);
}

const [task, ...taskArguments] = process.argv.slice(2);
const owner = OWNERS[task];

console.error('Installing and building. The first run takes a minute.');
pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirm-modules-purge=false'], 'pipe');
if (owner) {
  pnpm(['exec', 'turbo', 'run', 'build', `--filter=${owner}...`], 'pipe');
  pnpm(['--silent', '--filter', owner, 'run', task, ...taskArguments], 'inherit');
} else {
  const passed = taskArguments.length > 0 ? ['--', ...taskArguments] : [];
  pnpm(['exec', 'turbo', 'run', task, '--log-prefix=none', '--log-order=grouped', ...passed], 'inherit');
}
