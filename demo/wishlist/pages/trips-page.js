import { html } from 'lit';
import { navigatorFor } from 'nav-stack-elements';
import { state } from '../data/store.js';
import { SEASONS } from '../data/trips.js';
import { icon } from '../parts/pictures.js';
import { tripCards } from '../parts/trip-card.js';
import { WishlistElement } from '../parts/wishlist-element.js';

class TripsPage extends WishlistElement {
  render() {
    return html`
      <nav-bar display="large">
        <a slot="leading" href="#demos">More demos</a>
        <button slot="trailing" aria-label="Add a trip" @click=${this.#add}>
          <matched-source class="add" match="add-button">${icon('plus')}</matched-source>
        </button>
      </nav-bar>
      ${SEASONS.map((season) => this.#row(season))}
    `;
  }

  #row({ id, name, months }) {
    const trips = state.trips.filter(({ season }) => season === id);
    return html`
      <section class="season ${id}">
        <header>
          ${icon(id)}
          <h2>${name}</h2>
          <p>${months}</p>
        </header>
        ${
          trips.length
            ? html`<div class="row" role="list" aria-label=${name}>${tripCards(trips)}</div>`
            : html`<p class="vacant">Nothing planned yet</p>`
        }
      </section>
    `;
  }

  async #add() {
    const trip = await navigatorFor(this).pushForResult('new-trip');
    if (!trip) return;
    await this.closest('nav-stack').settled;
    const link = this.querySelector(`nav-link[param-id="${trip.id}"]`);
    link?.focus({ preventScroll: true });
    link?.scrollIntoView({ block: 'center', inline: 'center' });
  }
}

customElements.define('trips-page', TripsPage);
