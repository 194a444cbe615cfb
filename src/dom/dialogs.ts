import { ancestors, focusedElement, isWithin } from './tree.js';

/** Closes a popover or a modal dialog, or leaves fullscreen. */
export function closeOverlay(element: Element): void {
  if (element.matches(':popover-open')) (element as HTMLElement).hidePopover();
  if (element.matches('dialog:modal')) (element as HTMLDialogElement).close();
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
    if (element && isWithin(element, root)) closeOverlay(element);
  }
}

/**
 * Closes the overlays that a link is in, unless its stack is in them too. A sheet opens over a modal
 * dialog, which therefore stays. Returns whether it has closed any.
 */
export function closeMenusAround(
  link: Element | undefined,
  stack: Element,
  opensSheet = false,
): boolean {
  const selector = `:popover-open,:fullscreen${opensSheet ? '' : ',:modal'}`;
  const menus = ancestors(link).filter((menu) => {
    const isSheet = (menu.getRootNode() as ShadowRoot).host?.localName === 'nav-stack';
    return !isSheet && menu.matches(selector) && !isWithin(stack, menu);
  });
  for (const menu of menus) closeOverlay(menu);
  return menus.length > 0;
}
