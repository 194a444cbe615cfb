import type { ReactiveElement } from '@lit/reactive-element';
import type { NavDestination } from '../elements/nav-destination/nav-destination.js';
import type { NavScreen } from '../elements/nav-screen/nav-screen.js';
import type { Entry, Name } from '../model/types.js';

type Own = Exclude<keyof NavDestination, keyof ReactiveElement>;

/** The properties of a `<nav-destination>` whose content is the framework's. */
export type DestinationOptions<N> = Partial<
  Pick<NavDestination, Exclude<Own, 'name' | 'renderer' | 'component' | 'element'>>
> & { name: N };

export type Listeners = { [name: `on${string}`]: ((event: never) => void) | undefined };

export type EntryNamed<Routes, N extends Name<Routes>> = Entry<Routes> & { readonly name: N };

/** A screen that the framework fills. */
export interface OpenScreen {
  readonly entry: Entry;
  readonly screen: NavScreen;
}
