// A link's page is fetched before the path changes, so that the URL never shows a page that isn't there.
import type { NavigationOptions, StackHandle } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { MAX_ENTRIES } from '../../model/checks.js';
import { type Action, type Found, findUrl, toHref, urlStyleOf } from '../routes/index.js';
import { type Arrival, arrive, leadsToPage, screenAt } from './arrive.js';
import { isAt, offers, stale } from './records.js';
import type { Answer } from './request.js';
import type { Site } from './site.js';
import type { Status } from './status.js';

/** One stack's part in a site. */
export interface Context {
  readonly site: Site;
  readonly stack: StackHandle;
  readonly status: Status;
}

export const urlOf = (stack: StackHandle, { address }: Found): URL =>
  new URL(toHref(urlStyleOf(stack), address), location.href);

/** The URL that the server ended on, with the fragment that was asked for. */
export const finalUrlOf = ({ response }: Answer, { hash }: URL): URL =>
  new URL(response.url + hash);

export const loadFailure = ({ pathname }: URL, cause: unknown): Error =>
  new Error(`could not fetch ${pathname}: ${(cause as Error).message}`, { cause });

/** The root of a tab, and the routes of another tab, select that. Returns whether it does. */
function openTab(stack: StackHandle, found: Found): boolean {
  const hasNoRoute = (found.path.at(-1)?.name ?? '*') === '*';
  return hasNoRoute && !stack.element.pages && stack.openUrl(urlOf(stack, found));
}

/** Whether following a link takes a request. */
export function needsFetch(stack: StackHandle, found: Found, action?: Action): boolean {
  const record = screenAt(stack, found, action);
  if (!record || !isAt(stack, record, found.address)) return true;
  const isReload = record === stack.records.at(-1) && !found.address.includes('#');
  return isReload || stale.has(record) || record.content.status !== 'ready';
}

/** Shows an answer by the rules for links. Returns `false` if it takes a page load to show it. */
export async function showAnswer(
  { site, stack }: Context,
  answer: Answer,
  url: URL,
  signal: AbortSignal,
  how: Omit<Arrival, 'found' | 'page'>,
): Promise<boolean> {
  const found = answer.html ? findUrl(stack, finalUrlOf(answer, url)) : undefined;
  const page = found && stack.records.length <= MAX_ENTRIES && (await site.pageIn(answer));
  if (signal.aborted) return true;
  if (!page) return false;
  if (!openTab(stack, found)) void arrive(stack, { ...how, found, page });
  else {
    const top = site.selectedStack?.records.at(-1);
    if (top?.entry && top.content.needsFill) offers.set(top.entry, page);
  }
  return true;
}

async function visit(
  context: Context,
  found: Found,
  options: NavigationOptions,
  action: Action,
): Promise<void> {
  const { site, stack, status } = context;
  const signal = site.overtake();
  const url = urlOf(stack, found);
  const isReload = !!screenAt(stack, found, action);
  try {
    await status.during(signal, async () => {
      const answer = await site.get(stack, url, signal, isReload);
      if (!answer || (await showAnswer(context, answer, url, signal, { options, action }))) return;
      location[action === 'replace' ? 'replace' : 'assign'](url);
    });
  } catch (error) {
    if (signal.aborted) return;
    report(stack.element, loadFailure(url, error));
    status.showFailure('load-failed', () => void visit(context, found, options, action));
  }
}

/** Takes a link that leads to a page. Returns whether it does. */
export function followLink(
  context: Context,
  found: Found,
  options: NavigationOptions,
  action: Action,
): boolean {
  const { site, stack } = context;
  if (openTab(stack, found)) return true;
  if (!leadsToPage(stack, found)) return false;
  if (needsFetch(stack, found, action)) {
    void visit(context, found, options, action);
    return true;
  }
  site.overtake();
  // A jump within the present page is the same with any content.
  if (screenAt(stack, found) === stack.records.at(-1)) return false;
  void arrive(stack, { found, options });
  return true;
}
