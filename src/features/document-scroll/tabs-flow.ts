import type { HistoryHost, Plugin, Scroller } from '../../core/index.js';
import { adoptStyles, readoptStyles } from '../../dom/adopt-styles.js';
import { isOwner, updateClaim } from './owner.js';
import { hostStyles, tabBarRules, tabStyles, tabsStyles } from './styles.js';
import { padWindow } from './window.js';
import { WindowScroller, releaseWindow } from './window-scroller.js';

/** Puts the selected tab in the page's flow, with a tab bar that sticks. A tab's stack looks after itself. */
export class TabsFlow implements Plugin {
  readonly #host: HistoryHost;
  readonly #scrollers = new WeakMap<Element, WindowScroller>();
  readonly #barSheet = new CSSStyleSheet();
  readonly #barSize = new ResizeObserver(() => this.#measureBar());
  /** Present while the tabs scroll the document. */
  #bar: HTMLElement | undefined;
  #barHeight: number | undefined;
  /** The scroller of the tab that was last rendered. */
  #selected: Scroller | undefined;

  constructor(host: HistoryHost) {
    this.#host = host;
  }

  hostUpdated(): void {
    updateClaim(this.#host);
    const root = this.#host.element.shadowRoot;
    const isActive = isOwner(this.#host);
    if (!root || isActive === !!this.#bar) return;
    if (!isActive) releaseWindow();
    adoptStyles(root, [hostStyles, tabsStyles, this.#barSheet], isActive);
    this.#bar = isActive ? root.querySelector<HTMLElement>('.bar')! : undefined;
    this.#barHeight = undefined;
    this.#selected = undefined;
    this.#barSize.disconnect();
    if (this.#bar) this.#barSize.observe(this.#bar, { box: 'border-box' });
    else padWindow('bottom', '');
  }

  scrollerFor(tab: HTMLElement): Scroller | undefined {
    const isActive = isOwner(this.#host);
    if (tab.shadowRoot) adoptStyles(tab.shadowRoot, [tabStyles, this.#barSheet], isActive);
    if (!isActive) return undefined;
    if (!this.#scrollers.has(tab)) this.#scrollers.set(tab, new WindowScroller(tab));
    return this.#scrollers.get(tab);
  }

  beforeRender(): void {
    if (this.#selected && this.#selected !== this.#findSelected()) releaseWindow();
  }

  rendered(): void {
    if (!this.#bar) return;
    const isFirst = !this.#selected;
    const selected = this.#findSelected();
    this.#selected = selected;
    this.#measureBar();
    const stack = this.#host.stacks().get(this.#host.selected);
    if (stack) stack.refresh();
    else selected?.takeWindow(isFirst);
  }

  #findSelected(): WindowScroller | undefined {
    const scroller = this.#host.scrollerOf!(this.#host.selected);
    return scroller instanceof WindowScroller ? scroller : undefined;
  }

  #measureBar(): void {
    const bar = this.#bar;
    if (!bar?.offsetHeight) return;
    // A sidebar covers none of the content.
    const height = bar.ariaOrientation === 'vertical' ? 0 : bar.offsetHeight;
    if (height === this.#barHeight) return;
    this.#barHeight = height;
    this.#barSheet.replaceSync(tabBarRules(height));
    for (const { shadowRoot } of [this.#host.element, ...this.#host.tabElements!()])
      if (shadowRoot) readoptStyles(shadowRoot);
    padWindow('bottom', `${height}px`);
  }
}
