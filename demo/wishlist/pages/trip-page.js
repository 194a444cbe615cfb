import { html } from 'lit';
import { SEASONS, countDone, findTrip } from '../data/trips.js';
import '../parts/activity-list.js';
import { icon, ring } from '../parts/pictures.js';
import { poster } from '../parts/trip-card.js';
import { WishlistElement } from '../parts/wishlist-element.js';

class TripPage extends WishlistElement {
  static properties = { params: { attribute: false } };

  render() {
    const trip = findTrip(this.params.id);
    if (!trip) return html`<missing-page></missing-page>`;
    const season = SEASONS.find(({ id }) => id === trip.season);
    const done = countDone(trip);
    const all = trip.activities.length;
    return html`
      <nav-bar class="floating"></nav-bar>
      <div class="hero poster">${poster(trip)}</div>
      <div class="plan ${season.id}">
        <p class="facts">
          <span>${icon(season.id)} ${season.name}</span>
          <span>${ring(all && done / all)} ${done} of ${all} done</span>
        </p>
        <p class="note" ?hidden=${!trip.note}>${trip.note}</p>
        <activity-list trip=${trip.id}></activity-list>
      </div>
    `;
  }
}

customElements.define('trip-page', TripPage);
