import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { addActivity, findTrip, markActivity, removeActivity } from '../data/trips.js';
import { icon } from './pictures.js';
import { WishlistElement } from './wishlist-element.js';

/** A row has one `match` in either list, so ticking it off flies it from one to the other. */
class ActivityList extends WishlistElement {
  static properties = { trip: {} };

  render() {
    const activities = findTrip(this.trip)?.activities ?? [];
    const waiting = activities.filter(({ done }) => !done);
    const finished = activities.filter(({ done }) => done);
    return html`
      <h2>To do</h2>
      ${this.#list('To do', waiting)}
      <matched-geometry match="new-activity">
        <form class="activity new" @submit=${this.#add}>
          <button class="round" aria-label="Add activity">${icon('plus')}</button>
          <input
            name="activity"
            placeholder="Add something to do"
            aria-label="New activity"
            autocomplete="off"
            maxlength="80"
          />
        </form>
      </matched-geometry>
      <matched-geometry match="done-heading" ?hidden=${!finished.length}
        ><h2>Done</h2></matched-geometry
      >
      ${this.#list('Done', finished)}
      <matched-geometry match="remove-trip" class="last">
        <nav-link to="remove-trip" param-id=${this.trip}>Remove this trip</nav-link>
      </matched-geometry>
    `;
  }

  #list(label, activities) {
    if (!activities.length) return '';
    const rows = repeat(
      activities,
      ({ id }) => id,
      (one) => this.#row(one),
    );
    return html`<div role="list" aria-label=${label}>${rows}</div>`;
  }

  #row({ id, title, done }) {
    return html`
      <matched-geometry role="listitem" match=${id}>
        <div class="activity">
          <label>
            <input type="checkbox" .checked=${done} @change=${() => this.#mark(id, !done)} />
            ${icon('check')} <span>${title}</span>
          </label>
          <button class="round" aria-label="Delete ${title}" @click=${() => this.#remove(id)}>
            ${icon('trash')}
          </button>
        </div>
      </matched-geometry>
    `;
  }

  #add(event) {
    event.preventDefault();
    const field = event.target.elements.activity;
    const title = field.value.trim();
    field.value = '';
    field.focus();
    if (title) this.rearrange(() => addActivity(this.trip, title));
  }

  #mark(id, done) {
    this.#keepingFocus(id, () => markActivity(this.trip, id, done));
  }

  #remove(id) {
    this.#keepingFocus(id, () => removeActivity(this.trip, id));
  }

  /** The row that has the focus is about to go. Its twin gets it, or else the row in its place. */
  #keepingFocus(id, change) {
    const rows = () => [...this.querySelectorAll('[role="listitem"]')];
    const place = rows().findIndex(({ match }) => match === id);
    this.rearrange(async () => {
      change();
      await this.updateComplete;
      const row = rows().find(({ match }) => match === id) ?? rows()[place] ?? rows().at(-1);
      (row ?? this).querySelector('input, button').focus({ preventScroll: true });
    });
  }
}

customElements.define('activity-list', ActivityList);
