// What an address means to a stack that has pages.
import type { Destination, ScreenRecord, StackHandle } from '../../core/index.js';
import {
  type Action,
  type Found,
  addressOfRecord,
  anyPageAt,
  parseAddress,
  samePathname,
  toHref,
  urlStyleOf,
} from '../routes/index.js';
import { isAt, isPage, stale } from './records.js';

export const urlOf = (stack: StackHandle, { address }: Found): URL =>
  new URL(toHref(urlStyleOf(stack), address), location.href);

/** A tab's root is the root too. With another query it is a page of its own, unless that replaces the root's. */
export function targetOf(stack: StackHandle, found: Found, action?: Action): Found {
  const { address } = found;
  const [root, above] = stack.records;
  if (!samePathname(address, addressOfRecord(stack, root!)!) || !isPage(root!.destination))
    return found;
  const hasQuery = parseAddress(address).fields.length > 0;
  const isRoot = !hasQuery || isAt(stack, root!, address) || (action === 'replace' && !above);
  return isRoot ? { address, path: [] } : anyPageAt(address);
}

/** The root or a route of another tab selects that. Returns whether it does. */
export function openTab(stack: StackHandle, found: Found): boolean {
  const hasNoRoute = (found.path.at(-1)?.name ?? '*') === '*';
  const isOwnRoot = samePathname(found.address, addressOfRecord(stack, stack.records[0]!)!);
  return hasNoRoute && !isOwnRoot && !stack.element.pages && stack.openUrl(urlOf(stack, found));
}

/** Nothing, for an address that no route matches. */
export function destinationAt(stack: StackHandle, { path }: Found): Destination | undefined {
  const name = path.at(-1)?.name;
  if (!name) return stack.records[0]!.destination;
  return name === '*' ? undefined : stack.findDestination(name);
}

export function leadsToPage(stack: StackHandle, found: Found): boolean {
  return found.path.at(-1)?.name === '*' || isPage(destinationAt(stack, found));
}

/** The screen on the path that a link would go back to, or reload. */
export function screenAt(
  stack: StackHandle,
  found: Found,
  action?: Action,
): ScreenRecord | undefined {
  const { records } = stack;
  if (found.path.length === 0) return records[0];
  if (action === 'push') return undefined;
  return records.findLast((record) => isAt(stack, record, found.address));
}

/** Whether following a link takes a request. */
export function needsFetch(stack: StackHandle, found: Found, action?: Action): boolean {
  const record = screenAt(stack, found, action);
  if (!record || !isAt(stack, record, found.address)) return true;
  const isReload = record === stack.records.at(-1) && !found.address.includes('#');
  return isReload || stale.has(record) || record.content.status !== 'ready';
}
