// Logs every detector's examples through core and the adapters, then writes what `watch.mjs` saw to the file named.

// biome-ignore assist/source/organizeImports: the watch must be in place before the other modules load.
import { made, ran } from './watch.mjs';
import { writeFileSync } from 'node:fs';
import { patchConsole } from '@logveil/console/patch';
import { createRedactor } from '@logveil/core';
import { nameDetectors } from '@logveil/names';
import { redactHooks } from '@logveil/pino';
import { redactFormat } from '@logveil/winston';
import { workload } from '../../../../bench/workload.mjs';
import '../../../console/src/browser-patch';
import { catalogue } from '../../../core/src/catalogue/index';
import { fill, unmarked } from '../../../core/test/support/examples';
import { redactStream } from '../../../stream/src/index';
import { DOCUMENTS } from '../../../stream/test/documents';

const key = 'a made-up key for these tests only';
const include = catalogue.map(({ id }) => id);
const texts = [
  ...catalogue.flatMap(({ docs }) => [...docs.matches, ...docs.clean]).map((each) => unmarked(fill(each))),
  'Dr. Brekkhus told my friend ines valk of 48 Larch Road, Leeds LS1 4AB',
];
const few = texts.filter((_, index) => index % 10 === 0);
const records = workload(200).map(({ fields, msg }) => ({ ...fields, msg }));

const everything = createRedactor({
  include,
  detectors: nameDetectors(),
  secrets: ['otter-Plum-71'],
  callSites: true,
  onFinding() {},
});
for (const text of texts) everything.text(text);
for (const record of records) everything.value(record);
for (const text of few)
  everything.json(JSON.stringify({ text, query: encodeURIComponent(text), packed: btoa(encodeURI(text)) }));

for (const censor of ['***', { as: 'mask' }, { as: 'number' }, { as: 'hash', key }, { as: 'fake', key }]) {
  const redactor = createRedactor({ include, censor });
  for (const text of few) redactor.text(redactor.text(text));
}

const hooks = redactHooks();
const format = redactFormat();
patchConsole({}, { streams: true });
for (const record of records) {
  hooks.streamWrite(`${JSON.stringify(record)}\n`);
  format.transform({ level: 'info', message: 'sent %s to %o', [Symbol.for('splat')]: [record.msg, record] });
  console.log('sent %s to %o', record.msg, record, new Error(record.msg));
}

const stream = redactStream().resume();
for (const make of Object.values(DOCUMENTS)) stream.write(make(3, () => 'otter-Plum-71'));
stream.end();

/** The engine only ever tries these at one place. */
const anchored = catalogue.flatMap(({ pattern, value, near }) =>
  [pattern, value, near].flatMap((each) => each?.source ?? []),
);
writeFileSync(process.argv[2], JSON.stringify({ made: [...made.values()], ran: [...ran.values()], anchored }));
