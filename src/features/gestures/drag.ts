import { Press } from './press.js';
import type { DragClaim } from './types.js';

/** The click that follows a drag is no tap. After a touch it can come this much later. */
const CLICK_DELAY_MS = 350;

/** Turns one pointer's presses on `element` into drags, for the innermost watcher that wants them. */
export function watchDrags(element: HTMLElement, claim: DragClaim): void {
  let press: Press | undefined;
  let ignoreClicksUntil = 0;

  const preventIfWanted = (event: Event): void => press?.preventIfWanted(event);
  // A touch can be kept from scrolling only by a listener that was there before it began.
  element.addEventListener('touchmove', preventIfWanted, { passive: false });
  element.addEventListener('dragstart', preventIfWanted);
  element.addEventListener('selectstart', preventIfWanted);

  const ignoreClick = (click: MouseEvent): void => {
    if (!click.detail || click.timeStamp > ignoreClicksUntil) return;
    click.preventDefault();
    click.stopPropagation();
  };
  element.addEventListener('click', ignoreClick, true);

  element.addEventListener('pointerdown', (down) => {
    ignoreClicksUntil = 0;
    if (!down.isPrimary || down.button) return;
    press?.end();
    press = new Press(element, down, claim, (event, wasDrag) => {
      press = undefined;
      if (wasDrag) ignoreClicksUntil = event.timeStamp + CLICK_DELAY_MS;
    });
  });
}
