// Scores JSON records whose values are labelled by path. A value counts as removed if it changed at all.
import { attempt, groupIn, labelsIn, tally } from './rows.mjs';

const LABELS = ['gone', 'personal', 'either'];

const isContainer = (value) => typeof value === 'object' && value !== null;

/** What became of a container's entry. A key can be redacted too, and is then known by its position. */
function counterpart(keys, index, redacted) {
  if (!isContainer(redacted)) return undefined;
  if (Object.hasOwn(redacted, keys[index])) return redacted[keys[index]];
  const values = Object.values(redacted);
  return values.length === keys.length ? values[index] : undefined;
}

/** Each string, number, boolean and null of a record, and whether the redacted record still has it. */
function valuesOf(value, redacted, path = []) {
  if (!isContainer(value)) return [{ path, value, stayed: value === redacted }];
  const keys = Object.keys(value);
  return keys.flatMap((key, index) =>
    valuesOf(value[key], counterpart(keys, index, redacted), [...path, Array.isArray(value) ? index : key]),
  );
}

export function recordRow(fields) {
  const { record } = fields;
  if (!isContainer(record)) throw new Error('"record" must be an object or an array.');
  const paths = new Set(valuesOf(record).map(({ path }) => JSON.stringify(path)));
  const isPath = (path) => paths.has(JSON.stringify(path));
  const labels = new Map();
  for (const label of LABELS) {
    for (const path of labelsIn(fields, label, isPath, 'the path of a single value in "record", such as ["to",0]')) {
      const id = JSON.stringify(path);
      if (labels.has(id)) throw new Error(`A path in "${label}" is already listed in "${labels.get(id)}".`);
      labels.set(id, label);
    }
  }
  return { record, labels, group: groupIn(fields, 'source') };
}

function judge({ record, labels }, redactor) {
  const outputs = [redactor.record, redactor.gdprRecord].map((redact) =>
    attempt(() => redact(structuredClone(record))),
  );
  // A redactor that throws has removed nothing.
  const [byDefault, byGdpr] = outputs.map((output) => valuesOf(record, output ?? record));
  const labelled = (values, ...names) => values.filter(({ path }) => names.includes(labels.get(JSON.stringify(path))));
  const sensitive = labelled(byDefault, 'gone');
  const personal = labelled(byGdpr, 'gone', 'personal');
  const faults = {
    leaked: sensitive.filter(({ stayed }) => stayed),
    'leaked under gdpr': personal.filter(({ stayed }) => stayed),
    changed: labelled(byDefault, undefined).filter(({ stayed }) => !stayed),
  };
  const failed = outputs.includes(undefined);
  return {
    counts: {
      values: sensitive.length,
      removed: sensitive.length - faults.leaked.length,
      gdprValues: personal.length,
      gdprRemoved: personal.length - faults['leaked under gdpr'].length,
      damaged: failed || faults.changed.length > 0,
      harmlessChanged: faults.changed.length,
      errors: failed,
    },
    misses: Object.entries(faults).flatMap(([fault, values]) =>
      values.map(({ path, value }) => ({ fault, path, value })),
    ),
  };
}

export const scoreRecords = (rows, redactor) => tally(rows, (row) => judge(row, redactor));
