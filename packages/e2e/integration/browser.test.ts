import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { launchChromium, serve } from './browser-support';

vi.setConfig({ testTimeout: 60_000, hookTimeout: 120_000 });

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const EMAIL = 'ana@mailbox.org';
const SECRET = 'otter-Plum-71';
const LEAK = /ana@|otter|4eC39/;

/** Neither bundler is given a shim or a setting. */
const bundlers = {
  async esbuild(entry) {
    const { outputFiles, warnings } = await esbuild({
      entryPoints: [here(entry)],
      bundle: true,
      // The workspace's tsconfig would map the package to its Node source, past the export map.
      tsconfigRaw: {},
      minify: true,
      write: false,
    });
    expect(warnings).toEqual([]);
    return outputFiles[0].text;
  },
  async vite(entry) {
    const { output } = await vite({
      root: here('.'),
      configFile: false,
      logLevel: 'warn',
      build: { write: false, rollupOptions: { input: here(entry) } },
    });
    // Vite swaps a Node module for an empty one where esbuild would fail.
    expect(output[0].moduleIds.filter((id) => id.includes('browser-external'))).toEqual([]);
    // A second file would be loaded by the page, but not measured.
    expect(output).toHaveLength(1);
    return output[0].code;
  },
};

/** Each gives a script that patches the console and sets `logveil`. */
const builds = {
  esbuild: () => bundlers.esbuild('browser-entry.js'),
  vite: () => bundlers.vite('browser-entry.js'),
  script: () => readFileSync(here('../../console/dist/logveil.global.js'), 'utf8'),
};
const liteBuilds = {
  'esbuild-lite': () => bundlers.esbuild('browser-lite-entry.js'),
  'vite-lite': () => bundlers.vite('browser-lite-entry.js'),
};
const policies = { lenient: "script-src 'self' 'wasm-unsafe-eval'", strict: "script-src 'self'" };

async function pages() {
  const files = {};
  for (const [name, build] of Object.entries({ ...builds, ...liteBuilds })) {
    files[`/${name}.js`] = { type: 'text/javascript', body: await build() };
    for (const [strictness, policy] of Object.entries(policies)) {
      files[`/${name}/${strictness}`] = {
        type: 'text/html',
        body: `<!doctype html><script ${name.startsWith('vite') ? 'type="module"' : ''} src="/${name}.js"></script>`,
        headers: { 'content-security-policy': policy },
      };
    }
  }
  return files;
}

const browser = await launchChromium();
const site = await pages();
const server = await serve(site);

afterAll(async () => {
  await browser.close();
  server.close();
});

/** `printed(script)` runs it in the page and gives each call as developer tools receive it. */
async function open(path) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  const tools = await page.context().newCDPSession(page);
  const calls = [];
  tools.on('Runtime.consoleAPICalled', (call) => calls.push(call));
  await tools.send('Runtime.enable');
  await page.goto(server.origin + path);

  async function printed(script) {
    await page.evaluate(script, { EMAIL, SECRET });
    await tools.send('Runtime.evaluate', { expression: '0' });
    return calls.splice(0);
  }
  return { page, printed };
}

const values = ({ args }) => args.map((arg) => arg.value ?? arg.description);

describe.each(Object.keys(builds))('built by %s', (name) => {
  test('the bundle stays under 86 kB gzipped', () => {
    expect(gzipSync(site[`/${name}.js`].body, { level: 9 }).length).toBeLessThan(86_000);
  });
});

describe.each(Object.keys(liteBuilds))('built by %s', (name) => {
  test('the bundle does not grow past 63.5 kB gzipped', () => {
    expect(gzipSync(site[`/${name}.js`].body, { level: 9 }).length).toBeLessThan(63_500);
  });

  test('removes what its catalogue has, and refuses options for the rest', async () => {
    const { page, printed } = await open(`/${name}/strict`);
    const calls = await printed(({ EMAIL, SECRET }) => {
      console.log(`${EMAIL} +44 7911 123456, 4539 1488 0734 2653 Bearer ${SECRET}`);
      console.log(`redis://app:${SECRET}@cache ${['eyJhbGciOiJub25lIn0', 'eyJzdWIiOiI3In0'].join('.')}`);
      logveil.patchConsole({ censor: '***' });
      console.log(EMAIL);
    });
    expect(calls.flatMap(values)).toEqual([
      '[REDACTED:email] [REDACTED:phone], [REDACTED:card] Bearer [REDACTED:bearer-token]',
      'redis://app:[REDACTED:url-password]@cache [REDACTED:jwt]',
      '***',
    ]);
    await expect(page.evaluate(() => logveil.patchConsole({ preset: 'gdpr' }))).rejects.toThrow('no preset "gdpr"');
  });
});

