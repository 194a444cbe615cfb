'use client';
import {
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  createElement,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import {
  type RouteMatch,
  UNSAFE_DataRouterStateContext as StateContext,
  UNSAFE_LocationContext as LocationContext,
  UNSAFE_NavigationContext as NavigationContext,
  UNSAFE_RouteContext as RouteContext,
  useNavigate,
  useOutlet,
} from 'react-router';
import type { NavScreen } from '../elements/nav-screen/nav-screen.js';
import type { NavStack } from '../elements/nav-stack/nav-stack.js';
import type { AnyRoutes, Entry } from '../model/types.js';
import {
  type Outlet,
  createOutletRouter,
  forgetOthers,
  pathnameOf,
  toPathname,
} from './outlet-router.js';
import { Destination } from './react.js';

export interface StackOutletProps
  extends
    HTMLAttributes<HTMLElement>,
    Partial<Pick<NavStack, 'transition' | 'engine' | 'swipeBack' | 'keep' | 'scroller'>> {
  /** As that of `<Outlet>`. */
  context?: unknown;
  /** The pathname of the root screen. Default: that of the route which renders the outlet. */
  root?: string;
}

type Rendered = ReactElement<{ match?: RouteMatch; routeContext?: { outlet: Rendered } }> | null;

/** A declarative router has its matches only in the elements that it has made for them. */
function matchesIn(element: Rendered | undefined): RouteMatch[] {
  const { match, routeContext } = element?.props ?? {};
  return match ? [match, ...matchesIn(routeContext?.outlet)] : [];
}

/** In place of `<Outlet>`: each child route is a screen of a `<nav-stack>`. */
export function StackOutlet({ context, root, children, ...props }: StackOutletProps): ReactNode {
  const place = useContext(LocationContext);
  const state = useContext(StateContext);
  const route = useContext(RouteContext);
  const { basename } = useContext(NavigationContext);
  const navigate = useNavigate();
  const { location, navigationType } = place;
  const matches = state?.matches.slice(route.matches.length) ?? matchesIn(route.outlet as Rendered);
  const rootPathname = root ?? route.matches.at(-1)?.pathnameBase ?? '/';
  const pathname = toPathname(location.pathname, rootPathname);
  const outlet: Outlet = {
    pathname,
    rest: location.search + location.hash,
    base: basename.replace(/\/$/, ''),
    root: rootPathname,
    params: matches.at(-1)?.params,
    screen: Object.assign({}, ...matches.map((match) => match.route.handle?.screen)),
    ownsEntry: () => history.state?.idx >= 0 && (history.state.key ?? 'default') === location.key,
    navigate: (to, replace) => navigate(to, { replace, preventScrollReset: true }),
    go: (delta) => navigate(delta),
  };

  const page = { place, state, element: useOutlet(context) };
  const [pages] = useState(() => new Map<string, typeof page>());
  // A covered screen keeps the elements, the location and the data that it last had on top.
  const pageAt = (other: string): ReactNode => {
    const own = other === pathname ? page : pages.get(other);
    if (!own) return null;
    const { navigation, revalidation, fetchers, blockers } = state ?? {};
    const value =
      own === page
        ? state
        : state && ({ ...own.state, navigation, revalidation, fetchers, blockers } as typeof state);
    return createElement(
      LocationContext,
      { value: own.place },
      createElement(StateContext, { value }, own.element),
    );
  };

  const latest = useRef(outlet);
  const stack = useRef<NavStack>(null);
  const [router] = useState(() => createOutletRouter(() => latest.current));
  const [rootHeading, setRootHeading] = useState<string>();
  useLayoutEffect(() => {
    forgetOthers(pages, stack.current!);
    pages.set(pathname, page);
    latest.current = outlet;
    if (pathname === '/') setRootHeading(outlet.screen!.heading);
  });
  useLayoutEffect(() => {
    router.notify(
      navigationType === 'POP' ? 'traverse' : navigationType === 'PUSH' ? 'push' : 'replace',
    );
  }, [router, location.key, location.pathname, outlet.rest]);
  useEffect(() => {
    if ([...(state?.blockers.values() ?? [])].some((one) => one.state === 'blocked'))
      router.refuse();
  }, [router, state?.blockers]);
  // Only now, since a pushed screen would be a mismatch while React hydrates.
  useLayoutEffect(
    () => void Object.assign(stack.current!, { base: outlet.base, router }),
    [router, outlet.base],
  );

  // The first screen is rendered here, so that a server's markup has it. The stack removes it in its time.
  const [first, setFirst] = useState(pathname);
  const [hasFirst, setHasFirst] = useState(true);
  const watchFirst = (screen: NavScreen | null): void => {
    // After a redirect that came before the stack had taken it, it would be taken for the wrong page.
    if (screen && !screen.entry && first !== pathname) setFirst('/');
    screen?.signal?.addEventListener('abort', () => setHasFirst(false));
  };

  return createElement(
    'nav-stack',
    { ...props, ref: stack },
    first !== '/' &&
      createElement('nav-screen', { current: '', ref: watchFirst }, hasFirst && pageAt(first)),
    createElement('nav-screen', { heading: rootHeading }, pageAt('/')),
    createElement(Destination<AnyRoutes>, {
      name: '*',
      children: (entry: Entry) => pageAt(pathnameOf(entry)),
    }),
    children,
  );
}
