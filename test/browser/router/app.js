import { expect, fixture } from '@open-wc/testing';
import { SCROLLER } from '../../support/browser/scroller.js';
import { errorsOf } from '../../support/browser/stack.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { MemoryRouter } from './memory-router.js';

const destination = (name, attributes) =>
  `<nav-destination name="${name}" ${attributes}><template><input>${name} {{params.id}}</template></nav-destination>`;

export const DESTINATIONS = [
  destination('trip', 'route="/trips/:id"'),
  destination('day', 'route="/trips/:id/days/:day" parent="trip"'),
  destination('login', 'route="/login"'),
  destination('edit', 'route="/edit" presentation="sheet"'),
  destination('menu', ''),
].join('');

export const ROOT = '<nav-screen><nav-link to="trip" param-id="1">One</nav-link></nav-screen>';

export const trip = (id) => ({ name: 'trip', params: { id: String(id) } });

/** Until the stack and the router have nothing more to say to each other. */
export async function rest(stack) {
  await updatesComplete(stack);
  await stack.settled;
  await updatesComplete(stack);
  await stack.settled;
}

export async function mountWith(router = new MemoryRouter(), content = ROOT + DESTINATIONS) {
  const holder = await fixture('<div></div>');
  const errors = errorsOf(holder);
  holder.innerHTML = `<nav-stack style="position:absolute;left:0;top:0;width:400px;height:500px" ${SCROLLER}>${content}</nav-stack>`;
  const stack = Object.assign(holder.firstChild, { router });
  await rest(stack);
  return { stack, router, errors };
}

export const shown = (stack) => stack.screens.slice(1).map(({ textContent }) => textContent.trim());

export async function expectAt({ stack, router }, urls, screens) {
  await rest(stack);
  expect([router.urls.join(' '), shown(stack)]).to.eql([urls, screens]);
}
