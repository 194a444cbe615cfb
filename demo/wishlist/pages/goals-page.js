import { html } from 'lit';
import { allGoals, earnedGoals } from '../data/goals.js';
import { medal } from '../parts/pictures.js';
import { WishlistElement } from '../parts/wishlist-element.js';

// The goal's page has a <matched-geometry> with the same `match`, and the medal flies to it.
const tile = (goal) => html`
  <nav-link class="goal" role="listitem" to="goal" param-id=${goal.id}>
    <matched-geometry match=${goal.id}>${medal(goal)}</matched-geometry>
    <b>${goal.name}</b>
    <span>${goal.task}</span>
    <small>${goal.earned ? 'Earned' : `${goal.reached} of ${goal.target}`}</small>
  </nav-link>
`;

class GoalsPage extends WishlistElement {
  render() {
    const goals = allGoals();
    return html`
      <nav-bar
        display="large"
        subheading="${earnedGoals().length} of ${goals.length} earned"
      ></nav-bar>
      <div class="column grid" role="list">${goals.map(tile)}</div>
    `;
  }
}

customElements.define('goals-page', GoalsPage);
