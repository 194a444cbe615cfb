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
  return {
    front: grow(placement(drawn.x, drawn.y, scale), sides, radius / scale, 0.12),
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
