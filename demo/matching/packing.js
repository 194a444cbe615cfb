import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

const THINGS = ['Passport', 'Tickets', 'Camera', 'Umbrella', 'Sunglasses', 'Notebook', 'Charger'];

/** A list that is only rendered again. The namespace sees what has changed, and animates it. */
export function showPacking(section) {
  const show = (things) => {
    const next = THINGS.find((thing) => !things.includes(thing));
    const remove = (thing, { currentTarget }) => {
      const item = currentTarget.closest('li');
      const neighbour = item.nextElementSibling ?? item.previousElementSibling ?? section;
      show(things.filter((other) => other !== thing));
      neighbour.querySelector('button').focus();
    };
    const chip = (thing) => html`
      <li>
        <matched-geometry match=${thing} transition="scale">
          <button aria-label="Remove ${thing}" @click=${(event) => remove(thing, event)}>
            ${thing} ×
          </button>
        </matched-geometry>
      </li>
    `;
    const view = html`
      <header>
        <h2>Packing</h2>
        <div>
          <button aria-disabled=${!next} @click=${() => next && show([next, ...things])}>
            Add
          </button>
          <button @click=${() => show(things.toSorted())}>Sort</button>
        </div>
      </header>
      <p class="note">An animated namespace: nothing here calls withTransition.</p>
      <nav-namespace animated>
        <ul>
          ${repeat(things, (thing) => thing, chip)}
        </ul>
      </nav-namespace>
    `;
    render(view, section);
  };
  show(THINGS.slice(0, 4));
}
