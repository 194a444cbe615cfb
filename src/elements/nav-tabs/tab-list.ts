import { focusedElement, isWithin } from '../../dom/tree.js';
import type { Seat } from '../nav-tab/context.js';
import type { TabSelection } from './selection.js';

/** The row of buttons, with the clicks, keys and focus of the ARIA tabs pattern. */
export class TabList {
  readonly #bar: HTMLElement;
  readonly #selection: TabSelection;
  #selected: Seat | undefined;

  constructor(bar: HTMLElement, selection: TabSelection) {
    this.#bar = bar;
    this.#selection = selection;
    bar.role = 'tablist';
    bar.addEventListener('click', (event) => this.#click(event));
    bar.addEventListener('keydown', (event) => this.#key(event));
  }

  /** Brings the buttons and the tabs into line with the selection. */
  show(): void {
    const tabs = this.#selection.tabs();
    const seats = [...tabs.values()];
    const selected = tabs.get(this.#selection.name);
    const focused = focusedElement();
    const inBar = isWithin(focused, this.#bar);
    const left = this.#selected !== selected && this.#selected;
    const stranded = left && isWithin(focused, left.element);
    this.#selected = selected;

    const { children } = this.#bar;
    if (children.length !== seats.length || seats.some((seat, i) => seat.button !== children[i])) {
      this.#bar.replaceChildren(...seats.map((seat) => seat.button));
    }
    seats.forEach((seat, index) => {
      seat.button.ariaControlsElements = [seat.element];
      seat.arrange(index, seat === selected);
    });
    if (inBar || stranded) selected?.button.focus({ preventScroll: true });
  }

  #click(event: MouseEvent): void {
    for (const [name, seat] of this.#selection.tabs()) {
      if (!seat.button.contains(event.target as Node)) continue;
      if (name === this.#selection.name) seat.rewind();
      this.#selection.want(name);
    }
  }

  #key(event: KeyboardEvent): void {
    // Alt with an arrow is the browser's Back or Forward.
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const names = [...this.#selection.tabs().keys()];
    const index = names.indexOf(this.#selection.name);
    const right = getComputedStyle(this.#bar).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: index + right, ArrowLeft: index - right, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.#selection.want(names.at(to % names.length));
  }
}
