import { type PropertyDeclarations, ReactiveElement, css } from '@lit/reactive-element';
import { type ScreenContext, screenContext, stackContext } from '../../core/contexts.js';
import { SET_STATE, type ScreenState } from '../../core/element-types.js';
import { elementScroller } from '../../core/scroller.js';
import { ContextProvider } from '../../dom/context-provider.js';
import { define } from '../../dom/define.js';
import { lookup } from '../../dom/lookup.js';
import type { Entry } from '../../model/types.js';

/**
 * One screen, which scrolls its content. The root is written in the markup; the stack makes the others.
 * A covered screen keeps its state, and neither Tab nor a screen reader reaches it.
 *
 * @tag nav-screen
 * @attr {boolean} current - In a server's markup, it is the screen of the first path's top entry, and not the root.
 * @slot - The content.
 * @fires {Event} nav-will-appear - It is about to be the one that the user sees.
 * @fires {Event} nav-did-appear - Answers `nav-will-appear`, at rest or when the transition reverses.
 * @fires {Event} nav-will-disappear - It is about to be covered or to leave.
 * @fires {Event} nav-did-disappear - Answers `nav-will-disappear`.
 * @fires {Event} nav-params-change - `setParams()` has changed its params, or the root's query has changed.
 */
export class NavScreen extends ReactiveElement {
  static override styles = css`
    :host {
      display: block;
      position: relative;
      box-sizing: border-box;
      overflow: auto;
      outline: 0;
    }
    :host([hidden]) {
      display: none;
    }
    @media print {
      :host {
        height: auto !important;
        overflow: visible !important;
      }
    }
  `;
  static override properties: PropertyDeclarations = { heading: {} };

  /** The title: for the bar, the accessible name, the back label and the document. */
  declare heading: string | undefined;
  /** The entry that it shows. A root that is in the markup has none. */
  declare entry: Entry | undefined;
  /** What its destination's loader returned. */
  declare data: unknown;

  #lifetime = new AbortController();
  readonly #state: ScreenState = { isShown: true, scroller: elementScroller(this) };
  readonly #internals = this.attachInternals();
  readonly #provider = new ContextProvider(this, { context: screenContext });

  constructor() {
    super();
    this.#provide();
  }

  /** Aborted once the screen has left the DOM. */
  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }

  /** Its URL as the link wrote it, with the fragment and repeated keys. Without a route it has none. */
  get url(): URL | undefined {
    const stack = lookup(this, stackContext);
    const record = stack?.recordOf(this);
    return record && stack?.routes?.urlOf(record);
  }

  /** @internal */
  [SET_STATE](state: Partial<ScreenState>): void {
    Object.assign(this.#state, state);
    this.#provide();
  }

  override connectedCallback(): void {
    if (this.signal.aborted) this.#lifetime = new AbortController();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A screen that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (!this.isConnected) this.#lifetime.abort();
    });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }

  protected override updated(): void {
    // Attributes added to a screen in the markup would upset a framework that hydrates it.
    const label = this.heading || null;
    Object.assign(this.entry ? this : this.#internals, {
      role: label && 'region',
      ariaLabel: label,
    });
    this.#provide();
    this.#state.onHeadingChange?.();
  }

  #provide(): void {
    const { isShown, scroller, backAction, backHeading } = this.#state;
    const context = {
      element: this,
      heading: this.heading ?? '',
      isShown,
      scroller,
      backAction,
      backHeading,
    };
    const old = this.#provider.value as ScreenContext | undefined;
    const isSame =
      old?.heading === context.heading &&
      old.isShown === isShown &&
      old.scroller === scroller &&
      old.backAction === backAction &&
      old.backHeading === backHeading;
    if (!isSame) this.#provider.setValue(context);
  }
}

define('nav-screen', NavScreen);

declare global {
  interface HTMLElementTagNameMap {
    'nav-screen': NavScreen;
  }
}