test.each(Object.keys(bundlers))('secret() alone, built by %s, stays under 2 kB gzipped', async (name) => {
  const code = await bundlers[name]('browser-secret-entry.js');
  expect(gzipSync(code, { level: 9 }).length).toBeLessThan(2000);
  expect(execFileSync(process.execPath, { input: code, encoding: 'utf8' })).toBe('[REDACTED:secret]\n');
});

describe.each(Object.keys({ ...builds, ...liteBuilds }))('built by %s', (name) => {
  test.each(Object.keys(policies))('every method is covered under a %s policy', async (strictness) => {
    const { page, printed } = await open(`/${name}/${strictness}`);
    const calls = await printed(({ EMAIL, SECRET }) => {
      const data = { password: SECRET };
      for (const method of [
        'log',
        'info',
        'debug',
        'warn',
        'error',
        'dir',
        'dirxml',
        'trace',
        'group',
        'groupCollapsed',
      ]) {
        console[method](data);
      }
      console.table([data]);
      console.assert(true, data);
      console.assert(false, data);
      console.count(EMAIL);
      console.countReset(EMAIL);
      console.time(EMAIL);
      console.timeLog(EMAIL, data);
      console.timeEnd(EMAIL);
    });
    expect(calls).toHaveLength(15);
    for (const call of calls) {
      expect(JSON.stringify(call.args)).toContain('[REDACTED');
      expect(JSON.stringify(call.args)).not.toMatch(LEAK);
    }
    expect(await page.evaluate(() => logveil.redactor.sweep)).toBe('scalar');
    expect(await page.evaluate(() => logveil.stats())).toMatchObject({ records: 15, redactions: 16, errors: 0 });
  });
});

describe.each([
  ['import', "import { createRedactor } from '@logveil/core'"],
  ['require', "const { createRedactor } = require('@logveil/core')"],
])('with core loaded by %s', (_, load) => {
  test.each([
    ['node', 'simd'],
    ['browser', 'scalar'],
  ])('a bundle for the %s platform has the %s sweep', async (platform, sweep) => {
    const stdin = { contents: `${load}; console.log(createRedactor().sweep)`, resolveDir: here('.') };
    const { outputFiles } = await esbuild({ stdin, platform, bundle: true, tsconfigRaw: {}, write: false });
    expect(execFileSync(process.execPath, { input: outputFiles[0].text, encoding: 'utf8' }).trim()).toBe(sweep);
  });
});

