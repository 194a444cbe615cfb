// The tags, as the core sees them. It can't import them, since they import it.
import { privateKey } from '../dom/shared.js';
import type { Entry, Navigator } from '../model/types.js';
import type { Transition } from '../motion/transitions.js';
import type { SwipeBack } from './destinations.js';
import type { Router } from './router.js';
import type { Scroller } from './scroller.js';

/** A `<nav-stack>` or a `<nav-tabs>`. */
export interface HostElement extends HTMLElement {
  readonly history: 'path' | 'hash' | undefined;
  readonly router: Router | undefined;
  readonly base: string | undefined;
  readonly persist: string | undefined;
  readonly persistIn: 'session' | 'local' | undefined;
  readonly scroller: 'screen' | 'document' | undefined;
  readonly pages: boolean | undefined;
  readonly preload: boolean | undefined;
  readonly sidebar?: boolean | undefined;
  requestUpdate(): void;
}

export interface StackElement extends HostElement {
  readonly name: string | undefined;
  readonly navigator: Navigator;
  readonly transition: string | Transition | undefined;
  readonly engine: string | undefined;
  readonly swipeBack: SwipeBack | undefined;
  readonly keep: number | undefined;
  readonly columns: number | undefined;
  readonly sidebarHidden: boolean | undefined;
}

/** What a stack tells a screen about its place. */
export interface ScreenState {
  /** False while it, or a screen or tab around it, is covered or unselected. */
  readonly isShown: boolean;
  readonly scroller: Scroller;
  /** How to leave: `pop` after a push, `dismiss` from the first screen of a sheet or cover. */
  readonly backAction?: 'pop' | 'dismiss' | undefined;
  /** The heading of the screen beneath. */
  readonly backHeading?: string | undefined;
  readonly onHeadingChange?: () => void;
}

export const SET_STATE = Symbol.for(privateKey('screen-state'));

export interface ScreenElement extends HTMLElement {
  entry: Entry | undefined;
  data: unknown;
  heading: string | undefined;
  readonly signal: AbortSignal;
  [SET_STATE]?(state: Partial<ScreenState>): void;
}

export const createScreenElement = (): ScreenElement =>
  document.createElement('nav-screen' as string) as ScreenElement;
