// What the outlets for React Router and Vue Router share: their router, as a stack takes one.
import type { Router, RouterAction, RouterLocation } from '../core/router.js';
import type { NavScreen } from '../elements/nav-screen/nav-screen.js';
import type { NavStack } from '../elements/nav-stack/nav-stack.js';
import type { Entry } from '../model/types.js';

const KEY = 'nav-stack-elements';

/** The app's router, as of the outlet's last render. */
export interface Outlet extends Pick<RouterLocation, 'params' | 'screen'> {
  /** Without `base`. It is `/` at the outlet's root. */
  readonly pathname: string;
  /** The query and the fragment. */
  readonly rest: string;
  readonly base: string;
  /** The app's own pathname for the root. */
  readonly root: string;
  /** Whether the browser's present history entry is this location's. In a memory router, it never is. */
  ownsEntry(): boolean;
  /** Each may give a promise that rejects if the router fails. */
  navigate(to: string, replace: boolean): unknown;
  go(delta: number): unknown;
}

export interface OutletRouter extends Router {
  notify(action: RouterAction): void;
  /** A guard or a blocker has stopped a navigation. */
  refuse(): void;
}

/** A router may leave a pathname unescaped, as the app wrote it. */
const normalize = (pathname: string): string =>
  new URL(`http://host${pathname}`).pathname.replace(/\/$/, '');

/** The pathname by which the stack knows a location. */
export const toPathname = (pathname: string, root: string): string =>
  normalize(pathname) === normalize(root) ? '/' : normalize(pathname) || '/';

export const pathnameOf = ({ params }: Entry): string => String(params.address).split('?')[0]!;

/** Forgets the pages that are neither on the path nor in a screen that is leaving. */
export function forgetOthers(pages: Map<string, unknown>, stack: NavStack): void {
  if (!stack.path) return;
  const inScreens = [...stack.children].flatMap((child) => (child as NavScreen).entry ?? []);
  const needed = ['/', ...[...stack.path, ...inScreens].map(pathnameOf)];
  for (const pathname of pages.keys()) if (!needed.includes(pathname)) pages.delete(pathname);
}

export function createOutletRouter(outlet: () => Outlet): OutletRouter {
  const listeners = new Set<Parameters<Router['listen']>[0]>();
  let refuse: ((answer: false) => void) | undefined;
  const ask = (start: () => unknown): Promise<false> =>
    new Promise((resolve, reject) => {
      refuse = resolve;
      Promise.resolve(start()).catch(reject);
    });
  return {
    location() {
      const { base, pathname, rest, params, screen, ownsEntry } = outlet();
      const state: unknown = ownsEntry() ? history.state[KEY] : undefined;
      return { url: base + pathname + rest, state, params, screen };
    },
    navigate(url, { replace }) {
      const { base, root, navigate } = outlet();
      const { pathname, search, hash } = new URL(url, location.href);
      const own = pathname.slice(base.length);
      return ask(() => navigate((own === '/' ? root : own) + search + hash, replace));
    },
    go: (delta) => ask(() => outlet().go(delta)),
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    // Beside the router's own, where the app's `state` stays the app's.
    saveState(state) {
      if (outlet().ownsEntry()) history.replaceState({ ...history.state, [KEY]: state }, '');
    },
    notify(action) {
      for (const listener of listeners) listener({ action });
    },
    refuse: () => refuse?.(false),
  };
}
