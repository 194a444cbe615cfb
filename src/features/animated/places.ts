// The cheap look at a namespace, which tells whether anything has moved.
import { viewportRect } from '../../dom/css-zoom.js';
import { ancestors } from '../../dom/tree.js';
import type { Box } from '../../motion/geometry.js';
import { isRendered } from '../marks/index.js';
import { type GeometryMark, geometryMarks } from '../matching/index.js';
import { isWaitingScreen } from './stacks.js';

export interface Place {
  /** Its `match` and `namespace`. */
  readonly identity: string;
  /** What it is in, nearest first. */
  readonly around: readonly Element[];
  /** In the viewport. Nothing, if it isn't shown, or only follows another mark. */
  readonly box: Box | undefined;
}

export type Places = ReadonlyMap<GeometryMark, Place>;

/** Every mark in `scope`, shown or not. */
export function placesIn(scope: Element): Places {
  const places = new Map<GeometryMark, Place>();
  for (const marks of geometryMarks.values()) {
    for (const mark of marks) {
      const around = ancestors(mark).slice(1);
      if (!around.includes(scope)) continue;
      const hasBox = !mark.follower && !around.some(isWaitingScreen) && isRendered(mark);
      const identity = JSON.stringify([mark.match, mark.namespace]);
      places.set(mark, { identity, around, box: hasBox ? viewportRect(mark) : undefined });
    }
  }
  return places;
}

/**
 * What moves marks without being a change of the namespace: the size of the window and of what a keyboard
 * leaves of it, and the transforms around. Nothing, if the namespace can't be seen.
 */
export function surroundingsOf(scope: Element): string | undefined {
  const around = ancestors(scope);
  const holder = around.find((element) => getComputedStyle(element).display !== 'contents');
  if (document.hidden || holder?.checkVisibility?.() === false) return undefined;
  const transforms = around.map((element) => {
    const { transform, translate, scale } = getComputedStyle(element);
    return [transform, translate, scale];
  });
  // The width that a scrollbar takes is left out, since the change itself may bring one.
  return String([innerWidth, innerHeight, visualViewport?.height, transforms]);
}
