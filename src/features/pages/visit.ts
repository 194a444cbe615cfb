// A link's page is fetched before the path changes, so that the URL never shows a page that isn't there.
import type { NavigationOptions, StackHandle } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { MAX_ENTRIES } from '../../model/checks.js';
import { type Action, type Found, findUrl } from '../routes/index.js';
import { type Arrival, arrive } from './arrive.js';
import { isAt, offer, offers } from './records.js';
import type { Answer } from './request.js';
import type { Site } from './site.js';
import type { Status } from './status.js';
import { leadsToPage, needsFetch, openTab, screenAt, targetOf, urlOf } from './targets.js';

/** One stack's part in a site. */
export interface Context {
  readonly site: Site;
  readonly stack: StackHandle;
  readonly status: Status;
}

/** The URL that the server ended on, with the fragment that was asked for. */
export const finalUrlOf = ({ response }: Answer, { hash }: URL): URL =>
  new URL(response.url + hash);

export function loadPage(url: URL, action?: Action): void {
  // The browser would only scroll.
  const isJump = url.href.includes('#') && url.href.split('#')[0] === location.href.split('#')[0];
  location[action === 'replace' ? 'replace' : 'assign'](url);
  if (isJump) location.reload();
}

export const loadFailure = ({ pathname }: URL, cause: unknown): Error =>
  new Error(`could not fetch ${pathname}: ${(cause as Error).message}`, { cause });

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
  if (!openTab(stack, found)) {
    arrive(stack, { ...how, found: targetOf(stack, found, how.action), page });
    return true;
  }
  // Unless a guard has yet to allow it.
  const other = site.selectedStack;
  const top = other?.records.at(-1);
  if (!top?.entry || !isAt(other!, top, found.address)) return true;
  if (top.destination) offer(top, page);
  else offers.set(top.entry, page);
  other!.scheduleRender();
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
      loadPage(url, action);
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
  given: Found,
  options: NavigationOptions,
  action: Action,
): boolean {
  const { site, stack } = context;
  if (openTab(stack, given)) return true;
  const found = targetOf(stack, given, action);
  if (!leadsToPage(stack, found)) return false;
  if (needsFetch(stack, found, action)) {
    void visit(context, found, options, action);
    return true;
  }
  site.overtake();
  // A jump within the present page is the same with any content.
  if (screenAt(stack, found) === stack.records.at(-1)) return false;
  arrive(stack, { found, options });
  return true;
}
