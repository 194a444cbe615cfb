import { html } from 'lit';
import { drawing } from './drawing.js';
import { kinds, nearby, places } from './places.js';

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const hoursOf = ({ opens, closes }) => `${opens}:00 – ${closes}:00`;

const badge = (kind) => html`
  <span class="badge ${kind}">
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${kinds[kind].icon} /></svg>
  </span>
`;

const pin = ({ id, name, kind, x, y }, isSelected) => html`
  <nav-link
    class="pin ${isSelected ? 'selected' : ''}"
    to="place"
    param-id=${id}
    style="left:${x}px;top:${y}px"
  >
    ${badge(kind)}${name}
  </nav-link>
`;

const placeRow = ({ id, name, kind }, detail) => html`
  <li>
    <nav-link to="place" param-id=${id} action="replace">
      ${badge(kind)}<span>${name}<small>${detail}</small></span>
    </nav-link>
  </li>
`;

export const mapView = (shownKinds, selectedId) => html`
  ${drawing}
  ${places.map((place) =>
    shownKinds.has(place.kind) || place.id === selectedId
      ? pin(place, place.id === selectedId)
      : '',
  )}
`;

export const placeView = (place) => html`
  <nav-bar></nav-bar>
  <div class="panel">
    <div class="summary">
      ${badge(place.kind)}
      <span>${place.summary}<small>Open daily, ${hoursOf(place)}</small></span>
    </div>
    <p>${place.about}</p>
    <ul class="list">
      <li><nav-link class="more" to="hours" param-id=${place.id}>Opening hours</nav-link></li>
    </ul>
    <h2>Nearby</h2>
    <ul class="list">
      ${nearby(place).map(({ place: other, distance }) => placeRow(other, `${other.summary} · ${distance}`))}
    </ul>
  </div>
`;

export const hoursView = (place) => html`
  <nav-bar></nav-bar>
  <div class="panel">
    <ul class="list" tabindex="0" aria-label="Days">
      ${DAYS.map(
        (day) =>
          html`<li>
            <div>${day}<small>${hoursOf(place)}</small></div>
          </li>`,
      )}
    </ul>
  </div>
`;

export const placesView = () => html`
  <nav-bar></nav-bar>
  <div class="panel">
    ${Object.entries(kinds).map(
      ([kind, { label }]) => html`
        <h2>${label}</h2>
        <ul class="list">
          ${places.filter((place) => place.kind === kind).map((place) => placeRow(place, place.summary))}
        </ul>
      `,
    )}
    <p class="note">Alder Bay is an invented town. <a href="../">More demos</a></p>
  </div>
`;

export const layersView = (shownKinds, onChange) => html`
  <nav-bar></nav-bar>
  <div class="panel">
    <ul class="list">
      ${Object.entries(kinds).map(
        ([kind, { label }]) => html`
          <li>
            <label class="switch">
              ${badge(kind)}<span>${label}</span>
              <input
                type="checkbox"
                role="switch"
                name=${kind}
                .checked=${shownKinds.has(kind)}
                @change=${onChange}
              />
            </label>
          </li>
        `,
      )}
    </ul>
  </div>
`;
