import { expect } from '@open-wc/testing';
import { press, type, until } from '../../support/browser/input.js';
import { shortenTransitions } from '../../support/browser/stack.js';
import { mount } from './app.js';

/** The name of what has focus, as a user would know it. */
function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  if (element === document.body) return 'the page';
  const link = element.getRootNode().host?.closest('nav-link');
  return (element.ariaLabel ?? (element.labels?.[0] ?? link ?? element).textContent).trim();
}

/** Presses `key` until `name` has focus, and gives every stop on the way. */
async function reach(name, key = 'Tab') {
  const stops = [];
  while (focused() !== name && stops.length < 8) {
    await press(key);
    stops.push(focused());
  }
  expect(focused(), `after ${stops.join(', ')}`).to.equal(name);
  return stops;
}

shortenTransitions();

describe('by keyboard alone', () => {
  it('goes through tabs, a push, two sheets and a detent, and all the way back', async () => {
    const { page, stack, tabs } = await mount('selected="inbox"');
    const arrive = async (key, ...path) => {
      await press(key);
      await stack.settled;
      expect(stack.path.map(({ name }) => name)).to.eql(path);
    };
    page.insertAdjacentHTML('afterbegin', '<button>Start</button>');
    page.firstChild.focus();

    await reach('Inbox12');
    await press('ArrowLeft');
    expect(tabs.selected).to.equal('trips');
    await reach('Kyoto');
    await arrive('Enter', 'trip');
    expect(await reach('Edit')).to.eql(['Back to All trips', 'Edit']);
    await arrive('Enter', 'trip', 'edit');

    await reach('Name');
    await type('Nara');
    await reach('Sheet height', 'Shift+Tab');
    await press('ArrowUp');
    await until(() => stack.querySelector('[name=edit]').detent === 'large');
    expect(await reach('Delete')).to.include.members(['Close', 'Name']);
    await arrive('Enter', 'trip', 'edit', 'confirm');
    await reach('Cancel');
    await arrive('Space', 'trip', 'edit');
    expect(focused()).to.equal('Delete');
    expect(stack.querySelector('input').value).to.equal('Nara');

    await arrive('Escape', 'trip');
    expect(focused()).to.equal('Edit');
    await reach('Back to All trips', 'Shift+Tab');
    await arrive('Enter');
    expect(focused()).to.equal('Kyoto');
    expect(stack.screens[0].contains(document.activeElement)).to.equal(true);
  });

  it('goes from the tab bar into a pushed screen', async () => {
    const { stack, tabs } = await mount();
    await stack.push('trip');
    tabs.shadowRoot.querySelector('[role=tab]').focus();
    await reach('Edit');
  });

  it('reaches the top one of two sheets opened in one call', async () => {
    const { stack } = await mount();
    await stack.push(['edit', 'confirm']);
    expect(await reach('Cancel')).not.to.include('Name');
  });

  it('pops to the root from the tab bar, and focus stays there', async () => {
    const { stack } = await mount();
    await stack.push('trip');
    stack.screens[1].querySelector('nav-link').focus();
    await reach('Trips', 'Shift+Tab');
    await press('Enter');
    await stack.settled;
    expect([stack.path, focused()]).to.eql([[], 'Trips']);
  });
});
