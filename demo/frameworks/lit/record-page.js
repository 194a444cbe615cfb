import { ContextConsumer } from '@lit/context';
import { LitElement, html, unsafeCSS } from 'lit';
import { recordAfter, recordCalled, toggled } from '../records.js';
import styles from '../shelf.css?inline';
import { libraryContext } from './library.js';

class RecordPage extends LitElement {
  static styles = unsafeCSS(styles);
  static properties = { params: { attribute: false }, plays: { state: true } };

  #library = new ContextConsumer(this, { context: libraryContext, subscribe: true });

  constructor() {
    super();
    this.plays = 0;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#library.value.addMounted(1);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#library.value.addMounted(-1);
  }

  render() {
    const { favourites, setFavourites } = this.#library.value;
    const record = recordCalled(this.params.title);
    return html`
      <nav-bar>
        <nav-link
          slot="trailing"
          to="record"
          param-title=${recordAfter(record).title}
          transition="slide"
          >Next</nav-link
        >
      </nav-bar>
      <div class="sleeve ${record.art}"></div>
      <div class="actions">
        <button name="play" @click=${() => this.plays++}>Plays: ${this.plays}</button>
        <button
          name="favourite"
          aria-pressed=${favourites.includes(record.title)}
          @click=${() => setFavourites(toggled(favourites, record.title))}
        >
          Favourite
        </button>
      </div>
      <ol class="tracks">
        ${record.tracks.map((track) => html`<li>${track}</li>`)}
      </ol>
    `;
  }
}

customElements.define('record-page', RecordPage);
