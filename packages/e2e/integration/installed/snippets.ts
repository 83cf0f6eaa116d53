// The ```js blocks of a page. A ```text block that comes next, before any heading, is what one must print.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from './projects';
import { run } from './run';

export const FENCED = /^```(\w*)\n([\s\S]*?)^```$/gm;

export function snippetsOf(page) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const blocks = [...text.matchAll(FENCED)];
  return blocks.flatMap(({ 0: whole, 1: language, 2: code, index }, place) => {
    if (language !== 'js') return [];
    const next = blocks[place + 1];
    const isOutput = next?.[1] === 'text' && !/^#/m.test(text.slice(index + whole.length, next.index));
    return [{ page, line: text.slice(0, index).split('\n').length, code, expected: isOutput ? next[2] : undefined }];
  });
}

/** Evens out what differs from run to run. */
function steady(text) {
  return text
    .replace(/"(time|pid)":\d+/g, '"$1":0')
    .replace(/"hostname":"[^"]*"/g, '"hostname":""')
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|\[\d\d:\d\d:\d\d\.\d+\]/g, '<time>')
    .replace(/(?<=[A-Z]{4} )\(\d+\):/g, '(<pid>):')
    .replace(/(?<=\[SEALED:\d+:)[a-z2-7]{50,}/g, '…');
}

export async function expectSnippetToWork(folder, { code, expected }) {
  writeFileSync(join(folder, 'snippet.mjs'), code);
  const { status, stdout, stderr } = await run(folder, ['node', 'snippet.mjs']);
  expect(status, stderr).toBe(0);
  if (expected) expect(steady(stdout + stderr)).toBe(steady(expected));
}
