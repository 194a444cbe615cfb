import { html } from 'lit';
import { icon } from '../parts/pictures.js';
import { WishlistElement } from '../parts/wishlist-element.js';

class MissingPage extends WishlistElement {
  render() {
    return html`
      <nav-bar></nav-bar>
      <div class="empty">
        ${icon('signpost')}
        <h2>This road leads nowhere</h2>
        <p>Nothing on your wishlist has this address.</p>
        <nav-link class="button" action="pop-to-root">Turn back</nav-link>
      </div>
    `;
  }
}

customElements.define('missing-page', MissingPage);
