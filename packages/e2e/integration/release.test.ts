// The steps of docs/releasing.md, in a copy of the packages, against a registry on loopback.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { INSTALL_TIMEOUT, manifestIn, PUBLISHED, ROOT, umbrellaProject, umbrellaTarball } from './installed/projects';
import { onlyLoopback, startRegistry } from './installed/registry';
import { output, run } from './installed/run';
import { expectSnippetToWork, snippetsOf } from './installed/snippets';

vi.setConfig({ testTimeout: INSTALL_TIMEOUT, hookTimeout: INSTALL_TIMEOUT });

const umbrella = manifestIn(ROOT);
const NAMES = ['logveil', ...PUBLISHED.map((name) => `@logveil/${name}`)];
const script = (name) => ['node', join(ROOT, `scripts/release/${name}.mjs`)];

const registry = await startRegistry();
afterAll(registry.stop);

function newFolder(name) {
  mkdirSync(join(registry.folder, name));
  return join(registry.folder, name);
}

/** The built packages, the settings of the release, and a root package.json with `changes`. */
function workspaceCopy(name, changes = {}) {
  const folder = newFolder(name);
  const packed = PUBLISHED.flatMap((part) =>
    ['package.json', 'README.md', ...manifestIn(join(ROOT, 'packages', part)).files].map(
      (file) => `packages/${part}/${file}`,
    ),
  );
  for (const file of [...packed, 'pnpm-workspace.yaml', '.changeset/config.json', 'CHANGELOG.md', 'LICENSE'])
    cpSync(join(ROOT, file), join(folder, file), { recursive: true });
  // pnpm reads the versions for `workspace:` ranges from the installed links.
  for (const part of PUBLISHED.filter((each) => each !== 'core')) {
    const links = `packages/${part}/node_modules/@logveil`;
    cpSync(join(ROOT, links), join(folder, links), { recursive: true, verbatimSymlinks: true });
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...umbrella, ...changes }));
  return folder;
}

test('only a loopback address passes for the registry', () => {
  for (const url of ['http://127.0.0.1:4873/', 'http://[::1]:4873/']) expect(onlyLoopback(url)).toBe(url);
  for (const host of ['registry.invalid', 'localhost', '127.0.0.1.invalid', '127.0.0.1@registry.invalid', '192.0.2.1'])
    expect(() => onlyLoopback(`http://${host}/`)).toThrow('only to a loopback address');
});

test('changesets become one version for all packages, and one entry in the changelog', async () => {
  const folder = workspaceCopy('versioned');
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  await output(folder, [...git, 'init', '--quiet', '--initial-branch=main']);
  await output(folder, [...git, 'commit', '--quiet', '--no-verify', '--allow-empty', '--message=Start']);
  writeFileSync(join(folder, '.changeset/a.md'), "---\n'@logveil/pino': patch\n---\n\nA fix.\n");
  writeFileSync(join(folder, '.changeset/b.md'), "---\n'@logveil/vault': minor\n---\n\nA feature\nin two lines.\n");
  await output(folder, script('version'));

  const [major, minor] = umbrella.version.split('.');
  const version = `${major}.${Number(minor) + 1}.0`;
  const folders = [folder, ...PUBLISHED.map((name) => join(folder, 'packages', name))];
  expect(folders.map((each) => manifestIn(each).version)).toEqual(folders.map(() => version));
  expect(readFileSync(join(folder, 'CHANGELOG.md'), 'utf8')).toContain(
    `## ${version}\n\n### New\n\n- A feature\n  in two lines.\n\n### Fixed and improved\n\n- A fix.\n\n## ${umbrella.version}\n`,
  );
  expect(readdirSync(join(folder, '.changeset'))).toEqual(['config.json']);
});

describe('publishing', () => {
  const url = 'git+https://git.example/acme/logveil.git';
  const snippets = ['README.md', 'packages/pino/README.md'].flatMap(snippetsOf);
  const imported = snippets.flatMap(({ code }) => code.match(/(?<=(?:from|import) ')(?:@[\w-]+\/)?[\w:-]+/g) ?? []);
  const others = [...new Set(imported)].filter((name) => !NAMES.includes(name) && !isBuiltin(name));
  const tarballs = join(registry.folder, 'tarballs');
  const application = newFolder('application');
  const publish = (folder, ...flags) =>
    run(application, [...script('publish'), folder, '--registry', onlyLoopback(registry.url), ...flags], registry);
  let first = { status: null, stdout: '', stderr: '' };

  beforeAll(async () => {
    // The root package takes a minute to build, and the other tests have packed it already.
    await output(workspaceCopy('packed', { repository: { url } }), [...script('pack'), tarballs, '--without-root']);
    cpSync(await umbrellaTarball(), join(tarballs, 'logveil.tgz'));
    writeFileSync(join(application, 'package.json'), '{ "private": true }');
    first = await publish(tarballs);

    const needed = [...others, ...Object.keys(umbrella.dependencies)].flatMap((name) => [`#${name}`, `#${name} *`]);
    const copies = JSON.parse(await output(await umbrellaProject(), ['npm', 'query', needed.join()]));
    for (const { path } of copies) await registry.upload(path);
    await output(application, ['npm', 'install', 'logveil', '@logveil/pino', ...others], registry);
  });

  test('every package goes out, after those that it needs', () => {
    expect(first.status, first.stderr).toBe(0);
    const order = first.stdout.match(/^.+(?=@.* is published$)/gm);
    expect(order.toSorted()).toEqual(NAMES.toSorted());
    for (const part of PUBLISHED) {
      const { name, dependencies = {} } = manifestIn(join(ROOT, 'packages', part));
      expect(order.slice(order.indexOf(name)).filter((later) => later in dependencies)).toEqual([]);
    }
  });

  test('everything is installed from that registry, which knows no other package', async () => {
    const { packages } = JSON.parse(readFileSync(join(application, 'package-lock.json'), 'utf8'));
    const origins = Object.values(packages).flatMap(({ resolved }) => (resolved ? [new URL('/', resolved).href] : []));
    expect(new Set(origins)).toEqual(new Set([registry.url]));
    expect((await fetch(`${registry.url}typescript`)).status).toBe(404);
  });

  test("a package has the root's repository address, a real range for core, and no scripts", () => {
    const manifest = manifestIn(join(application, 'node_modules/@logveil/pino'));
    expect(manifest.scripts).toBeUndefined();
    expect(manifest).toMatchObject({
      repository: { url, directory: 'packages/pino' },
      dependencies: { '@logveil/core': `^${umbrella.version}` },
    });
  });

  test.each(snippets.map((snippet) => [`${snippet.page}:${snippet.line}`, snippet]))('%s works', (_, snippet) =>
    expectSnippetToWork(application, snippet),
  );

  test('a repeated run skips what is there', async () => {
    const again = newFolder('again');
    cpSync(join(tarballs, 'logveil.tgz'), join(again, 'logveil.tgz'));
    expect(await publish(again)).toMatchObject({
      status: 0,
      stdout: `logveil@${umbrella.version} was already there\n`,
    });
  });

  test('provenance is refused for a package that names no repository', async () => {
    const folder = newFolder('unnamed');
    mkdirSync(join(folder, 'package'));
    writeFileSync(join(folder, 'package/package.json'), '{ "name": "@logveil/unnamed", "version": "1.0.0" }');
    await output(folder, ['tar', '-czf', 'unnamed.tgz', 'package']);
    expect(await publish(folder, '--provenance')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Set "repository" in the root package.json'),
    });
  });
});
