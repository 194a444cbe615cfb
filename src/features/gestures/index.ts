import type { Feature, Pane } from '../../core/index.js';
import { watchSwipeBack } from './swipe-back.js';

// For features that have drags of their own.
export { hasConflict } from './conflicts.js';
export { watchDrags } from './drag.js';
export { finishGesture } from './finish.js';
export { grab, pull } from './scrub.js';
export { type DragHandler, atEdge, project } from './types.js';

/** Swiping back, pulling a screen closed, and catching a transition, in every pane. */
export const gestures: Feature = {
  name: 'gestures',
  attachToStack(stack) {
    const watched = new WeakSet<Pane>();
    return {
      rendered() {
        for (const pane of stack.panes) {
          if (!watched.has(pane)) watchSwipeBack(stack, pane);
          watched.add(pane);
        }
      },
    };
  },
};
