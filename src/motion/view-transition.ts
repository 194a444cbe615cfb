/** A running view transition. */
export interface Snapshots {
  readonly transition: ViewTransition;
  /** The element that has the pseudo-elements. */
  readonly owner: Element;
  /** The pseudo-elements of the old snapshot and of the new. */
  readonly images: readonly [string, string];
  /** One that is around the upper screen's snapshot alone, if there is such a one. */
  readonly outer?: string | undefined;
  /** Skips what is left of it, and leaves the page as it was. */
  end(): void;
}

/**
 * Starts a view transition of `screens`. `clones` stays live above it. With `nests`, it gives the
 * snapshots an `outer` if it can. Returns nothing where snapshots would show the wrong picture.
 */
export type TakeSnapshots = (
  screens: HTMLElement,
  clones: HTMLElement | undefined,
  oldOnTop: boolean,
  update: () => void,
  nests: boolean,
) => Snapshots | undefined;

export const imagesOf = (oldName: string, newName = oldName): Snapshots['images'] => [
  `::view-transition-old(${oldName})`,
  `::view-transition-new(${newName})`,
];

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
  return { transition, owner: screens, images: imagesOf('root'), end };
};
