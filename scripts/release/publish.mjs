// Publishes a folder of tarballs. A version that the registry has is skipped, so a failed run can be repeated.
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { attempt, fail, run } from './shared.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { registry: { type: 'string' }, provenance: { type: 'boolean' } },
});
const { registry, provenance } = values;
const [folder] = positionals;
// There is no default registry, so that nothing is published by accident.
if (!registry || positionals.length !== 1)
  fail('Name the folder and the registry: npm run release:publish -- <folder> --registry <URL> [--provenance]');

const packages = (existsSync(folder) ? readdirSync(folder) : [])
  .filter((name) => name.endsWith('.tgz'))
  .map((name) => resolve(folder, name))
  .map((tarball) => ({ ...JSON.parse(run(['tar', '-xzOf', tarball, 'package/package.json'])), tarball }));
if (packages.length === 0) fail(`${folder} holds no tarballs. Run "npm run release:pack -- ${folder}" first.`);
if (provenance && !packages.every(({ repository }) => repository))
  fail('Provenance needs the address of the repository. Set "repository" in the root package.json, and pack again.');

/** A package goes out after those that it needs, so that whatever is published can be installed. */
function depthOf({ dependencies = {} }) {
  return Math.max(0, ...packages.filter(({ name }) => name in dependencies).map((needed) => depthOf(needed) + 1));
}

// A registry that an .npmrc sets for the scope would win over --registry.
const target = [`--registry=${registry}`, `--@logveil:registry=${registry}`];
for (const { name, version, tarball } of packages.toSorted((left, right) => depthOf(left) - depthOf(right))) {
  const known = attempt(['npm', 'view', `${name}@${version}`, 'version', '--prefer-online', ...target]);
  const isThere = known.status === 0 && known.stdout.trim() === version;
  if (!isThere) run(['npm', 'publish', tarball, '--access=public', ...target, ...(provenance ? ['--provenance'] : [])]);
  console.log(`${name}@${version} ${isThere ? 'was already there' : 'is published'}`);
}
