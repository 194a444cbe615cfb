// Tells an animated namespace what it can't see in the DOM.

export interface ActivityListener {
  /** A mark has come, gone or changed, also in a shadow root that nothing observes. */
  markChanged(mark: Element): void;
  /** The update of a `withTransition` in `scope` is about to be made, or has been. */
  updateChanged(scope: Element): void;
}

export const activityListeners = new Set<ActivityListener>();
