import type { RouteLocation } from './entries.js';
import { sameJson } from './params.js';

export type RootQuery = Omit<RouteLocation, 'name'>;

/** The text of a query that repeats a key, of which params have only the last value. */
function withRepeatedKey({ address = '' }: RootQuery): string {
  const fields = new URLSearchParams(/^[^#?]*\?([^#]*)/.exec(address)?.[1]);
  return new Set(fields.keys()).size < fields.size ? String(fields) : '';
}

export const sameQuery = (a: RootQuery, b: RootQuery): boolean =>
  sameJson(a.params, b.params) && withRepeatedKey(a) === withRepeatedKey(b);
