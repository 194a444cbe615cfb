/** A running view transition. */
export interface Snapshots {
  readonly transition: ViewTransition;
  /** The element that has the pseudo-elements. */
  readonly owner: Element;
  /** The names of the old snapshot and of the new. */
  readonly names: readonly [string, string];
  /** Skips what is left of it, and leaves the page as it was. */
  end(): void;
}

/**
 * Starts a view transition of `screens`. `clones` stays live above it. With `apart`, it gives each
 * snapshot a name of its own if it can. Returns nothing where snapshots would show the wrong picture.
 */
export type TakeSnapshots = (
  screens: HTMLElement,
  clones: HTMLElement | undefined,
  oldOnTop: boolean,
  update: () => void,
  apart: boolean,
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
  const end = (): void => transition.skipTransition();
  return { transition, owner: screens, names: ['root', 'root'], end };
};
