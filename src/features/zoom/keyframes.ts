import {
  type Geometry,
  type Shape,
  clip,
  cutsOf,
  insets,
  placement,
} from '../../motion/geometry.js';
import { replaceStandIn } from '../../motion/built-in.js';
import type { Sides } from '../../motion/transitions.js';

export interface ZoomSource extends Shape {
  /** How far down its box the upper screen starts, beneath the page's header. */
  readonly screenTop?: number;
}

/** A screen is a card with corners of this radius until it is nearly at rest. */
const CORNERS = 28;
const NEARLY = 0.9;
/** The progress by which a screen that grows out of a source is opaque. */
const SOLID = 0.12;

const pose = (transform: string, clipPath: string, opacity: number): Keyframe => ({
  transformOrigin: '0 0',
  transform,
  clipPath,
  opacity,
});

/** The screen's way from `start`, where it is cut by `sides`. It is opaque by `solid`. */
const grow = (start: string, sides: number[], radius: number, solid: number): Keyframe[] => [
  pose(start, clip(sides, radius), 0),
  { offset: solid, opacity: 1 },
  {
    offset: NEARLY,
    clipPath: clip(
      sides.map((side) => side * (1 - NEARLY)),
      CORNERS,
    ),
  },
  pose(placement(0, 0, 1), clip([0]), 1),
];

/**
 * Only Chromium animates a clip on the compositor. Elsewhere the lower edge, which has far to go, is that
 * of an outer box which moves up while the screen moves down in it. Then only the corners can stall.
 */
function nest(start: string, sides: number[], radius: number): Sides['nested'] {
  if (navigator.vendor === 'Google Inc.') return undefined;
  const [top = 0, right = 0, bottom = 0, left = 0] = sides;
  // It crops by its `overflow`, since Firefox's compositor moves nothing inside a `clip-path`.
  const box = (transform: string, corners: number): Keyframe => ({
    transformOrigin: '0 0',
    transform,
    borderRadius: `${corners}px`,
  });
  const outer = [
    box(`${start} translateY(${-bottom}px)`, radius),
    { offset: NEARLY, borderRadius: `${CORNERS}px` },
    box(placement(0, 0, 1), 0),
  ];
  return { outer, inner: grow(placement(0, bottom, 1), [top, right, 0, left], radius, SOLID) };
}

/** One uniform scale and a rounded clip, so that nothing stretches. */
function zoom({ width, height, source }: Geometry): Sides {
  const timing = { duration: 380, bounce: 0 };
  const dim = 0.2;
  if (!source) {
    return { front: grow(placement(width * 0.2, height * 0.2, 0.6), [0], 48, 0.6), dim, timing };
  }

  // The screen covers the source, centred on its top edge.
  const { x, y, visible, radius, screenTop = 0 } = source as ZoomSource;
  const scale = Math.max(source.width / width, source.height / (height - screenTop));
  const margin = (width * scale - source.width) / 2;
  const drawn = {
    x: x - margin,
    y: y - screenTop * scale,
    width: width * scale,
    height: height * scale,
  };
  const sides = insets(drawn, visible).map((side) => side / scale);
  const cuts = cutsOf(source);
  const start = placement(drawn.x, drawn.y, scale);
  return {
    front: grow(start, sides, radius / scale, SOLID),
    nested: nest(start, sides, radius / scale),
    dim,
    source: [
      pose(placement(x, y, 1), clip(cuts), 1),
      { offset: 0.06, opacity: 1 },
      { offset: 0.45, opacity: 0 },
      pose(
        placement(margin / scale, screenTop, 1 / scale),
        clip(cuts.map((cut) => Math.min(cut, 0))),
        0,
      ),
    ],
    timing,
  };
}

export const defineZoom = (): void => replaceStandIn('zoom', zoom);
