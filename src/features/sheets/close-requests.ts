import { findDeep } from '../../dom/tree.js';

/** One press of Back can cancel a whole group of dialogs, but is meant for the top one. */
let isAnswered = false;

/** The innermost open popover that Escape closes. */
function menuIn(root: Element): HTMLElement | undefined {
  const menu = findDeep(root, ':popover-open:not([popover=manual])');
  return menu && (menuIn(menu) ?? menu);
}

interface CloseRequestOptions {
  /** Where an open menu may be, which Escape closes first. */
  content(): Element | undefined;
  closesOnOutsideClick(): boolean;
  /** Escape, or a click outside. */
  onClose(): void;
  /** The system's Back. */
  onBack(): void;
}

/** Turns the requests to close `dialog` into calls, and keeps the browser from closing it. */
export function watchCloseRequests(dialog: HTMLDialogElement, options: CloseRequestOptions): void {
  const { content, closesOnOutsideClick, onClose, onBack } = options;
  dialog.addEventListener('cancel', (event) => {
    // A file input's own `cancel` bubbles.
    if (event.target !== dialog) return;
    event.preventDefault();
    if (isAnswered) return;
    isAnswered = !event.cancelable;
    setTimeout(() => {
      isAnswered = false;
    });
    onBack();
  });

  // Left to the browser, a second Escape could not be refused.
  dialog.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.isComposing) return;
    const nearest = event.composedPath().find((node) => node instanceof HTMLDialogElement);
    const root = content() ?? dialog;
    // `:is()` forgives a browser that doesn't know `:open`.
    if (nearest !== dialog || findDeep(root, ':is(select:open)')) return;
    // Like the browser, it acts last: a framework may listen for its menus' keys on the document.
    const act = (bubbled: Event): void => {
      if (bubbled !== event || event.defaultPrevented) return;
      event.preventDefault();
      // WebKit would close both a popover and the dialog around it.
      const menu = menuIn(root);
      if (menu) menu.hidePopover();
      else if (!event.repeat) onClose();
    };
    addEventListener('keydown', act, { once: true });
  });

  // The second tap of a double tap on the link lands on the backdrop, and a selection can end on it.
  let pressed: EventTarget | null;
  dialog.addEventListener('pointerdown', ({ target }) => {
    pressed = target;
  });
  dialog.addEventListener('click', ({ target, detail }) => {
    const outside = target === dialog || target === dialog.firstChild;
    if (outside && (!detail || (detail < 2 && pressed === target)) && closesOnOutsideClick())
      onClose();
  });
}
