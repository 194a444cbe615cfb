import { findDeep, isWithin } from '../../dom/tree.js';
import { getsCloseRequests } from './close-watcher.js';

/** One press of Back can cancel a whole group of dialogs, but is meant for the top one. */
let isAnswered = false;

/** The innermost open popover that Escape closes. */
function menuIn(root: Element): HTMLElement | undefined {
  const menu = findDeep(root, ':popover-open:not([popover=manual])');
  return menu && (menuIn(menu) ?? menu);
}

interface CloseRequestOptions {
  /** Whether an overlay outside the dialog is open, and takes this request. */
  yieldsToOverlay(): boolean;
  closesOnOutsideClick(): boolean;
  /** Escape, or a click outside. */
  onClose(): void;
  /** The system's Back. */
  onBack(): void;
}

function ignoreCancelInThisTask(): void {
  isAnswered = true;
  setTimeout(() => {
    isAnswered = false;
  });
}

/**
 * Turns the requests to close `dialog` into calls, and keeps the browser from closing it. Returns the
 * listener for the page's keys, since focus may be in an overlay, or nowhere.
 */
export function watchCloseRequests(
  dialog: HTMLDialogElement,
  options: CloseRequestOptions,
): (event: KeyboardEvent) => void {
  const { yieldsToOverlay, closesOnOutsideClick, onClose, onBack } = options;
  dialog.addEventListener('cancel', (event) => {
    // A file input's own `cancel` bubbles.
    if (event.target !== dialog) return;
    event.preventDefault();
    if (isAnswered) return;
    if (!event.cancelable) ignoreCancelInThisTask();
    onBack();
  });

  // Left to the browser, a second Escape could not be refused.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing) return;
    const page = document.documentElement;
    const isForOverlay = yieldsToOverlay();
    // An overlay may stop the key without cancelling it.
    if (isForOverlay) ignoreCancelInThisTask();
    const nearest = event.composedPath().find((node) => node instanceof HTMLDialogElement);
    const other = nearest ?? document.querySelector<HTMLDialogElement>('dialog:modal');
    const isForOtherDialog = other?.open && !isWithin(dialog, other);
    // `:is()` forgives a browser that doesn't know `:open`.
    if (isForOtherDialog || findDeep(page, ':is(select:open)')) return;
    // Like the browser, it acts last: a framework may listen for its menus' keys on the document.
    const act = (bubbled: Event): void => {
      if (bubbled !== event || event.defaultPrevented) return;
      event.preventDefault();
      // WebKit would close both a popover and the dialog around it.
      const menu = menuIn(page);
      if (menu && !isWithin(dialog, menu)) menu.hidePopover();
      else if (!event.repeat && !isForOverlay) onClose();
    };
    addEventListener('keydown', act, { once: true });
    // A key that is stopped on its way is a close request, which may not reach the dialog by itself.
    if (getsCloseRequests() || isForOverlay) return;
    setTimeout(() => {
      if (!event.defaultPrevented && dialog.matches('[open]:not(:modal)')) onBack();
    });
  };

  // The second tap of a double tap on the link lands on the backdrop, and a selection can end on it.
  let pressed: EventTarget | null;
  const isOutside = (target: EventTarget | null): boolean =>
    [dialog, ...dialog.querySelectorAll('.shield,.backdrop')].includes(target as Element);
  dialog.addEventListener('pointerdown', ({ target }) => {
    pressed = isOutside(target) && !yieldsToOverlay() ? target : null;
  });
  dialog.addEventListener('click', ({ target, detail }) => {
    const isMeant = !detail || (detail < 2 && pressed === target);
    if (isOutside(target) && isMeant && closesOnOutsideClick()) onClose();
  });
  return onKeyDown;
}
