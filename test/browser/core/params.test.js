import { expect, oneEvent } from '@open-wc/testing';
import { html } from 'lit';
import { click, flick, press, type, until } from '../../support/browser/input.js';
import {
  PLAYERS,
  destination,
  errorsOf,
  focused,
  mount,
  pausedIn,
  record,
  resume,
  shortenTransitions,
  topScreen,
} from '../../support/browser/stack.js';

const SEARCH = `
  <nav-screen></nav-screen>
  <nav-destination name="search" route="/search" heading="Search {{params.q}}">
    <template>
      <input aria-label="Search" value="{{params.q}}" style="position: sticky; top: 0">
      <p title="{{params.q}}">{{params.q}}: {{data}}</p>
      <div style="height: 2000px"></div>
    </template>
    <template slot="pending">Loading</template>
  </nav-destination>
  <nav-destination name="other"></nav-destination>`;

async function search(properties, attributes) {
  const stack = await mount(SEARCH, attributes);
  Object.assign(destination(stack, 'search'), properties);
  await stack.push({ name: 'search', params: { q: 'ta' } }, { animate: false });
  const screen = topScreen(stack);
  return { stack, screen, text: () => screen.querySelector('p').textContent };
}

/** A loader that answers its first call at once, and leaves the others to the test. */
function heldLoader() {
  const calls = [];
  const loader = (entry, options) =>
    new Promise((resolve, reject) => {
      if (calls.push({ ...options, resolve, reject }) === 1) resolve('first');
    });
  return { calls, loader };
}

customElements.define(
  'search-page',
  class extends HTMLElement {
    connectedCallback() {
      this.innerHTML = '<input aria-label="Search" value="ta"><p></p>';
      this.params = this.#params;
    }
    #params;
    set params(params) {
      this.#params = params;
      if (this.isConnected) this.lastChild.textContent = `${params.q}: `;
    }
  },
);

describe('setParams', () => {
  shortenTransitions();

  for (const [content, properties] of Object.entries({
    'a template': {},
    'a component': { component: 'search-page' },
    'a Lit template': {
      renderer: ({ params }) =>
        html`<input aria-label="Search" value="ta" />
          <p>${`${params.q}: `}</p>`,
    },
  })) {
    it(`keeps the field of ${content}, with its focus and caret, while each key is written`, async () => {
      const { stack, screen, text } = await search(properties);
      const events = record(stack, 'nav-transition-start', 'nav-change');
      const changes = record(screen, 'nav-params-change');
      const field = screen.querySelector('input');
      field.addEventListener('input', () => stack.setParams({ q: field.value }));
      await click(field);
      await press('Home');
      await press('ArrowRight');
      await type('er');
      await stack.settled;
      expect(focused() === field && topScreen(stack) === screen).to.equal(true);
      expect([field.value, field.selectionStart]).to.eql(['tera', 3]);
      expect([text(), screen.heading, stack.params.q]).to.eql(['tera: ', 'Search tera', 'tera']);
      expect(events.map((event) => event.type)).to.eql(['nav-change', 'nav-change']);
      expect(changes).to.have.length(2);
    });
  }

  it('updates attributes, and a field that the user has left', async () => {
    const { stack, screen } = await search();
    const field = screen.querySelector('input');
    field.value = 'typed';
    expect(await stack.setParams({ q: null })).to.equal(true);
    expect([field.value, screen.querySelector('p').title, stack.params]).to.eql(['', '', {}]);
  });

  it('keeps the old content and the scroll while the loader runs again, and drops a late answer', async () => {
    const { calls, loader } = heldLoader();
    const { stack, screen, text } = await search({ loader });
    screen.scrollTop = 300;
    void stack.setParams({ q: 'te' });
    await until(() => calls.length === 2);
    const changed = stack.setParams({ q: 'tea' });
    await until(() => calls.length === 3);
    expect([text(), calls[1].signal.aborted]).to.eql(['ta: first', true]);
    expect(calls[2].url.href).to.equal(`${location.origin}/search?q=tea`);
    calls[2].resolve('new');
    calls[1].resolve('late');
    expect(await changed).to.equal(true);
    expect([text(), screen.scrollTop]).to.eql(['tea: new', 300]);
  });

  it('reaches a covered screen, and one that `keep` has removed', async () => {
    const { stack, text } = await search({ loader: ({ params }) => params.q.length }, 'keep="1"');
    await stack.push('other', { animate: false });
    await stack.setParams({ q: 'tea' }, { at: 0 });
    expect(text()).to.equal('tea: 3');
    await stack.push('other', { animate: false });
    await stack.setParams({ q: 'teas' }, { at: -3 });
    await stack.pop({ count: 2, animate: false });
    expect(topScreen(stack).querySelector('p').textContent).to.equal('teas: 4');
  });

  it('can be refused or redirected by a guard, at the root too', async () => {
    const { stack, text } = await search();
    const remove = stack.guard(() => false);
    expect([await stack.setParams({ q: 'x' }), text()]).to.eql([false, 'ta: ']);
    remove();
    stack.guard(({ to }) => (to.length > 0 ? [] : stack.path.length > 0));
    await stack.setParams({ q: 'x' });
    expect(stack.screens).to.have.length(1);
    expect([await stack.setParams({ page: 2 }), stack.params]).to.eql([false, {}]);
  });

  it("edits the root's query, which isn't part of the path", async () => {
    const stack = await mount(SEARCH);
    const told = oneEvent(topScreen(stack), 'nav-params-change');
    expect(await stack.setParams({ q: 'tea', page: 2 })).to.equal(true);
    await told;
    await stack.setParams({ page: null });
    expect([stack.params, stack.toJSON()]).to.eql([{ q: 'tea' }, { version: 1, path: [] }]);
    expect(await stack.setParams({ q: 'tea' })).to.equal(false);
  });

  it("gives a root that is an entry the root's query among its params", async () => {
    const stack = await mount(SEARCH);
    destination(stack, 'search').loader = ({ params }) => params.page;
    await stack.setRoot({ name: 'search', params: { q: 'tea' } }, { animate: false });
    await stack.setParams({ page: 2 });
    expect(topScreen(stack).querySelector('p').textContent).to.equal('tea: 2');
    expect([stack.params, topScreen(stack).url.search]).to.eql([
      { q: 'tea', page: 2 },
      '?q=tea&page=2',
    ]);
  });

  it('loses no edit while a guard takes its time', async () => {
    const { stack } = await search();
    stack.guard(async () => true);
    await Promise.all([{ q: 'x' }, { page: 2 }, { q: 'ta' }].map((edit) => stack.setParams(edit)));
    expect(stack.params).to.eql({ q: 'ta', page: 2 });
  });

  for (const engine of PLAYERS) {
    it(`leaves a push in the same task its transition, and one under way alone (${engine})`, async () => {
      const stack = await mount(SEARCH, `engine="${engine}"`);
      const ends = record(stack, 'nav-transition-end');
      const { done, ...started } = await pausedIn(stack, () => {
        void stack.push('search');
        return stack.setParams({ q: 't' });
      });
      void stack.setParams({ q: 'tea' });
      await until(() => topScreen(stack).querySelector('p').title === 'tea');
      expect([started.engine, ends]).to.eql([engine, []]);
      resume(stack);
      expect(await done).to.equal(true);
    });
  }

  it('is not what setPath does, which builds the content anew', async () => {
    const { stack, screen } = await search();
    const field = screen.querySelector('input');
    await stack.setPath([{ ...stack.top, params: { q: 'tea' } }]);
    expect([field.isConnected, screen.querySelector('input').value]).to.eql([false, 'tea']);
  });
});

