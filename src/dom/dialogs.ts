import { ancestors, focusedElement, isWithin } from './tree.js';

/** Closes a popover, or leaves fullscreen. */
export function closeOverlay(element: Element): void {
  if (element.matches(':popover-open')) (element as HTMLElement).hidePopover();
  // It rejects if the browser is leaving already.
  if (element.matches(':fullscreen')) document.exitFullscreen().catch(() => {});
}

/**
 * Takes what is in `root` out of the top layer. Out of sight, a modal dialog or a fullscreen element
 * would still keep the whole page inert. Focus leads to one in a shadow tree, which spares a search.
 */
export function closeModals(root: Element): void {
  const found = root.querySelectorAll('dialog,[popover]');
  for (const element of [...ancestors(focusedElement()), ...found, document.fullscreenElement]) {
    if (!element || !isWithin(element, root)) continue;
    closeOverlay(element);
    if (element.matches('dialog:modal')) (element as HTMLDialogElement).close();
  }
}
