import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { ScreenContext } from '../../core/contexts.js';
import { toggleState } from '../../dom/part.js';

/** It stands in until the row has been measured. */
const USUAL_HEIGHT =
  'calc(var(--nav-bar-height, 2.75rem) + var(--nav-inset-top, env(safe-area-inset-top)))';

/** Ties a bar to what scrolls under it. Observers do the work, so no script runs per frame. */
export class BarScrolling implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #row: HTMLElement;
  readonly #mark: HTMLElement;
  readonly #states: CustomStateSet;
  /** Gives the scroller its padding without touching the attributes of an authored element. */
  readonly #sheet = new CSSStyleSheet();
  readonly #size = new ResizeObserver(([entry]) => this.#pad(entry?.borderBoxSize[0]?.blockSize));
  #crossing: IntersectionObserver | undefined;
  #root: ShadowRoot | undefined;

  /** `row` is what covers the content. The bar is collapsed once `mark` has scrolled out above. */
  constructor(host: ReactiveElement, row: HTMLElement, mark: HTMLElement, states: CustomStateSet) {
    this.#host = host;
    this.#row = row;
    this.#mark = mark;
    this.#states = states;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#size.disconnect();
    this.#crossing?.disconnect();
    const root = this.#root;
    if (root) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((s) => s !== this.#sheet);
    this.#root = undefined;
  }

  follow({ scroller, isShown = true }: Partial<ScreenContext>, large: boolean): void {
    if (!this.#host.isConnected) return;
    // A screen scrolls itself; a tab scrolls a panel in its shadow tree.
    const viewport = scroller?.viewport;
    const root = viewport && (viewport.shadowRoot ?? (viewport.getRootNode() as ShadowRoot));
    if (root !== this.#root) {
      this.hostDisconnected();
      this.#root = root;
      this.#setPadding(USUAL_HEIGHT);
      root?.adoptedStyleSheets.push(this.#sheet);
      this.#size.observe(this.#row, { box: 'border-box' });
    }
    // A new observer reports at once, which catches up with scrolling done while covered.
    this.#crossing?.disconnect();
    if (!large) this.#states.delete('collapsed');
    if (!large || !isShown) return;
    this.#crossing = new IntersectionObserver((entries) => this.#cross(entries.at(-1)), {
      root: viewport ?? null,
    });
    this.#crossing.observe(this.#mark);
  }

  #cross(entry: IntersectionObserverEntry | undefined): void {
    // A covered screen has no boxes to compare: it keeps the look that it will come back with.
    if (!entry?.rootBounds?.height || !entry.boundingClientRect.height) return;
    const above = entry.boundingClientRect.bottom < entry.rootBounds.top + 1;
    toggleState(this.#states, 'collapsed', above && !entry.isIntersecting);
  }

  #setPadding(length: string): void {
    this.#sheet.replaceSync(`:host,[role=tabpanel]{scroll-padding-top:${length}}`);
  }

  #pad(height: number | undefined): void {
    if (!height) return;
    this.#setPadding(`${height}px`);
    this.#row.style.setProperty('--_covered', `${height}px`);
  }
}
