import { html } from 'lit';
import { state, update } from '../data/store.js';
import { searchTrips } from '../data/trips.js';
import { icon } from '../parts/pictures.js';
import { tripCards } from '../parts/trip-card.js';
import { WishlistElement } from '../parts/wishlist-element.js';

const IDEAS = ['Hike', 'Swim', 'Sail', 'Sunrise', 'Kayak'];

class SearchPage extends WishlistElement {
  render() {
    const { query } = state;
    const found = new Map(searchTrips(query).map(({ trip, activity }) => [trip, activity?.title]));
    return html`
      <nav-bar display="large">
        <input
          slot="search"
          type="search"
          placeholder="A place, or something to do"
          aria-label="Search"
          .value=${query}
          @input=${({ target }) => this.#search(target.value)}
        />
      </nav-bar>
      <div class="column ideas">${IDEAS.map((idea) => this.#idea(idea, idea === query))}</div>
      <div class="column grid" role="list" aria-label="Results">
        ${tripCards([...found.keys()], (trip) => found.get(trip))}
      </div>
      <div role="status">
        <div class="empty" ?hidden=${found.size > 0}>
          ${icon('compass')}
          <h2>Uncharted</h2>
          <p>No trip or activity matches “${query}”.</p>
        </div>
      </div>
    `;
  }

  #idea(idea, chosen) {
    const toggle = () => this.#search(chosen ? '' : idea);
    return html`<button aria-pressed=${chosen} @click=${toggle}>${idea}</button>`;
  }

  #search(query) {
    this.rearrange(() => update({ query }));
  }
}

customElements.define('search-page', SearchPage);
