import { expect } from '@open-wc/testing';
import { LitElement, html } from 'lit';
import { land } from '../../support/browser/geometry.js';
import { click, frame, hover, press, until } from '../../support/browser/input.js';
import { scrollerOf } from '../../support/browser/scroller.js';
import {
  PLAYERS,
  destination,
  focused,
  mount,
  pausedIn,
  shortenTransitions,
  topScreen,
} from '../../support/browser/stack.js';
import { mountWith } from '../router/app.js';
import { MemoryRouter } from '../router/memory-router.js';

const COUNT = 1000;
const rows = (
  row = (n) => `<div class="row" id="r${n}" style="height:40px"><button>${n}</button></div>`,
  count = COUNT,
) => Array.from({ length: count }, (_, n) => row(n)).join('');

const mountLong = (content = rows(), attributes = 'progressive', stackAttributes = '') =>
  mount(
    `<nav-screen><nav-link to="long">Long</nav-link></nav-screen>
    <nav-destination name="long" route="/long" ${attributes}><template>${content}</template></nav-destination>
    <nav-destination name="other"></nav-destination>`,
    stackAttributes,
  );

const rowsOf = (root) => [...root.querySelectorAll('.row')];
const rendered = (root) => rowsOf(root).filter((row) => row.getClientRects().length > 0);

/** Pushes the long screen, and pauses half-way. */
async function arriving(stack) {
  await pausedIn(stack, () => stack.push('long'), 0.5);
  return topScreen(stack);
}

