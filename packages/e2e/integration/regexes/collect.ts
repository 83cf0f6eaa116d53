import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const PACKAGES = here('../../..');
/** The code that reads logged text. Options and config files are the user's own. */
const READS_LOGS = /^(?:core|names|pino|winston|console|stream)\/src\/(?!options\/|config\/|generated\/)/;

/** Passes each literal and each `new RegExp` through `noteRegExp`, and lists the literals, which may never be reached. */
function instrument(file, text, literals) {
  const edits = [];
  const visit = (node) => {
    const isLiteral = ts.isRegularExpressionLiteral(node);
    if (isLiteral) {
      const end = node.text.lastIndexOf('/');
      literals.push({ file, source: node.text.slice(1, end), flags: node.text.slice(end + 1) });
    }
    if (isLiteral || (ts.isNewExpression(node) && node.expression.getText() === 'RegExp')) {
      edits.push([node.getStart(), ' noteRegExp('], [node.end, `, '${file}', ${isLiteral})`]);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((result, [at, insert]) => result.slice(0, at) + insert + result.slice(at), text);
}

async function observe(folder, literals) {
  const outfile = join(folder, 'exercise.cjs');
  const plugin = {
    name: 'note-regexps',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = relative(PACKAGES, path);
        if (!READS_LOGS.test(file)) return undefined;
        return { contents: instrument(file, readFileSync(path, 'utf8'), literals), loader: 'ts' };
      }),
  };
  await build({
    entryPoints: [here('exercise.mjs')],
    outfile,
    bundle: true,
    platform: 'node',
    tsconfig: join(PACKAGES, '../tsconfig.json'),
    define: { 'import.meta.url': JSON.stringify(new URL('../../../names/src/', import.meta.url).href) },
    plugins: [plugin],
  });
  const report = join(folder, 'regexes.json');
  execFileSync(process.execPath, [outfile, report], { stdio: ['ignore', 'ignore', 'inherit'] });
  return JSON.parse(readFileSync(report, 'utf8'));
}

/** Every regex that reads logged text, as `{ file, source, flags }`: with the flags it ran under, or else as written. */
export async function collectRegexes(folder) {
  const literals = [];
  const { made, ran, anchored } = await observe(folder, literals);
  const used = new Set(ran.map(({ source }) => source));
  const isIdle = ({ source }) => !used.has(source);
  const isPart = ({ source }) =>
    made.some((other) => !other.isLiteral && other.source !== source && other.source.includes(source));
  const parts = new Set(made.filter((each) => isIdle(each) && isPart(each)).map(({ source }) => source));
  const idle = [...literals, ...made].filter((each) => isIdle(each) && !parts.has(each.source));

  const regexes = new Map();
  for (const { file, source, flags } of [...ran, ...idle]) {
    const sticky = flags.includes('y') || (anchored.includes(source) && !used.has(source));
    const regex = { file, source, flags: flags.replace(/[dgy]/g, '') + (sticky ? 'y' : '') };
    regexes.set(`${source}/${regex.flags}`, regex);
  }
  return [...regexes.values()];
}
