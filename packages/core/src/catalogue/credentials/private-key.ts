import type { Detector } from '../../base/detector';
import { credential, list } from './entry';
import { isTokenValue } from './labelled-values';
import { findPrivateKey } from './pem';
import { kingfisher } from './sources';

export const privateKey: Detector = credential({
  id: 'private-key',
  confidence: 0.99,
  prefixes: ['BEGIN '],
  minLength: 5,
  find: findPrivateKey,
  labels: list('private key,private keys,priv key,ssh key,tls key,ssl key,client key data,pfx'),
  validate: isTokenValue,
  docs: {
    description: 'Private key in PEM, OpenSSH or PGP armour, also when cut short, or under a label',
    source: kingfisher('privkey'),
    matches: [
      'got «-----BEGIN RSA PRIVATE KEY-----\n{base64:64}\n{base64:22}==\n-----END RSA PRIVATE KEY-----» at start',
      'bad signer: «-----BEGIN PRIVATE KEY-----\n{base64:64}\n{base64:41}»',
      '«-----BEGIN OPENSSH PRIVATE KEY----- {base64:70} {base64:70}» was refused',
      "'«-----BEGIN EC PRIVATE KEY-----\\n' +\n  '{base64:64}\\n' +\n  '{base64:30}»'... 120 more characters",
      '«-----BEGIN PGP PRIVATE KEY BLOCK-----\nVersion: GnuPG v2\n\n{base64:64}\n{base64:10}\n={base64:4}\n-----END PGP PRIVATE KEY BLOCK-----»',
      'privateKey=«0x{hex:64}»',
    ],
    clean: [
      '-----BEGIN PUBLIC KEY-----\n{base64:64}\n-----END PUBLIC KEY-----',
      'expected -----BEGIN PRIVATE KEY----- first and -----END PRIVATE KEY----- last',
      'BEGIN TRANSACTION',
      'ssl_key=/etc/ssl/server.pem',
    ],
  },
});
