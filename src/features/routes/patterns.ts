import type { RouteLocation } from '../../model/entries.js';
import type { Params } from '../../model/types.js';
import {
  decode,
  encode,
  isIndexPage,
  lenient,
  parseAddress,
  queryOf,
  segmentsOf,
  textsOf,
  withQuery,
} from './address.js';

/** A destination, as addresses see it. */
export interface Routed {
  name: string | undefined;
  route?: string | undefined;
  parent?: string | undefined;
}

/** One segment of a route. `text` is a literal's own, or a param's name. */
interface Part {
  readonly kind: 'literal' | 'param' | 'optional' | 'rest';
  readonly text: string;
}

interface Match {
  readonly values: readonly [name: string, value: string][];
  /** The lowest wins: a digit for each segment, and then one for each part that took none. */
  readonly rank: string;
}

const RANKS = { literal: 0, param: 1, optional: 2, rest: 3 };

// Browsers and servers drop, resolve or refuse these as path segments. Such a value travels in
// the query, and a dash holds its place.
const UNFIT = /^\.{0,2}$|[\p{Cc}\p{Cs}]/u;

const partsOf = (route = ''): Part[] =>
  segmentsOf(route.trim()).map((segment, index, all) => {
    if (segment.startsWith('*') && index === all.length - 1)
      return { kind: 'rest', text: segment.slice(1) || 'rest' };
    if (!segment.startsWith(':')) return { kind: 'literal', text: lenient(segment) };
    if (segment.endsWith('?')) return { kind: 'optional', text: segment.slice(1, -1) };
    return { kind: 'param', text: segment.slice(1) };
  });

/** The params that a route needs, and `params` lacks. */
export const missingParams = (route: string | undefined, params: Params): string[] =>
  partsOf(route)
    .filter(({ kind, text }) => kind === 'param' && !textsOf(params).has(text))
    .map(({ text }) => text);

/** `/trips/:id` and `{ id: 'kyoto', day: 2 }` make `/trips/kyoto?day=2`; no `id`, `undefined`. */
export function toAddress(route: string, params: Params): string | undefined {
  const all = textsOf(params);
  const query = new Map(all);
  const segments: string[] = [];
  // A value that came after a gap would be read as the missing one, so it goes to the query.
  let isAfterGap = false;
  for (const { kind, text } of partsOf(route)) {
    const value = all.get(text);
    if (kind === 'param' && value === undefined) return undefined;
    if (kind === 'literal' || kind === 'param') isAfterGap = false;
    if (kind === 'literal') segments.push(encode(text));
    else if (value === undefined || isAfterGap) isAfterGap = true;
    else if (kind === 'rest' && value === '') query.delete(text);
    else {
      const pieces = kind === 'rest' ? value.split('/') : [value];
      const isUnfit =
        pieces.some((piece) => UNFIT.test(piece)) || (kind !== 'rest' && isIndexPage(value));
      segments.push(isUnfit ? '-' : pieces.map(encode).join('/'));
      if (!isUnfit) query.delete(text);
    }
  }
  return withQuery(`/${segments.join('/')}`, query);
}

function match([part, ...parts]: readonly Part[], segments: readonly string[]): Match | undefined {
  // A last `index.html` counts only as part of the rest.
  const isAtEnd = segments.length === 0 || (segments.length === 1 && isIndexPage(segments[0]));
  if (!part) return isAtEnd ? { values: [], rank: '' } : undefined;
  const { kind, text } = part;
  if (kind === 'rest') return { values: [[text, segments.join('/')]], rank: `${RANKS.rest}` };
  const fits = !isAtEnd && (kind !== 'literal' || text === segments[0]);
  const taken = fits ? match(parts, segments.slice(1)) : undefined;
  if (taken) {
    const values: Match['values'] = kind === 'literal' ? [] : [[text, segments[0]!]];
    return { values: [...values, ...taken.values], rank: RANKS[kind] + taken.rank };
  }
  const skipped = kind === 'optional' ? match(parts, segments) : undefined;
  return skipped && { ...skipped, rank: skipped.rank + RANKS.optional };
}

/**
 * The path that an address stands for: its destination, with the `parent` chain beneath. It is `[]`
 * for the root, and `undefined` if no route matches. A cycle of parents throws.
 */
export function fromAddress(
  destinations: readonly Routed[],
  address: string,
): RouteLocation[] | undefined {
  const segments = segmentsOf(parseAddress(address).path).map(decode);
  if (!segments.every((segment) => segment !== undefined)) return undefined;
  if (match([], segments)) return [];

  // Of two routes that match, the one that is literal sooner wins: /trips/new over /trips/:id.
  let best: (Match & { destination: Routed }) | undefined;
  for (const destination of destinations) {
    const found = destination.name && match(partsOf(destination.route), segments);
    if (found && (!best || found.rank < best.rank)) best = { ...found, destination };
  }
  if (!best) return undefined;

  const values = queryOf(address);
  for (const [name, value] of best.values) {
    const isInQuery = (value === '-' || value === '') && values.has(name);
    if (!isInQuery) values.set(name, value);
  }
  // fromEntries defines its keys, so "__proto__" stays an ordinary one.
  const location = { name: best.destination.name!, params: Object.fromEntries(values) };
  return [...parentsOf(best.destination, destinations, values), location];
}

/** The `parent` chain, lowest first. One whose params the address doesn't give is left out. */
function parentsOf(
  child: Routed,
  destinations: readonly Routed[],
  values: ReadonlyMap<string, string>,
): RouteLocation[] {
  const parents: RouteLocation[] = [];
  const byName = new Map([...destinations].reverse().map((known) => [known.name, known]));
  const seen = new Set([child.name]);
  for (let name = child.parent; name; name = byName.get(name)?.parent) {
    if (seen.has(name)) throw new Error(`parent="${name}" makes a cycle of destinations`);
    seen.add(name);
    const route = byName.get(name)?.route;
    const given = partsOf(route).filter(({ kind, text }) => kind !== 'literal' && values.has(text));
    const params = Object.fromEntries(given.map(({ text }) => [text, values.get(text)]));
    if (missingParams(route, params).length === 0) parents.unshift({ name, params });
  }
  return parents;
}
