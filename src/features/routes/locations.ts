// From entries and the root's query to addresses and back, keeping how a link spelled them.
import type { RouteLocation } from '../../model/entries.js';
import { sameJson } from '../../model/params.js';
import type { RootQuery } from '../../model/store.js';
import { parseAddress, queryOf, respell, textsOf, withPath, withQuery } from './address.js';
import { type Routed, fromAddress, toAddress } from './patterns.js';

export function addressOfEntry(
  route: string | undefined,
  { name, params, address: written }: RouteLocation,
): string | undefined {
  const address = route ? toAddress(route, params) : name === '*' && params.address;
  return typeof address === 'string' && address.startsWith('/')
    ? respell(address, written)
    : undefined;
}

/** The root's address with its query. `own` is that of its entry, if it has one with a route. */
export function addressOfRoot(own: string | undefined, tab: string, query?: RootQuery): string {
  const base = own ?? (tab ? toAddress('/:tab', { tab })! : '/');
  if (!query) return base;
  const { path } = parseAddress(base);
  const address = withQuery(path, new Map([...queryOf(base), ...textsOf(query.params)]));
  return respell(address, query.address && withPath(query.address, path));
}

export function rootQueryAt(address: string): RootQuery {
  const query = queryOf(address);
  const written = withPath(address, '/');
  const params = Object.fromEntries(query);
  return written === withQuery('/', query) ? { params } : { params, address: written };
}

/** Whether a location that was read from a URL is the root's entry, perhaps with a query. */
export function isRootEntry(root: RouteLocation | undefined, location?: RouteLocation): boolean {
  if (!root || root.name !== location?.name) return false;
  return [...textsOf(root.params)].every(([name, text]) => sameJson(text, location.params[name]));
}

/** As `fromAddress`, but the last entry keeps the address if its params would spell it otherwise. */
export function pathAt(
  destinations: readonly Routed[],
  address: string,
): RouteLocation[] | undefined {
  const path = fromAddress(destinations, address);
  const top = path?.at(-1);
  if (!path || !top) return path;
  const route = destinations.find(({ name }) => name === top.name)?.route;
  return addressOfEntry(route, top) === address ? path : path.with(-1, { ...top, address });
}
