// Runs each ```js block of the manual as a module in a project that has the product installed. A ```text block that
// comes next, before any heading, is what it must print. Also checks the links between the pages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { INSTALL_TIMEOUT, PUBLISHED, packagesProject, ROOT, umbrellaProject } from './installed/projects';
import { expectSnippetToWork, FENCED, snippetsOf } from './installed/snippets';

vi.setConfig({ testTimeout: INSTALL_TIMEOUT });

/** The set-ups need their tools, and have tests of their own. */
const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder)).filter((name) => name.endsWith('.md') && name !== 'setups.md');
const snippets = [
  'README.md',
  ...pagesIn('docs').map((name) => `docs/${name}`),
  ...PUBLISHED.map((name) => `packages/${name}/README.md`),
].flatMap(snippetsOf);

test('the README shows at least three uses with their output', () => {
  expect(snippets.filter(({ page, expected }) => page === 'README.md' && expected).length).toBeGreaterThanOrEqual(3);
});

test.each(snippets.map((snippet) => [`${snippet.page}:${snippet.line}`, snippet]))('%s', async (_, snippet) => {
  const folder = await (snippet.page.startsWith('packages/') ? packagesProject() : umbrellaProject());
  await expectSnippetToWork(folder, snippet);
});

const proseOf = (page) => readFileSync(join(ROOT, page), 'utf8').replace(FENCED, '');

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('every link within the manual leads to a file, and to a heading in it', () => {
  const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  const pages = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...docs.map((name) => `docs/${name}`)];
  const links = pages.flatMap((page) => {
    const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
    return Array.from(prose.matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => ({
      page,
      target: file ? join(dirname(page), file) : page,
      anchor,
    }));
  });
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(ROOT, target)) || (anchor !== '' && !anchorsOf(target).includes(anchor));
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter(isBroken)).toEqual([]);
});
