import type { Feature } from '../../core/index.js';
import { replaceStandIn } from '../../motion/built-in.js';
import type { Geometry } from '../../motion/geometry.js';
import type { Registered, Sides } from '../../motion/transitions.js';

/** Material's standard easing. */
const timing = { duration: 300, easing: 'cubic-bezier(.4, 0, .2, 1)' };

/** The share of the way in which one screen fades out. The other fades in during the rest. */
const HANDOVER = 0.35;
/** How far both screens of a shared axis move, in pixels. */
const DISTANCE = 30;
/** The scale from which a screen that fades through grows. */
const SMALL = 'scale(.92)';

/** The upper screen, which comes from `transform`, and is unseen until `offset`. */
const upper = (transform: string, offset: number): Keyframe[] => [
  { transform, opacity: 0 },
  { offset, opacity: 0 },
  { transform: 'none', opacity: 1 },
];

/** The lower screen, which goes to `transform`, and is unseen from `offset` on. */
const lower = (transform: string, offset: number): Keyframe[] => [
  { transform: 'none', opacity: 1 },
  { offset, opacity: 0 },
  { transform, opacity: 0 },
];

function sharedAxis({ rtl }: Geometry): Sides {
  const x = rtl ? -DISTANCE : DISTANCE;
  const handingOverAt = (offset: number): Sides => ({
    front: upper(`translateX(${x}px)`, offset),
    back: lower(`translateX(${-x}px)`, offset),
  });
  // In both directions, the screen that leaves has the shorter part.
  return { ...handingOverAt(HANDOVER), pop: handingOverAt(1 - HANDOVER), timing };
}

/** Only the screen that arrives is scaled. */
const fadeThrough: Sides = {
  front: upper(SMALL, HANDOVER),
  back: lower('none', HANDOVER),
  pop: { front: upper('none', 1 - HANDOVER), back: lower(SMALL, 1 - HANDOVER) },
  timing,
};

const define = (name: string, transition: Registered): void =>
  replaceStandIn(name, Object.assign(transition, { ignoresSource: true }));

/** Material's `shared-axis` and `fade-through`. Without it, both are a plain fade. */
export const material: Feature = {
  name: 'material',
  attachToStack() {
    define('shared-axis', sharedAxis);
    define('fade-through', fadeThrough);
    return {};
  },
};
