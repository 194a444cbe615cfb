import { autoUpdate } from '@floating-ui/dom';
import type { StackHandle } from '../../core/index.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { transitions } from '../../motion/built-in.js';
import type { Transition } from '../../motion/transitions.js';
import type { Panel, Presenter } from '../presenters/index.js';
import { findAnchor, isDisplayed } from './anchor.js';
import { clearPlace, place } from './placement.js';
import { popoverStyles } from './styles.js';

const growFromAnchor: Transition = {
  front: [
    { transform: 'scale(.6)', opacity: 0 },
    { opacity: 1, offset: 0.7 },
    { transform: 'scale(1)', opacity: 1 },
  ],
  timing: { duration: 220, bounce: 0 },
};

/** In a wide box, a panel beside its anchor, or in the middle if it has none. Otherwise, a sheet. */
export class Popover implements Presenter {
  readonly detent = 'content';
  readonly transition = 'popover';
  readonly floats = true;
  placing: Promise<unknown> | undefined;
  readonly #stack: StackHandle;
  readonly #panel: Panel;
  #anchor: Element | undefined;
  /** Aborted when it lets go of that anchor. */
  #following = new AbortController();

  constructor(stack: StackHandle, panel: Panel) {
    this.#stack = stack;
    this.#panel = panel;
    // The page may have defined its own.
    if (!transitions.has(this.transition)) transitions.set(this.transition, growFromAnchor);
    adoptStyles(stack.element.shadowRoot!, [popoverStyles]);
  }

  fit(isWide: boolean): boolean {
    if (isWide) {
      this.#panel.element.classList.add('popover');
      this.#update();
    } else this.remove();
    return isWide;
  }

  remove(): void {
    this.#follow(undefined);
    this.#panel.element.classList.remove('popover');
  }

  readonly #update = (): void => {
    const panel = this.#panel;
    // A stack that has left the page must not be kept alive by the window's listeners.
    if (!panel.element.isConnected) return this.#follow(undefined);
    // It leaves from where it is, whatever becomes of its anchor.
    if (!panel.isOpen) return;
    if (!this.#anchor || !isDisplayed(this.#anchor))
      this.#follow(findAnchor(this.#stack, panel.first));
    if (!this.#anchor) return;
    // After a deep link, nothing had focus for it to return to.
    if (panel.beneath && this.#anchor instanceof HTMLElement)
      panel.beneath.savedFocus ??= this.#anchor;
    this.placing = place(panel, this.#anchor, this.#following.signal);
  };

  #follow(anchor: Element | undefined): void {
    if (anchor === this.#anchor) return;
    this.#anchor = anchor;
    this.#following.abort();
    this.#following = new AbortController();
    this.placing = undefined;
    if (!anchor) return clearPlace(this.#panel);
    // Not the container, whose own observer changes its size. The browser would report a loop.
    this.#following.signal.onabort = autoUpdate(anchor, this.#panel.face, this.#update);
  }
}
