// Documents of each syntax. `secret()` gives a new value that only its place gives away, and `count` sets the length.
import { KEY_LINES, times } from './samples';

const plain = (index) => `2025-03-01 10:00:0${index % 10} INFO order ${index} shipped\n`;
const rows = (count, secret) => times(count, (id) => `(${id}, 'it''s (a), b', '${secret()}', NULL)`);
const INSERT = 'INSERT INTO users (id, note, password, plan) VALUES';

export const DOCUMENTS = {
  'plain lines': (count, secret) =>
    times(count, (id) => (id % 3 ? plain(id) : `login password=${secret()}\n`)).join(''),
  'an INSERT on one line': (count, secret) => `${INSERT} ${rows(count, secret).join(',')};\n`,
  'an INSERT with a row on each line': (count, secret) => `${INSERT}\n${rows(count, secret).join(',\n')};\n`,
  'an INSERT with leading commas': (count, secret) => `${INSERT}\n${rows(count, secret).join('\n,')};\n`,
  'an INSERT whose secrets come late': (count, secret) =>
    `${INSERT} ${[...times(count, (id) => `(${id}, 'a', NULL, 1)`), ...rows(2, secret)].join(',')};\n`,
  'an INSERT with lines of text between its secrets': (count, secret) =>
    `${INSERT} ${rows(9, secret).join(',')},(9, '${times(count, plain).join('')}', '${secret()}', NULL);\n`,
  'an INSERT with lines of text in each row, whose secrets come late': (count, secret) =>
    `${INSERT} ${times(count >> 2, (id) => `(${id}, '${times(id % 7, plain).join('')}', NULL, 1)\n,`).join('')}${rows(1, secret)};\n`,
  'a COPY': (count, secret) =>
    `COPY users (id, password, plan) FROM stdin;\n${times(count, (id) => `${id}\t${secret()}\tgold\n`).join('')}\\.\n`,
  'a COPY whose secrets come late': (count, secret) =>
    `COPY users (id, password) FROM stdin;\n${times(count, (id) => `${id}\t\\N\n`).join('')}0\t${secret()}\n\\.\n`,
  'a quoted value over lines': (count, secret) => `API_SECRET="${times(count, secret).join('\n')}"\nPLAN=gold\n`,
  'a multipart form': (count, secret) =>
    times(count >> 2, () => `--B\r\nContent-Disposition: form-data; name="password"\r\n\r\n${secret()}\r\n`).join(''),
  'a JSON body in a form': (_, secret) =>
    `--B\nContent-Disposition: form-data; name="password"\n\n{"a":"${secret()}"}\n--B--\n`,
  YAML: (count, secret) =>
    `plan: gold\ncredentials:\n${times(count, (id) => `  host${id}: ${secret()}\n`).join('')}password: |\n  ${secret()}\n`,
  TOML: (count, secret) => `[db]\npassword = """\n${times(count, secret).join('\n')}\n"""\nport = 5432\n`,
  XML: (count, secret) =>
    `<a>\n<credentials>\n${times(count, () => `<item><v>${secret()}</v></item>\n`).join('')}</credentials>\n</a>\n`,
  'a printed object': (count, secret) =>
    `user {\n  passwords: [\n${times(count, () => `    '${secret()}',\n`).join('')}  ]\n}\n`,
  'a query string': (count, secret) => `GET /a?${times(count, (id) => `n=${id}&password=${secret()}`).join('&')}\n`,
  'prefixed JSON': (count, secret) => `web-1 | ${JSON.stringify({ n: 1, credentials: times(count, secret) })} done\n`,
  'JSON after a label': (count, secret) => `credentials: ${JSON.stringify(times(count, () => ({ a: secret() })))}\n`,
  'pretty JSON': (count, secret) =>
    `${JSON.stringify({ headers: times(count >> 1, () => ({ value: secret(), name: 'X-Api-Key' })) }, null, 1)}\n`,
  'JSON that breaks off': (count, secret) =>
    `{\n "credentials": [\n${times(count, () => `  "${secret()}",\n`).join('')}  // more\n  "${secret()}"\n ]\n}\n`,
  'prefixed JSON lines': (count, secret) =>
    times(count, (id) => `web-1 | ${JSON.stringify({ id, note: 'and so on', token: secret() })}\n`).join(''),
  'JSON lines that a label takes': (count, secret) =>
    times(count, (id) => `credentials: ${JSON.stringify({ id, note: 'anything else', a: secret() })}\n`).join(''),
  NDJSON: (count, secret) => times(count, (id) => `${JSON.stringify({ id, password: secret() })}\n`).join(''),
  'a private key': () => `${KEY_LINES.join('\n')}\n`,
};

/** Ways to write a secret under a label, and then ways to write it again without one. */
export const LABELS = [
  (secret) => `login password="${secret}"\n`,
  (secret) => `${JSON.stringify({ token: secret })}\n`,
  (secret) => `web-1 | ${JSON.stringify({ user: { password: secret }, note: 'and so on' })}\n`,
  (secret) => `${JSON.stringify({ headers: [{ name: 'X-Api-Key', value: secret }] }, null, 1)}\n`,
];
/** Each holds 4471, which must not be left. */
export const SECRETS = [
  'otter/4471Heron',
  'otter9Finch&4471',
  'otter9Finch\n4471 Heron',
  'otter7Finch; 4471 Heron',
  'otter ana@mailbox.org 4471',
  'otter4471 ana@mailbox.org',
  'otter://wren:Finch92x@db4471.test/app',
];
export const REPEATS = [
  (secret) => `saw ${secret} again\n`,
  (secret) => `${JSON.stringify({ msg: `saw\n${secret}` })}\n`,
  (secret) => `${JSON.stringify([{ [secret]: 1 }], null, 1)}\n`,
  (secret) => `GET /a?q=x%20${encodeURIComponent(secret).replace('o', '%6F')}\n`,
  (secret) => `saw\x1b[1m${secret}\x1b[0m\n`,
  // Another detector takes a part of these, where the secret has more than one word.
  (secret) => `retry with password=${secret} failed\n`,
  (secret) => `${JSON.stringify({ url: `/login?token=${secret}&next=1` })}\n`,
  (secret) => `${JSON.stringify([{ [`pwd=${secret}`]: 1 }], null, 1)}\n`,
  (secret) => `GET /a?q=${encodeURIComponent(`mail ${secret}`)}\n`,
  (secret) => `the password is:\n${secret}\n`,
  (secret) => `INSERT INTO users (id, password)\nVALUES (1, 'x'); -- ${secret}\n`,
];
/** What may lie between the two. */
export const FILLERS = [
  DOCUMENTS['plain lines'],
  DOCUMENTS.NDJSON,
  DOCUMENTS['prefixed JSON lines'],
  DOCUMENTS['pretty JSON'],
];
