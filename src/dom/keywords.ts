import { report } from './errors.js';

/** The keywords of each property. */
export type Keywords = Readonly<Record<string, readonly string[]>>;

/** Keywords ignore case and surrounding space, as HTML's do. */
export const toKeyword = (value: unknown): string => String(value).trim().toLowerCase();

/** Respells a property's value as one of `choices`. Returns whether it is one, or is unset. */
export function normalizeKeyword(
  element: Element,
  property: string,
  choices: readonly string[],
): boolean {
  const value: unknown = Reflect.get(element, property);
  if (value == null) return true;
  const keyword = toKeyword(value);
  return choices.includes(keyword) && Reflect.set(element, property, keyword);
}

/** Respells the keywords that have changed, and reports those that are unknown. */
export function checkKeywords(
  element: Element,
  changed: { has(property: string): boolean },
  keywords: Keywords,
): void {
  for (const [property, choices] of Object.entries(keywords)) {
    if (!changed.has(property) || normalizeKeyword(element, property, choices)) continue;
    const attribute = property.replace(/[A-Z]/g, '-$&').toLowerCase();
    const value = String(Reflect.get(element, property));
    report(element, `${attribute}="${value}" must be one of ${choices.join(', ')}`);
  }
}
