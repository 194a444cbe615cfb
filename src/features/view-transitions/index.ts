import type { Feature } from '../../core/index.js';
import { takeSnapshots } from '../../motion/view-transition.js';

/** The View Transitions player. Without it, every transition plays on FLIP. */
export const viewTransitions: Feature = {
  name: 'view-transitions',
  attachToStack: ({ element }) => ({
    extendTransition: () => (element.engine === 'flip' ? undefined : { takeSnapshots }),
  }),
};
