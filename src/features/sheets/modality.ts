import { create, focusedElement, isWithin, ancestors } from '../../dom/tree.js';
import { scrollIntoViewWithin, visiblePartOf } from '../../dom/measure.js';
import { type Box, intersect } from '../../motion/geometry.js';

/** A stack that shows less than this has no room for a sheet, which then takes the viewport. */
const SMALLEST = 160;

/** `leaving` is still above everything, but the page is live. `away` is in a hidden tab or screen. */
export type Mode = 'modal' | 'leaving' | 'away';

const modals = new Set<HTMLElement>();

/** WebKit doesn't work out again whether a modal dialog is inert when another comes or goes. */
function restyleModals(): void {
  for (const dialog of modals) for (const inert of [true, false]) dialog.inert = inert;
}

/** A native dialog that lies over an element's box, and holds the page still while it is modal. */
export class Modality {
  readonly dialog = create('dialog', '');
  /** The box that it covers, before an on-screen keyboard takes its part. */
  box: Box = { x: 0, y: 0, width: 0, height: 0 };
  #mode: Mode = 'away';
  #watching: AbortController | undefined;
  readonly #lock = new CSSStyleSheet();
  readonly #target: () => HTMLElement;
  readonly #resized: () => void;

  constructor(target: () => HTMLElement, resized: () => void) {
    this.#target = target;
    this.#resized = resized;
  }

  get isOnTop(): boolean {
    return [...modals].at(-1) === this.dialog;
  }

  /** Returns whether it has gone to the top of the top layer, as it does when asked to `raise`. */
  setMode(mode: Mode, raise = false): boolean {
    const { dialog } = this;
    // The browser closes a dialog by itself after a repeated Escape, or when it is moved.
    const lost = mode === 'modal' && !dialog.matches(':modal');
    if (mode === this.#mode && !lost && !(raise && mode !== 'away')) return false;
    this.#mode = mode;
    this.#watching?.abort();
    modals.delete(dialog);
    dialog.close();
    restyleModals();
    if (dialog.popover) dialog.popover = null;
    dialog.classList.toggle('away', mode === 'away');
    const sheets = document.adoptedStyleSheets;
    if (sheets.includes(this.#lock)) sheets.splice(sheets.indexOf(this.#lock), 1);
    if (mode === 'away') return false;

    if (mode === 'modal') {
      const root = document.documentElement;
      // Unless the root has an overflow of its own, the viewport has the body's.
      const owner = getComputedStyle(root).overflow === 'visible' ? 'body' : ':root';
      const gutter = innerWidth > root.clientWidth ? ':root{scrollbar-gutter:stable}' : '';
      this.#lock.replaceSync(
        `${owner}{overflow:hidden!important}:root{overscroll-behavior:none}${gutter}`,
      );
      sheets.push(this.#lock);
      this.#fit();
      dialog.showModal();
      restyleModals();
      modals.add(dialog);
    } else {
      dialog.popover = 'manual';
      dialog.showPopover();
    }
    this.#watch();
    return true;
  }

  #watch(): void {
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    const fit = (): void => this.#fit();
    const sizes = new ResizeObserver(fit);
    sizes.observe(this.#target());
    signal.onabort = (): void => sizes.disconnect();
    for (const type of ['resize', 'scroll']) {
      addEventListener(type, fit, { signal });
      visualViewport?.addEventListener(type, fit, { signal });
    }
    // The stack may be in a screen that is still moving, or in a scroller.
    for (const ancestor of ancestors(this.#target()).slice(1)) {
      for (const type of ['nav-transition-end', 'scroll'])
        ancestor.addEventListener(type, fit, { signal });
    }
  }

  #fit(): void {
    const { dialog } = this;
    const target = this.#target();
    const viewport = { x: 0, y: 0, width: innerWidth, height: innerHeight };
    const whole = target.getBoundingClientRect();
    const own = intersect(visiblePartOf(whole, target, document.documentElement), viewport);
    this.box = Math.min(own.width, own.height) < SMALLEST ? viewport : own;
    const { scale = 1, offsetTop = 0, height: free = innerHeight } = visualViewport ?? {};
    // A visual viewport that is short without being zoomed has a keyboard beneath it.
    const above = intersect(this.box, { ...viewport, y: offsetTop, height: free });
    const { x, y, width, height } = scale < 1.01 && above.height > SMALLEST / 2 ? above : this.box;
    const shrunk = height < parseFloat(dialog.style.height);
    Object.assign(dialog.style, {
      inset: `${y}px auto auto ${x}px`,
      width: `${width}px`,
      height: `${height}px`,
      borderRadius: getComputedStyle(target).borderRadius,
    });
    this.#resized();
    const field = shrunk && focusedElement();
    if (field && isWithin(field, dialog)) scrollIntoViewWithin(field, dialog.lastElementChild!);
  }
}
