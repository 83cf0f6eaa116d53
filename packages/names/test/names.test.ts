import { createRedactor } from '@logveil/core';
import { describe, expect, it, vi } from 'vitest';
import { nameDetectors } from '../src/index';

const redactor = createRedactor({ only: ['prose-name', 'prose-address'], detectors: nameDetectors() });

/** Exactly the parts between « and » go. */
function expectMarked(marked, id) {
  expect(redactor.text(marked.replace(/[«»]/g, ''))).toBe(marked.replace(/«[^»]*»/g, `[REDACTED:${id}]`));
}

describe('names', () => {
  it.each([
    'Refund approved by «Sarah»',
    'Invited «Priya Raghunathan» to the workspace',
    '«Oluwaseun Adeyemi» signed in',
    'assigned to «Ines van der Valk» today',
    'escalated by «Thorvald K. Brekkhus»',
    "merged «Sean O'Hara»'s account",
    'appointment with Dr. «Quillfeather» moved',
    'Dear «Xiomara», your parcel is late',
    'my name is «tamsin oakhollow» and i need help',
    'my daughter «Wrenna» used the account',
    'shared with «Tolvek», «Maria Costa» and «Ebrix»',
    '«Tolvek Jansson» wrote in, and «Tolvek» wants a refund',
    'note from «peter nilsson» attached',
  ])('finds %s', (marked) => expectMarked(marked, 'prose-name'));
});

describe('addresses', () => {
  it.each([
    'parcel left at «48 Larch Hill Road, Leeds LS1 4AB». Nobody home',
    'ship to «Flat 2, 9 Alder Mews»',
    'parcel for «Lindenstraße 5, 10115 Berlin» returned',
    'livré au «12 rue des Tilleuls, 69003 Lyon» hier',
    'enviado a «Calle de Olmedo 7» ayer',
    'write to «PO Box 4410, Dayton, OH 45401» instead',
    'billing:\n«730 Alder St\nApt. 12\nSalem, OR 97301»\nPlan: pro',
    'she lives at «Brezova 18» now',
    'moved from «31 alder avenue, salem»',
  ])('finds %j', (marked) => expectMarked(marked, 'prose-address'));
});

it.each([
  '500 Internal Server Error',
  '504 Gateway Timeout',
  'Mark job as done',
  'Jenkins build 42 failed',
  'Will retry in 5 seconds',
  'Max retries exceeded',
  'Connected to Redis Sentinel',
  'Circuit Breaker Open',
  'Mon Jan 12 09:30:03 Pacific Standard Time',
  'Running Test 3 Suite 4',
  'Address: Port 8080 in use',
  'my name is missing',
  'took 12 ms. Retrying',
  'at Object.handle (/home/david/app/Martin.js:12:5)',
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Safari/537.36',
])('leaves %s', (line) => expect(redactor.text(line)).toBe(line));

it('works beside the built-in detectors, and a second pass changes nothing', () => {
  const full = createRedactor({ detectors: nameDetectors() });
  const once = full.json('{"msg":"Mrs. Brekkhus (tb@example.org) moved to 9 Alder Road","status":200}');
  expect(once).toBe(
    '{"msg":"Mrs. [REDACTED:prose-name] ([REDACTED:email]) moved to [REDACTED:prose-address]","status":200}',
  );
  expect(full.json(once)).toBe(once);
});

describe('another recogniser', () => {
  const findZorblat = (text) => [...text.matchAll(/zorblat/gi)].map(({ index }) => ({ start: index, end: index + 7 }));

  it('replaces compromise and keeps the cues', () => {
    const { text } = createRedactor({ detectors: nameDetectors({ recogniser: findZorblat }) });
    expect(text('Zorblat met Sarah and Mr. Valk')).toBe(
      '[REDACTED:prose-name] met Sarah and Mr. [REDACTED:prose-name]',
    );
  });

  it('is not asked about a line with no capitalised word', () => {
    const recogniser = vi.fn(findZorblat);
    createRedactor({ detectors: nameDetectors({ recogniser }) }).text('GET /orders 200 in HttpClient');
    expect(recogniser).not.toHaveBeenCalled();
  });

  it('is asked whenever the given pre-check says so', () => {
    const detectors = nameDetectors({ recogniser: findZorblat, precheck: () => true });
    expect(createRedactor({ detectors }).text('ask zorblat')).toBe('ask [REDACTED:prose-name]');
  });

  it('does not let the text through when it throws', () => {
    const recogniser = () => {
      throw new Error('model crashed');
    };
    expect(createRedactor({ detectors: nameDetectors({ recogniser }) }).text('ask Zorblat')).not.toContain('Zorblat');
  });
});

it.each([
  [{ recognizer: () => [] }, /Unknown option "recognizer"\. Did you mean "recogniser"/],
  [{ recogniser: 'spacy' }, /recogniser must be a synchronous function/],
  [{ recogniser: async () => [] }, /recogniser must be a synchronous function/],
  [null, /options must be an object/],
])('refuses the options %o', (options, message) => expect(() => nameDetectors(options)).toThrow(message));
