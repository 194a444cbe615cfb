import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { earnedGoals } from '../data/goals.js';
import { state, update } from '../data/store.js';
import { medal } from './pictures.js';
import { WishlistElement } from './wishlist-element.js';

const tabs = document.querySelector('nav-tabs');
const goalsTab = tabs.querySelector('nav-tab[name="goals"]');
const earnedIds = () => earnedGoals().map(({ id }) => id);

/** Announces a goal as it is earned, and counts it on the tab's badge until the tab is visited. */
class GoalToast extends WishlistElement {
  static properties = { goal: { state: true } };

  #known = earnedIds();

  willUpdate() {
    const earned = earnedGoals();
    const fresh = earned.find(({ id }) => !this.#known.includes(id));
    this.goal = fresh ?? earned.find(({ id }) => id === this.goal?.id);
    this.#known = earnedIds();
    goalsTab.badge = earned.filter(({ id }) => !state.seenGoals.includes(id)).length || '';
  }

  render() {
    const { goal } = this;
    if (!goal) return '';
    const toast = html`
      <button class="toast" @click=${this.#open} @animationend=${this.#close}>
        ${medal(goal)} <span><small>Goal earned</small> <b>${goal.name}</b></span>
      </button>
    `;
    return keyed(goal.id, toast);
  }

  #open() {
    tabs.select('goals', [{ name: 'goal', params: { id: this.goal.id } }]);
    this.#close();
  }

  #close() {
    this.goal = undefined;
  }
}

customElements.define('goal-toast', GoalToast);

tabs.addEventListener('nav-tab-change', ({ from, to }) => {
  if (from === 'goals' || to === 'goals') update({ seenGoals: earnedIds() });
});
