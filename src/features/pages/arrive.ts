// Where a page goes in the stack.
import {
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
import { offer, offers } from './records.js';
import { destinationAt, screenAt } from './targets.js';

export interface Arrival {
  readonly found: Found;
  readonly options: NavigationOptions;
  readonly action?: Action;
  /** It is missing if the screen that is gone back to is fresh. */
  readonly page?: Page | undefined;
  /** A form has been sent, so that its sheet closes whatever comes next. */
  readonly isAfterForm?: boolean;
}

async function goBackTo(stack: StackHandle, record: ScreenRecord, arrival: Arrival): Promise<void> {
  const { found, options, action, page } = arrival;
  const { address } = found;
  const store = storeOf(stack.navigator);
  const { path } = store.state;
  const index = stack.records.indexOf(record);
  const rootQuery = { ...rootQueryAt(address), address };
  const hasNewQuery = index === 0 && !sameQuery(rootQuery, stack.rootQuery);
  const hasFragment = address.includes('#');
  const update = (): void => {
    if (record !== stack.records.at(-1)) return;
    if (page) offer(record, page);
    if (hasNewQuery) record.pendingOffset = hasFragment ? undefined : [0, 0];
    stack.setAddress(record, address, hasFragment);
    stack.scheduleRender();
  };
  if (index === path.length && !hasNewQuery) return update();

  const addsHistoryEntry = path.length === 0 && action !== 'replace';
  const change: NavigationOptions = hasNewQuery
    ? { ...options, rootQuery, addsHistoryEntry }
    : options;
  // Only once the guards have allowed it.
  const unsubscribe = stack.navigator.subscribe(() => {
    unsubscribe();
    update();
  });
  await store.change({ ...store.state, path: path.slice(0, index) }, change);
  unsubscribe();
}

/** How many of the stack's screens stay beneath a new page. */
function countKept(stack: StackHandle, { found, options, action, isAfterForm }: Arrival): number {
  const { records, shownRecords } = stack;
  const destination = destinationAt(stack, found);
  const throughLink = stack.entriesKeptBy(options.link, destination) + 1;
  if (throughLink < records.length) return throughLink;
  const isSheet = ({ destination }: ScreenRecord): boolean => isModal(destination);
  const sheet = !isModal(destination)
    ? records.findIndex(isSheet)
    : records.findLastIndex((record) => isAfterForm && isSheet(record));
  if (sheet > 0) return sheet;
  // The user still sees the screen beneath one that hasn't appeared, and has chosen again there.
  const top = records.at(-1)!;
  const dropsTop = action === 'replace' || (top.isLoading && !shownRecords.includes(top));
  return Math.max(records.length - (dropsTop ? 1 : 0), 1);
}

/** Goes back to the screen that has the address, or else pushes one. */
export function arrive(stack: StackHandle, arrival: Arrival): void {
  const { found, options, action, page } = arrival;
  const existing = screenAt(stack, found, action);
  if (existing) return void goBackTo(stack, existing, arrival);
  const store = storeOf(stack.navigator);
  const entry = toEntry(found.path.at(-1));
  if (page) offers.set(entry, page);
  const path = [...store.state.path.slice(0, countKept(stack, arrival) - 1), entry];
  const change: NavigationOptions = { ...options, address: found.address };
  void store.change({ ...store.state, path }, change);
}
