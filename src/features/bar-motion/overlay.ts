import type { ScreenRecord, TransitionContext } from '../../core/index.js';
import { create } from '../../dom/tree.js';
import type { Box } from '../../motion/geometry.js';
import type { Track } from '../../motion/timeline.js';
import { type Bar, barsOf } from './bars.js';
import { addItems } from './items.js';
import type { Direction } from '../../motion/slide.js';
import { BarCopier } from './still.js';
import { addSurfaces } from './surfaces.js';

/** A copy of two bars that stays in place above their screens, while the real rows are hidden. */
export interface Overlay {
  readonly element: HTMLElement;
  readonly tracks: Track[];
  /** Takes it away, and shows the real bars again. */
  remove(): void;
}

/** A scrollbar that only one screen has moves its bar's edge by up to this much. */
const MOST_SCROLLBAR = 20;

function shownBarOf({ screen }: ScreenRecord): Bar | undefined {
  const bars = barsOf(screen);
  for (const bar of bars) bar.flush();
  return bars.find(({ parts }) => parts.row.offsetHeight > 0);
}

/** They may differ in height, but not in place or width. */
const lineUp = (a: Box, b: Box): boolean =>
  Math.abs(a.y - b.y) <= 1 &&
  Math.abs(a.x - b.x) <= MOST_SCROLLBAR &&
  Math.abs(a.width - b.width) <= MOST_SCROLLBAR;

/** A box where a screen lies at rest, which beside a column isn't the whole pane. */
function createLayer({
  offsetLeft,
  offsetTop,
  offsetWidth,
  offsetHeight,
}: HTMLElement): HTMLElement {
  const layer = create('div', 'bars');
  layer.style.cssText =
    `position:absolute;left:${offsetLeft}px;top:${offsetTop}px;` +
    `width:${offsetWidth}px;height:${offsetHeight}px;overflow:clip`;
  return layer;
}

/** Returns nothing where the two bars can't be shown as one, and so move with their screens. */
export function createOverlay(
  { front, back, clones }: TransitionContext,
  direction: Direction,
  flying: readonly Element[],
): Overlay | undefined {
  const [lowerBar, upperBar] = [shownBarOf(back), shownBarOf(front)];
  if (!lowerBar || !upperBar) return undefined;
  const lowerCopier = new BarCopier(lowerBar, back.face!, flying);
  const upperCopier = new BarCopier(upperBar, front.face!, flying);
  if (!lineUp(lowerCopier.rowBox, upperCopier.rowBox)) return undefined;

  const upper = upperCopier.copy(false);
  if (!upper) return undefined;
  // After a replace, the back button leads past the screen that is going.
  const titleTravels = !!upper.backLabel && upperBar.backHeading() === back.heading;
  const lower = lowerCopier.copy(titleTravels && lowerBar.isExpanded());
  if (!lower) return undefined;

  const element = createLayer(front.frame!);
  const traveller = titleTravels ? (lower.largeTitle ?? lower.title) : undefined;
  const tracks = [
    ...addSurfaces(element, lower.surface, upper.surface),
    ...addItems(element, lower, upper, traveller, direction),
  ];
  // Matched elements fly above it.
  clones.prepend(element);

  // Transparent, they keep their place and can keep focus.
  const hidden = [lowerBar.parts.row, upperBar.parts.row];
  if (lower.largeTitle) hidden.push(lowerBar.parts.largeTitle);
  for (const part of hidden) part.classList.add('lifted');
  const remove = (): void => {
    element.remove();
    for (const part of hidden) part.classList.remove('lifted');
  };
  return { element, tracks, remove };
}
