// Scrolling moves marks too. It is taken out of each comparison, so nothing is measured during a scroll.
import { zoomOf } from '../../dom/css-zoom.js';
import type { Shift } from '../matching/index.js';

/** How far each scroller that has scrolled has carried its content. */
export type Scrolled = ReadonlyMap<Element, Shift>;

interface Offset {
  readonly left: number;
  readonly top: number;
  readonly height: number;
}

const offsetOf = ({ scrollLeft, scrollTop, scrollHeight }: Element): Offset => ({
  left: scrollLeft,
  top: scrollTop,
  height: scrollHeight,
});

/** Whether the browser has moved the offset up, since the content has become too short for it. */
const isClamped = (scroller: Element, old: Offset, now: Offset): boolean =>
  now.top < old.top && now.height < old.height && now.height - now.top - scroller.clientHeight < 2;

/** The offsets of some elements at one moment. */
export class ScrollOffsets {
  readonly #offsets = new Map<Element, Offset>();

  constructor(elements: Iterable<Element>) {
    for (const element of elements) this.#offsets.set(element, offsetOf(element));
  }

  /** `movesIn` returns how far down the viewport each mark that could be seen in a scroller has moved. */
  scrolledSince(movesIn: (scroller: Element) => number[]): Scrolled {
    const scrolled = new Map<Element, Shift>();
    for (const [scroller, old] of this.#offsets) {
      if (!scroller.isConnected || scroller.checkVisibility?.() === false) continue;
      const now = offsetOf(scroller);
      if (now.left === old.left && now.top === old.top) continue;
      const zoom = zoomOf(scroller);
      const x = (old.left - now.left) * zoom;
      const y = isClamped(scroller, old, now) ? 0 : (old.top - now.top) * zoom;
      // Scroll anchoring changes the offset to keep the content still, when something is added above it.
      const [move, ...others] = movesIn(scroller);
      const isAnchored =
        move !== undefined &&
        Math.abs(move) < Math.abs(move - y) &&
        others.every((other) => Math.abs(other - move) < 1);
      scrolled.set(scroller, [x, isAnchored ? move : y]);
    }
    return scrolled;
  }
}

/**
 * How far scrolling has carried the first element of `chain`, whose ancestors follow it. Returns nothing
 * for what is sticky, which may have gone any part of the way.
 */
export function carriedBy(scrolled: Scrolled, chain: readonly Element[]): Shift | undefined {
  let [x, y] = [0, 0];
  let isSticky = false;
  for (const element of scrolled.size > 0 ? chain : []) {
    const shift = element === chain[0] ? undefined : scrolled.get(element);
    if (shift && isSticky) return undefined;
    x += shift?.[0] ?? 0;
    y += shift?.[1] ?? 0;
    const { position } = getComputedStyle(element);
    if (position === 'fixed') break;
    isSticky ||= position === 'sticky';
  }
  return [x, y];
}
