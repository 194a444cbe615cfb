import type { TransitionPlayer } from '../../motion/player.js';
import { clamp } from '../../motion/clamp.js';
import { type DragHandler, type DragStart, project } from './types.js';

/** Receives the end that the finger has chosen, and calls `release` once the path has its say. */
export type Decide = (stays: boolean, release?: () => void) => void;

/** Stops a player where it is, on the live elements. Returns its progress. */
export function grab(player: TransitionPlayer): number {
  player.goLive();
  const progress = clamp(player.progress);
  player.hold(progress);
  return progress;
}

/** The finger moves the player's progress: `travel` pixels to the right take it from 1 to 0. */
export function scrub(player: TransitionPlayer, travel: number, decide: Decide): DragHandler {
  const first = grab(player);
  return {
    move({ x }) {
      if (player.isHeld) player.hold(clamp(first - x / travel));
    },
    release({ x, vx }, cancelled) {
      if (!player.isHeld) return;
      const progress = clamp(first - x / travel);
      const isAtAnEnd = progress === 0 || progress === 1;
      player.hold(progress, cancelled || isAtAnEnd ? 0 : -vx / travel);
      if (cancelled) player.play();
      else decide(project(progress, -vx / travel) > 0.5, () => player.play());
    },
  };
}

/** How much of the way to its source a screen shrinks, when pulled by the whole of its size. */
const SHRINK = 0.45;

/**
 * The screen shrinks as it is pulled, and the point that was pressed stays under the finger.
 * `start` is relative to the screen at rest.
 */
export function pull(player: TransitionPlayer, start: DragStart, decide: Decide): DragHandler {
  const first = grab(player);
  const across = start.axis === 'x';
  /** How far a point is along the way that dismisses, in sizes of the screen. */
  const along = (x: number, y: number): number =>
    across ? (x * start.forward) / start.width : y / start.height;
  const [x0 = 0, y0 = 0] = getComputedStyle(player.surfaces.front)
    .translate.split(' ')
    .map((part) => parseFloat(part) || 0);
  // Only a zoom's keyframes have this origin, and a transform that is all in pixels.
  const small = (player.plan.front as Keyframe[])[0];
  const {
    a: scale,
    e: shiftX,
    f: shiftY,
  } = new DOMMatrix(small?.transformOrigin === '0 0' ? String(small.transform) : undefined);
  /** How far the plan moves the pressed point, between two progresses. */
  const drift = (pressed: number, shift: number, progress: number): number => {
    const own = (pressed - shift * (1 - first)) / (scale + (1 - scale) * first);
    return (first - progress) * (shift + own * (scale - 1));
  };
  return {
    move({ x, y }) {
      if (!player.isHeld) return;
      const progress = first * (1 - SHRINK * clamp(along(x, y)));
      player.hold(progress);
      player.pull(
        x0 + x - drift(start.x - x0, shiftX, progress),
        y0 + y - drift(start.y - y0, shiftY, progress),
      );
    },
    release({ x, y, vx, vy }, cancelled) {
      if (!player.isHeld) return;
      // Downwards, a fifth of the height is enough.
      const gone = along(project(x, vx), project(y, vy) * 2.5);
      if (cancelled) return player.play();
      decide(first - gone > 0.5, () => {
        player.play();
        player.toss(vx, vy);
      });
    },
  };
}
