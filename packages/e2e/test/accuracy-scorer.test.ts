import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { recordRow, scoreRecords } from '../../../bench/accuracy/records.mjs';
import { readSets } from '../../../bench/accuracy/sets.mjs';
import { scoreText, textRow } from '../../../bench/accuracy/text.mjs';

vi.setConfig({ testTimeout: 30_000 });

const COMMAND = fileURLToPath(new URL('../../../bench/accuracy.mjs', import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'logveil-accuracy-'));
afterAll(() => rmSync(root, { recursive: true }));

const lines = (...rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

function folderWith(files) {
  const folder = mkdtempSync(join(root, 'sets-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const fail = () => {
  throw new Error('broken');
};

describe('a text row', () => {
  const totalOf = (row, text) => scoreText([textRow(row)], { text }).total;

  test.each([
    ['five characters left', 'key otter-Plum-71', 'otter-Plum-71', 'key ***um-71', 1],
    ['six characters left', 'key otter-Plum-71', 'otter-Plum-71', 'key ***lum-71', 0],
    ['a piece that the line has anyway', 'otter-pup has otter-Plum-71', 'otter-Plum-71', 'otter-pup has ***', 1],
    ['a piece of a short value', 'pin 4471', '4471', 'pin *471', 1],
    ['a short value, whole', 'pin 4471', '4471', 'pin x4471', 0],
    ['a short name as a word', 'also al@example.org', 'al@example.org', 'also al@***', 0, 'email'],
    ['a short name inside a word', 'mail al@example.org', 'al@example.org', 'mail [personal]', 1, 'email'],
    ['the domain of an address', 'to marit.o@mailbox.org', 'marit.o@mailbox.org', 'to ***@mailbox.org', 1, 'email'],
  ])('%s', (_name, text, value, output, removed, kind) => {
    expect(totalOf({ text, gone: [value], kind }, () => output)).toMatchObject({ values: 1, removed });
  });

  test('counts damage, lost context and errors', () => {
    const sensitive = { text: 'key otter-Plum-71', gone: ['otter-Plum-71'], kept: ['key'] };
    expect(totalOf({ text: 'all well', gone: [] }, () => 'all well ')).toMatchObject({ clean: 1, changed: 1 });
    expect(totalOf(sensitive, () => '***')).toMatchObject({ removed: 1, contextLost: 1 });
    expect(totalOf(sensitive, fail)).toMatchObject({ removed: 0, errors: 1 });
  });
});

describe('a record row', () => {
  const row = recordRow({
    record: { pins: [1, 2], ip: 'a', nick: 'b', plan: 'c', byMail: { 'al@example.org': 7 } },
    gone: [
      ['pins', 0],
      ['pins', 1],
    ],
    personal: [['ip']],
    either: [['nick']],
  });

  test('is judged by its labels, and a redacted key is followed to its value', () => {
    const record = () => ({ pins: ['*', 2], ip: 'a', nick: '*', plan: '*', byMail: { '*': 7 } });
    const { total, misses } = scoreRecords([row], { record, gdprRecord: () => ({}) });
    expect(total).toMatchObject({ values: 2, removed: 1, gdprValues: 3, gdprRemoved: 3, harmlessChanged: 1 });
    expect(misses.map(({ fault, path }) => `${fault} ${path}`)).toEqual(['leaked pins,1', 'changed plan']);
  });

  test('earns nothing from a redactor that throws', () => {
    const { total } = scoreRecords([row], { record: fail, gdprRecord: fail });
    expect(total).toMatchObject({ removed: 0, gdprRemoved: 0, damaged: 1, errors: 1 });
  });
});

describe('a file', () => {
  const read = (content) => readSets([folderWith({ 'set.jsonl': content })])[0].rows;
  const row = { text: 'für otter', gone: ['otter'] };

  test.each(['utf8', 'utf16le'])('may be %s with a byte-order mark, CRLF and empty lines', (encoding) => {
    expect(read(Buffer.from(`\ufeff\r\n${JSON.stringify(row)}\r\n\r\n`, encoding))).toMatchObject([
      { ...row, line: 2 },
    ]);
  });

  test.each([
    ['\n', 'set.jsonl: The file holds no rows'],
    [Buffer.from(lines(row), 'latin1'), 'Save it as UTF-8'],
    [`${lines(row)}otter`, 'set.jsonl, line 2: The line is not JSON'],
    [lines(null), 'either "text" or "record"'],
    [lines({ text: 'otter' }), '"gone" must be a list'],
    [lines({ text: 'a', gone: ['otter'] }), 'Entry 1 of "gone" must be a string that occurs in "text"'],
    [lines({ record: { a: ['otter'] }, gone: [['a']] }), 'Entry 1 of "gone" must be the path of a single value'],
    [lines({ record: { otter: 1 }, gone: [['otter']], either: [['otter']] }), 'already listed in "gone"'],
    [lines(row, { record: {}, gone: [] }), 'line 2: Keep text rows and record rows in separate files'],
  ])('is refused without quoting it (%#)', (content, message) => {
    expect(() => read(content)).toThrow(message);
    expect(() => read(content)).toThrow(/^(?!.*otter)/);
  });
});

describe('the command', () => {
  const cwd = folderWith({
    'a.jsonl': lines(
      { text: 'password=otter-Plum-71', gone: ['otter-Plum-71'], kind: 'labelled' },
      { text: 'we use quince', gone: ['quince'], kind: 'bare\x1b[2J' },
      { text: 'all well', gone: [], kind: 'clean' },
    ),
    'more/b.jsonl': lines({
      record: { to: 'al@example.org', ip: '93.184.216.34', fruit: 'quince' },
      gone: [['to'], ['fruit']],
      personal: [['ip']],
    }),
    'config.json': '{"secrets":["quince"]}',
  });
  const score = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: 'utf8' });

  test('scores a folder, and prints no value', () => {
    expect(score('.', '--groups').stdout.replace('more\\', 'more/').split('\n')).toEqual([
      'a.jsonl: removed 50.0% (1 of 2), clean rows changed 0.0% (0 of 1)',
      '  labelled: removed 100.0% (1 of 1)',
      '  bare\\u001b[2J: removed 0.0% (0 of 1)',
      '  clean: clean rows changed 0.0% (0 of 1)',
      'more/b.jsonl: removed 50.0% (1 of 2), removed under gdpr 66.7% (2 of 3), records damaged 0.0% (0 of 1)',
      '  (none): removed 50.0% (1 of 2), removed under gdpr 66.7% (2 of 3), records damaged 0.0% (0 of 1)',
      '',
    ]);
  });

  test('lists misses only when asked', () => {
    expect(score('.', '--misses').stdout).toContain('line 1, leaked: {"path":["fruit"],"value":"quince"}');
    const { stdout } = score('.', '--json');
    expect(JSON.parse(stdout)).toHaveLength(2);
    expect(stdout).not.toContain('quince');
  });

  test('takes a config file, and skips groups', () => {
    const { stdout } = score('a.jsonl', '--config', 'config.json', '--skip', 'clean,labelled');
    expect(stdout).toBe('a.jsonl: removed 100.0% (1 of 1)\n');
  });

  test.each([
    [[], 'Name a folder of sets'],
    [['absent'], 'absent: There is no such folder or file'],
    [[folderWith({})], 'The folder holds no .jsonl file'],
    [['.', '--redactor', 'other'], 'Unknown redactor "other"'],
    [['.', '--skip', 'other'], 'No row has the kind or source "other"'],
  ])('exits with 2 on a bad argument (%#)', (args, message) => {
    expect(score(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test('explains itself', () => {
    expect(score('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage/) });
  });
});
