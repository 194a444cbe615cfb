import type { Feature } from '../../core/index.js';
import { flyBetweenScreens } from './pairs.js';

export { markChanged } from './followers.js';
export { parseAnchor } from './settings.js';
export { type WithTransitionOptions, withTransition } from './with-transition.js';

/** Flies matched pairs across a stack's transitions. `<matched-geometry>` adds it. */
export const matching: Feature = {
  name: 'matching',
  attachToStack: () => ({
    extendTransition: ({ lower, upper, clones }) =>
      upper && { tracks: (plan) => flyBetweenScreens(lower, upper, clones, plan) },
  }),
};
