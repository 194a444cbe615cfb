// What a change needs in order to take over from flights that are under way.
import { isWithin } from '../../dom/tree.js';
import { clamp } from '../../motion/ends.js';
import { poseAt } from './keyframes.js';
import { type Measurement, shifted } from './measurement.js';
import type { Departure } from './presence.js';
import type { Flights } from './rearrange.js';

/** Whether one element is the other, or is rendered in it. */
export const overlap = (a: Element, b: Element): boolean => isWithin(a, b) || isWithin(b, a);

/** Flights that were stopped at a progress. */
export interface Interrupted extends Flights {
  readonly progress: number;
}

/** How a mark that rests at `seen` seemed to be, when those flights were stopped. */
export function inFlight(seen: Measurement, flights: Interrupted): Measurement {
  const { pairs, glides, arrivals, progress } = flights;
  const [a, b] = pairs.find(([, now]) => now.mark === seen.mark) ?? [];
  if (a && b) return { ...seen, from: poseAt(a.from ?? a, b, progress) };
  const [dx, dy] = glides.get(seen.mark) ?? [0, 0];
  const moved = dx || dy ? shifted(seen, [dx * (1 - progress), dy * (1 - progress)]) : seen;
  const first = arrivals.get(seen.mark);
  return first === undefined
    ? moved
    : { ...moved, presence: clamp(first + (1 - first) * progress) };
}

/** Less presence than this isn't seen, so changes that keep coming don't pile up copies. */
const UNSEEN = 0.01;

/** The copies that were still on their way out. */
export const unfinishedDepartures = ({ departures, progress }: Interrupted): Departure[] =>
  departures
    .map((one) => ({ ...one, presence: one.presence * clamp(1 - progress) }))
    .filter(({ presence }) => presence > UNSEEN);

/** Calls `read` while `animations` are taken off the marks that they move. They keep their time. */
export function withoutMovingMarks<T>(animations: readonly Animation[], read: () => T): T {
  const detached = new Map<KeyframeEffect, Element>();
  for (const animation of animations) {
    // One that waits for the compositor would never start, if this happened in every frame.
    if (animation.pending && animation.playState === 'running')
      animation.startTime = Number(document.timeline.currentTime) - Number(animation.currentTime);
    const effect = animation.effect as KeyframeEffect;
    if (effect.target?.localName !== 'matched-geometry') continue;
    detached.set(effect, effect.target);
    effect.target = null;
  }
  try {
    return read();
  } finally {
    for (const [effect, mark] of detached) effect.target = mark;
  }
}
