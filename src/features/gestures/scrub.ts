import type { TransitionPlayer } from '../../motion/player.js';
import { clamp } from '../../motion/geometry.js';
import { type DragHandler, type Start, project } from './drag.js';

/** Hears which end the finger has chosen, and plays the flight there if the path allows. */
export type Decide = (stay: boolean) => void;

/** Stops a flight where it is, on the live elements. Gives its progress. */
export function seize(flight: TransitionPlayer): number {
  flight.goLive();
  const progress = clamp(flight.timeline.now.progress);
  flight.timeline.hold(progress);
  return progress;
}

/** The finger moves the flight's progress: `travel` pixels to the right take it from 1 to 0. */
export function scrub(flight: TransitionPlayer, travel: number, decide: Decide): DragHandler {
  const first = seize(flight);
  return {
    move({ x }) {
      if (flight.held) flight.timeline.hold(clamp(first - x / travel));
    },
    release({ x, vx }, cancelled) {
      if (!flight.held) return;
      const progress = clamp(first - x / travel);
      flight.timeline.hold(progress, cancelled || progress % 1 === 0 ? 0 : -vx / travel);
      if (!cancelled) decide(project(progress, -vx / travel) > 0.5);
      flight.play();
    },
  };
}

/** How much of the way to its source a screen shrinks, when pulled by the whole of its size. */
const SHRINK = 0.45;

/**
 * The screen shrinks as it is pulled, and the point that was pressed stays under the finger.
 * `start` is relative to the screen at rest.
 */
export function pull(flight: TransitionPlayer, start: Start, decide: Decide): DragHandler {
  const first = seize(flight);
  const across = start.axis === 'x';
  /** How far a point is along the way that dismisses, in sizes of the screen. */
  const along = (x: number, y: number): number =>
    across ? (x * start.forward) / start.width : y / start.height;
  const [x0 = 0, y0 = 0] = getComputedStyle(flight.surfaces.front)
    .translate.split(' ')
    .map((part) => parseFloat(part) || 0);
  // Only a zoom's keyframes have this origin, and a transform that is all in pixels.
  const small = (flight.plan.front as Keyframe[])[0];
  const { a, e, f } = new DOMMatrix(
    small?.transformOrigin === '0 0' ? String(small.transform) : undefined,
  );
  /** How far the plan moves the pressed point, between two progresses. */
  const drift = (pressed: number, shift: number, progress: number): number => {
    const own = (pressed - shift * (1 - first)) / (a + (1 - a) * first);
    return (first - progress) * (shift + own * (a - 1));
  };
  return {
    move({ x, y }) {
      if (!flight.held) return;
      const progress = first * (1 - SHRINK * clamp(along(x, y)));
      flight.timeline.hold(progress);
      flight.pull(
        x0 + x - drift(start.x - x0, e, progress),
        y0 + y - drift(start.y - y0, f, progress),
      );
    },
    release({ x, y, vx, vy }, cancelled) {
      if (!flight.held) return;
      // Downwards, a fifth of the height is enough.
      const gone = along(project(x, vx), project(y, vy) * 2.5);
      if (!cancelled) decide(first - gone > 0.5);
      flight.play();
      if (!cancelled) flight.toss(vx, vy);
    },
  };
}
