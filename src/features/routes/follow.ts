import type { NavigationOptions, StackHandle } from '../../core/index.js';
import { closeMenusAround } from '../../dom/dialogs.js';
import { storeOf } from '../../model/store.js';
import { parseAddress, samePage, samePathname, withPath } from './address.js';
import { addressOfRecord, isRootEntry, rootQueryAt, urlOwnerOf } from './locations.js';
import { addressOf, urlStyleOf } from './urls.js';
import { type Action, type Found, visitors } from './visitors.js';

/** Goes to the root, with another query. At the root, that is a new page for Back and for scrolling. */
async function followToRoot(
  stack: StackHandle,
  address: string,
  options: NavigationOptions,
  action: Action,
): Promise<void> {
  const store = storeOf(stack.navigator);
  const isAtRoot = store.state.path.length === 0;
  const addsHistoryEntry = isAtRoot && action !== 'replace';
  const change: NavigationOptions = {
    ...options,
    rootQuery: rootQueryAt(address),
    addsHistoryEntry,
  };
  const hasChanged = await store.change({ ...store.state, path: [] }, change);
  if (hasChanged && isAtRoot) closeMenusAround(options.link, stack.element);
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
  if (visitors.get(stack)?.({ address, path }, options, action)) return;
  const { records, shownRecords, navigator } = stack;
  const location = path.at(-1);
  const seen = records.filter((record) => shownRecords.includes(record));
  const owner = urlOwnerOf(stack, seen);
  const present = addressOfRecord(stack, owner);
  const isAtRoot = owner === records[0];
  // A link to `/` leads to this stack's root, whatever address a tab or a route gives that.
  const isRootLink = isAtRoot && !location;
  const isPresent = (other: string | undefined): boolean =>
    !!other && samePage(isRootLink ? withPath(other, '/') : other, address);
  // The page may have added to the query.
  const style = urlStyleOf(stack);
  const inAddressBar =
    style.history && !style.router && stack.isShown
      ? addressOf(style, new URL(window.location.href))
      : undefined;
  const isSamePage =
    isPresent(present) || (!isAtRoot && isPresent(inAddressBar) && samePathname(present!, address));
  // From a column, the present page may lie further on than the link leads.
  const skipsScreens = stack.entriesKeptBy(options.link) < records.indexOf(owner) - 1;
  if (location && (action === 'push' || skipsScreens)) return stack.follow(location, options);

  if (isSamePage) {
    const { hash } = parseAddress(address);
    const hasNewHash = hash !== parseAddress(present!).hash;
    // Screens without a route may lie on it.
    const count = records.length - 1 - records.indexOf(owner);
    if (count > 0) void navigator.pop({ ...options, count });
    else closeMenusAround(options.link, stack.element);
    if (count === 0 && hasNewHash && action !== 'replace') stack.wantsHistoryEntry = true;
    // After the history has been written, which keeps the old position for Back.
    if (hasNewHash && !hash)
      setTimeout(() => owner.scroller?.scrollTo({ top: 0, behavior: 'instant' }));
    stack.setAddress(owner, isAtRoot ? rootQueryAt(address).address : location?.address, true);
  } else if (
    !location ||
    (isAtRoot && isRootEntry(owner.destination?.route, owner.entry, location))
  ) {
    void followToRoot(stack, address, options, action);
  } else {
    stack.follow(location, options, action === 'replace');
  }
}
