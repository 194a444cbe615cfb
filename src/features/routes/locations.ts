// From entries, screens and the root's query to addresses and back, keeping how a link spelled them.
import type { ScreenRecord, StackHandle } from '../../core/index.js';
import { ancestors } from '../../dom/tree.js';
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
import { urlStyleOf } from './urls.js';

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

function tabNameOf({ element, tabsElement }: StackHandle): string {
  if (element.history || !tabsElement) return '';
  const tab = ancestors(element).find(({ localName }) => localName === 'nav-tab');
  return (tab as { name?: string } | undefined)?.name ?? '';
}

export function addressOfRecord(stack: StackHandle, record: ScreenRecord): string | undefined {
  const { entry, address } = record;
  const route = (record.destination ?? (entry && stack.findDestination(entry.name)))?.route;
  if (record !== stack.records[0]) return entry && addressOfEntry(route, { ...entry, address });
  if (!route && !urlStyleOf(stack).history) return undefined;
  return addressOfRoot(route, { root: entry, tab: tabNameOf(stack), query: stack.rootQuery });
}

/** Of `records`, the one whose address the URL shows: the topmost that has one. */
export const urlOwnerOf = (stack: StackHandle, records = stack.records): ScreenRecord =>
  records.findLast((record) => addressOfRecord(stack, record)) ?? stack.records[0]!;
