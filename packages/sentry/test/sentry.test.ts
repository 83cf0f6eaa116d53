import { createRedactor } from '@logveil/core';
import { expect, test } from 'vitest';
import { redactSentry } from '../src';

const SECRET = 'otter-Plum-71';
const MAIL = 'ana@mailbox.org';
const HIDDEN = '[REDACTED:email]';
// The span id passes a card's checksum.
const ids = { trace_id: 'ab'.repeat(16), span_id: '4539148807342653' };

/** What the transport would get. */
function sent(options, items, header = {}) {
  const envelope = [header, items];
  options.integrations[0].setup({ on: (_hook, listener) => listener(envelope) });
  return envelope;
}

test("the user's callbacks run first, may wait, and may drop", async () => {
  const options = redactSentry({
    dsn: 'as given',
    beforeSend: async (event, hint) => ({ message: `${event.message.length} ${hint.to}` }),
    beforeSendLog: () => null,
  });
  expect(await options.beforeSend({ message: MAIL }, { to: MAIL })).toEqual({ message: `${MAIL.length} ${HIDDEN}` });
  expect(options.beforeSendLog({ message: MAIL })).toBeNull();
  expect(options.dsn).toBe('as given');
});

test("the user's integrations stay, as a list or as a function", () => {
  const names = (integrations) => integrations.map(({ name }) => name);
  expect(names(redactSentry({ integrations: [{ name: 'Own' }] }).integrations)).toEqual(['Logveil', 'Own']);
  const { integrations } = redactSentry({ integrations: (defaults) => defaults.slice(1) });
  expect(names(integrations([{ name: 'First' }, { name: 'Second' }]))).toEqual(['Logveil', 'Second']);
});

test("a user's own fields in the trace context are redacted", () => {
  const trace = { ...ids, op: 'http.server', startedBy: MAIL, password: SECRET };
  expect(redactSentry({}).beforeSend({ contexts: { trace } }).contexts.trace).toEqual({
    ...trace,
    startedBy: HIDDEN,
    password: '[REDACTED:password]',
  });
});

test('an event keeps what Sentry needs even when nothing is kept, and is not changed itself', () => {
  const frame = { filename: `/srv/${MAIL}/app.js`, function: 'send', lineno: 3 };
  const usable = { event_id: 'cd'.repeat(16), release: 'shop@build.final', contexts: { trace: ids } };
  const event = {
    ...usable,
    exception: { values: [{ type: 'Error', value: MAIL, stacktrace: { frames: [{ ...frame, vars: { a: 1 } }] } }] },
    request: { url: '/orders' },
  };
  const before = structuredClone(event);
  expect(redactSentry({}, { unlisted: 'remove' }).beforeSend(event)).toEqual({
    ...usable,
    exception: { values: [{ type: 'Error', value: HIDDEN, stacktrace: { frames: [{ ...frame, vars: {} }] } }] },
  });
  expect(event).toEqual(before);
});

test('a secret in one part of an event goes from the others', () => {
  const frames = [{ pre_context: ['connect(', `  '${SECRET}',`], context_line: `run('${SECRET}')` }];
  const event = redactSentry({}).beforeSend({
    contexts: { credentials: { key: SECRET } },
    request: { data: { password: SECRET } },
    threads: { values: [{ stacktrace: { frames } }] },
    breadcrumbs: [{ message: `tried ${SECRET}` }],
    fingerprint: [SECRET],
  });
  expect(JSON.stringify(event)).not.toContain(SECRET);
  expect(event.threads.values[0].stacktrace.frames[0].pre_context).toHaveLength(2);
});

test('a parameter goes when only its message shows that it is a secret', () => {
  const options = redactSentry({});
  const logentry = { message: 'job %s sent password=%s', params: [7, 'gold'] };
  expect(options.beforeSend({ logentry }).logentry).toEqual({
    message: 'job 7 sent password=[REDACTED:password]',
    params: [7, '[REDACTED]'],
  });
  const clean = { message: 'job %s', params: [7] };
  expect(options.beforeSend({ logentry: clean }).logentry).toEqual(clean);
  const breadcrumb = { message: 'password: gold', data: { arguments: ['password:', 'gold'] } };
  expect(JSON.stringify(options.beforeBreadcrumb(breadcrumb))).not.toContain('gold');
});

test("a breadcrumb's data may be any object", () => {
  const { data } = redactSentry({}).beforeBreadcrumb({ data: new RangeError(MAIL) });
  expect(data).toEqual(new RangeError(HIDDEN));
});

