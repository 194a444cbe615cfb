import { focusedElement, isWithin } from '../dom/tree.js';

/** Returns whether the element took focus. */
export function tryFocus(element: HTMLElement | undefined): boolean {
  element?.focus({ preventScroll: true });
  return !!element && isWithin(focusedElement(), element);
}

/** Focuses a screen itself, without leaving it in the tab order. */
export function focusScreenElement(screen: HTMLElement): void {
  if (screen.hasAttribute('tabindex')) {
    tryFocus(screen);
    return;
  }
  // Tab skips all that is in a shadow host with tabindex -1. So it has 0, and only while focused.
  const removeTabIndex = (): void => {
    if (focusedElement() === screen) return;
    screen.removeEventListener('blur', removeTabIndex);
    screen.removeAttribute('tabindex');
  };
  screen.tabIndex = 0;
  screen.addEventListener('blur', removeTabIndex);
  if (!tryFocus(screen)) removeTabIndex();
}
