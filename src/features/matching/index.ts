import type { Feature } from '../../core/index.js';
import { flyBetweenScreens } from './pairs.js';

export { markChanged } from './followers.js';
export { MARK_TRANSITIONS, parseAnchor } from './settings.js';
export { type WithTransitionOptions, withTransition } from './with-transition.js';

// For animated namespaces, which play changes that have been made already.
export { type ActivityListener, activityListeners } from './activity.js';
export { followerPoses, placeFollowers } from './followers.js';
export { overlap } from './interruption.js';
export { LayoutTransition } from './layout-transition.js';
export { type Measurement, type Shift, canBeSeen, cloneMark, shifted } from './measurement.js';
export { openOverlay } from './overlay.js';
export { type GeometryMark, geometryMarks } from './settings.js';
export { measureMarks, previewLateImages } from './survey.js';
export { timingIn } from './with-transition.js';

/** Flies matched pairs across a stack's transitions. `<matched-geometry>` adds it. */
export const matching: Feature = {
  name: 'matching',
  attachToStack: () => ({
    extendTransition: ({ lower, upper, clones }) =>
      upper && { tracks: (plan) => flyBetweenScreens(lower, upper, clones, plan) },
  }),
};
