import { expect, test } from 'vitest';
import { fileGlob, keyGlob } from '../src/options/glob';

test.each([
  ['x-*', ['x-', 'X-Route', 'x-a/b', 'x-a\nb'], ['ax-b', 'x']],
  ['pin?', ['pin1', 'pin/'], ['pin', 'pin12']],
  ['**/id', ['a/b/id', '/id'], ['id']],
  ['a.[b]{c,d}\\*', ['a.[b]{c,d}\\', 'a.[b]{c,d}\\e'], ['axbc', 'a.[b]{c,d}*']],
])('the key glob %s', (glob, matches, others) => {
  expect([...matches, ...others].filter((key) => keyGlob(glob).test(key))).toEqual(matches);
});

test.each([
  ['*.png', ['a.png', 'logs/.png'], ['a.PNG', 'a.png/b', 'axpng']],
  ['./old/', ['old', 'logs/old'], ['bold', 'old/a']],
  ['a/*/?.log', ['a/b/c.log', 'x/a/b/c.log'], ['a/b/c/d.log', 'a/c.log', 'a/b/cd.log']],
  ['a/**/c', ['a/c', 'a/b/b/c'], ['a/bc']],
  ['a**c', ['ac', 'ab/bc'], ['ba/c']],
  ['[a]{b,c}(é)', ['[a]{b,c}(é)'], ['abé']],
])('the file glob %s', (glob, matches, others) => {
  expect([...matches, ...others].filter((path) => fileGlob(glob).test(path))).toEqual(matches);
});
