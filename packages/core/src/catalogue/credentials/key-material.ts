import type { Detector } from '../../base/detector';
import { credential, list } from './entry';
import { jsonWebKey } from './json-web-key';
import { privateKey } from './private-key';
import { CREDSWEEPER, kingfisher } from './sources';

export const keyMaterialDetectors: readonly Detector[] = [
  privateKey,
  credential({
    id: 'private-key-base64',
    // "-----BEGIN " in base64, then the kinds of key whose next line tells them from a certificate.
    prefixes: ['LS0tLS1CRUdJTi'],
    minLength: 60,
    pattern:
      /LS0tLS1CRUdJTi(?:BQUklWQVRF|BSU0EgUFJJ|BFQyBQUklW|BEU0EgUFJJ|BPUEVOU1NI|BFTkNSWVBU|BQR1AgUFJJ)[A-Za-z\d+/]+={0,2}/,
    docs: {
      description: 'PEM private key encoded once more in base64, as in a kubeconfig',
      source: kingfisher('pem'),
      matches: ['«LS0tLS1CRUdJTiBSU0EgUFJJVkFURSBLRVktLS0tLQ{base64:200}==»'],
      clean: ['LS0tLS1CRUdJTiBDRVJUSUZJQ0FURS0tLS0t{base64:200}'],
    },
  }),
  credential({
    id: 'private-key-body',
    prefixes: list('MII,MIG,MHcCAQEE,MC4CAQAw,b3BlbnNzaC1rZXktdjE'),
    minLength: 48,
    // After the DER length comes the version number, which certificates and public keys lack.
    pattern:
      /(?:MII[A-Za-z\d+/]{2}[AQgw]IBA[ADz]|MIG[A-Za-z\d+/]AgE[AB]|MHcCAQEE|MC4CAQAw|b3BlbnNzaC1rZXktdjE)[A-Za-z\d+/]{24,}(?:\r?\n[A-Za-z\d+/]{16,})*={0,2}/,
    docs: {
      description: 'Private key or PKCS #12 bundle in base64, without a BEGIN line',
      source: CREDSWEEPER,
      matches: ['«MIIEvQIBADANBgkqhkiG9w0BAQEFAASC{base64:32}\n{base64:64}»', '«MC4CAQAwBQYDK2VwBCIEI{base64:43}»'],
      clean: ['MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8A{base64:64}'],
    },
  }),
  jsonWebKey,
  credential({
    id: 'putty-key',
    prefixes: ['Private-Lines'],
    minLength: 13,
    pattern: /Private-Lines: \d{1,3}\s{1,2}((?:[A-Za-z\d+/=]{64}\s{1,2})*[A-Za-z\d+/=]{1,64}(?![\w-]))/,
    docs: {
      description: 'The private lines of a PuTTY key file',
      source: 'https://tartarus.org/~simon/putty-snapshots/htmldoc/AppendixC.html',
      matches: ['Private-Lines: 2\n«{base64:64}\n{base64:24}»\nPrivate-MAC: {hex:8}'],
      clean: ['Public-Lines: 1\n{base64:64}'],
    },
  }),
  credential({
    id: 'password-hash',
    prefixes: list(
      '$2a$,$2b$,$2x$,$2y$,$1$,$5$,$6$,$7$,$8$,$9$,$y$,$P$,$H$,$S$,$apr1$,$argon2,$scrypt$,$pbkdf2,$bcrypt,$krb5,' +
        'pbkdf2_sha,pbkdf2:sha,scrypt:,SCRAM-SHA-,md5',
    ),
    // Argon2's parameters reach a comma after this many characters.
    minLength: 12,
    pattern:
      /(?:\$(?:2[abxy]|[15-9yPHS]|apr1|argon2[id]{1,2}|scrypt|pbkdf2[\w-]{0,8}|bcrypt[\w-]{0,8})\$|pbkdf2_sha\d{1,3}\$|(?:pbkdf2:sha\d{1,3}|scrypt)(?::\d{1,8}){1,3}\$|SCRAM-SHA-\d{1,3}\$)(?=[\w$./+=,:-]{0,80}[\w./+]{20})[\w$./+=:-]+(?:,[a-z]=[\w$./+=:-]+){0,4}|md5[a-f\d]{32}\b|\$krb5\w{3,5}\$[^\s'"]{64,}/,
    docs: {
      description: 'Password hash: bcrypt, Argon2, scrypt, PBKDF2, Unix crypt, phpass, Cisco, Kerberos or PostgreSQL',
      source: kingfisher('hashes'),
      matches: [
        'stored «$2b$12$a{alnum:29}./{alnum:21}» for kim',
        '«$argon2id$v=19$m=65536,t=3,p=4$a{alnum:21}$a{base64:42}», next',
        '«$6$a{alnum:15}$a{alnum:85}»',
        '«$8$a{alnum:13}$a{alnum:42}»',
        '«$krb5asrep$23$kim@CORP:{hex:32}$a{hex:127}»',
        '«pbkdf2_sha256$600000$a{alnum:21}$a{base64:42}=»',
        '«SCRAM-SHA-256$4096:{base64:22}==$a{base64:42}=:{base64:43}=»',
      ],
      clean: ['values ($1$2$3$4$5$6$7$8)', 'at com.example.Loader$1$1.run(Loader.java:41)', 'md5sum {hex:32}'],
    },
    // Java names its anonymous classes `Outer$1$…`.
    validate: (_value, text, start) => !/[\w$]/.test(text[start - 1] ?? ''),
  }),
  credential({
    id: 'ldap-hash',
    prefixes: ['SSHA', 'SHA}', 'SMD5}'],
    minLength: 3,
    pattern: /S(?:S?HA|MD5)\d{0,3}\}([A-Za-z\d+/]{24,}={0,2})/,
    docs: {
      description: 'LDAP password hash',
      source: 'https://unix.com/man-page/netbsd/8/slappasswd/',
      matches: ['{SSHA}«{base64:32}»'],
      clean: ['scheme {SSHA} is weak'],
    },
  }),
];
