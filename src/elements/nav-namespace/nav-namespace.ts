import { type PropertyDeclarations, ReactiveElement, css } from '@lit/reactive-element';
import { define } from '../../dom/define.js';
import { updateAnimator } from '../../features/animated/lazy.js';
import { provideNamespace } from './provider.js';

/**
 * A scope for `match` values, handed down through shadow roots. Every stack is one, and so is the
 * document.
 *
 * @tag nav-namespace
 * @fires {NavErrorEvent} nav-error - The code for `animated` couldn't be loaded.
 * @slot - The marks that it holds, at any depth.
 */
export class NavNamespace extends ReactiveElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;
  static override properties: PropertyDeclarations = { name: {}, animated: { type: Boolean } };

  /** Namespaces of one name in one stack are the same space. Without a name, it is a space apart. */
  declare name: string | undefined;

  /** Its `<matched-geometry>` elements fly whenever a change of the DOM in it moves, adds or removes them. */
  declare animated: boolean;

  constructor() {
    super();
    this.animated = false;
    provideNamespace(this, () => this.name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void updateAnimator(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    void updateAnimator(this);
  }

  protected override updated(): void {
    void updateAnimator(this);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }
}

define('nav-namespace', NavNamespace);

declare global {
  interface HTMLElementTagNameMap {
    'nav-namespace': NavNamespace;
  }
}
