import { expect, oneEvent } from '@open-wc/testing';
import { ContextConsumer } from '@lit/context';
import { LitElement, html } from 'lit';
import { navigatorContext } from '../../../src/index.js';
import { click, frame, until } from '../../support/browser/input.js';
import {
  BASIC,
  destination,
  errorsOf,
  mount,
  names,
  record,
  renderedScreens,
  topScreen,
} from '../../support/browser/stack.js';

const quick = (content = BASIC, attributes = '') =>
  mount(content, `transition="none" ${attributes}`);

customElements.define(
  'test-page',
  class extends LitElement {
    static properties = { params: {} };
    navigator = new ContextConsumer(this, { context: navigatorContext });
    render() {
      return html`<nav-link to="deep">${this.params.id}</nav-link
        ><nav-destination name="deep" heading="From a shadow root"></nav-destination>`;
    }
  },
);

describe('a destination', () => {
  it('creates its component, with the entry and the navigator', async () => {
    const stack = await quick('<nav-destination name="p" component="test-page"></nav-destination>');
    const model = new Map();
    destination(stack, 'p').loader = () => 'loaded';
    await stack.push({ name: 'p', params: { id: 1 }, model });
    const page = topScreen(stack).firstElementChild;
    expect(page).to.deep.include({ entry: stack.top, params: { id: 1 }, data: 'loaded' });
    expect(page.entry.model).to.equal(model);
    expect(page.navigator.value).to.equal(stack.navigator);
    await stack.setPath([{ ...stack.top, params: { id: 2 } }]);
    expect([...topScreen(stack).children]).to.eql([page]);
    expect(page.params).to.eql({ id: 2 });
  });

  it('is found in the shadow root of a screen that is pushed in the same call', async () => {
    const stack = await quick(
      '<nav-destination name="p" component="test-page"></nav-destination>',
      'keep="0"',
    );
    expect(await stack.push(['p', 'deep'])).to.be.true;
    expect(topScreen(stack).heading).to.equal('From a shadow root');
  });

  const renderers = {
    'a node': ({ params }) =>
      Object.assign(document.createElement('p'), { textContent: params.id }),
    'a Lit template': ({ params }) => html`<p>${params.id}</p>`,
    'a string, as text': ({ params }) => params.id,
    'nothing, having filled the screen': ({ params }, screen) => screen.append(params.id),
    'a node, a frame later': async (entry) => (await frame(), renderers['a node'](entry)),
  };
  for (const [what, renderer] of Object.entries(renderers)) {
    it(`has a renderer that gives ${what}`, async () => {
      const stack = await quick();
      destination(stack, 'a').renderer = renderer;
      await stack.push({ name: 'a', params: { id: '<b>x</b>' } });
      expect(topScreen(stack).textContent).to.equal('<b>x</b>');
    });
  }

  it('reports a renderer that throws, and takes the entry back', async () => {
    const stack = await quick();
    const errors = record(stack, 'nav-error');
    errorsOf(stack);
    const cause = new Error('no ink');
    destination(stack, 'b').renderer = () => {
      throw cause;
    };
    await stack.push('a');
    expect(await stack.replace('b')).to.be.false;
    expect(errors.map(({ error }) => [error.message, error.cause])).to.eql([
      ['<nav-destination name="b">: no ink', cause],
    ]);
    expect(names(stack)).to.eql(['a']);
    expect(stack.querySelectorAll('nav-screen')).to.have.length(2);
    expect(await stack.push('c')).to.be.true;
  });

  it('is reported when unknown, and as much of the path stays as is known', async () => {
    const stack = await quick();
    const errors = errorsOf(stack);
    expect(await stack.push(['a', 'nope', 'b'])).to.be.false;
    expect(errors).to.eql(['<nav-stack>: no <nav-destination> is named "nope"']);
    expect(renderedScreens(stack).map(({ heading }) => heading)).to.eql(['A']);
  });

  it('takes unknown names if it is named *', async () => {
    const stack = await quick(
      `${BASIC}<nav-destination name="*" heading="Lost"></nav-destination>`,
    );
    await stack.push(['nope', 'a']);
    expect(stack.screens.map(({ heading }) => heading)).to.eql(['Root', 'Lost', 'A']);
  });

  it('wins when it is the nearest', async () => {
    const stack = await quick(`${BASIC}<nav-destination name="own"><template>
      <nav-link action="replace" to="a">Go</nav-link>
      <nav-destination name="a" heading="Own {{params.id}}"></nav-destination>
    </template></nav-destination>`);
    await stack.push([{ name: 'own', params: { id: 1 } }, 'b', { name: 'a', params: { id: 2 } }]);
    expect(topScreen(stack).heading).to.equal('Own 2');
    await stack.popTo('own');
    await click(topScreen(stack).querySelector('nav-link'));
    await stack.settled;
    expect([names(stack), topScreen(stack).heading]).to.eql([['a'], 'Own ']);
    await stack.push('a');
    expect(topScreen(stack).heading).to.equal('A');
  });

  it('names its screen, and follows a later heading', async () => {
    const stack = await quick(BASIC, `path='["a"]'`);
    const screen = topScreen(stack);
    await until(() => screen.ariaLabel === 'A');
    destination(stack, 'a').heading = 'Again';
    await until(() => screen.ariaLabel === 'Again');
    screen.heading = 'Mine';
    await stack.push('b');
    expect(screen.heading).to.equal('Mine');
  });

  it('fills a screen that was built before it had its renderer', async () => {
    const stack = await quick('<nav-destination name="a"></nav-destination>', `path='["a"]'`);
    destination(stack, 'a').renderer = () => 'Late';
    await until(() => topScreen(stack).textContent === 'Late');
  });

  it('has its renderer fill the screen again when the stack returns to the page', async () => {
    const stack = await mount();
    destination(stack, 'a').renderer = (_, screen) => {
      const text = screen.appendChild(new Text('Mounted'));
      screen.signal.addEventListener('abort', () => text.remove());
    };
    await stack.push('a', { animate: false });
    const { parentNode } = stack;
    stack.remove();
    await oneEvent(topScreen(stack).signal, 'abort');
    parentNode.append(stack);
    await stack.settled;
    expect(topScreen(stack).textContent).to.equal('Mounted');
  });

  it('renders once when it gets its renderer just before a push', async () => {
    const stack = await quick();
    let calls = 0;
    const done = stack.push('a');
    destination(stack, 'a').renderer = () => void calls++;
    await done;
    await stack.pop();
    destination(stack, 'b').renderer = () => void calls++;
    await stack.push('b');
    expect(calls).to.equal(2);
  });
});

