import type { Feature, HistoryHost, Plugin } from '../../core/index.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { type ToggleState, stateToggler } from '../../dom/states.js';
import { create } from '../../dom/tree.js';
import { rulerStyles, stickyTabStyles, stickyTabsStyles, tabStyles, tabsStyles } from './styles.js';

/** Tabs that are narrower have their bar at the bottom. */
const WIDE = 900;

/** Moves the bar of one `<nav-tabs>` to the leading edge. It changes styles only, so no content is rebuilt. */
class Sidebar implements Plugin {
  /** Before document scrolling, which measures the bar. */
  readonly order = -1;
  readonly #host: HistoryHost;
  #ruler: HTMLElement | undefined;
  #toggleState: ToggleState | undefined;
  #isWide = false;

  constructor(host: HistoryHost) {
    this.#host = host;
  }

  hostUpdated(): void {
    const { element } = this.#host;
    const frame = element.sidebar && element.shadowRoot?.querySelector('.frame');
    if (frame && element.isConnected && !this.#ruler) this.#start(frame);
  }

  rendered(): void {
    if (this.#ruler) this.#applyStyles();
  }

  #start(frame: Element): void {
    const { element } = this.#host;
    const ruler = frame.appendChild(create('div', 'ruler'));
    this.#ruler = ruler;
    this.#toggleState = stateToggler(element, element.attachInternals());
    adoptStyles(element.shadowRoot!, [rulerStyles]);
    const onResize = (): void => {
      if (this.#measure()) element.requestUpdate();
    };
    // Before the next frame, where a change of layout upsets no other observer.
    new ResizeObserver(() => requestAnimationFrame(onResize)).observe(ruler);
    if (this.#measure()) this.#applyStyles();
  }

  /** Returns whether the tabs have become wide, or ceased to be. */
  #measure(): boolean {
    const width = this.#ruler!.offsetWidth;
    const wasWide = this.#isWide;
    if (width > 0) this.#isWide = width >= WIDE;
    return this.#isWide !== wasWide;
  }

  #applyStyles(): void {
    const host = this.#host;
    const root = host.element.shadowRoot!;
    const isOn = this.#isWide && !!host.element.sidebar;
    const sticks = isOn && !!host.scrollerOf!(host.selected)?.isDocument;
    this.#toggleState!('sidebar', isOn);
    root.querySelector('.bar')!.ariaOrientation = isOn ? 'vertical' : null;
    adoptStyles(root, [tabsStyles], isOn);
    adoptStyles(root, [stickyTabsStyles], sticks);
    for (const { shadowRoot } of host.tabElements!()) {
      adoptStyles(shadowRoot!, [tabStyles], isOn);
      adoptStyles(shadowRoot!, [stickyTabStyles], sticks);
    }
  }
}

/** `sidebar`: wide tabs have their bar at the side. */
export const sidebar: Feature = {
  name: 'sidebar',
  attachToHost: (host) => (host.tabElements ? new Sidebar(host) : {}),
};
