import { css } from '@lit/reactive-element';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { viewportRect } from '../../dom/css-zoom.js';
import { elementAt } from '../../dom/hit-test.js';
import { isKitBox } from '../../dom/kit-box.js';
import { ancestors, isWithin } from '../../dom/tree.js';
import { type Box, intersect, isEmpty } from '../../motion/geometry.js';
import { childrenOf, elementsBeside, isBlank, isLiveRegion, zIndexAbove } from './outside.js';

/** How far inside a dialog's corners it must show. A scrollbar or a rounded corner may take the rest. */
const MARGIN = 24;

const uncontainedStyles = css`
  [data-uncontained] {
    isolation: auto !important;
    contain: none !important;
    z-index: auto !important;
  }
`;

/** The kit's boxes that each dialog on show must get out of. */
const uncontained = new Map<Element, Element[]>();

const isOpenPopover = (element: Element): boolean => element.matches(':popover-open');

/** The positioned elements in `element` that overlap `box`. */
function layersIn(element: Element, box: Box): Element[] {
  const { display, visibility, position, zIndex } = getComputedStyle(element);
  // A stack keeps its screens and their clones beneath its sheets, and a toast belongs on top.
  const isPane = element.matches('.pane,.clones') && isKitBox(element);
  if (display === 'none' || visibility !== 'visible' || isPane || isLiveRegion(element)) return [];
  const inside = childrenOf(element).flatMap((child) => layersIn(child, box));
  const isLayer = position !== 'static' || zIndex !== 'auto';
  return isLayer && !isEmpty(intersect(box, viewportRect(element))) ? [element, ...inside] : inside;
}

/**
 * Lets a dialog out of the kit's own boxes around it, up to `target`: a tab's panel, or the pane of
 * an outer sheet. With no target, it puts them back.
 */
export function uncontain(dialog: Element, target?: Element): void {
  for (const box of [...uncontained.values()].flat()) box.removeAttribute('data-uncontained');
  uncontained.delete(dialog);
  if (target) {
    const isInTheWay = (box: Element): boolean =>
      isKitBox(box) && box.matches('.panel,.frame,.face,.screens,.pane') && isWithin(box, target);
    uncontained.set(dialog, ancestors(dialog).filter(isInTheWay));
  }
  for (const box of [...uncontained.values()].flat()) {
    adoptStyles(box.getRootNode() as ShadowRoot, [uncontainedStyles]);
    box.setAttribute('data-uncontained', '');
  }
}

/** Gives an open dialog a z-index that puts it over the page. Returns whether it then shows whole and on top. */
export function stackOnTop(dialog: HTMLElement): boolean {
  const box = viewportRect(dialog);
  const isOnTop = (element: Element): boolean => {
    const { x, y, width, height } = intersect(box, viewportRect(element));
    return isWithin(elementAt(x + width / 2, y + height / 2), element);
  };
  const showsAt = (x: number, y: number): boolean =>
    (dialog.getRootNode() as ShadowRoot)
      .elementsFromPoint(x, y)
      .some((hit) => dialog.contains(hit));

  const layers = elementsBeside(dialog)
    .flatMap((element) => layersIn(element, box))
    .filter((layer) => !isBlank(layer) || isOnTop(layer));
  // No z-index reaches the top layer, and the greatest would leave none for a picker.
  const reachable = layers.filter((layer) => !ancestors(layer).some(isOpenPopover));
  dialog.style.zIndex = `${zIndexAbove(reachable)}`;
  return (
    !layers.some(isOnTop) &&
    showsAt(box.left + MARGIN, box.top + MARGIN) &&
    showsAt(box.right - MARGIN, box.bottom - MARGIN)
  );
}
