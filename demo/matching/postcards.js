import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { POSTCARDS } from './data.js';

const picture = ({ id, name, picture }, classes = '') => html`
  <matched-geometry match=${id} class="picture ${classes}">
    <img src=${picture} alt=${name} />
  </matched-geometry>
`;

/** A dialog can be opened only once it is in the page. */
const openSoon = (dialog) => queueMicrotask(() => dialog?.showModal());

// The scrim and the caption have no twins, so they fade.
const overlay = (card, close) => html`
  <dialog class="hero" aria-label=${card.name} ${ref(openSoon)} @click=${close} @cancel=${close}>
    <matched-geometry match="scrim" class="scrim"></matched-geometry>
    ${picture(card)}
    <matched-geometry match="caption" class="caption">
      <b>${card.name}</b> ${card.country}
      <button>Close</button>
    </matched-geometry>
  </dialog>
`;

/** A thumbnail that grows into an overlay. It needs no stack. */
export function postcards(open, set) {
  const close = async (event) => {
    event.preventDefault();
    await set(undefined);
    if (document.activeElement === document.body) document.getElementById(open.id).focus();
  };
  return html`
    <h2>Postcards</h2>
    <p class="note">A thumbnail grows into an overlay.</p>
    <div class="thumbnails">
      ${POSTCARDS.map(
        (card) => html`
          <button id=${card.id} @click=${() => set(card)}>
            ${picture(card, card === open ? 'away' : '')}
          </button>
        `,
      )}
    </div>
    ${open ? overlay(open, close) : nothing}
  `;
}
