import { type Fields, isFields, type Telemetry } from '@logveil/core/adapter';

/** A backend files every record under these. */
const IDENTITY = /^(?:service\.(?:name|namespace|version|instance\.id)|telemetry\.[\w.]+)$/;
/** The last is the scope's name in SDK 1. */
const ORIGIN_KEYS = ['resource', 'instrumentationScope', 'instrumentationLibrary'];

/**
 * Resources and scopes have attributes too, the command line among them. Exporters group records by the identity of
 * these objects, so each has one copy.
 */
export class Origins {
  private readonly copies = new WeakMap<object, Fields>();

  constructor(private readonly telemetry: Telemetry) {}

  of(item: Fields): Fields {
    const origins: Fields = {};
    for (const key of ORIGIN_KEYS) {
      const origin = item[key];
      if (isFields(origin)) origins[key] = isFields(origin.attributes) ? this.copyOf(origin) : origin;
    }
    return origins;
  }

  private copyOf(origin: Fields): Fields {
    const known = this.copies.get(origin);
    if (known) return known;
    const attributes = this.telemetry.redact(
      (record) => record.attributes(origin.attributes as Fields, IDENTITY),
      false,
    );
    const { name, version, schemaUrl, droppedAttributesCount } = origin;
    // A scope has a name, and a resource has none.
    const copy = {
      ...(name === undefined
        ? { getRawAttributes: () => Object.entries(attributes) }
        : { name, version, droppedAttributesCount }),
      schemaUrl,
      attributes,
    };
    // One of the SDK's resource detectors has not answered yet, and will add attributes.
    if (!origin.asyncAttributesPending) this.copies.set(origin, copy);
    return copy;
  }
}
