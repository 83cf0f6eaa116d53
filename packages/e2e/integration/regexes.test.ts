import { check } from 'recheck';
import { beforeAll, expect, inject, test } from 'vitest';
import { ACCEPTED } from './regexes/accepted';
import { collectRegexes } from './regexes/collect';

/** The search is limited by steps and not by the clock, so that a busy machine gives the same verdicts. */
const EFFORT = {
  maxIteration: 2,
  maxInitialGenerationSize: 100,
  maxGenerationSize: 30,
  maxAttackStringSize: 100_000,
  attackLimit: 1e8,
  seedingTimeout: null,
  incubationTimeout: null,
  attackTimeout: null,
  timeout: 180_000,
};

const isCoveredBy = ({ file, source }, [acceptedFile, piece]) => file === acceptedFile && source.includes(piece);

let regexes = [];
beforeAll(async () => {
  regexes = await collectRegexes(inject('installs'));
}, 300_000);

test('regexes are collected from every package that reads logs, sticky where they run sticky', () => {
  const packages = new Set(regexes.map(({ file }) => file.split('/')[0]));
  expect([...packages].sort()).toEqual(['console', 'core', 'names', 'pino', 'stream', 'winston']);
  expect(regexes.length).toBeGreaterThan(300);
  expect(regexes.filter(({ source }) => source.includes('AKIA')).map(({ flags }) => flags)).toContain('y');
});

test('recheck, at this effort, notices a quadratic pattern behind a lookahead', async () => {
  expect((await check('(?=\\d)\\d+\\d+x', 'y', EFFORT)).status).toBe('vulnerable');
}, 300_000);

test('each accepted exception names exactly one regex', () => {
  expect(ACCEPTED.filter((entry) => regexes.filter((regex) => isCoveredBy(regex, entry)).length !== 1)).toEqual([]);
});

test('every other regex takes linear time', async () => {
  const faults = [];
  for (const { file, source, flags } of regexes.filter(
    (regex) => !ACCEPTED.some((entry) => isCoveredBy(regex, entry)),
  )) {
    const { status, complexity, attack, error } = await check(source, flags, EFFORT);
    const verdict = error?.kind ?? `${complexity.summary} on ${attack?.pattern}`;
    if (status !== 'safe') faults.push(`${file}: /${source}/${flags}: ${verdict}`);
  }
  expect(faults).toEqual([]);
}, 900_000);
