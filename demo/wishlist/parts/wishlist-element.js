import { LitElement } from 'lit';
import { withTransition } from 'nav-stack-elements';
import { subscribe } from '../data/store.js';

/** Renders into the light DOM, where the page's styles reach, and again when the data changes. */
export class WishlistElement extends LitElement {
  #unsubscribe;

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#unsubscribe = subscribe(() => this.requestUpdate());
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#unsubscribe();
  }

  /** Makes a change, and moves each <matched-geometry> in here to where that leaves it. */
  rearrange(change) {
    const update = async () => {
      await change();
      await this.updateComplete;
    };
    // This player takes no snapshots, so typing shows at once while things are moving.
    return withTransition(update, { scope: this, engine: 'flip' });
  }
}
