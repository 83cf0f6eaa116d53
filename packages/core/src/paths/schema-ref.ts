import { quote, refuse } from '../base/refuse';
import { percentDecoded } from '../base/text';

type Part = Record<string, unknown>;

/** Resolves a `$ref` within one document: a JSON Pointer, an `$anchor`, or the `$id` of a bundled part. */
export function createResolver(document: object): (reference: string, from: Part) => unknown {
  // Each part with the nearest one around it that has an `$id`, which is what `#` means there.
  const scopes = new Map([[document as Part, document as Part]]);
  for (const [part, scope] of scopes) {
    for (const child of Object.values(part) as (Part | null)[]) {
      if (typeof child !== 'object' || !child || scopes.has(child)) continue;
      scopes.set(child, typeof child.$id === 'string' && child.$id[0] !== '#' ? child : scope);
    }
  }
  const parts = [...scopes.keys()];

  return (reference, from) => {
    const [id, fragment = ''] = reference.split('#');
    const [anchor, ...pointer] = fragment.split('/');
    const follow = (scope: Part | undefined) => {
      const isAnchor = (part: Part) =>
        [part.$anchor, part.$dynamicAnchor].includes(anchor) || part.$id === `#${anchor}`;
      let target = anchor ? parts.find((part) => scopes.get(part) === scope && isAnchor(part)) : scope;
      for (const token of pointer) {
        const name = percentDecoded(token).replaceAll('~1', '/').replaceAll('~0', '~');
        target = target && Object.hasOwn(target, name) ? (target[name] as Part) : undefined;
      }
      return target;
    };
    // Some generators give a part an `$id` and still point from the top of the document.
    const target = id
      ? follow(parts.find((part) => part.$id === id || part.$id === `${id}#`))
      : (follow(scopes.get(from)) ?? follow(document as Part));
    return target ?? refuse(`In schema, $ref ${quote(reference)} leads nowhere within the schema: bundle it first.`);
  };
}
