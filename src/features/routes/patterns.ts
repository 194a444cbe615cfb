import type { RouteLocation } from '../../model/entries.js';
import type { Params } from '../../model/types.js';

/** A destination, as addresses see it. */
interface Routed {
  name: string | undefined;
  route?: string | undefined;
  parent?: string | undefined;
}

type Pair = [name: string, value: string];

// Browsers and servers drop, resolve or refuse these as path segments. Such a value travels in
// the query, and a dash holds its place.
const UNFIT = /^(\.{0,2}|index\.html?)$|[\p{Cc}\p{Cs}]/u;
const TRACKING = /^(utm_\w+|(fb|g|d|ms|tt|tw|y)clk?id|[gw]braid|mc_[ce]id|igshid|_g[al])=/;

// A lone surrogate has no UTF-8, so it is written as %uD800, as `escape` once did.
const encode = (text: string): string =>
  text.replace(/(\p{Cs})|[^@,]/gu, (char, lone) =>
    lone ? `%u${char.charCodeAt(0).toString(16)}` : encodeURIComponent(char),
  );

function decode(text: string): string | undefined {
  try {
    return text
      .split(/%u(d[89a-f][\da-f]{2})/i)
      .map((part, at) =>
        at % 2 ? String.fromCharCode(parseInt(part, 16)) : decodeURIComponent(part),
      )
      .join('');
  } catch {
    return undefined;
  }
}

const lenient = (text: string): string => decode(text) ?? text;
const segmentsOf = (path = ''): string[] => path.split('/').filter(Boolean);
const isParam = (segment: string): boolean => segment.startsWith(':');

/** `/trips/:id` and `{ id: 'kyoto', day: 2 }` make `/trips/kyoto?day=2`; no `id`, `undefined`. */
export function toAddress(route: string, params: Params): string | undefined {
  const all = new Map<string, string>();
  for (const [name, value] of Object.entries(params)) {
    if (value != null) all.set(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  const rest = new Map(all);
  const segments = segmentsOf(route).map((segment) => {
    if (!isParam(segment)) return encode(lenient(segment));
    const value = all.get(segment.slice(1));
    if (value === undefined) return value;
    if (UNFIT.test(value)) return '-';
    rest.delete(segment.slice(1));
    return encode(value);
  });
  if (segments.includes(undefined)) return undefined;
  const query = [...rest].map((pair) => pair.map(encode).join('=')).join('&');
  return `/${segments.join('/')}${query && '?'}${query}`;
}

/**
 * The path that an address stands for: its destination, with the `parent` chain beneath. It is `[]`
 * for the root, and `undefined` if no route matches. A cycle of parents throws.
 */
export function fromAddress(
  destinations: readonly Routed[],
  address: string,
): RouteLocation[] | undefined {
  const [, path, query = ''] = /^([^?#]*)\??([^#]*)/.exec(address)!;
  const segments = segmentsOf(path).map(decode);
  if (/^index\.html?$/.test(segments.at(-1) ?? '')) segments.pop();
  if (!segments.length) return [];
  if (segments.includes(undefined)) return undefined;

  // Of two routes that match, the one that is literal sooner wins: /trips/new over /trips/:id.
  let best: Routed | undefined;
  let bestRank = '2';
  for (const destination of destinations) {
    const pattern = segmentsOf(destination.route);
    const rank = pattern.map((part) => (isParam(part) ? '1' : '0')).join('');
    const matches =
      pattern.length === segments.length &&
      pattern.every((part, at) => isParam(part) || lenient(part) === segments[at]);
    if (!destination.name || !matches || rank >= bestRank) continue;
    best = destination;
    bestRank = rank;
  }
  if (!best) return undefined;

  const values = new Map<string, string>();
  for (const field of query.replaceAll('+', ' ').split('&')) {
    const [name = '', ...value] = field.split('=');
    if (field && !TRACKING.test(field)) values.set(lenient(name), lenient(value.join('=')));
  }
  segmentsOf(best.route).forEach((part, at) => {
    const held = segments[at] === '-' && values.has(part.slice(1));
    if (isParam(part) && !held) values.set(part.slice(1), segments[at]!);
  });

  // fromEntries defines its keys, so "__proto__" stays an ordinary one.
  const locations = [{ name: best.name!, params: Object.fromEntries(values) }];
  const byName = new Map([...destinations].reverse().map((known) => [known.name, known]));
  const seen = new Set([best.name]);
  for (let name = best.parent; name; name = byName.get(name)?.parent) {
    if (seen.has(name)) throw new Error(`parent="${name}" makes a cycle of destinations`);
    seen.add(name);
    const needed = segmentsOf(byName.get(name)?.route)
      .filter(isParam)
      .map((part) => [part.slice(1), values.get(part.slice(1))]);
    // A parent whose params the address doesn't give is left out.
    if (needed.every(([, value]) => value !== undefined)) {
      locations.push({ name, params: Object.fromEntries(needed as Pair[]) });
    }
  }
  return locations.reverse();
}
