import { watchEdgeSwipes } from '../../dom/edge-swipe.js';
import { type ActivationListener, watchActivation } from './activation.js';

/** The user or a script has moved to another history entry. */
export interface Traversal {
  /** What the kit has stored in that entry, unchecked. */
  readonly state: unknown;
  /** Whether the browser has animated the move itself. */
  readonly wasAnimated: boolean;
}

export interface LocationListener extends ActivationListener {
  onTraversal(traversal: Traversal): void;
  /** The page has given the URL another fragment, or has written it by `pushState` or `replaceState`. */
  onPageChange(kind: PageChange): void;
}

export type PageChange = 'fragment' | 'push' | 'replace';

/** The session history. Nothing else in the kit touches it. */
export interface LocationAdapter {
  /** The current entry's URL, and what the kit has stored in it, unchecked. */
  read(): { readonly url: URL; readonly state: unknown };
  /** Each returns whether it succeeded. Without an `href`, the URL stays. */
  push(state: object, href?: string): boolean;
  replace(state: object, href?: string): boolean;
  /** Starts to move through the history. Returns `false` if there is known to be nowhere to go. */
  go(delta: number): boolean;
  /** Returns a function that unsubscribes. */
  listen(listener: LocationListener): () => void;
}

const KEY = 'nav-stack-elements';

/** By URL, the kit's state for entries where the page's own is no object and has no room for it. */
const keptAside = new Map<string, object>();

let isWriting = false;

const hasRoom = (pageState: unknown): boolean =>
  Object.prototype.toString.call(pageState ?? {}) === '[object Object]';

const stateIn = (pageState: unknown): unknown =>
  hasRoom(pageState)
    ? (pageState as Record<string, unknown> | null)?.[KEY]
    : keptAside.get(location.href);

/** Writes beside the page's own state. Past its rate limit, a browser throws or does nothing. */
function write(method: 'pushState' | 'replaceState', state: object, href = location.href): boolean {
  const pageState: unknown = history.state;
  const keepsAside = method === 'replaceState' && !hasRoom(pageState);
  const merged = keepsAside
    ? pageState
    : { ...(hasRoom(pageState) && (pageState as object)), [KEY]: state };
  try {
    const url = new URL(href, location.href).href;
    // Next takes a write with its mark for its own, and would miss the new URL. It puts the mark back.
    if (!keepsAside && url !== location.href) delete (merged as { __NA?: true }).__NA;
    // A write must keep the URL's user name and password, which `location` may leave out.
    const { username, password } = new URL(document.URL);
    isWriting = true;
    history[method](merged, '', Object.assign(new URL(url), { username, password }));
    if (keepsAside && location.href === url) keptAside.set(url, state);
  } catch {
    return false;
  } finally {
    isWriting = false;
  }
  return JSON.stringify(stateIn(history.state)) === JSON.stringify(state);
}

function go(delta: number): boolean {
  // The Navigation API knows which entries have been dropped, and skips those of iframes.
  const { navigation } = window as Partial<Window>;
  const current = navigation?.currentEntry;
  if (!current) {
    const distance = Math.max(delta, 1 - history.length);
    if (distance !== 0) history.go(distance);
    return distance !== 0;
  }
  const entries = navigation.entries().filter((entry) => entry.sameDocument);
  const target = entries[Math.max(entries.indexOf(current) + delta, 0)];
  if (!target || target === current) return false;
  const { committed, finished } = navigation.traverseTo(target.key);
  void Promise.allSettled([committed, finished]);
  return true;
}

function listen(listener: LocationListener): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const takeEdgeSwipe = watchEdgeSwipes(options);
  watchActivation(listener, options);
  // In a task of its own: the browser has yet to scroll, and the page's listeners to read the URL.
  let timer: number | undefined;
  const notifySoon = (kind: PageChange): void => {
    clearTimeout(timer);
    timer = setTimeout(() => listener.onPageChange(kind));
  };
  const onPopState = ({ state, hasUAVisualTransition }: PopStateEvent): void => {
    // A jump to the fragment that the URL has already is no traversal, nor the end of one under way.
    if (state === null && stateIn(history.state)) return;
    clearTimeout(timer);
    const wasAnimated = (hasUAVisualTransition as boolean | undefined) ?? takeEdgeSwipe();
    listener.onTraversal({ state: stateIn(state), wasAnimated });
  };
  const onEntryChange = ({
    navigationType: kind,
    from,
  }: NavigationCurrentEntryChangeEvent): void => {
    if (!isWriting && (kind === 'push' || kind === 'replace') && from.url !== location.href)
      notifySoon(kind);
  };
  addEventListener('popstate', onPopState, options);
  addEventListener('hashchange', () => notifySoon('fragment'), options);
  // Only the Navigation API tells of the page's own writes.
  (window as Partial<Window>).navigation?.addEventListener(
    'currententrychange',
    onEntryChange,
    options,
  );
  return () => {
    listening.abort();
    clearTimeout(timer);
  };
}

export const browserLocation: LocationAdapter = {
  read: () => ({ url: new URL(location.href), state: stateIn(history.state) }),
  push: (state, href) => write('pushState', state, href),
  replace: (state, href) => write('replaceState', state, href),
  go,
  listen,
};
