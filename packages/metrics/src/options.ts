import { anyText, type Check, check, fields, listOf, matching, whole } from '@logveil/core/adapter';

export interface MetricsOptions {
  /** Added to every series, such as `{ service: 'api' }`. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Paths that get a series of their own; later ones count as `(other)`. Default 100. */
  readonly maxPaths?: number;
  /** Your own `detectors` option, so that their series carry its categories instead of `custom`. */
  readonly detectors?: readonly { readonly id: string; readonly category?: string }[];
}

const labelName = matching(
  /^(?!__|(?:detector|category|path)$)[a-zA-Z_]\w*$/,
  'made of letters, digits and _, not start with a digit or __, and not be detector, category or path',
);

const labels: Check<Readonly<Record<string, string>>> = {
  expected: "an object such as { service: 'api' }",
  fits: (value): value is Record<string, string> => value !== null,
  inside(given, where) {
    for (const [name, value] of Object.entries(given)) {
      check(labelName, name, `The label name ${JSON.stringify(name)}`);
      check(anyText, value, `${where}.${name}`);
    }
  },
};

type Detector = NonNullable<MetricsOptions['detectors']>[number];

/** Its other fields are the redactor's business. */
const detector: Check<Detector> = {
  expected: 'an object such as { id, category }',
  fits: (value): value is Detector => value !== null && value !== undefined,
};

export const METRICS_OPTIONS: Check<MetricsOptions> = {
  ...fields<MetricsOptions>({
    labels,
    maxPaths: { ...whole(0, Number.POSITIVE_INFINITY), expected: 'a whole number, 0 or more' },
    detectors: listOf(detector),
  }),
  // `sources.map(toPrometheus)` passes an index here, which has no fields and so asks for the defaults.
  fits: (value): value is MetricsOptions => value !== null,
};
