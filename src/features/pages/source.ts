// Fills a page's screen: with what a link or a form has fetched, or else by a request of its own.
import { BY_LINK, type ContentRequest, type ScreenRecord } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { storeOf } from '../../model/store.js';
import { prepareForContent } from '../isolation/index.js';
import { findUrl, samePathname } from '../routes/index.js';
import { arrive } from './arrive.js';
import { restoreTyped } from './drafts.js';
import type { Page } from './page.js';
import { contents, isAt, offers, stale, urlHasFollowed } from './records.js';
import { ScriptRunner } from './scripts.js';
import { targetOf } from './targets.js';
import { isFetchedSheet, whenLoaded } from './tree.js';
import { type Context, finalUrlOf, loadFailure } from './visit.js';

/** The attributes of a screen that are the stack's to set. */
const RESERVED = /^(slot|role|aria-label|tabindex|heading|on.*)$/;

/** Whether it has been pushed on what the user sees, and so can be rolled back. */
const isNew = ({ stack }: Context, record: ScreenRecord): boolean =>
  stack.shownRecords.length > 0 &&
  !stack.shownRecords.includes(record) &&
  record !== stack.records[0];

async function leaveToBrowser(context: Context, record: ScreenRecord, url: URL): Promise<void> {
  const { stack } = context;
  // It may be a download, which leaves this document as it is.
  const rollsBack = isNew(context, record);
  if (rollsBack) storeOf(stack.navigator).takeBack(record.entry!);
  await urlHasFollowed(stack);
  if (rollsBack) location.assign(url);
  else location.reload();
}

/** Nothing, if the answer isn't this screen's page. */
async function fetchPage(
  context: Context,
  record: ScreenRecord,
  signal: AbortSignal,
): Promise<Page | undefined> {
  const { site, stack } = context;
  const url = stack.routes!.urlOf(record);
  if (!url) throw new Error('it has no URL');
  const wasSeen = stack.shownRecords.includes(record);
  // One that was loaded before is to be fresh.
  const answer = await site.get(stack, url, signal, record.title !== undefined);
  const found = answer?.html ? findUrl(stack, finalUrlOf(answer, url)) : undefined;
  const page = found && (await site.pageIn(answer!));
  signal.throwIfAborted();
  if (page && (!answer!.response.redirected || isAt(stack, record, found.address))) {
    if (answer!.response.redirected) stack.setAddress(record, found.address, record.isFragmentDue);
    return page;
  }
  // One that is preloaded, or lies behind a sheet, is fetched again if it comes to the top.
  if (record !== stack.records.at(-1)) return undefined;
  if (!answer) {
    if (isNew(context, record)) storeOf(stack.navigator).takeBack(record.entry!);
  } else if (page && record !== stack.records[0]) {
    arrive(stack, {
      found: targetOf(stack, found),
      page,
      action: 'replace',
      options: BY_LINK,
    });
  } else if (
    wasSeen ||
    isNew(context, record) ||
    !samePathname(url.pathname, site.openingUrl.pathname)
  ) {
    await leaveToBrowser(context, record, url);
  } else {
    // A page load has just brought this URL, and another would end here too.
    throw new Error('the answer is no page for this stack');
  }
  return undefined;
}

/** Returns a promise only if style sheets in the content have yet to load. */
function showPage(
  { site, stack }: Context,
  record: ScreenRecord,
  page: Page,
  request: ContentRequest,
): Promise<void> | undefined {
  const { screen, destination, wait } = request;
  // Its inline sheets are removed if the stack renders while no screen has the page.
  void site.head.loadSheets(page);
  const given = page.screen;
  for (const name of screen.getAttributeNames())
    if (!RESERVED.test(name)) screen.removeAttribute(name);
  for (const attribute of given.attributes)
    if (!RESERVED.test(attribute.name)) screen.setAttributeNode(attribute.cloneNode() as Attr);
  const heading = given.getAttribute('heading');
  if (heading !== null || !destination.heading) screen.heading = heading ?? page.title;
  record.title = page.title;
  contents.set(screen, { page, scripts: new ScriptRunner(page.scripts) });

  restoreTyped(stack, record, given);
  const hadFocus = screen.matches(':focus-within');
  screen.replaceChildren();
  prepareForContent(stack, screen, given);
  request.show(...given.childNodes);
  // Media that was parsed in another document doesn't start by itself in every browser.
  for (const media of page.media) media.load();
  if (hadFocus) record.focus();
  const links = page.ownSheets.filter((sheet) => isFetchedSheet(sheet) && !sheet.sheet);
  return links.length > 0 ? wait(Promise.all(links.map(whenLoaded))).then(() => {}) : undefined;
}

async function fetchAndShow(
  context: Context,
  record: ScreenRecord,
  request: ContentRequest,
): Promise<void> {
  const { stack, status } = context;
  const { signal, wait } = request;
  const load = (): Promise<Page | undefined> => fetchPage(context, record, signal);
  let page: Page | undefined;
  try {
    page = await wait(stack.records.includes(record) ? status.during(signal, load) : load());
  } catch (cause) {
    if (signal.aborted || !stack.records.includes(record)) throw cause;
    const url = stack.routes!.urlOf(record);
    const error = url ? loadFailure(url, cause) : cause;
    const { state } = storeOf(stack.navigator);
    const rollsBack = isNew(context, record);
    const retry = (): void => {
      if (rollsBack) void stack.navigator.setPath(state.path);
      else record.content.markStale();
      stack.scheduleRender();
    };
    // Once the stack has gone where the failure leaves it.
    void stack.settled.then(() => status.showFailure('load-failed', retry));
    stale.add(record);
    if (rollsBack || record.content.status === 'ready') throw error;
    // Back has to work, so the screen is shown empty.
    return report(stack.element, error, record.entry);
  }
  if (!page) {
    if (!stack.records.includes(record)) return record.content.abort();
    return void stale.add(record);
  }
  await showPage(context, record, page, request);
}

export function fill(
  context: Context,
  record: ScreenRecord,
  request: ContentRequest,
): Promise<void> | undefined {
  const page = offers.get(record.entry!);
  offers.delete(record.entry!);
  stale.delete(record);
  return page ? showPage(context, record, page, request) : fetchAndShow(context, record, request);
}
