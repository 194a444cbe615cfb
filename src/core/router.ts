import type { Params } from '../model/types.js';
import type { Destination } from './destinations.js';

/** How a router's route is shown: those properties of a `<nav-destination>` that aren't about its content. */
export type ScreenOptions = Pick<
  Destination,
  | 'heading'
  | 'transition'
  | 'source'
  | 'namespace'
  | 'swipeBack'
  | 'presentation'
  | 'dismissDisabled'
  | 'detents'
  | 'detent'
  | 'grabberLabel'
  | 'backgroundInteraction'
  | 'edge'
  | 'hideTabBar'
  | 'progressive'
> & {
  /** The route to put beneath it on a deep link, such as `/trips/:id`. */
  readonly parent?: string | undefined;
};

export interface RouterLocation {
  readonly url: string;
  /** What the kit has passed for this history entry, if anything. */
  readonly state?: unknown;
  /** For a URL that the `*` destination shows: the params of the router's own route, and how that is shown. */
  readonly params?: Params | undefined;
  readonly screen?: ScreenOptions | undefined;
}

export type RouterAction = 'push' | 'replace' | 'traverse';

/** The app's own router. `navigate` and `go` return `false`, or a promise of it, if it refuses. */
export interface Router {
  location(): RouterLocation;
  navigate(url: string, options: { readonly replace: boolean; readonly state: object }): unknown;
  go(delta: number): unknown;
  /** It calls `listener` after each change. Returns a function that unsubscribes. */
  listen(listener: (change: { readonly action: RouterAction }) => void): () => void;
  /** Puts the kit's state in the present history entry, without navigating. */
  saveState?(state: object): void;
}
