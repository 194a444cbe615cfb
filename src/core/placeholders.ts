/** What placeholders can name. */
export interface Values {
  readonly params: unknown;
  readonly data?: unknown;
  readonly error?: unknown;
}

// No capture: V8 would keep an array for each match until the whole text is done.
const PLACEHOLDER = /\{\{\s*(?:params|data|error)(?:\.[^.\s{}]+)*\s*\}\}/g;

export const hasPlaceholder = (text: string): boolean => text.search(PLACEHOLDER) >= 0;

function valueOf(placeholder: string, values: Values): string {
  let value: unknown = values;
  for (const key of placeholder.slice(2, -2).trim().split('.')) {
    value = typeof value === 'function' ? undefined : (value as Record<string, unknown>)?.[key];
  }
  if (value instanceof Error) return value.message;
  if (value == null || typeof value === 'function') return '';
  try {
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  } catch {
    return '';
  }
}

/** Replaces each placeholder with its value, once: a value that looks like one stays as it is. */
export const fillText = (text: string, values: Values): string =>
  text.replace(PLACEHOLDER, (placeholder) => valueOf(placeholder, values));

/** Each placeholder's value, with the text that comes before it, unfilled. */
export const valuesIn = (text: string, values: Values): { before: string; value: string }[] =>
  Array.from(text.matchAll(PLACEHOLDER), (match) => ({
    before: text.slice(0, match.index).replace(PLACEHOLDER, '0'),
    value: valueOf(match[0], values),
  }));
