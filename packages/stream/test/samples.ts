// Made-up values, which the command's tests use too.
export const EMAIL = 'ana.lima@mailbox.org';
export const KEY_ROWS = [
  'MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7VmadeUp/Cs8c',
  'q3Lk+Zt0Wn5RbYx7Hs2Pd9Ue4Fg6Jm1Ko8Ac3Vi5Tz0Ny7Xw2Qr9El4Bh6Gu1Sd8',
  'Zt0Wn5RbYx7Hs2==',
];
export const KEY_LINES = [`-----BEGIN ${'PRIVATE'} KEY-----`, ...KEY_ROWS, `-----END ${'PRIVATE'} KEY-----`];

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
