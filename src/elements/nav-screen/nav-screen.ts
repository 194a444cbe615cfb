import { ContextProvider } from '@lit/context';
import { type PropertyDeclarations, ReactiveElement, css } from '@lit/reactive-element';
import { define } from '../../dom/define.js';
import type { Entry } from '../../model/types.js';
import { STANDING, type Standing } from '../../core/types.js';
import { type Place, placeContext } from '../../core/contexts.js';

/**
 * One screen, which scrolls its content. The root is written in the markup; the stack makes the others.
 * A covered screen keeps its state, and neither Tab nor a screen reader reaches it.
 *
 * @tag nav-screen
 * @slot - The content.
 * @fires {Event} nav-will-appear - It is about to be the one that the user sees.
 * @fires {Event} nav-did-appear - Answers `nav-will-appear`, at rest or when the way turns round.
 * @fires {Event} nav-will-disappear - It is about to be covered or to leave.
 * @fires {Event} nav-did-disappear - Answers `nav-will-disappear`.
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
  `;
  static override properties: PropertyDeclarations = { heading: {} };

  /** The title: for the bar, the accessible name, the back label and the document. */
  declare heading: string | undefined;
  /** The entry that it shows. A root that is in the markup has none. */
  declare entry: Entry | undefined;
  /** What its destination's loader gave. */
  declare data: unknown;

  #life = new AbortController();
  readonly #standing: Standing = { shown: true };
  readonly #internals = this.attachInternals();
  readonly #place = new ContextProvider(this, { context: placeContext });

  constructor() {
    super();
    this.#provide();
  }

  /** Aborted once the screen has left the DOM. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /** @internal */
  set [STANDING](standing: Standing) {
    Object.assign(this.#standing, standing);
    this.#provide();
  }

  override connectedCallback(): void {
    if (this.signal.aborted) this.#life = new AbortController();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A screen that is only being moved is back before this runs.
    queueMicrotask(() => this.isConnected || this.#life.abort());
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
    this.#standing.changed?.();
  }

  #provide(): void {
    const { shown, back, beneath } = this.#standing;
    const heading = this.heading ?? '';
    const old = this.#place.value as Place | undefined;
    const same =
      old?.shown === shown &&
      old.back === back &&
      old.beneath === beneath &&
      old.heading === heading;
    if (!same) this.#place.setValue({ shown, back, beneath, heading, scroller: this });
  }
}

define('nav-screen', NavScreen);

declare global {
  interface HTMLElementTagNameMap {
    'nav-screen': NavScreen;
  }
}