describe('the cause of a change', () => {
  shortenTransitions();

  it("is link for a link and the bar's button, gesture for a swipe and Escape, and else code", async () => {
    const stack = await mount(`
      <nav-screen><nav-link to="a">A</nav-link></nav-screen>
      <nav-destination name="a"><template><nav-bar></nav-bar></template></nav-destination>
      <nav-destination name="sheet" presentation="sheet"></nav-destination>`);
    const events = record(stack, 'nav-before-change');
    await click(stack.querySelector('nav-link'));
    await stack.settled;
    stack.querySelector('nav-bar').shadowRoot.querySelector('button').click();
    await stack.push(['a', 'sheet']);
    await press('Escape');
    await until(() => stack.path.length === 1);
    await stack.settled;
    await flick([8, 100, 200, 350].map((x) => [x, 300]));
    await until(() => stack.path.length === 0);
    expect(events.map(({ cause }) => cause)).to.eql(['link', 'link', 'code', 'gesture', 'gesture']);
  });
});

describe('reload', () => {
  it('runs the loader again, and keeps the scroll and the old content until then', async () => {
    const { calls, loader } = heldLoader();
    const { stack, screen, text } = await search({ loader });
    const changes = record(stack, 'nav-change');
    screen.scrollTop = 300;
    const reloaded = stack.reload();
    await until(() => calls.length === 2);
    expect(text()).to.equal('ta: first');
    calls[1].resolve('second');
    expect([await reloaded, text(), screen.scrollTop, changes]).to.eql([
      true,
      'ta: second',
      300,
      [],
    ]);
  });

  it('keeps the screen and its content if the loader fails', async () => {
    const { calls, loader } = heldLoader();
    const { stack, text } = await search({ loader });
    const errors = errorsOf(stack);
    const reloaded = stack.reload({ at: 0 });
    await until(() => calls.length === 2);
    calls[1].reject(new Error('offline'));
    expect([await reloaded, text(), stack.path.length]).to.eql([false, 'ta: first', 1]);
    expect(errors).to.eql(['<nav-destination name="search">: offline']);
  });

  it('retries from the error template, and does nothing where there is no entry', async () => {
    const stack = await mount(`
      <nav-destination name="a"><template>{{data}}</template><template slot="error">Failed</template></nav-destination>`);
    expect([await stack.reload(), await stack.reload({ at: 3 })]).to.eql([false, false]);
    errorsOf(stack);
    destination(stack, 'a').loader = () => Promise.reject(new Error('offline'));
    await stack.push('a', { animate: false });
    expect(topScreen(stack).textContent).to.equal('Failed');
    destination(stack, 'a').loader = () => 'Here';
    expect([await stack.reload(), topScreen(stack).textContent]).to.eql([true, 'Here']);
  });
});
