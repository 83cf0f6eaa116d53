import type { Declaration } from '../../base/detector';

/** Objects that say of themselves that they are secret. */
export const declarations: readonly Declaration[] = [
  // A JSON Web Key.
  { key: 'kty', values: ['RSA', 'EC', 'OKP', 'oct'], fields: ['d', 'dp', 'dq', 'p', 'q', 'qi', 'k'] },
  // Kubernetes.
  { key: 'kind', values: ['Secret'], fields: ['data', 'stringData'] },
  // AWS Systems Manager.
  { key: 'Type', values: ['SecureString'], fields: ['Value'] },
];

/** Keys of lists that hold a command's arguments. */
export const argumentKeys: readonly string[] = ['args', 'argv', 'spawnargs'];
