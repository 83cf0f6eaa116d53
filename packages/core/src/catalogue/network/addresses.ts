import type { Detector } from '../../base/detector';

export const ipv4: Detector = {
  id: 'ipv4',
  category: 'network',
  confidence: 0.85,
  optIn: true,
  // Not shapes, which give way to digits glued on: a range's second address, or the port in `10.0.0.7.5353`.
  prefixes: Array.from({ length: 255 }, (_, octet) => `${octet + 1}.`),
  minLength: 7,
  // A version follows a product and a slash (`Chrome/131.0.0.0`), or says that it is one.
  pattern:
    /(?<!(?:^|[\s("])[A-Z][\w-]{0,30}\/|\b(?:[Vv]ersion|ver|rv|v|[Bb]uild|oid|OID)\W{1,3}|[a-z](?:Version|_version)\W{1,3}|\d\.)(?:\d{1,3}\.){3}\d{1,3}(?!\d|\.\d{1,3}\b)/,
  // No part is over 255.
  validate: (value) => !/25[6-9]|2[6-9]\d|[3-9]\d\d/.test(value),
  docs: {
    description: 'IPv4 addresses.',
    matches: [
      'from «203.0.113.40»:51234',
      'GET http://«198.51.100.7»/health',
      'peer ::ffff:«192.0.2.1»',
      'pool «192.0.2.10»-«192.0.2.99»',
    ],
    clean: [
      'Chrome/131.0.0.0 Safari/537.36',
      'version 4.2.1.7',
      'oid 1.3.6.1.4.1',
      'urn:oid:2.5.4.3',
      'appVersion=4.2.1.7',
      '300.1.2.3',
      'listening on 0.0.0.0',
    ],
  },
};

/** Eight groups, or fewer around one `::`. Names such as `Face::add` have no digit. */
function isIpv6(value: string): boolean {
  const groups = value.split(':').filter(Boolean).length;
  const halves = value.split('::').length;
  return /\d/.test(value) && (halves === 1 ? groups === 8 && /\w{3}/.test(value) : halves === 2 && groups < 8);
}

export const ipv6: Detector = {
  id: 'ipv6',
  category: 'network',
  confidence: 0.9,
  optIn: true,
  anyWord: true,
  pattern: /(?<!\b[\da-f]{1,4}::?)[\da-f]{3,4}(?:::?[\da-f]{1,4}\b){1,7}(?:::)?(?!:[\da-f]{1,4}:)/i,
  validate: isIpv6,
  docs: {
    description: 'IPv6 addresses, other than the loopback.',
    matches: [
      'from [«2001:db8::8a2e:370:7334»]:443',
      'via «fe80::1»%eth0',
      '«2001:0db8:0000:0000:0000:ff00:0042:8329»',
    ],
    clean: ['at 09:30:03', 'in Face::add', 'listening on ::1'],
  },
};

export const mac: Detector = {
  id: 'mac',
  category: 'network',
  confidence: 0.85,
  optIn: true,
  anyWord: true,
  // A longer run of pairs is a fingerprint or a dump.
  pattern:
    /(?<!\b[\da-f]{2}[:-])(?:(?:(?:[\da-f]{2}:){5}|(?:[\da-f]{2}-){5})[\da-f]{2}(?![:-][\da-f]{2}\b)|(?:[\da-f]{4}\.){2}[\da-f]{4})/i,
  labels: ['mac address', 'bssid'],
  near: /[\da-f]{2}(?:[:.-]?[\da-f]{2}){5}/i,
  docs: {
    description: 'MAC addresses.',
    matches: [
      'lease for «00:00:5e:00:53:af»',
      'lease for «AA-BB-CC-DD-EE-FF»',
      'port «0000.5e00.53af»',
      'mac_address=«00005e0053af»',
    ],
    clean: ['fingerprint 43:51:43:a1:b5:fc:8b:b7:0a:3a', 'at 09:30:03'],
  },
};
