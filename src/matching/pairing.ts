import type { Box } from '../motion/geometry.js';
import type { Track } from '../motion/timeline.js';

/** One screen of a transition, and the way from the viewport to the flyers' pixels. */
export interface Side {
  readonly root: HTMLElement;
  readonly convert: (rect: Box) => Box;
}

/** Filled in by `<matched-geometry>`, so that a page without that tag carries none of its code. */
export const pairing: { fly?: (back: Side, front: Side, flyers: HTMLElement) => Track[] } = {};
