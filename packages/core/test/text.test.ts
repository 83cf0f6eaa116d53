import { expect, test } from 'vitest';
import { createRedactor } from '../src';
import { testMarkedTexts } from './support/marked-texts';

const TOKEN = `gh${'p'}_{alnum:36}`;

/** Only the parts between « and » go. */
const CASES = {
  'labels and separators': [
    'sign-in refused, password=«heron-42» attempt=3',
    'password: «heron-42»',
    'DB_PASSWORD = «heron-42»',
    'dbpassword=«heron-42»',
    'passwordConfirmation=«heron-42»',
    'TOKEN_GITHUB=«a8F3kQ9zLm2X» TOKEN_TTL=3600 SECRET_ID=b8F3kQ9zLm2Y JWT_SECRET_V2=«heron»',
    'password2=«heron-42»',
    'user[password]=«heron-42»&user[plan]=gold',
    'password="«two words»" plan=gold',
    'password=«a&b;c,d(e)f"g» plan=gold',
    'login(user=kim, password=«heron-42») failed',
    'password= user=kim',
    '**Password:** «heron-42»',
    'the password is «heron-42» today',
    'Server=db;Password=«heron-42»;Pooling=true',
    "password => '«heron-42»'",
    'password="«cut short»',
  ],
  'command lines': [
    'deploy --token «heron-42» --force',
    'deploy --api-key=«heron-42»',
    'deploy --password "«two words»"',
    "[ 'node', '--password', '«swordfish»', '--force' ]",
    'deploy --password --force',
    'usage: login <token> is required',
    'Run AUTH <username> <password>.\nThen set trailer.<token>.command to <file>',
    'usage: login <token>  the key to use\n  --port <number>  the port\nSend "Bearer <token>" with it',
  ],
  'JSON in text': [
    'body {"password":"«blue \\"kettle\\"»","locale":"nb"} sent',
    'body {\\"password\\":\\"«heron-42»\\",\\"locale\\":\\"nb\\"}',
    'body {\\\\\\"password\\\\\\":\\\\\\"«heron-42»\\\\\\",\\\\\\"n\\\\\\":1}',
    'body {"credentials":{"user":"«kim»","pins":[«12»,«34»],"live":true},"plan":"gold"}',
    'body {"ssn":«536904172»,"n":1}',
    'body {"password":null,"token":true,"n":1}',
    'body [{"name":"Authorization","value":"«heron-42»"},{"name":"Accept","value":"text/csv"}]',
    'body [{"value":"«heron-42»","name":"password"}]',
    'body {"required":["email","password","name"]}',
    'body ["enter password:","next"]',
    'cut {"secrets":{"a":"«heron-42»","b":"«stork»',
  ],
  'util.inspect and Python': [
    "{ user: 'kim', password: '«heron-42»', n: 1 }",
    "Map(1) { 'password' => '«heron-42»' }",
    "{ credentials: Login { user: '«kim»', code: «7» }, plan: 'gold' }",
    "{\n  secret: '«line one\\n»' +\n    '«line two»',\n  n: 1\n}",
    "[ 'Set-Cookie', '«sid=heron-42; HttpOnly»', 'Vary', 'Accept' ]",
    "{'password': b'«heron-42»', 'n': 1}",
    "[('password', '«heron-42»'), ('plan', 'gold')]",
    "{ [Symbol(token)]: '«heron-42»' }",
    "{ credentials: 'include', apiKey: [Function: read] }",
    "{ password: [Getter: '«heron-42»'], secret: <Buffer «6f 74 74»> }",
  ],
  YAML: [
    'db:\n  password: «correct horse battery» # rotate\n  port: 5432',
    'secret: |\n  «line one»\n  «line two»\nport: 5432',
    'credentials:\n  user: «kim»\n  keys:\n    - «heron-42»\nport: 5432',
    'env:\n  - name: DB_PASSWORD\n    value: «heron-42»\n  - name: PORT\n    value: 80',
  ],
  XML: [
    '<Password>«two words»</Password><Plan>gold</Plan>',
    '<wsse:Password Type="text">«heron-42»</wsse:Password>',
    '<password><![CDATA[«a<b»]]></password>',
    '<password>«.starts with a dot»</password> <secret> «padded» </secret>',
    '<secret>«&lt;a&gt;escaped and cut sho»',
    '<password>«@Heron41 cut sho»',
    '<password> «.heron» </Password>',
    '<credentials> <user>«kim»</user> <code>«cut sho»',
    '<credentials>\n  <user>«kim»</user>\n  <code>«7»</code>\n</credentials><plan>gold</plan>',
    '<add key="ApiKey" value="«heron-42»"/>',
    '<property name="password">«heron-42»</property>',
    '{&quot;password&quot;:&quot;«heron-42»&quot;}',
  ],
  HTTP: [
    'GET / HTTP/1.1\r\nAuthorization: «Basic a2ltOmhlcm9u»\r\nX-Api-Key: «heron-42»\r\nHost: ci.example.com\r\n\r\n',
    '/export?page=4&access_token=«heron-42»&format=csv',
    '/invite?to=«ana.b%40example.org»&next=%2Fjoin%3Fby%3D«omar%2540example.net»&step=2',
    '/go?next=%2Flogin%3Fpassword%3D«heron-42»%26plan%3Dgold',
    'GET /ssn/«536904172»/verify',
    'q=mail%20«ana@example.org»',
    'user%5Bpassword%5D=«heron-42»&plan=gold',
    'postgres://billing:«Elm#fir@Ash/41z»@db.example.com:5432/ledger',
  ],
  'styling and scripts': [
    `using \x1b[33m«${TOKEN}»\x1b[39m now`,
    `using\x1b[33m«${TOKEN}»\x1b[39m`,
    "{ password: \x1b[32m'«heron-42»'\x1b[39m, card: \x1b[33m«4539148807342653»\x1b[39m }",
    `first\\n«${TOKEN}»\\nlast`,
    'first\\n«ana@example.org»',
    'paid «4539 1488 0734 2653» «536-90-4172»',
    'paid «4539\u00a01488\u00a00734\u00a02653» today',
    'paid «４５３９１４８８０７３４２６５３» today',
    'to «ana\\u0040example.org»',
    '请联系«li.wei@example.cn»获取帮助',
    '密码：«heron-42»，请登录',
    'ПАРОЛЬ=«heron-42»',
    'Contraseña: «heron-42»',
    '😀\ud800 é password=«heron-42» 😀',
  ],
  'imitated markers': [
    'password=«[REDACTED:password]heron-42»',
    'password="«[REDACTED] heron-42»"',
    'password=«[REDACTED:heron42]»',
    '[REDACTED:email]«ana@example.org»',
    `[REDACTED:«${TOKEN}»]`,
  ],
  'ordinary text': [
    'author=kim max_tokens=512 secretName=billing passwordChangedAt=1741944600',
    'invalid token: expired',
    'password: required',
    'pinç 4821, expédié 09/29',
    'span=01SSN440GPMP59DDY769QF2J27 95D4D8B2-D54E-1DEA-B117-2B30E7828910',
    'at verify (/srv/app/token.js:12:5)',
    'token=null password=*** secret=undefined',
    'order_id=4539148807342653 ratio=0.4539148807342653',
    'request 45391488-0734-4653-8810-415555014827 done',
    'phone verified, orderId: 4820193746',
    'C:\\temp\\new\\tokens.txt is 100%25 done',
  ],
};

testMarkedTexts(CASES);

test('overlapping findings leave no piece behind', () => {
  const redacted = createRedactor().text('declined 5521370944168208, call +1 415 555 0148 today');
  expect(redacted).toBe('declined [REDACTED:card], call [REDACTED:phone] today');
});

test('a labelled secret also goes where the text repeats it', () => {
  expect(createRedactor().text('heron-Slate-42 was refused (password=heron-Slate-42)')).toBe(
    '[REDACTED:password] was refused (password=[REDACTED:password])',
  );
});

test('input that is not a string is read as its text', () => {
  expect(createRedactor().text(new URL('https://kim:heron-42@example.com/'))).not.toContain('heron');
});
