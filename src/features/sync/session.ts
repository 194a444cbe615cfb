import { batched } from '../../dom/batched.js';
import { type Present, UrlOwner } from '../history/url-owner.js';
import { type Saved, stacksOf } from './saved.js';
import { Stacks } from './stacks.js';
import { StorageSlot } from '../storage/index.js';
import type { SyncSession, HistoryHost } from './types.js';
import { addressOf } from '../routes/urls.js';

const SCROLL_PAUSE_MS = 300;
/** The standard lets only HTTP pages rewrite their path, but web views allow it for an app's own scheme. */
const FIXED_PATH = /^(file|about|blob|data):/;

// A registered symbol, so that a second copy of the kit sees the first one's claim.
const OWNER = Symbol.for('nav-stack-elements.url-owner');
const claims = globalThis as { [OWNER]?: HistoryHost | undefined };

function claimUrl(site: HistoryHost): boolean {
  const { history } = site;
  const owner = claims[OWNER]?.element;
  if (history == null) return false;
  if (!/^(path|hash)$/.test(history)) site.report(`history="${history}" must be path or hash`);
  else if (history === 'path' && FIXED_PATH.test(location.protocol))
    site.report(`${location.protocol} pages can't change their path; use history="hash"`);
  else if (!owner?.isConnected) claims[OWNER] = site;
  else site.report(`another <${owner.localName}> owns the URL; only one may have "history"`);
  return claims[OWNER] === site;
}

/** The selected tab and every path, without scroll positions. */
const placesOf = (saved: Saved): string =>
  JSON.stringify(stacksOf(saved).map(({ tab, root, path }) => [tab, root, path]));

/** Shows the site's first state, then keeps history and storage following it. */
export function follow(site: HistoryHost): SyncSession {
  const stopping = new AbortController();
  const { signal } = stopping;
  const ownTitle = document.title;
  let heading = '';
  let pause: ReturnType<typeof setTimeout>;
  /** The request that the guards are considering. Nothing is written meanwhile. */
  let asking: unknown;
  /**
   * Until the user first moves, the places that the page opened with. If anything went wrong by
   * then, storage is left as it is: another version of the page may be able to read it.
   */
  let opened: string | undefined;
  let fault: 'none' | 'fresh' | 'past' = 'none';

  const refresh = batched(sync);

  const present: Present = (stack, cause, animate, decided) => {
    const request = (asking = {});
    stacks.show(stack, cause, animate, (ok) => {
      if (asking !== request || signal.aborted) return;
      asking = undefined;
      if (ok && site.selected !== stack.tab) site.selected = stack.tab;
      if (cause === 'opening') {
        const now = stacks.capture();
        opened = placesOf(now);
        if (stored && placesOf(stored) === opened) storage?.assume(now);
      }
      decided?.(ok);
      refresh();
    });
  };

  function sync(): void {
    if (signal.aborted) return;
    stacks.watch(site.lanes());
    if (opened && !asking) url?.reopen();
    if (asking) return;
    const now = stacks.capture();
    // A change that comes with an error is a stack taking back what it can't show.
    if (opened && opened !== placesOf(now)) opened = fault === 'fresh' ? placesOf(now) : undefined;
    if (fault === 'fresh') fault = 'past';
    if (!opened || fault === 'none') storage?.write(now);
    // The title belongs to the current history entry, so it waits for the end of a traversal.
    if (!url?.follow(now)) return;
    const top = site.lanes().get(now.tab)?.heading() ?? '';
    if (top !== heading) document.title = (heading = top) || ownTitle;
  }

  const listen = <E>(target: EventTarget, type: string, listener: (event: E) => void): void =>
    target.addEventListener(type, listener as EventListener, { signal, capture: true });
  listen(site.element, 'nav-error', () => {
    fault = 'fresh';
    if (opened) refresh();
  });
  listen(site.element, 'scroll', () => {
    clearTimeout(pause);
    pause = setTimeout(sync, SCROLL_PAUSE_MS);
  });
  listen(window, 'pagehide', sync);
  listen(window, 'popstate', (event: PopStateEvent) => {
    url?.arrive(event);
    refresh();
  });

  const stacks = new Stacks(site, refresh);
  const storage = site.persist ? new StorageSlot(site, site.persist) : undefined;
  const url = claimUrl(site) ? new UrlOwner(site, stacks, present, refresh) : undefined;
  const stored = storage?.read();
  if (url) url.open(stored);
  else {
    for (const stack of stored?.others ?? []) stacks.show(stack, 'opening');
    present(stored ?? stacks.capture(), 'opening', false);
  }
  if (fault !== 'none') fault = 'past';
  stacks.watch(site.lanes());

  return {
    refresh,
    open(target) {
      const found = url?.locator.find(addressOf(site, target));
      if (found) present(found, 'link', true);
      return !!found;
    },
    stop() {
      stopping.abort();
      stacks.watch(new Map());
      if (claims[OWNER] !== site) return;
      claims[OWNER] = undefined;
      if (heading === document.title) document.title = ownTitle;
    },
  };
}
