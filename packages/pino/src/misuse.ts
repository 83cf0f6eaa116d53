/** pino reads the first from its `hooks` option, and the second from its options, while it builds a logger. */
const READ_BY_PINO = ['logMethod', 'writable'];

/**
 * pino takes any object or function as its options or hooks, and ignores what it does not know. Given `target` by
 * mistake it would log secrets without a word, so this makes it throw instead.
 */
export function refuseAsPinoOptions<T extends object>(target: T, remedy: string): T {
  const get = (): never => {
    throw new TypeError(`logveil: pino would redact nothing with this set-up. ${remedy}`);
  };
  for (const name of READ_BY_PINO) Object.defineProperty(target, name, { get });
  return target;
}
