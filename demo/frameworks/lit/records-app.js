import { ContextProvider } from '@lit/context';
import { LitElement, html, unsafeCSS } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { favouritesFirst, randomPath } from '../records.js';
import styles from '../shelf.css?inline';
import { libraryContext } from './library.js';

class RecordsApp extends LitElement {
  static styles = unsafeCSS(styles);
  static properties = {
    path: { state: true },
    favourites: { state: true },
    mounted: { state: true },
    heard: { state: true },
  };

  #library = new ContextProvider(this, { context: libraryContext });

  constructor() {
    super();
    Object.assign(this, { path: [], favourites: [], mounted: 0, heard: 'none' });
  }

  willUpdate(changed) {
    if (!changed.has('favourites')) return;
    this.#library.setValue({
      favourites: this.favourites,
      setFavourites: (favourites) => (this.favourites = favourites),
      addMounted: (change) => (this.mounted += change),
    });
  }

  #card = ({ title, art, genre }) => html`
    <nav-link to="record" param-title=${title}>
      <matched-source match=${title} class="sleeve ${art}"></matched-source>
      <b class=${this.favourites.includes(title) ? 'favourite' : ''}>${title}</b>
      <small>${genre}</small>
    </nav-link>
  `;

  #crumb = ({ params }, index) => html`
    <button @click=${() => (this.path = this.path.slice(0, index + 1))}>${params.title}</button>
  `;

  render() {
    return html`
      <main>
        <nav-stack
          .path=${this.path}
          @nav-change=${(event) => (this.path = event.to)}
          @nav-transition-end=${(event) => (this.heard = event.transition)}
        >
          <nav-screen heading="Records">
            <nav-bar display="large">
              <a slot="leading" href="../../">Demos</a>
              <button slot="trailing" @click=${() => (this.path = randomPath())}>
                Surprise me
              </button>
            </nav-bar>
            <div class="shelf">
              ${repeat(favouritesFirst(this.favourites), ({ title }) => title, this.#card)}
            </div>
          </nav-screen>

          <nav-destination
            name="record"
            component="record-page"
            heading="{{params.title}}"
            transition="zoom"
            source="{{params.title}}"
          ></nav-destination>
        </nav-stack>

        <footer>
          <nav aria-label="Path">
            <button @click=${() => (this.path = [])}>Records</button>
            ${this.path.map(this.#crumb)}
          </nav>
          <small>
            <span>Mounted by Lit: <output id="mounted">${this.mounted}</output></span>
            <span>Last transition: <output id="heard">${this.heard}</output></span>
          </small>
        </footer>
      </main>
    `;
  }
}

customElements.define('records-app', RecordsApp);
