import { updatesComplete } from '../../support/browser/signals.js';
import { mount } from '../../support/browser/stack.js';

export const inner = (link) => link.shadowRoot.querySelector('[part=link]');
export const TRIP =
  '<nav-destination name="trip" route="/trips/:tripId"><template>{{params.tripId}}</template></nav-destination>';

export async function withLink(markup, attributes) {
  const stack = await mount(`<nav-screen>${markup}</nav-screen>${TRIP}`, attributes);
  await updatesComplete(stack);
  return { stack, link: stack.querySelector('nav-link') };
}

/** Whether the kit left a click to the browser, which is then kept from following it. */
export function watchDefault() {
  const seen = [];
  const hear = (event) => {
    seen.push(event.defaultPrevented ? 'taken' : 'left');
    event.preventDefault();
  };
  addEventListener('click', hear, { once: true });
  return seen;
}
