import { expect, it } from 'vitest';
import { createRedactor } from '../src/index';
import { damagedLines, ordinaryLines } from './support/ordinary-values';

it('leaves ids, hashes, timestamps, versions and decimals alone', () => {
  const redactor = createRedactor();
  expect(damagedLines(redactor, ordinaryLines(20_000, 1))).toEqual([]);
  expect(redactor.stats()).toMatchObject({ records: 20_000, redactions: 0 });
}, 60_000);

it("leaves Express's ETag alone, whatever length of body it starts with", () => {
  const redactor = createRedactor();
  const etags = Array.from(
    { length: 0x10000 },
    (_, length) => `W/"${length.toString(16)}-5J9si3if9G68DYKPN77HhrKWBp8"`,
  );
  expect(etags.filter((etag) => redactor.text(etag) !== etag)).toEqual([]);
});
