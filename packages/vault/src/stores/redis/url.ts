import { VaultError } from '../../errors';
import type { Address } from './address';

export interface Login {
  readonly username?: string;
  readonly password?: string;
}

export interface RedisUrl {
  /** Without the login and the query, which may hold passwords. */
  readonly place: string;
  /** The server, nodes of the cluster, or the sentinels. */
  readonly addresses: readonly Address[];
  readonly secure: boolean;
  readonly login: Login;
  readonly db: number;
  /** The primary's name, if `addresses` are sentinels. */
  readonly sentinelName: string | undefined;
  readonly query: Readonly<Record<string, string | undefined>>;
}

/** `URL` takes one host, so the list is cut out first. */
const PARTS = /^(rediss?)(\+sentinel)?:\/\/([^/?#]*@)?([^/?#]*)(.*)$/s;
/** As in ioredis, only the leading digits count. */
const SERVER_PATH = /^(?:\/(?<db>\d*)[^@]*)?$/;
const SENTINEL_PATH = /^\/(?<name>[^/@]+)(?:\/(?<db>\d*))?$/;
const ENCODE_PASSWORD = 'Percent-encode any of / ? # % in its password';

function badUrl(fault: string): VaultError {
  return new VaultError('BAD_OPTION', `The Redis URL ${fault}.`);
}

export const hasRedisScheme = (value: unknown): value is string => typeof value === 'string' && PARTS.test(value);

export function parseRedisUrl(text: string): RedisUrl {
  try {
    return parse(text);
  } catch (error) {
    // The parser's own error holds the whole URL.
    throw error instanceof VaultError ? error : badUrl(`has a bad host, port or escape. ${ENCODE_PASSWORD}`);
  }
}

function parse(text: string): RedisUrl {
  const [, scheme, sentinel = '', login = '', hosts = '', rest = ''] = PARTS.exec(text) ?? [];
  const { username, password, pathname, searchParams, hash } = new URL(`redis://${login}host${rest}`);
  const query = Object.fromEntries(searchParams);
  // An @ after the hosts shows that a password was cut in two, and its first half must not be shown as a host.
  if ([hash, ...searchParams.keys()].some((part) => part.includes('@'))) {
    throw badUrl(`has an @ after its host. ${ENCODE_PASSWORD}`);
  }
  const path = (sentinel ? SENTINEL_PATH : SERVER_PATH).exec(pathname)?.groups;
  if (!path && sentinel) throw badUrl("needs the primary's name, as in redis+sentinel://host:26379/name");
  if (!path) throw badUrl(`has a path that is no database number. ${ENCODE_PASSWORD}`);

  const addressOf = (host: string): Address => {
    const { hostname, port } = new URL(`redis://${host}`);
    const name = hostname.replace(/^\[|\]$/g, '') || query.host || 'localhost';
    return `${name}:${port || query.port || (sentinel ? 26379 : 6379)}`;
  };
  return {
    place: `${scheme}${sentinel}://${hosts}${pathname}`,
    addresses: hosts.split(',').map(addressOf),
    secure: scheme === 'rediss',
    login:
      username || password
        ? { username: decodeURIComponent(username), password: decodeURIComponent(password) }
        : { username: query.username, password: query.password },
    db: wholeNumber('db', path.db || query.db) ?? 0,
    sentinelName: path.name && decodeURIComponent(path.name),
    query,
  };
}

export function wholeNumber(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw badUrl(`must give "${name}" as a whole number`);
}