describe('a progressive destination', () => {
  shortenTransitions();

  for (const engine of PLAYERS) {
    it(`renders a screenful for the transition, and then the rest in batches (${engine})`, async () => {
      const stack = await mountLong(rows(), 'progressive', `engine="${engine}"`);
      const screen = await arriving(stack);
      expect(rowsOf(screen)).to.have.length(COUNT);
      expect(rendered(screen).length).to.be.within(13, 100);
      const counts = [];
      new MutationObserver((records) => counts.push(records.length)).observe(screen, {
        subtree: true,
        attributeFilter: ['data-nav-deferred'],
      });
      await land(stack);
      await until(() => rendered(screen).length === COUNT);
      expect(counts.length).to.be.above(2);
      expect(screen.innerHTML).to.equal(rows());
    });
  }

  it('is the only kind that does', async () => {
    const screen = await arriving(await mountLong(rows(), ''));
    expect(rendered(screen)).to.have.length(COUNT);
  });

  for (const [what, content, inView] of [
    ['thin rows', rows((n) => `<div class="row" style="height:2px" title="${n}"></div>`), 250],
    [
      'a grid',
      `<div style="display:grid;grid-template-columns:repeat(16,1fr)">${rows(() => '<i class="row" style="height:25px"></i>')}</div>`,
      320,
    ],
    [
      'a table',
      `<table style="border-spacing:0">${rows((n) => `<tr class="row" style="height:25px"><td>${n}</td></tr>`)}</table>`,
      20,
    ],
    [
      'two lists side by side',
      `<div style="display:flex">${`<div style="flex:1">${rows(undefined, 500)}</div>`.repeat(2)}</div>`,
      13,
    ],
    [
      'a list whose first rows are filtered out',
      rows((n) => `<div class="row" style="height:40px" ${n < 300 ? 'hidden' : ''}></div>`),
      313,
    ],
  ]) {
    it(`leaves no gap in the first screenful of ${what}`, async () => {
      const screen = await arriving(await mountLong(content));
      for (const list of new Set(rowsOf(screen).map((row) => row.parentNode))) {
        const first = rowsOf(list).slice(0, inView);
        expect(first.filter((row) => !row.hidden && !row.getClientRects().length)).to.have.length(
          0,
        );
      }
      expect(screen.querySelectorAll('[data-nav-deferred]').length).to.be.above(100);
    });
  }

  it('shows a floating button that comes after the rows', async () => {
    const screen = await arriving(
      await mountLong(`${rows()}<a style="position:fixed;bottom:0">+</a>`),
    );
    expect(screen.querySelector('a').getClientRects()).to.have.length(1);
  });

  it("finds the rows in a component's shadow root", async () => {
    const many = Array.from({ length: COUNT }, (_, n) => html`<p class="row">${n}</p>`);
    customElements.define(
      'long-page',
      class extends LitElement {
        render = () => many;
      },
    );
    const stack = await mountLong('', 'progressive component="long-page"');
    const { shadowRoot } = (await arriving(stack)).querySelector('long-page');
    expect(rendered(shadowRoot).length).to.be.within(13, 200);
    await land(stack);
    await until(() => rendered(shadowRoot).length === COUNT);
  });

  it('finds those that a framework renders in a microtask', async () => {
    const stack = await mountLong('');
    destination(stack, 'long').renderer = (entry, screen) =>
      void Promise.resolve()
        .then(() => {})
        .then(() => (screen.innerHTML = rows()));
    expect(rendered(await arriving(stack)).length).to.be.within(13, 100);
  });

  it('works with a loader', async () => {
    const stack = await mountLong();
    destination(stack, 'long').loader = () => frame();
    expect(rendered(await arriving(stack)).length).to.be.within(13, 100);
  });

  it("is one of the options that a router's route can give", async () => {
    const router = new MemoryRouter();
    const location = router.location.bind(router);
    router.location = () => ({ ...location(), screen: { progressive: true } });
    const any = `<nav-destination name="*"><template>${rows()}</template></nav-destination>`;
    const { stack } = await mountWith(router, `<nav-screen></nav-screen>${any}`);
    await pausedIn(stack, () => router.visit('/long'), 0.5);
    expect(rendered(topScreen(stack)).length).to.be.within(13, 100);
  });

  it('works with preload', async () => {
    const stack = await mountLong(rows(), 'progressive preload');
    const link = stack.querySelector('nav-link');
    await hover(link);
    await until(() => stack.querySelector('[data-nav-deferred]'));
    await click(link);
    await until(() => stack.top && rendered(topScreen(stack)).length === COUNT);
  });

  describe('renders all at once', () => {
    for (const [what, act] of [
      ['for a key, as that which opens find-in-page', () => press('Shift')],
      ['when the window loses focus', () => dispatchEvent(new FocusEvent('blur'))],
      ['for printing', () => dispatchEvent(new Event('beforeprint'))],
      ['for a wheel', (screen) => screen.dispatchEvent(new WheelEvent('wheel'))],
    ]) {
      it(what, async () => {
        const screen = await arriving(await mountLong(rows(), 'progressive', 'engine="flip"'));
        expect(rendered(screen).length).to.be.below(COUNT);
        await act(screen);
        expect(rendered(screen)).to.have.length(COUNT);
      });
    }

    for (const [what, scroll] of [
      ['scrollTop', (scroller) => (scroller.scrollTop = 20_000)],
      ['scrollTo()', (scroller) => scroller.scrollTo({ top: 20_000 })],
      ['scrollBy()', (scroller) => scroller.scrollBy(0, 20_000)],
      ['scrollIntoView()', (_, screen) => screen.querySelector('#r500').scrollIntoView()],
    ]) {
      it(`for ${what}, which gets where it asks to`, async () => {
        const stack = await mountLong();
        await stack.push('long');
        const screen = topScreen(stack);
        expect(rendered(screen).length).to.be.below(COUNT);
        scroll(scrollerOf(screen), screen);
        expect(scrollerOf(screen).scrollTop).to.be.closeTo(20_000, 1);
      });
    }

    it('for focus() on a far row, and then leaves the platform as it was', async () => {
      const { focus } = HTMLElement.prototype;
      const stack = await mountLong();
      await stack.push('long');
      topScreen(stack).querySelector('#r900 button').focus();
      expect(focused().textContent).to.equal('900');
      expect(HTMLElement.prototype.focus === focus).to.be.true;
    });

    it('for a far autofocus', async () => {
      const stack = await mountLong(rows().replace('<button>900', '<button autofocus>900'));
      await click(stack.querySelector('nav-link'));
      await until(() => stack.top);
      await stack.settled;
      expect(focused().textContent).to.equal('900');
    });

    it('for a far field that is invalid', async () => {
      const stack = await mountLong(
        `<form>${rows().replace('<button>900', '<input required><button>')}</form>`,
      );
      await stack.push('long');
      stack.querySelector('form').reportValidity();
      expect(focused().localName).to.equal('input');
    });

    it("for a link's fragment", async () => {
      const stack = await mountLong();
      const link = Object.assign(stack.querySelector('nav-link'), { to: '', href: '/long#r500' });
      await link.updateComplete;
      link.click();
      await stack.settled;
      expect(scrollerOf(topScreen(stack)).scrollTop).to.be.closeTo(20_000, 1);
    });

    it('for the offset of a screen that keep has removed', async () => {
      const stack = await mountLong(rows(), 'progressive', 'keep="0"');
      await stack.push('long');
      scrollerOf(topScreen(stack)).scrollTop = 20_000;
      await stack.push('other');
      await stack.pop();
      expect(scrollerOf(topScreen(stack)).scrollTop).to.be.closeTo(20_000, 1);
    });
  });

  for (const [what, leave] of [
    ['covered', (stack) => stack.push('other', { animate: false })],
    ['popped', (stack) => stack.pop({ animate: false })],
    ['removed with its stack', (stack) => stack.remove()],
  ]) {
    it(`leaves nothing behind if it is ${what} first`, async () => {
      const { scrollIntoView } = Element.prototype;
      const stack = await mountLong();
      const screen = await arriving(stack);
      await leave(stack);
      await until(() => !screen.querySelector('[data-nav-deferred]'));
      expect(Element.prototype.scrollIntoView === scrollIntoView).to.be.true;
    });
  }
});
