import { html } from 'lit';
import { navigatorFor } from 'nav-stack-elements';
import { COVERS } from '../data/samples.js';
import { state, update } from '../data/store.js';
import { SEASONS, addTrip } from '../data/trips.js';
import { icon, landscape } from '../parts/pictures.js';
import { poster } from '../parts/trip-card.js';
import { WishlistElement } from '../parts/wishlist-element.js';

const BLANK = { name: '', country: '', note: '', season: 'spring', cover: 'halong' };
const draft = () => ({ ...BLANK, ...state.draft });
const isEdited = () => Object.entries(draft()).some(([name, value]) => value !== BLANK[name]);

/**
 * Whatever would close the sheet on unsaved edits (its button, a swipe, Escape, the backdrop or the
 * browser's Back) is redirected to a second sheet that asks first.
 */
export function guardDraft({ from, to }) {
  const isForm = ({ name }) => name === 'new-trip';
  const at = from.findIndex(isForm);
  if (at < 0 || to.some(isForm) || !isEdited()) return true;
  return [...from.slice(0, at + 1), 'discard-draft'];
}

class NewTripPage extends WishlistElement {
  static properties = { entry: { attribute: false } };

  /** The draft is cleared as the sheet closes, and the form shouldn't go blank on its way out. */
  shouldUpdate() {
    return navigatorFor(this).path.some(({ key }) => key === this.entry.key);
  }

  render() {
    const trip = draft();
    const field = (name, label, placeholder, maxLength) => html`
      <label>
        <span>${label}</span>
        <input
          name=${name}
          .value=${trip[name]}
          placeholder=${placeholder}
          maxlength=${maxLength}
        />
      </label>
    `;
    const choice = (name, value, content) => html`
      <label>
        <input type="radio" name=${name} value=${value} .checked=${trip[name] === value} />
        ${content}
      </label>
    `;
    return html`
      <form autocomplete="off" @input=${this.#edit} @submit=${this.#save}>
        <nav-bar back-hidden>
          <nav-link slot="leading" action="dismiss">Cancel</nav-link>
          <button slot="trailing" ?disabled=${!trip.name.trim()}>Add</button>
        </nav-bar>
        <div class="preview poster" aria-hidden="true">
          ${poster({ ...trip, name: trip.name || 'Where to?' })}
        </div>
        <div class="fields">
          ${field('name', 'Place', 'Palawan', 40)} ${field('country', 'Country', 'Philippines', 40)}
          ${field('note', 'Why', 'What draws you there', 120)}
        </div>
        <fieldset class="seasons">
          <legend>Season</legend>
          ${SEASONS.map(({ id, name }) => choice('season', id, html`${icon(id)} ${name}`))}
        </fieldset>
        <fieldset class="covers">
          <legend>Cover</legend>
          ${Object.entries(COVERS).map(([id, alt]) => choice('cover', id, landscape(id, alt)))}
        </fieldset>
      </form>
    `;
  }

  /** The draft is stored, so that the sheet comes back filled in after a reload. */
  #edit({ target }) {
    update({ draft: { ...state.draft, [target.name]: target.value } });
  }

  /** It saves the trip itself: after a reload or a deep link, nobody is waiting for the result. */
  #save(event) {
    event.preventDefault();
    const name = draft().name.trim();
    if (!name) return;
    const trip = addTrip({ ...draft(), name });
    update({ draft: {} });
    navigatorFor(this).dismiss({ result: trip });
  }
}

customElements.define('new-trip-page', NewTripPage);
