import { navigatorFor } from 'nav-stack-elements';
import { update } from '../data/store.js';
import { question } from '../parts/question.js';
import { WishlistElement } from '../parts/wishlist-element.js';

class DiscardDraftPage extends WishlistElement {
  render() {
    return question({
      title: 'Discard this trip?',
      text: 'It isn’t on your wishlist yet.',
      no: 'Keep editing',
      yes: 'Discard',
      onYes: this.#discard,
    });
  }

  #discard() {
    update({ draft: {} });
    navigatorFor(this).popToRoot();
  }
}

customElements.define('discard-draft-page', DiscardDraftPage);
