import { adoptStyles } from '../../dom/adopt-styles.js';
import { viewportRect } from '../../dom/css-zoom.js';
import { relativeTo, scrollIntoViewWithin, visiblePartOf } from '../../dom/measure.js';
import { ancestors, create, focusedElement, isWithin } from '../../dom/tree.js';
import { type Box, intersect } from '../../motion/geometry.js';
import { Background } from './background.js';
import { forwardCloseRequests } from './close-watcher.js';
import { followKeyboard, rememberPageOffset } from './page-offset.js';
import { stackOnTop, uncontain } from './stacking.js';
import { measureViewports } from './viewports.js';

/** A stack that shows less than this has no room for a sheet, which then takes the viewport. */
const SMALLEST = 160;

/** `leaving` is still above everything, but the page is live. `away` is in a hidden tab or screen. */
export type Mode = 'modal' | 'leaving' | 'away';

/** Those that are open, lowest first. */
const modals = new Set<Modality>();

const topModal = (): Modality | undefined => [...modals].at(-1);

/** The one whose background is in force: the last that isn't live. */
const topBlocker = (): Modality | undefined => [...modals].findLast(({ isLive }) => !isLive);

function blockBackground(): void {
  const blocker = topBlocker();
  if (!blocker) return;
  const above = [...modals].slice([...modals].indexOf(blocker) + 1);
  blocker.background?.block(above.map(({ dialog }) => dialog));
}

/** WebKit doesn't work out again whether a modal dialog is inert when another comes or goes. */
function restyleModals(): void {
  for (const { dialog } of modals) for (const inert of [true, false]) dialog.inert = inert;
}

function closeDialog(dialog: HTMLDialogElement): void {
  const wasInTopLayer = dialog.matches(':modal,:popover-open');
  dialog.close();
  if (dialog.popover) dialog.popover = null;
  if (!wasInTopLayer) return;
  // WebKit would never lay it out again, since its containing block has changed and its style hasn't.
  dialog.style.position = 'static';
  dialog.getBoundingClientRect();
  dialog.style.position = '';
}

/**
 * A dialog that lies over an element's box, and holds the page still while it is modal. It keeps out
 * of the top layer, which would hide the page's overlays, unless only there it shows whole and on top.
 */
