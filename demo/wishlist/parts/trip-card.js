import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { countDone } from '../data/trips.js';
import { landscape, ring } from './pictures.js';

/** The same on the card and on the page that it zooms into, so that one seems to become the other. */
export const poster = (trip, caption = trip.country) => html`
  ${landscape(trip.cover)}
  <span class="caption"><b>${trip.name}</b> <span>${caption}</span></span>
`;

function tally(trip) {
  const done = countDone(trip);
  const all = trip.activities.length;
  return done ? html`<span class="tally">${ring(done / all)} ${done} of ${all}</span>` : '';
}

// <matched-source> is what a trip zooms from; <matched-geometry> glides when the list changes.
const card = (trip, caption) => html`
  <matched-geometry role="listitem" match=${trip.id}>
    <nav-link to="trip" param-id=${trip.id}>
      <matched-source class="card poster" match=${trip.id}
        >${poster(trip, caption)} ${tally(trip)}</matched-source
      >
    </nav-link>
  </matched-geometry>
`;

export const tripCards = (trips, captionOf) =>
  repeat(
    trips,
    ({ id }) => id,
    (trip) => card(trip, captionOf?.(trip)),
  );
