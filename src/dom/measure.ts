import { ancestors } from './tree.js';
import { type Box, type Shape, intersect } from '../motion/geometry.js';

/** What holds the elements to measure, and the element that their positions are relative to. */
export interface MeasuringFrame {
  readonly root: HTMLElement;
  readonly origin: HTMLElement;
}

/** Turns rectangles of the viewport into the pixels of `origin`, however that is moved or scaled. */
export function relativeTo(origin: HTMLElement): (rect: Box) => Box {
  const { x, y, width } = origin.getBoundingClientRect();
  // offsetWidth is rounded, so a difference below a pixel is no scale.
  const scale = Math.abs(width - origin.offsetWidth) < 1 ? 1 : width / origin.offsetWidth || 1;
  return (rect) => ({
    x: (rect.x - x) / scale,
    y: (rect.y - y) / scale,
    width: rect.width / scale,
    height: rect.height / scale,
  });
}

/** Each ancestor up to `root` that clips, with the part of it that no bar covers. */
function clippers(element: Element, root: Element): [Element, () => Box][] {
  const chain = ancestors(element);
  let inner = getComputedStyle(element).position;
  return chain.slice(1, chain.indexOf(root) + 1).flatMap((ancestor) => {
    const { overflow, display, position, scrollPaddingTop } = getComputedStyle(ancestor);
    const escapes = inner === 'fixed' || (inner === 'absolute' && position === 'static');
    if (escapes && ancestor !== root) return [];
    inner = position;
    // The overflow of these two belongs to the viewport.
    if (overflow === 'visible' || display === 'contents' || ancestor.matches('html,body'))
      return [];
    const covered = parseFloat(scrollPaddingTop) || 0;
    const box = (): Box => {
      const { x, y, width, height } = ancestor.getBoundingClientRect();
      const bar = ancestor.scrollTop ? covered : 0;
      return { x, y: y + bar, width, height: height - bar };
    };
    return [[ancestor, box]];
  });
}

function radiusOf(element: Element | null, { width, height }: Box): number {
  if (!element) return 0;
  const radius = getComputedStyle(element).borderTopLeftRadius;
  const side = Math.min(width, height);
  return Math.min((parseFloat(radius) || 0) * (radius.includes('%') ? side / 100 : 1), side / 2);
}

/** The part of `box` that the scrollers around `element` would show. */
export const visiblePartOf = (box: Box, element: Element, root: Element): Box =>
  clippers(element, root).reduce((shown, [, clip]) => intersect(shown, clip()), box);

/** Measures `element` within `root`. A mark without corners of its own has those of its content. */
export function measure(element: Element, root: Element, convert: (rect: Box) => Box): Shape {
  const rect = element.getBoundingClientRect();
  const box = convert(rect);
  const only = element.childElementCount === 1 ? element.firstElementChild : null;
  return {
    ...box,
    visible: convert(visiblePartOf(rect, element, root)),
    radius: radiusOf(element, box) || radiusOf(only, box),
  };
}

/** Like `scrollIntoView`, but it never scrolls what is outside `root`. */
export function scrollIntoViewWithin(element: Element, root: Element): void {
  const gap = (start: number, size: number, from: number, room: number): number =>
    Math.min(start - from, Math.max(start + size - from - room, 0));
  for (const [scroller, clip] of clippers(element, root)) {
    const { x, y, width, height } = element.getBoundingClientRect();
    const port = clip();
    scroller.scrollBy({
      left: gap(x, width, port.x, port.width),
      top: gap(y, height, port.y, port.height),
      behavior: 'instant',
    });
  }
}
