import { ancestors } from '../dom/tree.js';
import type { Entry } from '../model/types.js';
import type { Transition } from '../motion/transitions.js';

export type SwipeBack = 'edge' | 'full' | 'none';

export interface LoaderOptions {
  readonly signal: AbortSignal;
  /** The entry's URL, if its destination has a route. */
  readonly url: URL | undefined;
}

/** Says how the entries of one name are shown: a `<nav-destination>`, or a link with a template. */
export interface Destination {
  /** Holds the templates, and is named in errors. */
  readonly element: HTMLElement;
  readonly name: string | undefined;
  readonly route?: string | undefined;
  readonly parent?: string | undefined;
  readonly heading?: string | undefined;
  readonly component?: string | undefined;
  readonly renderer?: ((entry: Entry, screen: never) => unknown) | undefined;
  readonly loader?: ((entry: Entry, options: LoaderOptions) => unknown) | undefined;
  readonly preload?: boolean;
  readonly progressive?: boolean | undefined;
  readonly transient?: boolean;
  readonly transition?: string | Transition | undefined;
  readonly source?: string | undefined;
  readonly namespace?: string | undefined;
  readonly swipeBack?: SwipeBack | undefined;
  readonly presentation?: string | undefined;
  readonly dismissDisabled?: boolean;
  readonly detents?: string | undefined;
  readonly grabberLabel?: string | undefined;
  readonly backgroundInteraction?: string | undefined;
  readonly edge?: string | undefined;
  readonly hideTabBar?: boolean | undefined;
  detent?: string | undefined;
}

/** The presentations that open a pane of their own, above the stack's. */
export const MODAL_PRESENTATIONS = ['sheet', 'cover', 'drawer', 'popover'];

export const isModal = (destination: Destination | undefined): boolean =>
  MODAL_PRESENTATIONS.includes(destination?.presentation as string);

/**
 * Of several destinations with one name, the nearest: in the first of `screens` that has one, else
 * in the stack itself, else in any other screen.
 */
export function nearestDestination(
  candidates: readonly Destination[],
  screens: readonly Element[],
  stack: Element,
): Destination | undefined {
  const ancestries = candidates.map(({ element }) => ancestors(element));
  for (const screen of screens) {
    const found = candidates.find((_, index) => ancestries[index]!.includes(screen));
    if (found) return found;
  }
  const inStack = candidates.find(
    ({ element }) => element.closest('nav-screen,nav-stack') === stack,
  );
  return inStack ?? candidates[0];
}

export function templateOf(element: Element, slot = ''): HTMLTemplateElement | undefined {
  // Every link asks, and `children` would make a collection for each.
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    if (child.localName === 'template' && child.slot === slot) return child as HTMLTemplateElement;
  }
  return undefined;
}
