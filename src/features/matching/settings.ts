import type { Anchor, Properties, Settings } from './keyframes.js';
import { marksOf } from '../marks/index.js';
import type { Mark } from '../marks/index.js';

/** How a mark with no twin comes and goes. */
export const MARK_TRANSITIONS = ['fade', 'scale', 'slide', 'slide-up'] as const;
export type MarkTransition = (typeof MARK_TRANSITIONS)[number];

/** A `<matched-geometry>`. */
export interface GeometryMark extends Mark {
  properties: Properties;
  anchor: string;
  follower: boolean;
  transition: MarkTransition;
}

export const geometryMarks = marksOf<GeometryMark>('matched-geometry');

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** Reads `top`, `bottom-trailing`, `top left` or `25% 75%`. Returns nothing for anything else. */
export function parseAnchor(text: string, rtl: boolean): Anchor | undefined {
  const [, x, y] = /^([\d.]+)% +([\d.]+)%$/.exec(text.trim()) ?? [];
  if (x && y) return Number.isFinite(+x + +y) ? [+x / 100, +y / 100] : undefined;
  const across: Record<string, number> = {
    left: 0,
    right: 1,
    leading: rtl ? 1 : 0,
    trailing: rtl ? 0 : 1,
  };
  const anchor: [number, number] = [0.5, 0.5];
  const words = text
    .trim()
    .toLowerCase()
    .split(/[\s-]+/);
  for (const word of words) {
    if (word === 'top') anchor[1] = 0;
    else if (word === 'bottom') anchor[1] = 1;
    else if (Object.hasOwn(across, word)) anchor[0] = across[word]!;
    else if (word !== 'center') return undefined;
  }
  return anchor;
}

/** A mark's attributes, with the default for any that can't be read. */
export function settingsOf(mark: GeometryMark): Settings {
  const { properties } = mark;
  return {
    properties: properties === 'position' || properties === 'size' ? properties : 'frame',
    anchor: parseAnchor(mark.anchor, isRtl(mark)) ?? [0.5, 0.5],
  };
}
