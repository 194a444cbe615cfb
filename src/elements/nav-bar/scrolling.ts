import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { ScreenContext } from '../../core/contexts.js';
import type { Scroller } from '../../core/scroller.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import type { ToggleState } from '../../dom/states.js';

/** It stands in until the row has been measured. */
const USUAL_HEIGHT =
  'calc(var(--nav-bar-height, 2.75rem) + var(--nav-inset-top, env(safe-area-inset-top)))';

interface Boxes {
  /** What always covers the content. */
  readonly row: HTMLElement;
  /** The large title with its subheading. */
  readonly large: HTMLElement;
  readonly search: HTMLElement;
  /** The bar is collapsed once this has scrolled out above. */
  readonly mark: HTMLElement;
}

/** Ties a bar to what scrolls under it. Observers do the work, so no script runs per frame. */
export class BarScrolling implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #boxes: Boxes;
  readonly #toggleState: ToggleState;
  /** Gives the scroller its padding without touching the attributes of an authored element. */
  readonly #sheet = new CSSStyleSheet();
  /** Tells the bar's own styles how much of it scrolls away. */
  readonly #ownSheet = new CSSStyleSheet();
  readonly #size = new ResizeObserver((entries) => this.#onResize(entries));
  readonly #heights = new Map<Element, number>();
  #isSearching = false;
  #isCollapsed = false;
  #crossing: IntersectionObserver | undefined;
  #scroller: Scroller | undefined;
  #root: ShadowRoot | undefined;

  constructor(host: ReactiveElement, boxes: Boxes, toggleState: ToggleState) {
    this.#host = host;
    this.#boxes = boxes;
    this.#toggleState = toggleState;
    host.addController(this);
    // The browser can't scroll to what sticks out of sight.
    boxes.large.addEventListener('focusin', () => {
      if (this.#isMarkAbove()) this.#scroller?.scrollTo({ top: 0, behavior: 'instant' });
    });
  }

  get isCollapsed(): boolean {
    return this.#isCollapsed;
  }

  /** Collapses or expands a large bar now, where the observer would do so only after the next frame. */
  catchUp(): void {
    const { row } = this.#boxes;
    if (!row.offsetHeight) return;
    this.#setCollapsed(this.#isMarkAbove());
    for (const animation of row.getAnimations({ subtree: true }))
      if (animation instanceof CSSTransition) animation.finish();
  }

  /** Pins the search field under the row, or lets it go. */
  setSearching(isSearching: boolean): void {
    this.#isSearching = isSearching;
    this.#toggleState('searching', isSearching);
    this.#pad();
  }

  hostDisconnected(): void {
    this.#size.disconnect();
    this.#crossing?.disconnect();
    if (this.#root) adoptStyles(this.#root, [this.#sheet], false);
    this.#root = undefined;
    this.#scroller?.setPadding?.('');
    this.#scroller = undefined;
  }

  follow({ scroller, isShown = true }: Partial<ScreenContext>, isLarge: boolean): void {
    if (!this.#host.isConnected) return;
    const viewport = scroller?.isDocument ? undefined : scroller?.viewport;
    if (scroller !== this.#scroller) {
      this.hostDisconnected();
      this.#scroller = scroller;
      // A screen scrolls itself; a tab scrolls a panel in its shadow tree.
      this.#root = viewport && (viewport.shadowRoot ?? (viewport.getRootNode() as ShadowRoot));
      this.#setPadding(USUAL_HEIGHT);
      this.#root?.adoptedStyleSheets.push(this.#sheet);
      const { row, large, search } = this.#boxes;
      for (const box of [row, large, search]) this.#size.observe(box, { box: 'border-box' });
    }
    // A new observer reports at once, which catches up with scrolling done while covered.
    this.#crossing?.disconnect();
    if (!isLarge) this.#setCollapsed(false);
    if (!isLarge || !isShown) return;
    this.#crossing = new IntersectionObserver((entries) => this.#cross(entries.at(-1)), {
      root: scroller?.isDocument ? document : (viewport ?? null),
    });
    this.#crossing.observe(this.#boxes.mark);
  }

  #cross(entry: IntersectionObserverEntry | undefined): void {
    // A covered screen has no boxes to compare: it keeps the look that it will come back with.
    if (!entry?.rootBounds?.height || !entry.boundingClientRect.height) return;
    this.#setCollapsed(!entry.isIntersecting && this.#isMarkAbove());
  }

  #setCollapsed(isCollapsed: boolean): void {
    this.#isCollapsed = isCollapsed;
    this.#toggleState('collapsed', isCollapsed);
  }

  /** Against the row, since a transition may have moved the screen within the document. */
  #isMarkAbove(): boolean {
    const { mark, row } = this.#boxes;
    return mark.getBoundingClientRect().bottom < row.getBoundingClientRect().top + 1;
  }

  #setPadding(length: string): void {
    this.#sheet.replaceSync(`:host,[role=tabpanel]{scroll-padding-top:${length}}`);
    this.#scroller?.setPadding?.(length);
  }

  #heightOf(name: keyof Boxes): number {
    return this.#heights.get(this.#boxes[name]) ?? 0;
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    for (const { target, borderBoxSize } of entries)
      this.#heights.set(target, borderBoxSize[0]?.blockSize ?? 0);
    // A bar that isn't rendered keeps the measures that it will come back with.
    const row = this.#heightOf('row');
    if (!row) return;
    const [large, search] = [this.#heightOf('large'), this.#heightOf('search')];
    this.#pad();
    this.#boxes.row.style.setProperty('--_covered', `${row}px`);
    if (!large) return;
    this.#ownSheet.replaceSync(`:host{--_large-height:${large}px;--_search-height:${search}px}`);
    adoptStyles(this.#host.shadowRoot!, [this.#ownSheet]);
  }

  #pad(): void {
    const row = this.#heightOf('row');
    if (!row) return;
    // A field that has focus is left out, or each key would scroll to bring it out from under itself.
    const coversContent = !this.#heightOf('large') && !this.#isSearching;
    this.#setPadding(`${row + (coversContent ? this.#heightOf('search') : 0)}px`);
  }
}
