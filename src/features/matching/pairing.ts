import { shared } from '../../dom/shared.js';
import type { Track } from '../../motion/timeline.js';

/** One screen of a transition, and the element that positions on it are measured from. */
export interface Side {
  readonly root: HTMLElement;
  readonly origin: HTMLElement;
}

/** Filled in by `<matched-geometry>`, so that a page without that tag carries none of its code. */
export const pairing = shared<{ fly?: (back: Side, front: Side, flyers: HTMLElement) => Track[] }>(
  'pairing',
  {},
);
