import { expect } from '@open-wc/testing';
import { click, until } from '../../support/browser/input.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { shortenTransitions } from '../../support/browser/stack.js';
import { box, mount, part, topBar, trip } from './app.js';

const back = (stack) => part(topBar(stack), 'back');

shortenTransitions();

describe("a bar's back button", () => {
  it('is absent at the root', async () => {
    expect(back(await mount()).checkVisibility()).to.equal(false);
  });

  it('is labelled with the screen beneath, and pops', async () => {
    const stack = await mount();
    await stack.push([trip('Kyoto'), trip('Nara')]);
    expect([back(stack).textContent, back(stack).ariaLabel]).to.eql(['Kyoto', 'Back to Kyoto']);
    await click(back(stack));
    await stack.settled;
    expect(stack.path).to.have.length(1);
    expect(back(stack).textContent).to.equal('Trips');
  });

  it('follows the heading beneath, and says Back when there is none', async () => {
    const stack = await mount();
    await stack.push(trip('Kyoto'));
    stack.screens[0].heading = 'Journeys';
    await until(() => back(stack).textContent !== 'Trips');
    expect(back(stack).textContent).to.equal('Journeys');
    stack.screens[0].heading = '';
    await until(() => back(stack).textContent !== 'Journeys');
    expect(back(stack).textContent).to.equal('Back');
  });

  it('speaks no English on a page in another language', async () => {
    const stack = await mount();
    stack.lang = 'de';
    await stack.push(trip('Kyoto'));
    expect(back(stack).ariaLabel).to.equal(null);
    topBar(stack).backLabel = 'Zurück';
    await updatesComplete(stack);
    expect(back(stack).textContent).to.equal('Zurück');
  });

  it('goes away with back-hidden, and comes back', async () => {
    const stack = await mount({ bar: '<nav-bar back-hidden></nav-bar>' });
    await stack.push(trip('Kyoto'));
    expect(back(stack).checkVisibility()).to.equal(false);
    topBar(stack).backHidden = false;
    await updatesComplete(stack);
    expect(back(stack).checkVisibility()).to.equal(true);
  });

  it('pops once for a double click, even with nothing animating', async () => {
    const stack = await mount();
    await stack.push([trip('Kyoto'), trip('Nara'), trip('Osaka')], { transition: 'none' });
    await click(back(stack), { count: 2 });
    await stack.settled;
    expect(stack.path).to.have.length(2);
  });

  it('closes a sheet from its first screen, and pops within it', async () => {
    const stack = await mount({ bar: '<nav-bar close-label="Fermer"></nav-bar>' });
    await stack.push(['sheet', trip('Kyoto')]);
    expect(back(stack).textContent).to.equal('Sheet');
    await stack.pop();
    expect(back(stack).textContent).to.equal('Fermer');
    await click(back(stack));
    await stack.settled;
    expect(stack.path).to.eql([]);
  });

  it('moves to the right in rtl', async () => {
    const stack = await mount();
    await stack.push(trip('Kyoto'));
    const inset = box(back(stack)).left - box(stack).left;
    stack.dir = 'rtl';
    expect(box(stack).right - box(back(stack)).right).to.be.closeTo(inset, 1);
  });

  it('works from inside a component', async () => {
    const stack = await mount({ bar: '<div></div>' });
    await stack.push(trip('Kyoto'));
    const shadow = stack.screens[1].querySelector('div').attachShadow({ mode: 'open' });
    const bar = shadow.appendChild(document.createElement('nav-bar'));
    await updatesComplete(bar);
    expect(part(bar, 'title').textContent).to.equal('Kyoto');
    await click(part(bar, 'back'));
    expect(stack.path).to.eql([]);
  });
});
