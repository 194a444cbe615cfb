import type { Feature } from '../../core/index.js';
import { zoomOf } from '../../dom/css-zoom.js';
import { takeSnapshots } from '../../motion/view-transition.js';

/** The View Transitions player. Without it, every transition plays on FLIP. */
export const viewTransitions: Feature = {
  name: 'view-transitions',
  attachToStack: ({ element }) => ({
    // Snapshots don't have the CSS zoom of what they show, so lengths in keyframes would be off.
    extendTransition: () =>
      element.engine === 'flip' || zoomOf(element) !== 1 ? undefined : { takeSnapshots },
  }),
};