describe('presented', () => {
  it('pushes when set, pops when cleared, and says nothing of either', async () => {
    const stack = await quick();
    const a = destination(stack, 'a');
    const events = record(a, 'nav-presented-change');
    a.presented = true;
    await until(() => topScreen(stack).heading === 'A');
    await stack.push('b');
    a.removeAttribute('presented');
    await until(() => topScreen(stack).heading === 'Root');
    expect([names(stack), events]).to.eql([[], []]);
  });

  it('is on the first path if it is in the markup, and clears when popped', async () => {
    const stack = await mount(BASIC.replace('name="a"', 'name="a" presented'));
    const a = destination(stack, 'a');
    const events = record(a, 'nav-presented-change');
    expect(renderedScreens(stack).map(({ heading }) => heading)).to.eql(['A']);
    await stack.pop();
    expect([a.presented, a.hasAttribute('presented')]).to.eql([false, false]);
    expect(events.map(({ presented }) => presented)).to.eql([false]);
  });

  it('goes back when a guard refuses', async () => {
    const stack = await quick();
    const a = destination(stack, 'a');
    stack.guard(async () => false);
    a.presented = true;
    await until(() => !a.presented);
    expect(names(stack)).to.eql([]);
  });

  it('takes its entry with it when it is removed', async () => {
    const stack = await quick(BASIC.replace('name="a"', 'name="a" presented'));
    destination(stack, 'a').remove();
    await until(() => stack.screens.length === 1);
    expect(names(stack)).to.eql([]);
  });
});
