import { type ComponentInternals, type Snippet, getContext } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import type { NavScreen } from '../elements/nav-screen/nav-screen.js';
import type { AnyRoutes, Name, Navigator, Path } from '../model/types.js';
import Component from './Destination.svelte';
import { NAVIGATOR, pageNavigator } from './page-navigator.js';
import type { DestinationOptions, EntryNamed, Listeners } from './types.js';

/** A `<nav-destination>` whose screens are part of Svelte's tree. */
export const Destination = Component as <Routes = AnyRoutes, N extends Name<Routes> = Name<Routes>>(
  internals: ComponentInternals,
  props: DestinationOptions<N> &
    Listeners & { children: Snippet<[EntryNamed<Routes, N>, NavScreen]> },
) => Record<string, never>;

/** The navigator of the screen's stack. Outside a `Destination`, that of the page's stack. */
export const useNavigator = <Routes = AnyRoutes>(): Navigator<Routes> =>
  getContext(NAVIGATOR) ?? (pageNavigator as unknown as Navigator<Routes>);

/** The path of that navigator, or of the given one, as the reactive `current`. */
export function usePath<Routes = AnyRoutes>(
  navigator = useNavigator<Routes>(),
): { readonly current: Path<Routes> } {
  const subscribe = createSubscriber((update) => navigator.subscribe(update));
  return {
    get current() {
      subscribe();
      return navigator.path;
    },
  };
}
