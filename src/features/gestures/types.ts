/** How a drag began, in the pixels of the element that is watched. */
export interface DragStart {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly axis: 'x' | 'y';
  /** 1 for right or down, and -1 for left or up. */
  readonly sign: number;
  /** The way in which text runs, as a sign. */
  readonly forward: number;
  readonly event: PointerEvent;
  /** What was pressed, and its ancestors inside the element. */
  readonly path: readonly Element[];
}

/**
 * How far the pointer has come since the slop, and its velocity per second. Both are in the CSS pixels
 * of the element that is watched, under any `zoom` or scale.
 */
export interface Drag {
  readonly x: number;
  readonly y: number;
  readonly vx: number;
  readonly vy: number;
}

export interface DragHandler {
  move(drag: Drag): void;
  release(drag: Drag, cancelled: boolean): void;
}

/**
 * Says, with no side effect, whether it wants a drag. If so, it returns a function that takes hold,
 * which is called once the pointer has passed the slop.
 */
export type DragClaim = (start: DragStart) => (() => DragHandler | undefined) | undefined;

const EDGE = 30;

/** Where something that moves at `velocity` would come to rest. */
export const project = (position: number, velocity: number): number => position + velocity / 2;

/** Whether a drag began at the leading edge. */
export const atEdge = ({ x, width, forward }: DragStart): boolean =>
  (forward > 0 ? x : width - x) <= EDGE;
