import type { Feature, Pane } from '../../core/index.js';
import type { SetWatching } from './drag.js';
import { canSwipeBack, watchSwipeBack } from './swipe-back.js';

// For features that have drags of their own.
export { hasConflict } from './conflicts.js';
export { watchDrags } from './drag.js';
export { finishGesture } from './finish.js';
export { grab, pull, scrub } from './scrub.js';
export { type DragClaim, type DragHandler, atEdge, project } from './types.js';

/** Swiping back, pulling a screen closed, and catching a transition, in every pane. */
export const gestures: Feature = {
  name: 'gestures',
  attachToStack(stack) {
    const watchers = new WeakMap<Pane, SetWatching>();
    return {
      rendered() {
        for (const pane of stack.panes) {
          const setWatching = watchers.get(pane) ?? watchSwipeBack(stack, pane);
          watchers.set(pane, setWatching);
          setWatching(canSwipeBack(stack, pane));
        }
      },
    };
  },
};
