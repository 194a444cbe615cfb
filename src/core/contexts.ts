import { createContext } from '@lit/context';
import type { Navigator } from '../model/types.js';
import type { SyncSession, Lane, HistoryHost } from '../features/sync/types.js';
import type { StackScope } from '../elements/stack-scope.js';

// Keys are registered symbols, so that two copies of the kit on one page understand each other.

/** The navigator of the nearest `<nav-stack>`. */
export const navigatorContext = createContext<Navigator, symbol>(
  Symbol.for('nav-stack-elements.navigator'),
);

export const stackContext = createContext<StackScope, symbol>(
  Symbol.for('nav-stack-elements.stack'),
);

/** What a `<nav-tab>` offers to the stack in it. */
export interface TabLink {
  /** The `<nav-tabs>`, as the owner of the URL and as the box that a sheet covers. */
  readonly site: HistoryHost;
  following(): SyncSession | undefined;
  /** Pending while the tabs have yet to read their first state from the URL or from storage. */
  starting(): Promise<void> | undefined;
  /** Makes `stack` this tab's own. Returns its remover. */
  adopt(stack: Lane & { scrollToTop(): void }): () => void;
}

/** The screen or tab that an element is in. A new value is provided whenever any of it changes. */
export interface Place {
  /** False while this place, or one around it, is covered by a push or is an unselected tab. */
  readonly shown: boolean;
  /** The element that scrolls: a `<nav-screen>` or a `<nav-tab>`. */
  readonly scroller: HTMLElement;
  readonly heading: string;
  /** How to leave: `pop` after a push, `dismiss` from the first screen of a sheet or cover. */
  readonly back?: 'pop' | 'dismiss' | undefined;
  /** The heading of the screen beneath, or `''`. */
  readonly beneath?: string | undefined;
  /** Only in a tab, outside any screen. */
  readonly tab?: TabLink | undefined;
}

export const placeContext = createContext<Place, symbol>(Symbol.for('nav-stack-elements.place'));
