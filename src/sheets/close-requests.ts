import { findDeep } from '../dom/tree.js';

/** One press of Back can cancel a whole group of dialogs, but is meant for the top one. */
let answered = false;

/** The innermost open popover that Escape closes. */
function menuIn(root: Element): HTMLElement | undefined {
  const menu = findDeep(root, ':popover-open:not([popover=manual])');
  return menu && (menuIn(menu) ?? menu);
}

/**
 * Turns Escape, the system's Back and a click outside `dialog` into calls of `close`, and keeps the
 * browser from closing it. `lightly` says whether a click outside counts at the moment.
 */
export function watchCloseRequests(
  dialog: HTMLDialogElement,
  content: () => Element | undefined,
  lightly: () => boolean,
  close: () => void,
): void {
  dialog.addEventListener('cancel', (event) => {
    // A file input's own `cancel` bubbles.
    if (event.target !== dialog) return;
    event.preventDefault();
    if (answered) return;
    answered = !event.cancelable;
    setTimeout(() => (answered = false));
    close();
  });

  // Left to the browser, a second Escape could not be refused.
  dialog.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const nearest = event.composedPath().find((node) => node instanceof HTMLDialogElement);
    if (nearest !== dialog) return;
    event.preventDefault();
    // WebKit would close both a popover and the dialog around it.
    const menu = menuIn(content() ?? dialog);
    if (menu) menu.hidePopover();
    else if (!event.repeat) close();
  });

  // The second tap of a double tap on the link lands on the backdrop, and a selection can end on it.
  let pressed: EventTarget | null;
  dialog.addEventListener('pointerdown', ({ target }) => (pressed = target));
  dialog.addEventListener('click', ({ target, detail }) => {
    const outside = target === dialog || target === dialog.firstChild;
    if (outside && (!detail || (detail < 2 && pressed === target)) && lightly()) close();
  });
}
