import type { NavigationOptions, StackHandle } from '../../core/index.js';
import type { RouteLocation } from '../../model/entries.js';
import { storeOf } from '../../model/store.js';
import { parseAddress, samePage, withPath } from './address.js';
import { isRootEntry, rootQueryAt } from './locations.js';
import { addressOfRecord, urlOwnerOf } from './records.js';

/** An address that a route of the stack matches. */
export interface Found {
  readonly address: string;
  readonly path: readonly RouteLocation[];
}

export type Action = 'push' | 'replace' | undefined;

/** Goes to the root, with another query. At the root, that is a new page for Back and for scrolling. */
async function followToRoot(
  stack: StackHandle,
  address: string,
  options: NavigationOptions,
  action: Action,
): Promise<void> {
  const store = storeOf(stack.navigator);
  const addsHistoryEntry = store.state.path.length === 0 && action !== 'replace';
  const change: NavigationOptions = {
    ...options,
    rootQuery: rootQueryAt(address),
    addsHistoryEntry,
  };
  const hasChanged = await store.change({ ...store.state, path: [] }, change);
  const hasFragment = !!parseAddress(address).hash;
  if (hasChanged && hasFragment) stack.scheduleRender();
  else if (hasChanged && addsHistoryEntry)
    stack.records[0]!.scroller?.scrollTo({ top: 0, behavior: 'instant' });
}

/** Goes to an address as a link does. One that names the present page pushes nothing. */
export function followAddress(
  stack: StackHandle,
  { address, path }: Found,
  options: NavigationOptions,
  action?: Action,
): void {
  const { records, shownRecords, navigator } = stack;
  const location = path.at(-1);
  const seen = records.filter((record) => shownRecords.includes(record));
  const owner = urlOwnerOf(stack, seen);
  const present = addressOfRecord(stack, owner);
  const isAtRoot = owner === records[0];
  // A link to `/` leads to this stack's root, whatever address a tab or a route gives that.
  const isRootLink = isAtRoot && !location;
  const isSamePage = !!present && samePage(isRootLink ? withPath(present, '/') : present, address);
  if (location && action === 'push') return stack.follow(location, options);

  if (isSamePage) {
    const { hash } = parseAddress(address);
    // Screens without a route may lie on it.
    const count = records.length - 1 - records.indexOf(owner);
    if (count > 0) void navigator.pop({ ...options, count });
    else if (hash && hash !== parseAddress(present).hash && action !== 'replace')
      stack.wantsHistoryEntry = true;
    stack.setAddress(owner, isAtRoot ? rootQueryAt(address).address : location?.address, true);
  } else if (!location || (isAtRoot && isRootEntry(owner.entry, location))) {
    void followToRoot(stack, address, options, action);
  } else {
    stack.follow(location, options, action === 'replace');
  }
}
