import { tryFocus } from '../../core/focus.js';
import { focusedElement, isWithin } from '../../dom/tree.js';
import type { TabHandle } from '../nav-tab/context.js';
import type { TabSelection } from './selection.js';

/** The row of buttons, with the clicks, keys and focus of the ARIA tabs pattern. */
export class TabList {
  readonly #bar: HTMLElement;
  readonly #selection: TabSelection;
  #selected: TabHandle | undefined;

  constructor(bar: HTMLElement, selection: TabSelection) {
    this.#bar = bar;
    this.#selection = selection;
    bar.role = 'tablist';
    bar.addEventListener('click', (event) => this.#onClick(event));
    bar.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** Brings the buttons and the tabs into line with the selection. */
  show(): void {
    const byName = this.#selection.tabs();
    const tabs = [...byName.values()];
    const selected = byName.get(this.#selection.name);
    const focused = focusedElement();
    const inBar = isWithin(focused, this.#bar);
    const left = this.#selected !== selected && this.#selected;
    const stranded = left && isWithin(focused, left.element);
    this.#selected = selected;

    const { children } = this.#bar;
    if (children.length !== tabs.length || tabs.some((tab, i) => tab.button !== children[i])) {
      this.#bar.replaceChildren(...tabs.map((tab) => tab.button));
    }
    // The tab before goes first, or a sheet in the next one could find it in the way.
    if (left && tabs.includes(left)) left.arrange(tabs.indexOf(left), false);
    tabs.forEach((tab, index) => {
      tab.button.ariaControlsElements = [tab.element];
      tab.arrange(index, tab === selected);
    });
    if (!(inBar || stranded) || tryFocus(selected?.button)) return;
    // The bar is hidden. The tab's stack may have yet to hear that it is shown.
    queueMicrotask(() => selected?.stack?.shownRecords.at(-1)?.focus());
  }

  #onClick(event: MouseEvent): void {
    for (const [name, tab] of this.#selection.tabs()) {
      if (!tab.button.contains(event.target as Node)) continue;
      if (name === this.#selection.name) tab.reselect();
      this.#selection.request(name);
    }
  }

  #onKeyDown(event: KeyboardEvent): void {
    // Alt with an arrow is the browser's Back or Forward.
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const names = [...this.#selection.tabs().keys()];
    const index = names.indexOf(this.#selection.name);
    const right = getComputedStyle(this.#bar).direction === 'rtl' ? -1 : 1;
    const arrows =
      this.#bar.ariaOrientation === 'vertical'
        ? { ArrowDown: index + 1, ArrowUp: index - 1 }
        : { ArrowRight: index + right, ArrowLeft: index - right };
    const targets: Record<string, number | undefined> = { ...arrows, Home: 0, End: -1 };
    const to = targets[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.#selection.request(names.at(to % names.length));
  }
}
