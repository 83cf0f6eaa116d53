import { createRedactor } from '@logveil/core/lite';
import { expect, test } from 'vitest';
import { SECRET } from '../../pino/test/app';
import { ADAPTERS } from './contract-adapters';

// A transport runs in a thread of its own, which no redactor can be passed to.
const { 'pino transport': _, ...adapters } = ADAPTERS;

test.each(Object.entries(adapters))('%s uses a lite redactor, and counts in it', async (_, run) => {
  const redactor = createRedactor();
  const calls = [{ fields: { password: SECRET, firstName: 'Marit' }, msg: 'sent to ana@mailbox.org' }];
  const { records } = await run(redactor, calls);
  expect(records).toEqual([
    { fields: { password: '[REDACTED:password]', firstName: 'Marit' }, msg: 'sent to [REDACTED:email]' },
  ]);
  expect(redactor.stats()).toMatchObject({ records: 1, redactions: 2 });
});
