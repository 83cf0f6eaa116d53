import type { CensorContext, CensorFunction } from '@logveil/core';
import type { Payload } from '../format/payload';
import { checkOptionsOf } from '../options';
import { isCredential, withoutCredentials } from './credentials';
import type { KeyCache } from './key-cache';
import { originalOf } from './original';
import { type SubjectSource, subjectReader, subjectSource } from './subject';
import { toJson } from './to-json';

export function sealingCensor(cache: KeyCache, options: { readonly subject: SubjectSource }): CensorFunction {
  checkOptionsOf('seal', options, { subject: subjectSource }, 'subject');
  const subjectOf = subjectReader(options.subject);
  return (value, path, context) => {
    if (isCredential(context)) return context.marker;
    const subject = subjectOf(context);
    if (subject === undefined) return context.marker;
    const payload = payloadOf(value, path, context);
    return (payload && cache.seal(subject, payload)) ?? context.marker;
  };
}

/** An object is sealed without its credentials. A string or number that holds one is not sealed at all. */
function payloadOf(value: unknown, path: string[], context: CensorContext): Payload | undefined {
  const json = toJson(value);
  if (json === undefined) return undefined;
  const clean = withoutCredentials(json, path, context);
  if (clean === undefined || (clean !== json && !/^[{[]/.test(json))) return undefined;
  if (context.holdsSecret(typeof value === 'string' ? value : clean)) return undefined;
  return typeof value === 'string' ? originalOf(value, path, context) : { kind: 'j', text: clean };
}
