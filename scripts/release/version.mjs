// Turns the waiting changesets into the next version of every package, and into one entry of CHANGELOG.md.
// Changesets does not see the root package, and would write a changelog for each of the others.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fail, readJson, run, writeJson } from './shared.mjs';

const PLAN = 'release-plan.json';
const HEADINGS = { major: 'Breaking changes', minor: 'New', patch: 'Fixed and improved' };

const changeset = (...args) => run(['npm', 'run', '--silent', 'changeset', '--', ...args]);

function entryFor(version, changesets) {
  const sizeOf = ({ releases }) => Object.keys(HEADINGS).find((size) => releases.some(({ type }) => type === size));
  const sections = Object.entries(HEADINGS).flatMap(([size, heading]) => {
    const items = changesets
      .filter((each) => sizeOf(each) === size)
      .map(({ summary }) => `- ${summary.replace(/\n(?=.)/g, '\n  ')}`);
    return items.length > 0 ? [`### ${heading}`, items.join('\n')] : [];
  });
  return [`## ${version}`, ...sections].join('\n\n');
}

changeset('status', `--output=${PLAN}`);
const { changesets, releases } = readJson(PLAN);
rmSync(PLAN);
const version = releases.find(({ name }) => name === '@logveil/core')?.newVersion;
if (!version) fail('No changeset asks for a release. Describe the change with "npm run changeset".');

const changelog = readFileSync('CHANGELOG.md', 'utf8');
const newest = changelog.search(/^## /m);
if (newest < 0) fail('CHANGELOG.md has no "## <version>" heading to put the new entry above.');

changeset('version');
writeJson('package.json', { ...readJson('package.json'), version });
writeFileSync(
  'CHANGELOG.md',
  `${changelog.slice(0, newest)}${entryFor(version, changesets)}\n\n${changelog.slice(newest)}`,
);
console.log(`The next version is ${version}. Read CHANGELOG.md, commit, and tag the commit v${version}.`);
