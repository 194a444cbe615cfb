import { html } from 'lit';
import { PLACES } from './data.js';

// One `match` serves three marks, each in a namespace of its own.
const parts = ({ id, name, country, picture }) => html`
  <matched-geometry match=${id} namespace="picture" class="picture">
    <img src=${picture} alt="" />
  </matched-geometry>
  <matched-geometry match=${id} namespace="name" class="name">${name}</matched-geometry>
  <matched-geometry match=${id} namespace="country" class="country">${country}</matched-geometry>
`;

/** A grid that becomes a list. */
export const places = (layout, set) => html`
  <header>
    <h2>Places</h2>
    <div class="segments" role="radiogroup" aria-label="Layout">
      ${['Grid', 'List'].map(
        (name) => html`
          <label>
            <input
              type="radio"
              name="layout"
              value=${name}
              ?checked=${name === layout}
              @change=${() => set(name)}
            />
            ${name}
          </label>
        `,
      )}
    </div>
  </header>
  <p class="note">Change the layout, or open a place: three pairs fly.</p>
  <ul class=${layout.toLowerCase()}>
    ${PLACES.map(
      (place) =>
        html`<li><nav-link to="place" param-id=${place.id}>${parts(place)}</nav-link></li>`,
    )}
  </ul>
`;

/** The screen that the same three marks fly to. */
export const placePage = (place) => html`
  <nav-bar></nav-bar>
  <article class="place">
    ${parts(place)}
    <p>${place.note}</p>
  </article>
`;