test('an event is one record, whether or not it passed beforeSend', () => {
  const options = redactSentry({});
  const events = [options.beforeSend({ message: MAIL }), { message: MAIL }];
  const [, items] = sent(
    options,
    events.map((event) => [{ type: 'event' }, event]),
  );
  expect(items.map(([, { message }]) => message)).toEqual([HIDDEN, HIDDEN]);
  expect(options.stats()).toMatchObject({ records: 2, redactions: 2 });
});

test("an envelope's header, sessions and typed attributes are redacted, and other items pass", () => {
  const attributes = { pin: { type: 'integer', value: 4821 }, size: { type: 'integer', value: 3, unit: 'byte' } };
  const attachment = [{ type: 'attachment' }, new Uint8Array(1)];
  const items = [
    [{ type: 'span', item_count: 1 }, { items: [{ ...ids, name: MAIL, attributes }] }],
    [{ type: 'session' }, { sid: 'a', did: MAIL, attrs: { release: MAIL } }],
    attachment,
  ];
  const header = { dsn: 'https://key@errors.example.com/1', trace: { ...ids, transaction: `GET /${MAIL}` } };
  const pin = { type: 'string', value: '[REDACTED]' };
  expect(sent(redactSentry({}, { paths: ['pin'] }), items, header)).toEqual([
    { ...header, trace: { ...ids, transaction: `GET /${HIDDEN}` } },
    [
      [{ type: 'span', item_count: 1 }, { items: [{ ...ids, name: HIDDEN, attributes: { ...attributes, pin } }] }],
      [{ type: 'session' }, { sid: 'a', did: HIDDEN, attrs: { release: MAIL } }],
      attachment,
    ],
  ]);
});

test('in throw mode an envelope loses the spans that have a finding', () => {
  const spans = [{ name: MAIL }, { name: 'job' }];
  const [, items] = sent(redactSentry({}, { mode: 'throw' }), [[{ type: 'span', item_count: 2 }, { items: spans }]]);
  expect(items).toEqual([[{ type: 'span', item_count: 1 }, { items: [{ name: 'job' }] }]]);
});

test('an item that cannot be read is dropped and counted', () => {
  const options = redactSentry({});
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(options.beforeSend({ message: MAIL, exception: proxy })).toBeNull();
  expect(options.stats().errors).toBe(1);
});

test.each([
  [[], /Sentry's options first/],
  [[{ paths: ['a'] }], /Sentry's options first/],
  [[createRedactor()], /Sentry's options first/],
  [[{ beforeSend: true }], /beforeSend must be a function/],
  [[{}, { dsn: 'x' }], /Unknown option "dsn"/],
])('the arguments %j are refused', (args, message) => {
  expect(() => redactSentry(...args)).toThrow(message);
});

test.each([
  [['a', ''], { unlisted: 'redact' }, '[REDACTED] '],
  [['E', 'D'], { unlisted: 'redact' }, '[REDACTED] [REDACTED]'],
  [['a', 'undefined'], { unlisted: 'remove' }, '[REDACTED] [REDACTED]'],
  [['[REDACTED] b', 'c'], { unlisted: 'redact' }, '[REDACTED] [REDACTED]'],
])('the message of the console call %j under %j loses each argument once', (args, options, expected) => {
  const breadcrumb = { message: args.join(' '), data: { arguments: args } };
  expect(redactSentry({}, options).beforeBreadcrumb(breadcrumb).message).toBe(expected);
});

test.each([
  { breadcrumbs: [MAIL] },
  { exception: MAIL },
  { exception: { type: 'Error', value: MAIL } },
  { threads: { values: [MAIL] } },
  { contexts: MAIL },
  { logentry: MAIL },
  { logentry: { message: 'to %(who)s', params: { who: MAIL } } },
])('a part of an unusual shape is still read: %j', (event) => {
  expect(JSON.stringify(redactSentry({}).beforeSend(event))).toBe(JSON.stringify(event).replace(MAIL, HIDDEN));
});

test('each token of a template takes its own parameter', () => {
  const { logentry } = redactSentry({}).beforeSend({ logentry: { message: '%d to %s', params: [3, MAIL] } });
  expect(logentry.message).toBe(`3 to ${HIDDEN}`);
});

test('attributes with no prototype are read by their dotted names', () => {
  const extra = Object.assign(Object.create(null), { 'user.plan': 'gold' });
  expect(redactSentry({}, { paths: ['user.plan'] }).beforeSend({ extra }).extra).toEqual({ 'user.plan': '[REDACTED]' });
});

test("a log's attributes are not written to", () => {
  class Attributes {
    'sentry.message.parameter.0' = 'hunter';
  }
  const log = redactSentry({}).beforeSendLog({
    message: 'password=hunter',
    attributes: Object.freeze(new Attributes()),
  });
  expect(log.attributes).toEqual({ 'sentry.message.parameter.0': '[REDACTED]' });
});
