// Which screens are pages, and what is known of each.
import {
  type Destination,
  type ScreenRecord,
  type StackHandle,
  templateOf,
} from '../../core/index.js';
import { isWithin } from '../../dom/tree.js';
import type { Entry } from '../../model/types.js';
import { addressOfRecord, samePage, samePathname, urlOwnerOf } from '../routes/index.js';
import type { Page } from './page.js';
import type { ScriptRunner } from './scripts.js';

/** The name of the root's entry. */
export const ROOT = '/';

const URL_POLL_MS = 10;
const URL_POLLS = 200;

/** What is in a screen. It goes with the screen when `keep` removes that. */
export const contents = new WeakMap<Element, { page: Page; scripts?: ScriptRunner }>();

/** Pages that have been fetched already, until their screens take them. */
export const offers = new WeakMap<Entry, Page>();

/** Those that are fetched again before they are next seen. */
export const stale = new WeakSet<ScreenRecord>();

export const recordAround = (stack: StackHandle, element: Element): ScreenRecord | undefined =>
  stack.shownRecords.find(({ screen }) => screen && isWithin(element, screen));

export const pageOf = (record: ScreenRecord | undefined): Page | undefined =>
  record?.screen && contents.get(record.screen)?.page;

/** Whether its content comes from the server. The stack itself is the destination of what has no route. */
export const isPage = (destination: Destination | undefined): boolean =>
  !!destination &&
  (!!destination.route || destination.element.localName === 'nav-stack') &&
  !(destination.renderer || destination.component || templateOf(destination.element));

export const isAt = (stack: StackHandle, record: ScreenRecord, address: string): boolean =>
  samePage(addressOfRecord(stack, record) ?? '/-', address);

/** History follows the path in a microtask, but takes longer if it has to go back first. */
export async function urlHasFollowed(stack: StackHandle): Promise<void> {
  await Promise.resolve();
  for (let poll = 0; poll < URL_POLLS; poll++) {
    const url = stack.routes!.urlOf(urlOwnerOf(stack))!;
    if (samePathname(url.pathname, location.pathname)) return;
    await new Promise((resolve) => setTimeout(resolve, URL_POLL_MS));
  }
}

/** Has a screen take new content. While it can be seen, the old stays until then. */
export function refill(record: ScreenRecord): void {
  if (record.isVisible) record.content.markStale();
  else record.content.forgetData();
}

/** Gives a screen that is on the path a page that has been fetched for it. */
export function offer(record: ScreenRecord, page: Page): void {
  if (!isPage(record.destination)) return;
  offers.set(record.entry!, page);
  refill(record);
}
