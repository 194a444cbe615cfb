/** A running view transition. */
export interface Snapshots {
  readonly transition: ViewTransition;
  /** The element that has the pseudo-elements, and their name. */
  readonly owner: Element;
  readonly name: string;
  /** Skips what is left of it, and leaves the page as it was. */
  end(): void;
}

/**
 * Starts a view transition of `screens`. `clones` stays live above it. Returns nothing where snapshots
 * would show the wrong picture.
 */
export type TakeSnapshots = (
  screens: HTMLElement,
  clones: HTMLElement | undefined,
  oldOnTop: boolean,
  update: () => void,
) => Snapshots | undefined;

type Scope = Pick<Document, 'startViewTransition'>;

export function startViewTransition(scope: Scope, update: () => unknown): ViewTransition {
  const transition = scope.startViewTransition(update);
  // A skipped transition rejects these, which is no fault.
  for (const promise of [transition.ready, transition.updateCallbackDone, transition.finished]) {
    promise.catch(() => {});
  }
  return transition;
}

/** For a browser in which an element can have a view transition of its own. */
export const takeScopedSnapshots: TakeSnapshots = (screens, _clones, oldOnTop, update) => {
  screens.classList.toggle('popping', oldOnTop);
  const transition = startViewTransition(screens as HTMLElement & Scope, update);
  return { transition, owner: screens, name: 'root', end: () => transition.skipTransition() };
};
