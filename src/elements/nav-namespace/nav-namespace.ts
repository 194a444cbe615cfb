import { type PropertyDeclarations, ReactiveElement, css } from '@lit/reactive-element';
import { define } from '../../dom/define.js';
import { provideNamespace } from './provider.js';

/**
 * A scope for `match` values, handed down through shadow roots. Every stack is one, and so is the
 * document.
 *
 * @tag nav-namespace
 * @slot - The marks that it holds, at any depth.
 */
export class NavNamespace extends ReactiveElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;
  static override properties: PropertyDeclarations = { name: {} };

  /** Namespaces of one name in one stack are the same space. Without a name, it is a space apart. */
  declare name: string | undefined;

  constructor() {
    super();
    provideNamespace(this, () => this.name);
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
