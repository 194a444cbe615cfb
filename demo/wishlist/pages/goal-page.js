import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { findGoal } from '../data/goals.js';
import { state } from '../data/store.js';
import { medal } from '../parts/pictures.js';
import { tripCards } from '../parts/trip-card.js';
import { WishlistElement } from '../parts/wishlist-element.js';

class GoalPage extends WishlistElement {
  static properties = { params: { attribute: false } };

  render() {
    const goal = findGoal(this.params.id);
    if (!goal) return html`<missing-page></missing-page>`;
    const trips = goal.suggest(state.trips).slice(0, 4);
    return html`
      <nav-bar class="floating"></nav-bar>
      <div class="award" style=${styleMap({ '--tint': goal.color })}>
        <matched-geometry match=${goal.id}>${medal(goal)}</matched-geometry>
        <b>${goal.name}</b>
        <p>${goal.task}</p>
        <small>${goal.earned ? 'Earned' : `${goal.reached} of ${goal.target}`}</small>
      </div>
      <section class="column" ?hidden=${!trips.length}>
        <h2>${goal.earned ? 'Keep going' : 'These will get you there'}</h2>
        <div class="grid" role="list">${tripCards(trips)}</div>
      </section>
    `;
  }
}

customElements.define('goal-page', GoalPage);
