import { navigatorFor, withTransition } from 'nav-stack-elements';
import { findTrip, removeTrip } from '../data/trips.js';
import { question } from '../parts/question.js';
import { WishlistElement } from '../parts/wishlist-element.js';

class RemoveTripPage extends WishlistElement {
  static properties = { params: { attribute: false } };

  render() {
    return question({
      title: `Remove ${findTrip(this.params.id)?.name ?? 'this trip'}?`,
      text: 'Its activities will go with it.',
      no: 'Keep it',
      yes: 'Remove',
      onYes: this.#remove,
    });
  }

  /** The trip first zooms back into its card, which then makes way for its neighbours. */
  async #remove() {
    const scope = this.closest('nav-stack');
    const navigator = navigatorFor(this);
    const { id } = this.params;
    await navigator.setPath(navigator.path.filter(({ params }) => params.id !== id));
    withTransition(() => removeTrip(id), { scope });
  }
}

customElements.define('remove-trip-page', RemoveTripPage);
