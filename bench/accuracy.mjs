// Scores a redactor on labelled sets that the user supplies. docs/accuracy.md describes the formats and the rules.
import { parseArgs } from 'node:util';
import { scoreRecords } from './accuracy/records.mjs';
import { loadRedactor, REDACTORS } from './accuracy/redactors.mjs';
import { printable, reportLines } from './accuracy/report.mjs';
import { readSets } from './accuracy/sets.mjs';
import { scoreText } from './accuracy/text.mjs';

const USAGE = `Usage: node bench/accuracy.mjs <folder or file>... [options]

Scores every .jsonl file in the folders and their subfolders. Run "npm run build" first.

  --redactor <name>    ${Object.keys(REDACTORS).join(', ')}. The default is logveil
  --config <file>      Options for logveil, from a config file
  --skip <group,…>     Leave out the rows of these kinds or sources
  --groups             Also give the figures for each kind of text and each source of records
  --misses             Also list each miss. This prints the sensitive values
  --json               Print JSON
  --help               Print this text

Each line of a file is a text row or a record row:

  {"text":"mail to al@example.org","gone":["al@example.org"],"kept":["mail to"],"kind":"email"}
  {"record":{"to":["al@example.org"]},"gone":[["to",0]],"personal":[],"either":[],"source":"shop"}

The exit status is 0 whatever the figures are, and 2 for a bad argument or file.`;

function readArguments(args) {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const options = { redactor: text, config: text, skip: text, groups: flag, misses: flag, json: flag, help: flag };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length === 0 && !values.help) throw new Error('Name a folder of sets, or a .jsonl file.');
  return { ...values, places: positionals, skip: values.skip?.split(',').map((name) => name.trim()) ?? [] };
}

function withoutGroups(sets, skipped) {
  const unknown = skipped.find((name) => !sets.some(({ rows }) => rows.some(({ group }) => group === name)));
  if (unknown !== undefined) throw new Error(`No row has the kind or source "${unknown}", which --skip names.`);
  return sets.map((set) => ({ ...set, rows: set.rows.filter(({ group }) => !skipped.includes(group)) }));
}

async function run(settings) {
  const sets = withoutGroups(readSets(settings.places), settings.skip);
  const redactor = await loadRedactor(settings.redactor ?? 'logveil', settings.config);
  const results = sets.map(({ file, format, rows }) => {
    const { total, groups, misses } = (format === 'text' ? scoreText : scoreRecords)(rows, redactor);
    return { file, format, total, ...(settings.groups && { groups }), ...(settings.misses && { misses }) };
  });
  return settings.json ? [JSON.stringify(results)] : results.flatMap(reportLines);
}

try {
  const settings = readArguments(process.argv.slice(2));
  console.log(settings.help ? USAGE : (await run(settings)).map(printable).join('\n'));
} catch (error) {
  console.error(`${printable(error.message)}\nSee: node bench/accuracy.mjs --help`);
  process.exitCode = 2;
}
