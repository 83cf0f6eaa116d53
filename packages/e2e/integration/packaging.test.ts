import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { describe, expect, test, vi } from 'vitest';
import {
  INSTALL_TIMEOUT,
  manifestIn,
  PUBLISHED,
  packagesProject,
  packageTarball,
  project,
  ROOT,
  umbrellaProject,
  umbrellaTarball,
} from './installed/projects';
import { output } from './installed/run';
import { declaredExports, entryPointsOf } from './interface/types';

vi.setConfig({ testTimeout: INSTALL_TIMEOUT });

const tool = (name) => join(ROOT, 'packages/e2e/node_modules/.bin', name);
const umbrella = manifestIn(ROOT);
const manifests = PUBLISHED.map((name) => manifestIn(join(ROOT, 'packages', name)));

describe.each([...PUBLISHED, 'umbrella'])('the tarball of %s', (name) => {
  const tarball = () => (name === 'umbrella' ? umbrellaTarball() : packageTarball(name));

  test('passes publint', async () => {
    expect(await output(ROOT, [tool('publint'), 'run', await tarball(), '--strict'])).toContain('All good');
  });

  test('passes are-the-types-wrong', async () => {
    const printed = await output(ROOT, [tool('attw'), await tarball(), '--no-definitely-typed']);
    expect(printed).toContain(name === 'cli' ? 'does not contain types' : 'No problems found');
  });

  test('holds a README and the licences, and no source or test', async () => {
    const files = (await output(ROOT, ['tar', '-tzf', await tarball()])).replaceAll('package/', '').split('\n');
    expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE']));
    expect(files.filter((file) => /\b(?:src|test)\//.test(file))).toEqual([]);
    if (['core', 'console', 'umbrella'].includes(name)) {
      const notices = await output(ROOT, ['tar', '-xzOf', await tarball(), 'package/dist/THIRD-PARTY-NOTICES.txt']);
      expect(notices).toContain(readFileSync(join(ROOT, 'node_modules/@stablelib/sha256/LICENSE'), 'utf8'));
    }
  });
});

test("the umbrella has the packages' version, and repeats their dependencies and peers", () => {
  const outside = (field) =>
    Object.fromEntries(
      manifests
        .flatMap((manifest) => Object.entries(manifest[field] ?? {}))
        .filter(([name]) => !/^@logveil\//.test(name)),
    );
  expect(manifests.map(({ version }) => version)).toEqual(manifests.map(() => umbrella.version));
  expect(umbrella.dependencies).toEqual(outside('dependencies'));
  // The command needs yaml, so here it is no mere peer.
  const { yaml: _, ...peers } = outside('peerDependencies');
  expect(umbrella.peerDependencies).toEqual(peers);
});

test.each(entryPointsOf(ROOT).flatMap(({ name, types }) => (types ? [name] : [])))(
  '%s exports what its types declare, and the same as the single package',
  async (name) => {
    async function exportsOf(folder, owner, specifier) {
      const entryPoint = entryPointsOf(join(folder, 'node_modules', owner)).find((each) => each.name === specifier);
      const { names, values } = declaredExports(entryPoint);
      const script = `import('${specifier}').then((esm) =>
        console.log(JSON.stringify([esm, require('${specifier}')].map((each) => Object.keys(each).sort()))))`;
      expect(JSON.parse(await output(folder, ['node', '--eval', script]))).toEqual([values, values]);
      return names;
    }
    const [, part] = name.split('/');
    const owner = `@logveil/${PUBLISHED.includes(part) ? part : part === 'register' ? 'console' : 'core'}`;
    const single = PUBLISHED.includes(part) ? `@${name}` : name.replace('logveil', owner);
    expect(await exportsOf(await umbrellaProject(), 'logveil', name)).toEqual(
      await exportsOf(await packagesProject(), owner, single),
    );
  },
);

async function installedNames(folder) {
  const tree = JSON.parse(await output(folder, ['npm', 'query', '*']));
  return tree.flatMap(({ name, location }) => (location ? [name] : [])).sort();
}

test('@logveil/pino brings three small packages', async () => {
  const folder = await project('pino-alone', [await packageTarball('core'), await packageTarball('pino')]);
  expect(await installedNames(folder)).toEqual(['@logveil/core', '@logveil/pino', 'pino-abstract-transport', 'split2']);
  const modules = join(folder, 'node_modules');
  const sizes = readdirSync(modules, { recursive: true }).map((file) => statSync(join(modules, file)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1_500_000);
});

describe('the umbrella alone', () => {
  const alone = async () => project('umbrella-alone', [await umbrellaTarball()]);
  const entries = Object.keys(umbrella.exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => `logveil${path.slice(1)}`);

  test('brings none of its peers', async () => {
    expect(await installedNames(await alone())).toEqual([
      'commander',
      'logveil',
      'pino-abstract-transport',
      'split2',
      'yaml',
    ]);
  });

  test('loads every entry point', async () => {
    const script = `for (const name of ${JSON.stringify(entries)}) { require(name); import(name).then(() => console.log(name)); }`;
    const printed = await output(await alone(), ['node', '--eval', script]);
    expect(printed.trim().split('\n').sort()).toEqual([...entries].sort());
  });

  test("has types that check without the peers' own", async () => {
    const folder = await alone();
    const source = entries.map((name, index) => `export * as entry${index} from '${name}';`).join('\n');
    for (const file of ['types.mts', 'types.cts']) writeFileSync(join(folder, file), source);
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
    const roots = ['--typeRoots', join(ROOT, 'node_modules/@types')];
    const tsc = join(ROOT, 'node_modules/.bin/tsc');
    expect(await output(folder, [tsc, ...options, ...roots, 'types.mts', 'types.cts'])).toBe('');
  });
});

describe('the installed manual', () => {
  const installed = async () => join(await umbrellaProject(), 'node_modules/logveil');

  test('has every page, and every file that a page links to', async () => {
    const folder = await installed();
    expect(readdirSync(join(folder, 'docs'))).toEqual(readdirSync(join(ROOT, 'docs')));
    const pages = ['README.md', 'CHANGELOG.md', ...readdirSync(join(folder, 'docs')).map((name) => `docs/${name}`)];
    const targets = pages
      .filter((page) => page.endsWith('.md'))
      .flatMap((page) => {
        const prose = readFileSync(join(folder, page), 'utf8').replace(/```[\s\S]*?```|`[^`\n]*`/g, '');
        return Array.from(prose.matchAll(/\]\((?!\w+:)([^)#]+)/g), ([, file]) => join(dirname(page), file));
      });
    expect(targets).toContain('examples/fastify.js');
    expect(targets.filter((target) => !existsSync(join(folder, target)))).toEqual([]);
  });

  test('has examples that run where they are', async () => {
    expect(await output(await installed(), ['node', 'examples/from-pino-redact.js'])).toContain('"note":"ask ***"');
  });
});

test.each([
  ['logveil', []],
  ['logveil/pino', ['pino-abstract-transport', 'split2']],
  ['logveil/winston', []],
])('importing %s loads no other part, no detector listing and no peer', async (entry, dependencies) => {
  const folder = await umbrellaProject();
  const { metafile } = await build({
    stdin: { contents: `export * from '${entry}'`, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    platform: 'node',
    metafile: true,
    write: false,
  });
  const files = Object.keys(metafile.inputs).filter((file) => file.startsWith('node_modules/'));
  expect(new Set(files.map((file) => file.split('/')[1]))).toEqual(new Set(['logveil', ...dependencies]));
  const loaded = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
  expect(
    loaded.match(/\b(?:function|const|var) (?:patchConsole|openVault|nameDetectors|toPrometheus|listing)\b/g),
  ).toBeNull();
  expect(loaded.match(/(?:function|const|var) buildEngine\b/g)).toHaveLength(1);
});

describe('a bundle of the umbrella', () => {
  async function bundle(contents, options = {}) {
    const stdin = { contents, resolveDir: await umbrellaProject() };
    const { outputFiles, warnings } = await build({ stdin, bundle: true, minify: true, write: false, ...options });
    expect(warnings).toEqual([]);
    return outputFiles[0].text;
  }

  // A module of Node's would make these builds fail.
  test.each([
    ["import { secret } from 'logveil'; console.log(secret(1))", 2000],
    ["import 'logveil/console/lite'", 63_500],
    ["import 'logveil/console'", 86_000],
    ["import { engineFor } from 'logveil/adapter'; engineFor()", 86_000],
  ])('for a browser, with %s, stays under %i bytes gzipped', async (contents, limit) => {
    expect(gzipSync(await bundle(contents), { level: 9 }).length).toBeLessThan(limit);
  });

  test.each([
    ['logveil/console', 'browser'],
    ['logveil/console/lite', 'browser'],
    ['logveil/console', 'node'],
    ['logveil/console/lite', 'node'],
    ['logveil/register', 'node'],
  ])('keeps the effect of importing %s, for the %s platform', async (entry, platform) => {
    const input = await bundle(`import '${entry}'; console.log('ana@mailbox.org')`, { platform, format: 'esm' });
    expect(await output(ROOT, ['node', '--input-type=module'], { input })).toBe('[REDACTED:email]\n');
  });
});
