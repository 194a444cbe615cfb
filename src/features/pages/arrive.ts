// Where a page goes in the stack.
import {
  type Destination,
  type NavigationOptions,
  type ScreenRecord,
  type StackHandle,
  isModal,
} from '../../core/index.js';
import { toEntry } from '../../model/entries.js';
import { sameQuery } from '../../model/root-query.js';
import { storeOf } from '../../model/store.js';
import { type Action, type Found, rootQueryAt } from '../routes/index.js';
import type { Page } from './page.js';
import { isAt, isPage, offers, refill } from './records.js';

export interface Arrival {
  readonly found: Found;
  readonly options: NavigationOptions;
  readonly action?: Action;
  /** It is missing if the screen that is gone back to is fresh. */
  readonly page?: Page | undefined;
  /** A form has been sent, so that its sheet closes whatever comes next. */
  readonly isAfterForm?: boolean;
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

function goBackTo(stack: StackHandle, record: ScreenRecord, arrival: Arrival): Promise<boolean> {
  const { found, options, action, page } = arrival;
  const store = storeOf(stack.navigator);
  const index = stack.records.indexOf(record);
  const { address } = found;
  const state = { ...store.state, path: store.state.path.slice(0, index) };
  if (page && isPage(record.destination)) {
    offers.set(record.entry!, page);
    refill(record);
  }
  const rootQuery = { ...rootQueryAt(address), address };
  if (index > 0 || sameQuery(rootQuery, stack.rootQuery)) {
    stack.setAddress(record, address, address.includes('#'));
    stack.scheduleRender();
    return store.change(state, options);
  }
  // The root with another query is another page.
  const addsHistoryEntry = store.state.path.length === 0 && action !== 'replace';
  const change: NavigationOptions = { ...options, rootQuery, addsHistoryEntry };
  record.pendingOffset = address.includes('#') ? undefined : [0, 0];
  return store.change(state, change);
}

/** How many of the stack's screens stay beneath a new page. */
function countKept(stack: StackHandle, { found, action, isAfterForm }: Arrival): number {
  const { records, shownRecords } = stack;
  const isSheet = ({ destination }: ScreenRecord): boolean => isModal(destination);
  const sheet = !isModal(destinationAt(stack, found))
    ? records.findIndex(isSheet)
    : records.findLastIndex((record) => isAfterForm && isSheet(record));
  if (sheet > 0) return sheet;
  // The user still sees the screen beneath one that hasn't appeared, and has chosen again there.
  const top = records.at(-1)!;
  const dropsTop = action === 'replace' || (top.isLoading && !shownRecords.includes(top));
  return Math.max(records.length - (dropsTop ? 1 : 0), 1);
}

/** Goes back to the screen that has the address, or else pushes one. */
export function arrive(stack: StackHandle, arrival: Arrival): Promise<boolean> {
  const { found, options, action, page } = arrival;
  const existing = screenAt(stack, found, action);
  if (existing) return goBackTo(stack, existing, arrival);
  const store = storeOf(stack.navigator);
  const entry = toEntry(found.path.at(-1));
  if (page) offers.set(entry, page);
  const path = [...store.state.path.slice(0, countKept(stack, arrival) - 1), entry];
  const change: NavigationOptions = { ...options, address: found.address };
  return store.change({ ...store.state, path }, change);
}
