// The figures of one set, as lines for a terminal.

/** File names, kinds and values are the user's text, and must not steer the terminal. JSON stays valid. */
export const printable = (line) =>
  line.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);

const share = (what, part, whole) => whole > 0 && `${what} ${((100 * part) / whole).toFixed(1)}% (${part} of ${whole})`;
const count = (what, number) => number > 0 && `${what} ${number}`;

function figures(counts, format) {
  const parts = [
    share('removed', counts.removed, counts.values),
    share('removed under gdpr', counts.gdprRemoved, counts.gdprValues),
    share('clean rows changed', counts.changed, counts.clean),
    format === 'record' && share('records damaged', counts.damaged, counts.rows),
    count('harmless values changed', counts.harmlessChanged),
    count('rows that lost context', counts.contextLost),
    count('errors', counts.errors),
  ];
  return parts.filter(Boolean).join(', ') || 'no rows';
}

export function reportLines({ file, format, total, groups = {}, misses = [] }) {
  return [
    `${file}: ${figures(total, format)}`,
    ...Object.entries(groups).map(([name, counts]) => `  ${name}: ${figures(counts, format)}`),
    ...misses.map(({ line, fault, ...values }) => `  line ${line}, ${fault}: ${JSON.stringify(values)}`),
  ];
}
