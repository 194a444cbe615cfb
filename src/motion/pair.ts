import { type Box, type Shape, clipTo, place } from './geometry.js';

export type Properties = 'frame' | 'position' | 'size';

/** A point of a box, as fractions of its width and height. */
export type Anchor = readonly [number, number];

/** A box of the given size whose anchor is on that of `box`. */
export function anchored(box: Box, { width, height }: Box, [ax, ay]: Anchor): Box {
  return {
    x: box.x + (box.width - width) * ax,
    y: box.y + (box.height - height) * ay,
    width,
    height,
  };
}

/** Where an element that rests at `own` is, when it takes `properties` from `twin`. */
export function borrow(own: Box, twin: Box, properties: Properties, anchor: Anchor): Box {
  if (properties === 'frame') return twin;
  return properties === 'size' ? anchored(own, twin, anchor) : anchored(twin, own, anchor);
}

export interface PairOptions {
  readonly properties: Properties;
  readonly anchor: Anchor;
  /** Text keeps to the start of its line and scales with its font; all else crops to the frame. */
  readonly fontSizes?: readonly [number, number] | undefined;
  readonly rtl: boolean;
  /** Where the lower twin seems to be, if an earlier flight has yet to bring it to rest. */
  readonly from?: Pose | undefined;
}

export interface Pose {
  readonly shape: Shape;
  readonly fontSize: number | undefined;
}

const STEPS = 8;
const mix = (a: number, b: number, t: number): number => a + (b - a) * t;
const between = (a: Box, b: Box, t: number): Box => ({
  x: mix(a.x, b.x, t),
  y: mix(a.y, b.y, t),
  width: mix(a.width, b.width, t),
  height: mix(a.height, b.height, t),
});

/** How a pair looks at progress `t`. */
export const poseAt = (a: Pose, b: Pose, t: number): Pose => ({
  shape: {
    ...between(a.shape, b.shape, t),
    visible: between(a.shape.visible, b.shape.visible, t),
    radius: mix(a.shape.radius, b.shape.radius, t),
  },
  fontSize: a.fontSize && b.fontSize && mix(a.fontSize, b.fontSize, t),
});

/**
 * Keyframes for the likenesses of a pair, lower then upper. Each is scaled uniformly until it covers
 * the frame that they share, and is clipped to it. That isn't linear, so it is sampled.
 */
export function planPair(lower: Shape, b: Shape, options: PairOptions): [Keyframe[], Keyframe[]] {
  const { properties, anchor, fontSizes, rtl, from } = options;
  const a = from?.shape ?? lower;
  const side = (own: Shape, start: Box, end: Box, upper: boolean): Keyframe[] =>
    Array.from({ length: STEPS + 1 }, (_, step) => {
      const t = step / STEPS;
      const frame = between(start, end, t);
      const scale =
        fontSizes && properties !== 'position'
          ? mix(from?.fontSize ?? fontSizes[0], fontSizes[1], t) / fontSizes[upper ? 1 : 0]
          : Math.max(frame.width / own.width, frame.height / own.height);
      const size = { ...own, width: own.width * scale, height: own.height * scale };
      const drawn = anchored(frame, size, fontSizes ? [+rtl, 0.5] : anchor);
      // What a scroller hid at either end is uncovered on the way.
      const window = properties === 'frame' ? between(a.visible, b.visible, t) : frame;
      const cut = (shape: Shape): boolean =>
        shape.visible.width < shape.width - 1 || shape.visible.height < shape.height - 1;
      return {
        transformOrigin: '0 0',
        transform: place(drawn.x, drawn.y, scale),
        clipPath:
          fontSizes && !cut(a) && !cut(b)
            ? 'none'
            : clipTo(window, drawn, scale, mix(a.radius, b.radius, t)),
        opacity: upper ? t : 1 - t,
      };
    });
  return [
    side(lower, a, borrow(a, b, properties, anchor), false),
    side(b, borrow(b, a, properties, anchor), b, true),
  ];
}
