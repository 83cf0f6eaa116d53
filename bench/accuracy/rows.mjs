// What text rows and record rows share: their lists of labels, their group, and the sums of their outcomes.

/** A list that is absent is empty, unless it is `gone`: a misspelt `gone` would make a sensitive row pass for clean. */
export function labelsIn(fields, name, isValid, expectation) {
  const labels = name === 'gone' ? fields.gone : (fields[name] ?? []);
  if (!Array.isArray(labels)) throw new Error(`"${name}" must be a list. Write [] if it has no entries.`);
  const index = labels.findIndex((label) => !isValid(label));
  if (index >= 0) throw new Error(`Entry ${index + 1} of "${name}" must be ${expectation}.`);
  return labels;
}

export function groupIn(fields, name) {
  const group = fields[name] ?? '(none)';
  if (typeof group !== 'string') throw new Error(`"${name}" must be a string.`);
  return group;
}

function add(sums, counts) {
  for (const [name, count] of Object.entries(counts)) sums[name] = (sums[name] ?? 0) + Number(count);
  return sums;
}

/** `judge` gives a row's `counts` and its `misses`. Only the misses hold values. */
export function tally(rows, judge) {
  const [total, groups, misses] = [{ rows: 0 }, new Map(), []];
  for (const row of rows) {
    const outcome = judge(row);
    const counts = { rows: 1, ...outcome.counts };
    add(total, counts);
    groups.set(row.group, add(groups.get(row.group) ?? {}, counts));
    for (const miss of outcome.misses) misses.push({ line: row.line, ...miss });
  }
  return { total, groups: Object.fromEntries(groups), misses };
}

/** Gives undefined if the redactor throws. Its error is dropped, since it may quote the input. */
export function attempt(redact) {
  try {
    return redact();
  } catch {
    return undefined;
  }
}
