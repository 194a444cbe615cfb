import {
  type Box,
  OPEN,
  type Shape,
  clip,
  cutsOf,
  insets,
  placement,
} from '../../motion/geometry.js';

export type Properties = 'frame' | 'position' | 'size';

/** A point of a box, as fractions of its width and height. */
export type Anchor = readonly [number, number];

/** A box of the given size whose anchor is on that of `box`. */
function anchored(box: Box, { width, height }: Box, [ax, ay]: Anchor): Box {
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

export interface Settings {
  readonly properties: Properties;
  readonly anchor: Anchor;
}

/** Where a thing is. If it is nothing but text, `text` is where that starts, and its font's size. */
export interface Pose {
  readonly shape: Shape;
  readonly text?: { readonly x: number; readonly y: number; readonly size: number } | undefined;
}

/** One end of a pair, at rest. */
export interface Twin extends Pose {
  /** If it is a cropped image: the size of the whole of that, and the point that the crop keeps. */
  readonly picture?: { readonly whole: Box; readonly anchor: Anchor } | undefined;
  readonly shadow: string;
  /** Whether it fills its box, with a background or an image. */
  readonly solid: boolean;
}

/** Whether the upper twin can fade in over the lower, which needs no blend mode to look whole. */
export const covers = (lower: Twin, upper: Twin, { properties }: Settings): boolean =>
  lower.solid && upper.solid && properties === 'frame';

/** How one twin is drawn at one moment. `sides` and `radius` crop it, and are in pixels as seen. */
export interface Step {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly sides: readonly number[];
  readonly radius: number;
  readonly opacity: number;
}

export const STEPS = 12;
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
  text: a.text &&
    b.text && {
      x: mix(a.text.x, b.text.x, t),
      y: mix(a.text.y, b.text.y, t),
      size: mix(a.text.size, b.text.size, t),
    },
});

/** Where a clone is drawn, and at what scale, so as to fill `frame` or to lie on `text`. */
function fit(own: Twin, frame: Box, anchor: Anchor, text: Pose['text']): [Box, number] {
  const whole = own.picture?.whole ?? own.shape;
  const scale =
    text && own.text
      ? text.size / own.text.size
      : Math.max(frame.width / whole.width, frame.height / whole.height);
  const size = { ...whole, width: whole.width * scale, height: whole.height * scale };
  if (!text || !own.text) return [anchored(frame, size, own.picture?.anchor ?? anchor), scale];
  const x = text.x - (own.text.x - whole.x) * scale;
  return [{ ...size, x, y: text.y - (own.text.y - whole.y) * scale }, scale];
}

/**
 * The steps of a pair, lower then upper. Each is scaled uniformly: text with its
 * font, and all else until it covers the frame that they share, to which it is cropped. That isn't
 * linear, so it is sampled. `a` is where the lower seems to be, if it has yet to come to rest.
 */
export function planPair(
  lower: Twin,
  upper: Twin,
  settings: Settings,
  a: Pose = lower,
): [Step[], Step[]] {
  const { properties, anchor } = settings;
  const [rise, fall] = covers(lower, upper, settings) ? [4 / 3, 4] : [1, 1];
  const side = (own: Twin, start: Box, end: Box): Step[] =>
    Array.from({ length: STEPS + 1 }, (_, step) => {
      const t = step / STEPS;
      const { shape, text } = poseAt(a, upper, t);
      const frame = between(start, end, t);
      const lettering = properties === 'frame' ? text : undefined;
      const [drawn, scale] = fit(own, frame, anchor, lettering);
      // At rest, what sticks out of a mark shows.
      const isAtRest = own === (step === 0 ? a : step === STEPS && upper);
      const crops = !!own.picture || (!lettering && properties !== 'position' && !isAtRest);
      // What a scroller hid at either end is uncovered on the way.
      const hidden = insets(shape, shape.visible);
      const sides = insets(drawn, frame).map((inset, index) => {
        const isCut = [a, upper].some((pose) => cutsOf(pose.shape)[index]! > 0);
        return crops || isCut ? inset + hidden[index]! : OPEN * scale;
      });
      return {
        x: drawn.x,
        y: drawn.y,
        scale,
        sides,
        radius: crops ? shape.radius : 0,
        opacity: Math.min(own === upper ? t * rise : (1 - t) * fall, 1),
      };
    });
  return [
    side(lower, a.shape, borrow(a.shape, upper.shape, properties, anchor)),
    side(upper, borrow(upper.shape, a.shape, properties, anchor), upper.shape),
  ];
}

export const cloneKeyframe = ({ x, y, scale, sides, radius, opacity }: Step): Keyframe => ({
  transformOrigin: '0 0',
  transform: placement(x, y, scale),
  clipPath: clip(sides, radius, scale),
  opacity,
});

/**
 * A crop would cut off a clone's shadow, so an empty box of the twin's size casts it. These are its
 * keyframes. It is scaled, since the compositor can't change a size.
 */
export function planShadow(own: Twin, from: Pose, to: Twin): Keyframe[] {
  const { width, height } = own.shape.visible;
  const at = (t: number, opacity = own === to ? t : 1 - t): Keyframe => {
    const box = between(from.shape.visible, to.shape.visible, t);
    const transform = `translate(${box.x}px,${box.y}px) scale(${box.width / width},${box.height / height})`;
    return { offset: t, transform, opacity };
  };
  // Where a twin isn't cropped, it casts its own shadow.
  const atEnd = (t: number, pose: Pose): Keyframe =>
    own === pose && !own.picture ? at(t, 0) : at(t);
  return [atEnd(0, from), at(1 / STEPS), at(1 - 1 / STEPS), atEnd(1, to)];
}
