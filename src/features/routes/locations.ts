// From entries and the root's query to addresses and back, keeping how a link spelled them.
import type { RouteLocation } from '../../model/entries.js';
import type { RootQuery } from '../../model/root-query.js';
import {
  parseAddress,
  queryOf,
  respell,
  samePathname,
  textsOf,
  withPath,
  withQuery,
} from './address.js';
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

/** The root's address with its query: by the `route` of its entry if it has those, or else by its tab. */
export function addressOfRoot(
  route: string | undefined,
  {
    root,
    tab,
    query,
  }: { root?: RouteLocation | undefined; tab: string; query?: RootQuery | undefined },
): string {
  const params = { ...root?.params, ...query?.params };
  const address =
    (root && addressOfEntry(route, { name: root.name, params })) ??
    withQuery(tab ? toAddress('/:tab', { tab })! : '/', textsOf(query?.params ?? {}));
  const written = query?.address;
  // It may be spelled `/index.html`.
  if (!written || samePathname(written, address)) return respell(address, written);
  return respell(address, withPath(written, parseAddress(address).path));
}

export function rootQueryAt(address: string): RootQuery {
  const query = queryOf(address);
  const written = withPath(address, '/');
  const params = Object.fromEntries(query);
  return written === withQuery('/', query) ? { params } : { params, address: written };
}

/** Whether a location that was read from a URL is the root's entry, perhaps with more of a query. */
export function isRootEntry(
  route: string | undefined,
  root: RouteLocation | undefined,
  location: RouteLocation | undefined,
): boolean {
  if (!root || root.name !== location?.name) return false;
  return (
    samePathname(addressOfEntry(route, root) ?? '', addressOfEntry(route, location) ?? '') &&
    [...textsOf(root.params)].every(([name, text]) => text === location.params[name])
  );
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
