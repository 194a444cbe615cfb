import { html } from 'lit';

/** A pill that follows whichever label it is matched with. */
export const seasons = (chosen, set) => html`
  <h2>Seasons</h2>
  <p class="note">A follower takes the place of its twin.</p>
  <div class="chips">
    <matched-geometry follower match=${chosen}></matched-geometry>
    ${['Spring', 'Midsummer', 'Autumn', 'Winter'].map(
      (season) => html`
        <button aria-pressed=${season === chosen} @click=${() => set(season)}>
          <matched-geometry match=${season}>${season}</matched-geometry>
        </button>
      `,
    )}
  </div>
`;
