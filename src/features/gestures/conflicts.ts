import { viewportRect } from '../../dom/css-zoom.js';
import type { DragStart } from './types.js';

function isOnText({ event: { clientX, clientY }, path: [target] }: DragStart): boolean {
  const nodes = target instanceof HTMLSlotElement ? target.assignedNodes() : target?.childNodes;
  const range = new Range();
  return [...(nodes ?? [])].some((node) => {
    if (!(node instanceof Text)) return false;
    // The only name that WebKit knows, and one that all do.
    if (getComputedStyle(target!).getPropertyValue('-webkit-user-select') === 'none') return false;
    range.selectNodeContents(node);
    return [...range.getClientRects()]
      .map((line) => viewportRect(target!, line))
      .some(
        ({ left, right, top, bottom }) =>
          clientX >= left && clientX <= right && clientY >= top && clientY <= bottom,
      );
  });
}

/**
 * Whether the drag belongs to what was pressed: a dialog, a control, a text selection, an element that
 * handles its own touches, or a scroller. One that is at its end gives way, unless `scrollersWin`.
 */
export function hasConflict(start: DragStart, scrollersWin = false): boolean {
  const { axis, sign, path, event } = start;
  const across = axis === 'x';
  const byMouse = event.pointerType === 'mouse';
  if (byMouse && !path.some((element) => element.matches('a,button')) && isOnText(start))
    return true;
  const controls =
    across || byMouse
      ? 'input,textarea,select,[contenteditable],[role=slider]:not(.grabber)'
      : '[type=range]';
  return path.some((element) => {
    const { touchAction, overflowX, overflowY, direction } = getComputedStyle(element);
    if (element.matches(`dialog,[popover],${controls}`)) return true;
    if (!/auto|manipulation/.test(touchAction) && !touchAction.includes(`pan-${axis}`)) return true;
    const range = across
      ? element.scrollWidth - element.clientWidth
      : element.scrollHeight - element.clientHeight;
    if (range < 2 || !/auto|scroll/.test(across ? overflowX : overflowY)) return false;
    const before = across
      ? element.scrollLeft + (direction === 'rtl' ? range : 0)
      : element.scrollTop;
    return scrollersWin || (sign > 0 ? before : range - before) >= 1;
  });
}
