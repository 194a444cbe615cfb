import type { Geometry } from './geometry.js';
import type { Keyframes } from './timeline.js';
import { type Timing, spring } from './timing.js';
import { type Transition, type TransitionSides, fade, transitions } from './transitions.js';

/** One transition for one geometry. Either player can play it. */
export interface Plan {
  readonly front: Keyframes;
  readonly back: Keyframes;
  /** For a likeness of the source, which a zoom carries along and fades out. */
  readonly source?: Keyframes | undefined;
  readonly timing: Timing;
}

export type Sides = TransitionSides & Pick<Plan, 'source'>;

/** Settles in about 450 ms. */
export const DEFAULT_TIMING: Timing = { duration: 310, bounce: 0 };

export const prefersReducedMotion = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;

export const REDUCED_TIMING: Timing = { duration: 150, easing: 'linear' };
export const REDUCED: Transition = { ...fade, timing: REDUCED_TIMING };

export function checkTiming(timing: Timing): Timing {
  if ('bounce' in Object(timing)) return spring(timing);
  const { duration = 300, easing = 'ease' } = timing as { duration?: number; easing?: string };
  if (typeof timing !== 'object' || !Number.isFinite(duration)) {
    throw new TypeError('a timing needs a duration in milliseconds');
  }
  // The browser throws on a negative duration or an unknown easing.
  new KeyframeEffect(null, null, { duration, easing });
  return { duration, easing };
}

/** Throws, naming the cause, if the transition is unknown or unusable. */
export function makePlan(transition: string | Transition, geometry: Geometry): Plan {
  const apply = <T>(value: T | ((geometry: Geometry) => T)): T =>
    typeof value === 'function' ? (value as (geometry: Geometry) => T)(geometry) : value;
  const known = typeof transition === 'string' ? transitions.get(transition) : transition;
  if (!known) throw new Error(`it is not one of ${[...transitions.keys()].join(', ')}`);
  const sides: Sides = apply(known);
  const keyframes = (side: 'front' | 'back'): Keyframes => {
    const given = apply(sides[side] ?? []);
    // The browser drops what it can't parse, and leaves four members that describe the keyframe.
    const moves = new KeyframeEffect(null, given).getKeyframes().some((k) => Object.keys(k)[4]);
    if (!moves && Object.keys(given).length) {
      throw new TypeError(`its ${side} keyframes have no valid CSS`);
    }
    return given;
  };
  return {
    front: keyframes('front'),
    back: keyframes('back'),
    source: sides.source,
    timing: checkTiming(sides.timing ?? DEFAULT_TIMING),
  };
}
