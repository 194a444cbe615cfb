// CSS anchor positioning can't do this: an anchor's name isn't seen from another shadow tree, and an
// implicit anchor needs the top layer, which would hide the page's own overlays.
import {
  type Middleware,
  autoPlacement,
  computePosition,
  offset,
  shift,
  size,
} from '@floating-ui/dom';
import type { Panel } from '../presenters/index.js';

/** Between a popover and its anchor. */
const GAP = 8;
/** With less room than this above and below its anchor, a popover overlaps that. */
const LEAST_ROOM = 160;

/** Reports the middle of the anchor, as seen from the popover, for a transition to grow from. */
const anchorPoint: Middleware = {
  name: 'anchorPoint',
  fn: ({ x, y, placement, rects: { reference } }) => {
    const left = reference.x + reference.width / 2 - x;
    const top = reference.y + (placement === 'top' ? 0 : reference.height) - y;
    return { data: { origin: `clamp(0%, ${left}px, 100%) clamp(0%, ${top}px, 100%)` } };
  },
};

/** Puts a panel above or below `anchor`, inside its dialog's padding, unless `signal` is aborted first. */
export async function place(
  { element: dialog, container, face }: Panel,
  anchor: Element,
  signal: AbortSignal,
): Promise<void> {
  const style = getComputedStyle(dialog);
  const [top = 0, right = 0, bottom = 0, left = 0] = ['top', 'right', 'bottom', 'left'].map(
    (side) => parseFloat(style.getPropertyValue(`padding-${side}`)) || 0,
  );
  const bounds = { boundary: dialog, padding: { top, right, bottom, left } };
  const limitHeight = ({ availableHeight }: { availableHeight: number }): void => {
    if (signal.aborted) return;
    const room = Math.max(availableHeight, LEAST_ROOM);
    container.style.maxHeight = `min(${room}px, 100% - ${top + bottom}px)`;
  };
  container.style.position = 'absolute';
  const { x, y, middlewareData } = await computePosition(anchor, container, {
    middleware: [
      offset(GAP),
      // The side with more room doesn't depend on the content, so a push inside never flips it.
      autoPlacement({ ...bounds, allowedPlacements: ['bottom', 'top'] }),
      size({ ...bounds, apply: limitHeight }),
      shift({ ...bounds, crossAxis: true }),
      anchorPoint,
    ],
  });
  if (signal.aborted) return;
  Object.assign(container.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` });
  face.style.transformOrigin = (middlewareData['anchorPoint'] as { origin: string }).origin;
}

/** Leaves the panel to its dialog's own layout. */
export function clearPlace({ container, face }: Panel): void {
  Object.assign(container.style, { position: '', left: '', top: '', maxHeight: '' });
  face.style.transformOrigin = '';
}
