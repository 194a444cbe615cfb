import { findDeep, focusedElement, isWithin } from '../dom/tree.js';
import type { ScreenRecord } from './screen-record.js';

/** Puts focus back where the view last had it, else on its `autofocus` element, else on its screen. */
export function focusView(view: ScreenRecord): void {
  const { focus, body } = view;
  if (!body) return;
  const { screen } = body;
  const take = (element: HTMLElement | undefined): boolean => {
    element?.focus({ preventScroll: true });
    return !!element && isWithin(focusedElement(), element);
  };
  view.focus = undefined;
  if (take(focus) || isWithin(focusedElement(), screen) || take(findDeep(screen, '[autofocus]')))
    return;
  if (screen.hasAttribute('tabindex')) return void take(screen);
  // Tab skips all that is in a shadow host with tabindex -1. So it has 0, and only while focused.
  const release = (): void => {
    if (focusedElement() === screen) return;
    screen.removeEventListener('blur', release);
    screen.removeAttribute('tabindex');
  };
  screen.tabIndex = 0;
  screen.addEventListener('blur', release);
  if (!take(screen)) release();
}
