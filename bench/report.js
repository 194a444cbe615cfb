// Statistics, and the Markdown in which they are printed.
function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

export const median = (values) => quantile(values, 0.5);

const short = (value) =>
  Number.isInteger(value) || value >= 20 ? value.toFixed(0) : value.toFixed(1);

/** The median, and the first and third quartiles. */
export const spread = (values) =>
  `${short(median(values))} (${short(quantile(values, 0.25))}–${short(quantile(values, 0.75))})`;

export const ratio = (value) => `${value.toFixed(2)}×`;
export const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

export function table(title, head, rows) {
  const widths = head.map((_, at) =>
    Math.max(...[head, ...rows].map((row) => `${row[at]}`.length)),
  );
  const line = (row) => `| ${row.map((cell, at) => `${cell}`.padEnd(widths[at])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${title}\n\n${[head, rule, ...rows].map(line).join('\n')}`);
}

/** A target's row in the last table. */
export const atMost = (what, value, limit, format = ratio) => [
  what,
  `at most ${format(limit)}`,
  format(value),
  value <= limit ? 'met' : 'MISSED',
];

export const atLeast = (what, value, limit) => [
  what,
  `at least ${ratio(limit)}`,
  ratio(value),
  value >= limit ? 'met' : 'MISSED',
];
