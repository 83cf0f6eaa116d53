// A Verdaccio registry on loopback. It has no uplink, so it knows only what a test puts there.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { manifestIn, project } from './projects';
import { inherited, output } from './run';

/** Gives the URL back if it is a loopback address. A name, even `localhost`, could resolve to anything. */
export function onlyLoopback(url) {
  if (!/^(?:127(?:\.\d+){3}|\[::1\])$/.test(new URL(url).hostname))
    throw new Error(`The tests publish only to a loopback address, which ${url} is not.`);
  return url;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** An environment in which npm has none of the user's registries, tokens, proxies or cache. */
function npmEnvironment(folder, url) {
  const settings = [
    `registry=${url}`,
    `${url.replace('http:', '')}:_authToken=anyone`,
    `cache=${join(folder, 'cache')}`,
  ];
  const quiet = ['audit=false', 'fund=false', 'update-notifier=false', 'fetch-retries=0'];
  writeFileSync(join(folder, 'user.npmrc'), [...settings, ...quiet].join('\n'));
  writeFileSync(join(folder, 'global.npmrc'), '');
  const unwanted = Object.keys(inherited).filter((name) => /^npm_|_proxy$|^ACTIONS_ID_TOKEN/i.test(name));
  return {
    ...Object.fromEntries(unwanted.map((name) => [name, undefined])),
    npm_config_userconfig: join(folder, 'user.npmrc'),
    npm_config_globalconfig: join(folder, 'global.npmrc'),
  };
}

/** Publishes an installed package as it is. One request takes a fraction of the time of `npm publish`. */
async function upload(url, installed, scratch) {
  const folder = mkdtempSync(join(scratch, 'upload-'));
  const filter = (path) => path !== join(installed, 'node_modules');
  cpSync(installed, join(folder, 'package'), { recursive: true, filter });
  await output(folder, ['tar', '-czf', 'package.tgz', 'package']);
  const bytes = readFileSync(join(folder, 'package.tgz'));
  const manifest = manifestIn(installed);
  const { name, version } = manifest;
  const file = `${name.split('/').at(-1)}-${version}.tgz`;
  const dist = { shasum: createHash('sha1').update(bytes).digest('hex'), tarball: `${url}${name}/-/${file}` };
  const response = await fetch(onlyLoopback(url + name.replace('/', '%2f')), {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({
      name,
      'dist-tags': { latest: version },
      versions: { [version]: { ...manifest, dist } },
      _attachments: { [file]: { data: bytes.toString('base64'), length: bytes.length } },
    }),
  });
  // A project can hold one version in two places.
  if (!response.ok && response.status !== 409) throw new Error(`${name} was refused: ${await response.text()}`);
}

export async function startRegistry() {
  const installed = await project('verdaccio', ['--ignore-scripts', 'verdaccio@6.8.0']);
  const folder = mkdtempSync(join(tmpdir(), 'logveil-registry-'));
  const url = onlyLoopback(`http://127.0.0.1:${await freePort()}/`);
  const config = {
    listen: url,
    storage: './storage',
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    middlewares: { audit: { enabled: false } },
    log: { type: 'stdout', level: 'error' },
  };
  // JSON is YAML too.
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const program = join(installed, 'node_modules/verdaccio/bin/verdaccio');
  const server = spawn(process.execPath, [program, '--config', 'config.yaml'], { cwd: folder, env: inherited });
  const closed = once(server, 'close');
  let printed = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (printed += text));

  async function stop() {
    server.kill();
    await closed;
    rmSync(folder, { recursive: true, force: true });
  }
  await vi
    .waitFor(() => fetch(`${url}-/ping`), { timeout: 60_000, interval: 200 })
    .catch(async (cause) => {
      await stop();
      throw new Error(`Verdaccio did not start:\n${printed}`, { cause });
    });
  return { url, folder, stop, env: npmEnvironment(folder, url), upload: (source) => upload(url, source, folder) };
}
