import { isWithin, lineage } from '../dom/tree.js';
import { type Shape, isEmpty } from '../motion/geometry.js';
import { type Anchor, type Pose, type Properties, planPair } from '../motion/pair.js';
import type { Track } from '../motion/timeline.js';
import { hidden, likeness } from './likeness.js';
import { isRendered, marksOf, warnOfTwins } from './marks.js';
import { measure, relativeTo } from './measure.js';
import { type Mark, type Space, sameSpace, spaceOf } from './namespace.js';
import type { Side } from './pairing.js';

export interface GeometryMark extends Mark {
  properties: Properties;
  anchor: string;
  follower: boolean;
}

export const geometryMarks = marksOf<GeometryMark>('matched-geometry');

/** A mark as it was at one moment. */
export interface Sighting {
  readonly mark: GeometryMark;
  readonly match: string;
  readonly space: Space;
  readonly shape: Shape;
  /** Only if it is nothing but text. */
  readonly fontSize: number | undefined;
  /** Where it seemed to be, if it was in flight. */
  readonly from?: Pose | undefined;
}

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

export function settingsOf(mark: GeometryMark): {
  properties: Properties;
  anchor: Anchor;
  rtl: boolean;
} {
  const rtl = isRtl(mark);
  const { properties } = mark;
  return {
    properties: properties === 'position' || properties === 'size' ? properties : 'frame',
    anchor: parseAnchor(String(mark.anchor), rtl) ?? [0.5, 0.5],
    rtl,
  };
}

function fontSizeOf(mark: Element): number | undefined {
  const [only, other] = mark.children;
  const style = getComputedStyle(only && !other ? only : mark);
  const bare = [style, getComputedStyle(mark)].every(({ background }) =>
    /^(rgba\(0, 0, 0, 0\) )?none/.test(background),
  );
  const plain = bare && !other && !only?.firstElementChild && !only?.shadowRoot;
  return plain && mark.textContent.trim() ? parseFloat(style.fontSize) : undefined;
}

export const sight = (mark: GeometryMark, { root, origin }: Side): Sighting => ({
  mark,
  match: String(mark.match),
  space: spaceOf(mark),
  shape: measure(mark, root, relativeTo(origin)),
  fontSize: fontSizeOf(mark),
});

export const canBeSeen = ({ shape }: Sighting): boolean => !isEmpty(shape.visible);

export const isTwin = (a: Sighting, b: Sighting): boolean =>
  a.match === b.match && sameSpace(a.space, b.space);

/** Puts two likenesses in `flyers`, and gives the tracks that fly them from `a` to `b`. */
export function flyPair(a: Sighting, b: Sighting, flyers: Element, copy?: HTMLElement): Track[] {
  const fontSizes = a.fontSize && b.fontSize ? ([a.fontSize, b.fontSize] as const) : undefined;
  const keyframes = planPair(a.shape, b.shape, { ...settingsOf(b.mark), fontSizes, from: a.from });
  const copies = [copy ?? likeness(a.mark, a.shape), likeness(b.mark, b.shape)] as const;
  // Added in a group of their own, two halves of a cross-fade make a whole, with no dip between.
  const group = document.createElement('div');
  group.style.cssText = 'position:absolute;top:0;left:0;isolation:isolate';
  copies[1].style.mixBlendMode = 'plus-lighter';
  group.append(...copies);
  flyers.prepend(group);
  return [[copies[0], keyframes[0]], [copies[1], keyframes[1]], hidden(b.mark)];
}

/** Flies every pair that has one twin on each screen, where both can be seen. */
export function flyAcross(back: Side, front: Side, flyers: HTMLElement): Track[] {
  const pairs: [Sighting, Sighting][] = [];
  for (const marks of geometryMarks.values()) {
    const on = (side: Side): Sighting[] =>
      [...marks]
        .filter((mark) => !mark.follower && isWithin(mark, side.root) && isRendered(mark))
        .map((mark) => sight(mark, side))
        .filter(canBeSeen);
    const uppers = marks.size > 1 ? on(front) : [];
    const lowers = uppers[0] ? on(back) : [];
    for (const upper of uppers) {
      const [lower, another] = lowers.filter((other) => isTwin(other, upper));
      const repeated = pairs.some(([, other]) => isTwin(other, upper));
      if (lower && (another ?? repeated)) warnOfTwins(upper.mark);
      if (lower && !repeated) pairs.push([lower, upper]);
    }
  }
  return nested(
    pairs,
    ([, upper]) => upper.mark,
    (pair) => [...flyPair(...pair, flyers), hidden(pair[0].mark)],
  );
}

/**
 * Runs `fly` for inner marks before those around them, and hides each meanwhile, so that the
 * likeness of a card doesn't carry a second copy of its title.
 */
export function nested<T>(
  items: T[],
  markOf: (item: T) => Element,
  fly: (item: T) => Track[],
): Track[] {
  const hiding: Animation[] = [];
  const tracks = items
    .map((item) => ({ item, depth: lineage(markOf(item)).length }))
    .sort((a, b) => b.depth - a.depth)
    .flatMap(({ item }) => {
      const made = fly(item);
      for (const [element, keyframes] of made) {
        if (element.localName === 'matched-geometry') hiding.push(element.animate(keyframes, 1));
      }
      return made;
    });
  for (const animation of hiding) animation.cancel();
  return tracks;
}