describe('the console', () => {
  test('catches what forms in formatting, and keeps styles and objects', async () => {
    const { printed } = await open('/esbuild/lenient');
    const calls = await printed(({ EMAIL, SECRET }) => {
      console.log('sk_%s_%s', 'live', '4eC39HqLyjWDarjtT1zdp7dc');
      console.log('%cto %s%c done', 'color: red', EMAIL, 'color: blue', { id: 7 });
      console.log('%s', { toString: () => `password=${SECRET}` });
      console.log('clean %c100%', 'color: red', 7, document.body);
    });
    expect(JSON.stringify(calls)).not.toMatch(LEAK);
    expect(values(calls[1])).toEqual(['%cto [REDACTED:email]%c done', 'color: red', 'color: blue', 'Object']);
    expect(values(calls[3])).toEqual(['clean %c100%', 'color: red', 7, 'body']);
  });

  test('reads built-in objects', async () => {
    const { page, printed } = await open('/esbuild/lenient');
    const calls = await printed(({ EMAIL, SECRET }) => {
      console.log(new Error(EMAIL));
      console.log(new DOMException(EMAIL));
      console.log(new Map([['password', SECRET]]));
      console.log(new URL(`https://app:${SECRET}@example.com/`));
      console.log(new Request(`https://example.com/?token=${SECRET}`));
      console.log(new Proxy({ password: SECRET }, {}));
      console.log(new Headers({ cookie: SECRET }));
    });
    expect(JSON.stringify(calls)).not.toMatch(LEAK);
    expect(calls[0].args[0].subtype).toBe('error');
    expect(await page.evaluate(() => logveil.stats())).toMatchObject({ recordsRedacted: 7, errors: 0 });
  });

  test('keeps counters apart, and can be replaced and restored', async () => {
    const { printed } = await open('/script/lenient');
    const calls = await printed(({ EMAIL }) => {
      for (const label of [EMAIL, 'li@mailbox.org', EMAIL, undefined]) console.count(label);
      const { restore } = logveil.patchConsole({ censor: '***' });
      console.log(EMAIL);
      restore();
      console.log(EMAIL);
    });
    expect(calls.flatMap(values)).toEqual([
      '[REDACTED:email] #1: 1',
      '[REDACTED:email] #2: 1',
      '[REDACTED:email] #1: 2',
      'default: 1',
      '***',
      EMAIL,
    ]);
  });
});

describe('requests', () => {
  async function postsOf(page, count, script) {
    await page.evaluate(() => void logveil.patchConsole({ requests: ['/logs'] }));
    server.posts.length = 0;
    await page.evaluate(script, SECRET);
    await vi.waitFor(() => expect(server.posts).toHaveLength(count), 20_000);
    return server.posts;
  }

  test('bodies are redacted for the listed URL, and no other', async () => {
    const { page } = await open('/esbuild/lenient');
    const posts = await postsOf(page, 40, (password) => {
      const json = JSON.stringify({ password });
      const form = new FormData();
      form.set('password', password);
      const bodies = [
        json,
        new Blob([json], { type: 'application/json' }),
        new TextEncoder().encode(json),
        new URLSearchParams({ password }),
        form,
      ];
      for (const url of ['/logs', '/login']) {
        for (const [index, body] of bodies.entries()) {
          fetch(`${url}?fetch${index}`, { method: 'POST', body });
          fetch(new Request(`${url}?request${index}`, { method: 'POST', body }));
          navigator.sendBeacon(`${url}?beacon${index}`, body);
          const xhr = new XMLHttpRequest();
          xhr.open('POST', `${url}?xhr${index}`);
          xhr.send(body);
        }
      }
    });
    for (const listed of posts.filter(({ url }) => url.startsWith('/logs'))) {
      const other = posts.find(({ url }) => url === listed.url.replace('/logs', '/login'));
      expect(listed.body, listed.url).toContain('REDACTED');
      expect(listed.body, listed.url).not.toContain(SECRET);
      expect(other.body).toContain(SECRET);
      expect(listed.type?.split(';')[0]).toBe(other.type?.split(';')[0]);
    }
  });

  test('text sent as the page closes arrives', async () => {
    const { page } = await open('/esbuild/lenient');
    const posts = await postsOf(page, 2, (password) => {
      addEventListener('pagehide', () => {
        navigator.sendBeacon('/logs', `password=${password}`);
        fetch('/logs', { method: 'POST', body: `password=${password}`, keepalive: true });
      });
      setTimeout(() => location.assign('/esbuild/strict'));
    });
    // Closing a page in the middle of a navigation can hang.
    await page.waitForURL('**/esbuild/strict');
    for (const { body } of posts) expect(body).toMatch(/^password=\[REDACTED/);
  });

  test('an aborted request stays unsent, and a blocking one cannot wait for a Blob', async () => {
    const { page } = await open('/esbuild/lenient');
    const posts = await postsOf(page, 1, async (password) => {
      const aborted = new XMLHttpRequest();
      aborted.open('POST', '/logs');
      aborted.send(new Blob([password]));
      aborted.abort();
      await new Promise((resolve) => setTimeout(resolve, 200));
      const blocking = new XMLHttpRequest();
      blocking.open('POST', '/logs', false);
      blocking.send(new Blob([password]));
    });
    expect(posts[0].body).toBe('[REDACTED:error]');
  });
});
