// Small applications that use the installed product. Each logs one record with a password and an e-mail address.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parseLines, SECRET } from '../../../pino/test/app';
import { run } from './run';

const FIELDS = `{ id: 7, password: '${SECRET}' }`;
const MESSAGE = "'sent to ana@mailbox.org'";
const REDACTED = { id: 7, password: '[REDACTED:password]', msg: 'sent to [REDACTED:email]' };

/** What each application imports, by the umbrella's names, and what it then does. */
export const APPS = {
  'pino hook': {
    imports: { 'logveil/pino': '{ redactHooks }', pino: 'pino' },
    body: `pino({ hooks: redactHooks() }).info(${FIELDS}, ${MESSAGE});`,
  },
  'pino transport': {
    imports: { pino: 'pino' },
    body: `pino({ transport: { target: 'logveil/pino' } }).info(${FIELDS}, ${MESSAGE});`,
  },
  redactTransport: {
    imports: { 'logveil/pino': '{ redactTransport }', pino: 'pino' },
    body: `pino(redactTransport()).info(${FIELDS}, ${MESSAGE});`,
  },
  winston: {
    imports: { 'logveil/winston': '{ redactFormat }', winston: 'winston' },
    body: `const { createLogger, format, transports } = winston;
      createLogger({ format: format.combine(redactFormat(), format.json()), transports: [new transports.Console()] })
        .info('done', { ...${FIELDS}, msg: ${MESSAGE} });`,
  },
  console: {
    imports: { 'logveil/console': '' },
    body: `console.log('%j', { ...${FIELDS}, msg: ${MESSAGE} });`,
  },
  'lite console': {
    imports: { 'logveil/console/lite': '' },
    body: `console.log('%j', { ...${FIELDS}, msg: ${MESSAGE} });`,
  },
  patchConsole: {
    imports: { logveil: '{ createRedactor }', 'logveil/console/patch': '{ patchConsole }' },
    body: `patchConsole(createRedactor()); console.log('%j', { ...${FIELDS}, msg: ${MESSAGE} });`,
  },
};

const LOADERS = {
  import: (from, binding) => (binding ? `import ${binding} from '${from}';` : `import '${from}';`),
  require: (from, binding) => (binding ? `const ${binding} = require('${from}');` : `require('${from}');`),
};

/** Writes the application into a project, and gives its file's name. `scoped` uses the single packages' names. */
export function writeApp(folder, { imports, body }, { by = 'import', scoped = false } = {}) {
  const source = [...Object.entries(imports).map((entry) => LOADERS[by](...entry)), body].join('\n');
  const file = by === 'import' ? 'app.mjs' : 'app.cjs';
  const renamed = source.replaceAll("'logveil'", "'@logveil/core'").replaceAll("'logveil/", "'@logveil/");
  writeFileSync(join(folder, file), scoped ? renamed : source);
  return file;
}

export async function expectRedactedRecord(folder, command, options = {}) {
  const { status, stdout, stderr } = await run(folder, command, options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).not.toContain(SECRET);
  expect(parseLines(stdout)).toMatchObject([REDACTED]);
}
