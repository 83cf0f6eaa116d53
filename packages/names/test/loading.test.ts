import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';

const installed = fileURLToPath(new URL('..', import.meta.url));
/** The build and core, in a folder from which compromise cannot be found. */
const bare = mkdtempSync(join(tmpdir(), 'logveil-names-'));
cpSync(join(installed, 'dist'), join(bare, 'dist'), { recursive: true });
mkdirSync(join(bare, 'node_modules/@logveil'), { recursive: true });
symlinkSync(join(installed, '../core'), join(bare, 'node_modules/@logveil/core'), 'junction');
writeFileSync(join(bare, 'package.json'), '{"type":"module"}');
afterAll(() => rmSync(bare, { recursive: true }));

describe.each([
  ['module', "import { nameDetectors } from './dist/index.js';"],
  ['commonjs', "const { nameDetectors } = require('./dist/index.cjs');"],
])('as %s', { timeout: 60_000 }, (type, load) => {
  const run = (cwd, code) =>
    execFileSync(process.execPath, [`--input-type=${type}`, '-e', load + code], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, NODE_PATH: '' },
    });

  it('loads compromise', () => {
    expect(run(installed, "console.log(JSON.stringify(nameDetectors()[0].find('approved by Sarah')[0]))")).toBe(
      '{"start":12,"end":17}\n',
    );
  });

  it('says how to install compromise when it is missing', () => {
    expect(run(bare, 'try { nameDetectors() } catch (error) { console.log(error.message) }')).toContain(
      'npm install compromise',
    );
  });

  it('needs no compromise for another recogniser', () => {
    expect(run(bare, 'console.log(nameDetectors({ recogniser: () => [] })[0].id)')).toBe('prose-name\n');
  });
});
