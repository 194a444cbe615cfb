import { ContextConsumer } from '@lit/context';
import { ReactiveElement } from '@lit/reactive-element';
import { expect, fixture } from '@open-wc/testing';
import { navigatorContext } from '../../../src/index.js';
import { click, until } from '../../support/browser/input.js';
import { BASIC, mount, names, shortenTransitions } from '../../support/browser/stack.js';

customElements.define(
  'navigator-consumer',
  class extends ReactiveElement {
    consumer = new ContextConsumer(this, { context: navigatorContext, subscribe: true });
  },
);

const SLOTTED = `
  <div slot="detail">
    <nav-bar></nav-bar>
    <nav-link action="pop">Back</nav-link>
    <navigator-consumer></navigator-consumer>
  </div>`;

const titleOf = (bar) => bar.shadowRoot.querySelector('[part=title]').textContent;

async function stackInShadowOf(host) {
  host.attachShadow({ mode: 'open' }).innerHTML = `
    <nav-stack style="height: 300px">
      <nav-screen heading="Notes"></nav-screen>
      <nav-destination name="note" heading="Note {{params.id}}">
        <template><slot name="detail"></slot></template>
      </nav-destination>
    </nav-stack>`;
  const stack = host.shadowRoot.firstElementChild;
  await stack.settled;
  return stack;
}

describe('elements that are slotted into a screen', () => {
  shortenTransitions();

  it('belong to it, each time that it is built', async () => {
    const host = await fixture(`<div>${SLOTTED}</div>`);
    const stack = await stackInShadowOf(host);
    for (const id of [1, 2]) {
      await stack.push({ name: 'note', params: { id } });
      expect(titleOf(host.querySelector('nav-bar'))).to.equal(`Note ${id}`);
      await click(host.querySelector('nav-link'));
      expect(names(stack)).to.eql([]);
      await stack.settled;
      host.querySelector('nav-link').style.marginLeft = '100px';
    }
    expect(host.querySelector('navigator-consumer').consumer.value).to.equal(stack.navigator);
  });

  it('leave the stack that is around their host', async () => {
    const outer = await mount(`<nav-screen heading="Outer"><div>${SLOTTED}</div></nav-screen>`);
    const stack = await stackInShadowOf(outer.querySelector('div'));
    await stack.push({ name: 'note', params: { id: 4 } });
    expect(titleOf(outer.querySelector('nav-bar'))).to.equal('Note 4');
    await click(outer.querySelector('nav-link'));
    expect(names(stack)).to.eql([]);
  });
});

describe('a screen at rest', () => {
  it('takes no pointer events while the page has turned them off, as a modal menu does', async () => {
    const stack = await mount(BASIC, '', 'pointer-events: none');
    await click(stack.querySelector('#to-a'));
    expect(names(stack)).to.eql([]);
    stack.style.pointerEvents = '';
    await click(stack.querySelector('#to-b'));
    expect(names(stack)).to.eql(['b']);
  });
});

describe('an element that is moved out of a covered screen', () => {
  async function moveOut(markup, selector) {
    const outer = await mount(
      `<nav-screen heading="Outer">${markup}</nav-screen><nav-destination name="over"></nav-destination>`,
    );
    await outer.push('over', { animate: false });
    const place = await fixture('<div style="position: absolute; top: 0; left: 400px"></div>');
    const element = place.appendChild(outer.querySelector(selector));
    await element.updateComplete;
    return element;
  }

  const STACK = `<nav-stack style="width: 300px; height: 200px">${BASIC}</nav-stack>`;
  for (const [selector, markup] of [
    ['nav-tabs', `<nav-tabs style="height: 300px"><nav-tab>${STACK}</nav-tab></nav-tabs>`],
    ['nav-stack', STACK],
    ['nav-screen', STACK],
  ]) {
    it(`has live links if it is a <${selector}>`, async () => {
      const element = await moveOut(markup, selector);
      const stack = element.querySelector('nav-stack') ?? element;
      await click(element.querySelector('#to-a'));
      expect(names(stack)).to.eql(['a']);
    });
  }

  it('has no title if it is a <nav-bar>', async () => {
    const bar = await moveOut('<nav-bar></nav-bar>', 'nav-bar');
    await until(() => titleOf(bar) === '');
  });
});
