import type { Anchor, Properties, Settings } from './keyframes.js';
import { marksOf } from '../marks/registry.js';
import type { Mark } from '../marks/namespace.js';

/** A `<matched-geometry>`. */
export interface GeometryMark extends Mark {
  properties: Properties;
  anchor: string;
  follower: boolean;
}

export const geometryMarks = marksOf<GeometryMark>('matched-geometry');

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** Reads `top`, `bottom-trailing`, `top left` or `25% 75%`. Gives nothing for anything else. */
export function parseAnchor(text: string, rtl: boolean): Anchor | undefined {
  const [, x, y] = /^([\d.]+)% +([\d.]+)%$/.exec(text.trim()) ?? [];
  if (x && y) return Number.isFinite(+x + +y) ? [+x / 100, +y / 100] : undefined;
  const anchor: [number, number] = [0.5, 0.5];
  for (const word of text
    .trim()
    .toLowerCase()
    .split(/[\s-]+/)) {
    const index = ['top', 'bottom', 'left', 'right', 'leading', 'trailing'].indexOf(word);
    if (index >= 0) anchor[index < 2 ? 1 : 0] = (index + +(index > 3 && rtl)) % 2;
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
