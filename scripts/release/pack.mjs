// Packs the built packages into a folder: `node scripts/release/pack.mjs <folder> [--without-root]`.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, readJson, run, writeJson } from './shared.mjs';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { 'without-root': { type: 'boolean' } } });
if (positionals.length !== 1) fail('Name the folder for the tarballs: npm run release:pack -- <folder>');
const folder = resolve(positionals[0]);
if (existsSync(folder) && readdirSync(folder).length > 0)
  fail(`${folder} is not empty. Name a new folder, so that no old tarball is published.`);
mkdirSync(folder, { recursive: true });

const { packageManager, repository } = readJson('package.json');

/** The address is written once, in the root package.json. Provenance needs it in every tarball. */
function repositoryOf(name) {
  if (!repository || !name.startsWith('@logveil/')) return repository;
  return { type: 'git', url: repository.url ?? repository, directory: name.replace('@logveil', 'packages') };
}

/** The scripts serve only a clone, and npm would warn users about `prepare`. */
function finishManifest(tarball) {
  const unpacked = mkdtempSync(join(tmpdir(), 'logveil-pack-'));
  run(['tar', '-xzf', tarball, '-C', unpacked]);
  const file = join(unpacked, 'package/package.json');
  const { scripts: _scripts, devDependencies: _tools, ...manifest } = readJson(file);
  writeJson(file, { ...manifest, repository: repositoryOf(manifest.name) });
  // macOS's tar would add a file of attributes for each file.
  run(['env', 'COPYFILE_DISABLE=1', 'tar', '-czf', tarball, '-C', unpacked, 'package']);
  rmSync(unpacked, { recursive: true });
}

// pnpm replaces each `workspace:` range with a real one.
run(['npx', '--yes', packageManager, '--filter', '@logveil/*', 'pack', '--pack-destination', folder]);
// The root package builds itself as it is packed.
if (!values['without-root']) run(['npm', 'pack', '--pack-destination', folder]);
for (const name of readdirSync(folder)) finishManifest(join(folder, name));
console.log(readdirSync(folder).join('\n'));
