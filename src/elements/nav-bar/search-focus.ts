import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Scroller } from '../../core/scroller.js';

/** Tells when focus is in the search field, and keeps the content still as Tab goes there. */
export class SearchFocus implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #search: HTMLElement;
  readonly #onChange: (hasFocus: boolean) => void;
  #hasFocus = false;
  #scroller: Scroller | undefined;
  /** Where the content was scrolled to, while a press of Tab is being handled. */
  #topBeforeTab: number | undefined;

  constructor(host: ReactiveElement, search: HTMLElement, onChange: (hasFocus: boolean) => void) {
    this.#host = host;
    this.#search = search;
    this.#onChange = onChange;
    host.addController(this);
    search.addEventListener('focusin', () => this.#onFocus());
    search.addEventListener('focusout', () => this.#setFocus(false));
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this.#onKeyDown, true);
  }

  follow(scroller: Scroller | undefined): void {
    this.#scroller = scroller;
    // A field that is removed while it has focus may fire no `focusout`.
    if (this.#hasFocus) this.#setFocus(this.#search.matches(':focus-within'));
    if (this.#search.hidden || !this.#host.isConnected) this.hostDisconnected();
    else addEventListener('keydown', this.#onKeyDown, true);
  }

  readonly #onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key !== 'Tab' || this.#search.checkVisibility?.() === false) return;
    this.#topBeforeTab = this.#scroller?.offset[1];
    // Focus moves within the key's own task.
    setTimeout(() => {
      this.#topBeforeTab = undefined;
    });
  };

  #onFocus(): void {
    this.#setFocus(true);
    // Chromium has scrolled towards the field by now, before it could be pinned.
    const top = this.#topBeforeTab;
    if (top !== undefined) this.#scroller?.scrollTo({ top, behavior: 'instant' });
  }

  #setFocus(hasFocus: boolean): void {
    this.#hasFocus = hasFocus;
    this.#onChange(hasFocus);
  }
}