export class Modality {
  /** Fills the dialog's containing block, and takes the presses that miss the dialog. */
  readonly #shield = create('div', 'shield');
  readonly dialog = create('dialog', 'away', this.#shield);
  /** The box that it covers, in its own pixels, before an on-screen keyboard takes its part. */
  box: Box = { x: 0, y: 0, width: 0, height: 0 };
  /** Missing in the top layer, where the browser makes the page inert. */
  background: Background | undefined;
  /** Receives the page's keys, before the page does, while it is on top. */
  onKeyDown: ((event: KeyboardEvent) => void) | undefined;
  #mode: Mode = 'away';
  #wantsLive = false;
  #watching: AbortController | undefined;
  /** Its ancestors when it opened. None, if it must open again. */
  #around: Element[] = [];
  readonly #lock = new CSSStyleSheet();
  readonly #target: () => HTMLElement;
  readonly #resized: () => void;
  readonly #refresh: () => void;

  constructor(target: () => HTMLElement, resized: () => void, refresh: () => void) {
    this.#target = target;
    this.#resized = resized;
    this.#refresh = refresh;
    for (const type of ['pointerdown', 'focusin'])
      this.dialog.addEventListener(type, rememberPageOffset);
  }

  get isOnTop(): boolean {
    return topModal() === this;
  }

  /** Whether what is behind it stays in use. In the top layer, the browser doesn't allow that. */
  get isLive(): boolean {
    return this.#wantsLive && !!this.background;
  }

  /** Frees the page, or holds it again. The dialog stays open, so focus and a keyboard stay too. */
  setLive(wantsLive: boolean): void {
    if (wantsLive === this.#wantsLive) return;
    topBlocker()?.background?.release();
    this.#wantsLive = wantsLive;
    this.#applyLiveness();
    blockBackground();
  }

  /** Returns whether it has gone on top of the other dialogs, as it does when asked to `raise`. */
  setMode(mode: Mode, raise = false): boolean {
    const { dialog } = this;
    const hasMoved = ancestors(dialog).some((ancestor, index) => ancestor !== this.#around[index]);
    // The browser closes a dialog by itself after a repeated Escape or Back.
    const lost =
      mode === 'modal' && (hasMoved || !dialog.matches(this.background ? '[open]' : ':modal'));
    if (mode === this.#mode && !lost && !(raise && mode !== 'away')) return false;
    this.#mode = mode;
    this.#watching?.abort();
    topBlocker()?.background?.release();
    modals.delete(this);
    closeDialog(dialog);
    dialog.classList.toggle('away', mode === 'away');
    adoptStyles(document, [this.#lock], false);
    followKeyboard(false);
    uncontain(dialog, mode === 'away' ? undefined : this.#target());

    if (mode === 'modal') {
      rememberPageOffset();
      this.#lockScrolling();
      this.#show();
      this.#applyLiveness();
    } else if (mode === 'leaving' && !this.background) {
      dialog.popover = 'manual';
      dialog.showPopover();
    }
    restyleModals();
    if (mode === 'modal') modals.add(this);
    blockBackground();
    if (mode === 'away') return false;
    this.#watch();
    return true;
  }

  #applyLiveness(): void {
    this.dialog.classList.toggle('live', this.isLive);
    // Firefox would make the dialog itself a stop for Tab, between the screen and the sheet.
    if (this.isLive) this.dialog.tabIndex = -1;
    else this.dialog.removeAttribute('tabindex');
    if (this.isLive) adoptStyles(document, [this.#lock], false);
    else if (this.#mode === 'modal') this.#lockScrolling();
  }

  #lockScrolling(): void {
    // The page is measured without the lock, so it must not be measured twice.
    if (document.adoptedStyleSheets.includes(this.#lock)) return;
    const root = document.documentElement;
    // Unless the root has an overflow of its own, the viewport has the body's.
    const owner = getComputedStyle(root).overflow === 'visible' ? 'body' : ':root';
    const gutter = innerWidth > root.clientWidth ? ':root{scrollbar-gutter:stable}' : '';
    this.#lock.replaceSync(
      `${owner}{overflow:hidden!important}:root{overscroll-behavior:none}${gutter}`,
    );
    adoptStyles(document, [this.#lock]);
  }

  #show(): void {
    const { dialog } = this;
    this.#around = ancestors(dialog);
    // Only what takes pointer events can be found to be on top.
    dialog.classList.remove('live');
    this.#fit();
    dialog.show();
    this.background = stackOnTop(dialog) ? new Background(dialog) : undefined;
    if (this.background) return;
    dialog.close();
    dialog.showModal();
    this.#fit();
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
    const passKey = (event: KeyboardEvent): void => {
      if (this.isOnTop) this.onKeyDown?.(event);
    };
    addEventListener('keydown', passKey, { capture: true, signal });
    if (this.#mode === 'modal' && this.background) forwardCloseRequests(this.dialog, signal);
    // The stack may be in a screen that is still moving, where only the top layer could show it.
    const showAgain = (): void => {
      if (signal.aborted) return;
      if (!this.background) this.#around = [];
      this.#refresh();
      fit();
    };
    const arrive = (): void => {
      fit();
      // Until the next frame, WebKit can still measure that screen where it was on its way.
      requestAnimationFrame(showAgain);
    };
    // What is around a dialog can't be made inert, and a scroller there is a stop for Tab.
    const sendFocusBack = (): void => {
      const isAround = this.#around.slice(1).includes(focusedElement()!);
      if (isAround && topBlocker() === this) this.dialog.focus();
    };
    for (const ancestor of ancestors(this.dialog).slice(2)) {
      ancestor.addEventListener('scroll', fit, { signal });
      ancestor.addEventListener('nav-transition-end', arrive, { signal });
      ancestor.addEventListener('focus', sendFocusBack, { signal });
    }
  }

  #fit(): void {
    const { dialog } = this;
    const target = this.#target();
    const { layout, visual, hasKeyboard } = measureViewports();
    if (this.#mode === 'modal' && !this.isLive) followKeyboard(hasKeyboard);
    const whole = target === document.documentElement ? layout : viewportRect(target);
    const own = intersect(visiblePartOf(whole, target, document.documentElement), layout);
    // A live sheet goes with its stack when the page scrolls that away.
    const choices = this.isLive ? [own, whole] : [own];
    const box = choices.find(({ width, height }) => Math.min(width, height) >= SMALLEST) ?? layout;
    const above = intersect(box, visual);
    const toOwnPixels = relativeTo(this.#shield);
    // A zoom alone leaves the sheet as it is, so that it is magnified like the rest of the page.
    const isTypingElsewhere = this.isLive && !isWithin(focusedElement(), dialog);
    const isLifted = hasKeyboard && !isTypingElsewhere && above.height > SMALLEST / 2;
    const { x, y, width, height } = toOwnPixels(isLifted ? above : box);
    this.box = toOwnPixels(box);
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
