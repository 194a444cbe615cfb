import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { ScreenContext } from '../../core/contexts.js';
import { adoptStyles, readoptStyles } from '../../dom/adopt-styles.js';
import { viewportRect, zoomOf } from '../../dom/css-zoom.js';
import { keyboardTop } from './keyboard.js';

/** It stands in until the toolbar has been measured. */
const USUAL_HEIGHT =
  'calc(var(--nav-bar-height, 2.75rem) + 1px + ' +
  'var(--_toolbar-inset, var(--nav-inset-bottom, env(safe-area-inset-bottom))))';

/** A screen has a shadow tree of its own, and a tab's panel is in the tab's. */
const stylesRootOf = (element: Element): ShadowRoot =>
  element.shadowRoot ?? (element.getRootNode() as ShadowRoot);

/**
 * Keeps the toolbar, which is a fixed box, as wide as its bar and above the keyboard, and makes room
 * for it at the end of the screen. It observes nothing while the toolbar is empty.
 */
export class BottomToolbar implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #toolbar: HTMLElement;
  /** These pad the screen and the window without touching the attributes of an authored element. */
  readonly #screenSheet = new CSSStyleSheet();
  readonly #windowSheet = new CSSStyleSheet();
  readonly #sizes = new ResizeObserver(() => this.#placeSoon());
  #screen: Partial<ScreenContext> = {};
  #listening: AbortController | undefined;
  #frame = 0;
  #screenPadding = '';
  #windowPadding = 0;
  /** How far it has been raised from the bottom of its containing block. */
  #lift = 0;

  constructor(host: ReactiveElement, toolbar: HTMLElement) {
    this.#host = host;
    this.#toolbar = toolbar;
    host.addController(this);
  }

  hostDisconnected(): void {
    if (!this.#listening) return;
    const { element } = this.#screen;
    this.#listening.abort();
    this.#listening = undefined;
    this.#sizes.disconnect();
    cancelAnimationFrame(this.#frame);
    if (element) adoptStyles(stylesRootOf(element), [this.#screenSheet], false);
    adoptStyles(document, [this.#windowSheet], false);
  }

  follow(screen: Partial<ScreenContext>): void {
    const { element, scroller, isShown } = screen;
    const isUsed = this.#host.isConnected && !this.#toolbar.hidden;
    const hasMoved = element !== this.#screen.element || scroller !== this.#screen.scroller;
    if (!isUsed || hasMoved) this.hostDisconnected();
    this.#screen = screen;
    if (!isUsed) return;
    this.#toolbar.classList.toggle('in-window', !!scroller?.isDocument);
    if (!this.#listening) this.#start();
    adoptStyles(document, [this.#windowSheet], !!scroller?.isDocument && !!isShown);
    this.#placeSoon();
  }

  /** No box around a tab's panel contains fixed boxes, so there the toolbar has to be put in place. */
  get #panel(): HTMLElement | undefined {
    const { tab, scroller } = this.#screen;
    return tab && !scroller?.isDocument ? scroller?.viewport : undefined;
  }

  #start(): void {
    const { element, scroller } = this.#screen;
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal, passive: true };
    for (const type of ['resize', 'scroll'])
      window.visualViewport?.addEventListener(type, this.#place, options);
    if (this.#panel) addEventListener('scroll', this.#place, options);
    element?.addEventListener('nav-did-appear', this.#place, options);
    this.#sizes.observe(this.#host);
    this.#sizes.observe(this.#toolbar, { box: 'border-box' });
    if (scroller && !scroller.isDocument)
      this.#sizes.observe(scroller.viewport, { box: 'border-box' });
    this.#padScreen(USUAL_HEIGHT);
    if (element) adoptStyles(stylesRootOf(element), [this.#screenSheet]);
  }

  /** To resize anything from an observer's callback would be reported as a loop. */
  #placeSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(this.#place);
  }

  readonly #place = (): void => {
    const toolbar = this.#toolbar;
    if (toolbar.checkVisibility?.() === false) return;
    toolbar.style.width = `${this.#host.offsetWidth}px`;
    const zoom = zoomOf(toolbar);
    const bottomOf = (element: Element): number => viewportRect(element).bottom / zoom;
    const unlifted = bottomOf(toolbar) + this.#lift;
    const floor = this.#panel ? bottomOf(this.#panel) : unlifted;
    const underKeyboard = Math.max(Math.round(floor - keyboardTop() / zoom), 0);
    this.#lift = Math.round(unlifted - floor) + underKeyboard;
    toolbar.style.marginBottom = `${this.#lift}px`;
    toolbar.classList.toggle('on-keyboard', underKeyboard > 0);

    const height = toolbar.offsetHeight;
    if (!this.#screen.scroller?.isDocument) return this.#padScreen(`${height + underKeyboard}px`);
    // The browser lets the window scroll out from under the keyboard by itself.
    this.#padScreen(`${height}px`);
    this.#padWindow(height + parseFloat(getComputedStyle(toolbar).bottom));
  };

  #padWindow(pixels: number): void {
    if (pixels === this.#windowPadding) return;
    this.#windowPadding = pixels;
    this.#windowSheet.replaceSync(`:root{scroll-padding-bottom:${pixels}px!important}`);
  }

  #padScreen(length: string): void {
    if (length === this.#screenPadding) return;
    this.#screenPadding = length;
    this.#screenSheet.replaceSync(
      `@media screen{:host(nav-screen),[role=tabpanel]{` +
        `padding-bottom:${length}!important;scroll-padding-bottom:${length}}}`,
    );
    const { element } = this.#screen;
    if (element) readoptStyles(stylesRootOf(element));
  }
}
