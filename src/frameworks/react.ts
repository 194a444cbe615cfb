'use client';
import {
  type ReactNode,
  Suspense,
  createContext,
  createElement,
  useContext,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { NavDestination } from '../elements/nav-destination/nav-destination.js';
import type { NavScreen } from '../elements/nav-screen/nav-screen.js';
import type { AnyRoutes, Entry, Name, Navigator, Path } from '../model/types.js';
import { NO_PATH, pageNavigator } from './page-navigator.js';
import type { DestinationOptions, EntryNamed, Listeners, OpenScreen } from './types.js';

export type DestinationProps<
  Routes = AnyRoutes,
  N extends Name<Routes> = Name<Routes>,
> = DestinationOptions<N> &
  Listeners & {
    children: ReactNode | ((entry: EntryNamed<Routes, N>, screen: NavScreen) => ReactNode);
  };

interface Open extends OpenScreen {
  /** Its content is in the DOM. */
  onReady(): void;
}

const NavigatorContext = createContext<Navigator | undefined>(undefined);

function Ready({ onReady }: Pick<Open, 'onReady'>): null {
  useLayoutEffect(onReady, [onReady]);
  return null;
}

/** A `<nav-destination>` whose screens are part of React's tree. */
export function Destination<Routes = AnyRoutes, N extends Name<Routes> = Name<Routes>>({
  children,
  ...props
}: DestinationProps<Routes, N>): ReactNode {
  const [open, setOpen] = useState<readonly Open[]>([]);
  const [renderer] = useState(() => (entry: Entry, screen: NavScreen) => {
    // The app renders that one itself, as its server has.
    if (screen.hasAttribute('current')) return undefined;
    const without = (all: readonly Open[]): Open[] => all.filter((one) => one.screen !== screen);
    let isReady = false;
    let resolve: (() => void) | undefined;
    const onReady = (): void => {
      isReady = true;
      resolve?.();
    };
    screen.signal.addEventListener('abort', () => setOpen(without));
    // At once, so that the content is there when the stack measures and focuses it.
    flushSync(() => setOpen((all) => [...without(all), { entry, screen, onReady }]));
    // While it is suspended, the old screen stays.
    if (isReady) return undefined;
    return new Promise<void>((done) => {
      resolve = done;
    });
  });
  // React sets no properties while it hydrates.
  const ref = (element: NavDestination | null): void => {
    if (!element) return;
    const { loader, transition, swipeBack, grabberLabel, dismissDisabled } = props;
    Object.assign(element, {
      renderer,
      loader,
      transition,
      swipeBack,
      grabberLabel,
      dismissDisabled,
    });
  };
  const screens = open.map(({ entry, screen, onReady }) => {
    const value = screen.closest('nav-stack')?.navigator;
    const content = typeof children === 'function' ? children(entry as never, screen) : children;
    const boundary = createElement(Suspense, null, content, createElement(Ready, { onReady }));
    return createPortal(createElement(NavigatorContext, { value }, boundary), screen, entry.key);
  });
  return createElement('nav-destination', { ...props, ref }, screens);
}

/** The navigator of the screen's stack. Outside a `Destination`, that of the page's stack. */
export const useNavigator = <Routes = AnyRoutes>(): Navigator<Routes> =>
  (useContext(NavigatorContext) ?? pageNavigator) as unknown as Navigator<Routes>;

/** The path of that navigator, or of the given one. It is empty on the server. */
export function usePath<Routes = AnyRoutes>(navigator?: Navigator<Routes>): Path<Routes> {
  const nearest = useNavigator<Routes>();
  const used = navigator ?? nearest;
  return useSyncExternalStore(
    used.subscribe,
    () => used.path,
    () => NO_PATH as unknown as Path<Routes>,
  );
}
