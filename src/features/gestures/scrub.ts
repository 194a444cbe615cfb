import { zoomOf } from '../../dom/css-zoom.js';
import type { TransitionPlayer } from '../../motion/player.js';
import { clamp } from '../../motion/ends.js';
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

/** Under a CSS zoom, Firefox multiplies the translation in a computed `transform` by this. */
function translationScaleIn(element: Element): number {
  const probe = element.appendChild(document.createElement('div'));
  probe.style.transform = 'translate(100px)';
  const { e } = new DOMMatrix(getComputedStyle(probe).transform);
  probe.remove();
  return e / 100 || 1;
}

/** Where an element's `transform` puts the points of its box. */
function matrixOf(element: Element, translationScale: number): DOMMatrix {
  const { transform, transformOrigin } = getComputedStyle(element);
  const [x = 0, y = 0] = transformOrigin.split(' ').map(parseFloat);
  const matrix = new DOMMatrix(transform);
  matrix.e /= translationScale;
  matrix.f /= translationScale;
  return new DOMMatrix().translate(x, y).multiply(matrix).translate(-x, -y);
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
  const { front } = player.surfaces;
  const scale = zoomOf(front) === 1 ? 1 : translationScaleIn(front);
  const pressed = matrixOf(front, scale)
    .inverse()
    .transformPoint({ x: start.x - x0, y: start.y - y0 });
  return {
    move({ x, y }) {
      if (!player.isHeld) return;
      player.hold(first * (1 - SHRINK * clamp(along(x, y))));
      const carried = matrixOf(front, scale).transformPoint(pressed);
      player.pull(start.x + x - carried.x, start.y + y - carried.y);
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
