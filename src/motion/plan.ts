import { applyGeometry, fade, transitions } from './built-in.js';
import { clamp } from './ends.js';
import type { Geometry } from './geometry.js';
import type { Keyframes } from './timeline.js';
import { type Timing, isEasing, spring } from './timing.js';
import type { Sides, Transition } from './transitions.js';

/** One transition for one geometry. Either player can play it. */
export interface Plan extends Pick<Sides, 'source' | 'nested' | 'dim' | 'gesture'> {
  /** Whether it has the definition's `pop`. It keeps its keyframes if it is reversed. */
  readonly isPop: boolean;
  readonly front: Keyframes;
  readonly back: Keyframes;
  timing: Timing;
  /** A snapshot would miss something: a mark that moves inside its screen, or in Firefox a WebGL canvas. */
  isLiveOnly?: boolean;
}

/** Settles in about 450 ms. */
export const DEFAULT_TIMING: Timing = { duration: 310, bounce: 0 };

export const REDUCED_TIMING: Timing = { duration: 150, easing: 'linear' };
export const REDUCED: Transition = { ...fade, timing: REDUCED_TIMING };

export function checkTiming(timing: Timing): Timing {
  if ('bounce' in Object(timing)) return spring(timing);
  const { duration = 300, easing = 'ease' } = Object(timing) as Record<string, never>;
  if (
    typeof timing === 'object' &&
    Number.isFinite(duration) &&
    duration >= 0 &&
    isEasing(easing)
  ) {
    return { duration, easing };
  }
  throw new TypeError('a timing needs a duration in milliseconds, and a CSS easing');
}

/** The browser drops what it can't parse, and leaves the members that describe each keyframe. */
const DESCRIPTIVE_MEMBERS = 4;

function animatesSomething(keyframes: Keyframes): boolean {
  try {
    const parsed = new KeyframeEffect(null, keyframes).getKeyframes();
    return parsed.some((keyframe) => Object.keys(keyframe).length > DESCRIPTIVE_MEMBERS);
  } catch {
    return false;
  }
}

/** A definition for one geometry. Throws, naming the cause, if it is unknown or unusable. */
export function sidesOf(transition: string | Transition, geometry: Geometry): Sides {
  const known = typeof transition === 'string' ? transitions.get(transition) : transition;
  if (!known) throw new Error(`it is not one of ${[...transitions.keys()].join(', ')}`);
  const sides: Sides = applyGeometry(known, geometry);
  if (Object(sides) !== sides) throw new TypeError('it must give { front, back, timing }');
  const { pop = {}, dim = 0, gesture = 'swipe' } = sides;
  if (!pop || typeof pop !== 'object')
    throw new TypeError('its pop must be { front, back, timing }');
  if (dim !== clamp(dim)) throw new TypeError('its dim must be a number from 0 to 1');
  if (gesture !== 'swipe' && gesture !== 'pull')
    throw new TypeError('its gesture must be swipe or pull');
  return sides;
}

/** Throws, naming the cause, if the transition is unknown or unusable. */
export function makePlan(transition: string | Transition, geometry: Geometry, isPop = false): Plan {
  const sides = sidesOf(transition, geometry);
  const pop = isPop ? sides.pop : undefined;
  const keyframes = (side: 'front' | 'back'): Keyframes => {
    const given = applyGeometry(pop?.[side] ?? sides[side], geometry) ?? [];
    if (animatesSomething(given)) return given;
    if (typeof given === 'object' && !Object.keys(given).length) return [];
    throw new TypeError(`its ${side} keyframes are not valid`);
  };
  return {
    front: keyframes('front'),
    back: keyframes('back'),
    source: sides.source,
    nested: sides.nested,
    dim: sides.dim,
    gesture: sides.gesture,
    isPop,
    timing: checkTiming(pop?.timing ?? sides.timing ?? DEFAULT_TIMING),
  };
}
