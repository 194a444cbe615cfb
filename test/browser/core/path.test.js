import { expect, fixture } from '@open-wc/testing';
import { createNavigator, navigatorFor } from '../../../src/index.js';
import { until } from '../../support/browser/input.js';
import {
  BASIC,
  PLAYERS,
  animationsOf,
  errorsOf,
  mount,
  names,
  pausedIn,
  record,
  renderedScreens,
  resume,
  topScreen,
} from '../../support/browser/stack.js';

const headings = (stack) => stack.screens.map(({ heading }) => heading);

for (const engine of PLAYERS) {
  describe(`screens follow the path (${engine})`, () => {
    let stack;
    beforeEach(
      async () => (stack = await mount(BASIC, `engine="${engine}"`, '--nav-duration:60ms')),
    );

    it('changes the path at once, and the screens catch up', async () => {
      const done = stack.push({ name: 'a', params: { id: 7 } });
      expect(names(stack)).to.eql(['a']);
      expect(await done).to.be.true;
      expect(headings(stack)).to.eql(['Root', 'A']);
      expect(topScreen(stack).parentElement).to.equal(stack);
      expect(topScreen(stack).entry).to.equal(stack.top);
      expect(topScreen(stack).textContent).to.include('a 7');
      expect(renderedScreens(stack)).to.eql([topScreen(stack)]);
    });

    it('makes one transition of the changes in one task', async () => {
      const starts = record(stack, 'nav-transition-start');
      const results = [stack.push('a'), stack.push(['b', 'c'])];
      await Promise.resolve();
      results.push(stack.pop());
      expect(await Promise.all(results)).to.eql([true, true, true]);
      expect(starts.map((event) => [event.transition, event.engine])).to.eql([['slide', engine]]);
      expect(headings(stack)).to.eql(['Root', 'A', 'B']);
      expect(stack.querySelectorAll('nav-screen')).to.have.length(3);
    });

    it('pops twice for two calls, also while it moves', async () => {
      await stack.push(['a', 'b', 'c']);
      const { done } = await pausedIn(stack, () => stack.pop(), 0.2);
      const second = stack.pop();
      resume(stack);
      expect(await Promise.all([done, second])).to.eql([true, true]);
      expect(headings(stack)).to.eql(['Root', 'A']);
      expect(renderedScreens(stack)).to.eql([topScreen(stack)]);
    });

    it('keeps the screens of entries that stay', async () => {
      await stack.push(['a', 'b', 'c']);
      const [, a, b, c] = stack.screens;
      await stack.replace('c', { at: 1 });
      expect(stack.screens[1]).to.equal(a);
      expect(stack.screens[3]).to.equal(c);
      expect(b.isConnected).to.be.false;
      await stack.setPath([stack.path[2], stack.path[0]]);
      expect(stack.screens.slice(1)).to.eql([c, a]);
      expect(renderedScreens(stack)).to.eql([a]);
    });

    it('removes a popped screen only once it has left, and then aborts its signal', async () => {
      await stack.push('a');
      const screen = topScreen(stack);
      const { done } = await pausedIn(stack, () => stack.pop(), 0.5);
      expect([screen.isConnected, screen.signal.aborted]).to.eql([true, false]);
      resume(stack);
      await done;
      expect([screen.isConnected, screen.signal.aborted]).to.eql([false, true]);
    });

    it('shows a new root, which nothing pops', async () => {
      await stack.push('a');
      await stack.setRoot('b');
      expect(headings(stack)).to.eql(['B']);
      expect(renderedScreens(stack)).to.eql(stack.screens);
      expect(await stack.pop()).to.be.false;
      await stack.restore({ version: 1, path: [] });
      expect(renderedScreens(stack).map(({ heading }) => heading)).to.eql(['Root']);
    });

    it('leaves nothing behind when it is removed mid-transition, and goes on when put back', async () => {
      const { done } = await pausedIn(stack, () => stack.push('a'), 0.2);
      const { parentElement } = stack;
      stack.remove();
      expect(await done).to.be.true;
      expect(animationsOf(stack)).to.eql([]);
      expect(
        document.documentElement.getAttributeNames().filter((name) => name.includes('nav')),
      ).to.eql([]);
      expect(await stack.push('b')).to.be.true;
      parentElement.append(stack);
      await stack.settled;
      expect(headings(stack)).to.eql(['Root', 'A', 'B']);
      expect(renderedScreens(stack)).to.eql([topScreen(stack)]);
      expect(stack.screens[1].signal.aborted).to.be.false;
    });

    it('lands when it is moved mid-transition', async () => {
      const elsewhere = await fixture('<div></div>');
      const { done } = await pausedIn(stack, () => stack.push('a'), 0.2);
      const screen = topScreen(stack);
      const { signal } = screen;
      elsewhere.append(stack);
      expect(await done).to.be.true;
      await stack.settled;
      expect(renderedScreens(stack)).to.eql([screen]);
      expect(signal.aborted).to.be.false;
      expect(stack.querySelector('[inert]')).to.be.null;
      expect(await stack.pop()).to.be.true;
    });

    describe('in a hidden tab', () => {
      // Automation can't hide the tab that runs the tests, so the document is made to say so.
      const hide = () => {
        Object.defineProperty(document, 'hidden', { value: true, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      };
      afterEach(() => delete document.hidden);

      it('lands a push with no animation', async () => {
        const starts = record(stack, 'nav-transition-start');
        hide();
        expect(await stack.push('a')).to.be.true;
        expect(starts.map((event) => event.engine)).to.eql(['none']);
        expect(renderedScreens(stack)).to.eql([topScreen(stack)]);
      });

      it('lands a push that was under way', async () => {
        const { done } = await pausedIn(stack, () => stack.push('a'), 0.2);
        hide();
        expect(await done).to.be.true;
        expect(animationsOf(stack)).to.eql([]);
      });
    });
  });
}

describe('a stack', () => {
  it('shows its first path from the attribute, with no transition', async () => {
    const holder = await fixture('<div></div>');
    holder.innerHTML = `<nav-stack path='["a", {"name": "b", "params": {"id": 2}}]'>${BASIC}</nav-stack>`;
    const stack = holder.firstElementChild;
    const starts = record(stack, 'nav-transition-start');
    await stack.settled;
    expect(topScreen(stack).textContent).to.include('b 2');
    expect(starts).to.eql([]);
  });

  it('does nothing when it is given an equal path', async () => {
    const stack = await mount(BASIC, `path='["a"]'`);
    const changes = record(stack, 'nav-change');
    const { path } = stack;
    stack.path = [{ name: 'a' }];
    expect(stack.path).to.equal(path);
    expect(changes).to.eql([]);
  });

  for (const [path, cause] of [
    ['[a', 'JSON'],
    ['{}', 'array'],
    ['[{"params":{}}]', 'name'],
    [JSON.stringify(Array(1001).fill('a')), 'limit'],
  ]) {
    it(`reports a path that is wrong in its ${cause}, and still works`, async () => {
      const holder = await fixture('<div></div>');
      const errors = errorsOf(holder);
      holder.innerHTML = `<nav-stack name="main" path='${path}'>${BASIC}</nav-stack>`;
      await until(() => errors.length);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include('<nav-stack name="main">').and.include(cause);
      expect(await holder.firstElementChild.push('a', { animate: false })).to.be.true;
    });
  }

  it('reports a setting that it does not know', async () => {
    const stack = await mount();
    const errors = errorsOf(stack);
    Object.assign(stack, { engine: 'warp', swipeBack: 'left', keep: -1 });
    await stack.updateComplete;
    expect(errors.join()).to.match(/engine="warp".*swipe-back="left".*keep/);
    expect(await stack.push('a')).to.be.true;
  });

  it('is driven by a navigator from outside, and lets go of the old one', async () => {
    const stack = await mount();
    const old = stack.navigator;
    const navigator = (stack.navigator = createNavigator(['b']));
    await stack.settled;
    await old.push('c');
    await navigator.push('a');
    expect(headings(stack)).to.eql(['Root', 'B', 'A']);
    expect(navigatorFor(topScreen(stack).querySelector('p'))).to.equal(navigator);
    expect(() => (stack.navigator = {})).to.throw(TypeError, 'createNavigator');
  });

  it('shares a navigator with another stack', async () => {
    const [one, two] = [await mount(), await mount(BASIC, '', 'left:400px')];
    two.navigator = one.navigator;
    await one.push('a');
    expect([headings(one), headings(two)]).to.eql([
      ['Root', 'A'],
      ['Root', 'A'],
    ]);
  });

  it('takes its content as the root, and is as high as the screen that it shows', async () => {
    const stack = await fixture(`<nav-stack><div style="height:80px">Hi</div>
      <nav-destination name="a"><template><div style="height:200px"></div></template></nav-destination>
    </nav-stack>`);
    await stack.settled;
    expect(stack.offsetHeight).to.equal(80);
    expect(stack.screens.map(({ localName }) => localName)).to.eql(['nav-screen']);
    await stack.push('a');
    expect(stack.offsetHeight).to.equal(200);
    expect(stack.querySelector('div').checkVisibility()).to.be.false;
    await stack.pop();
    expect(stack.offsetHeight).to.equal(80);
  });

  it('puts back a screen that a framework has cleared away', async () => {
    const stack = await mount(BASIC, `path='["a"]'`);
    const screen = topScreen(stack);
    screen.remove();
    await until(() => screen.isConnected);
    expect(renderedScreens(stack)).to.eql([screen]);
  });

  it('gives the result of a screen, or nothing if it leaves another way', async () => {
    const stack = await mount();
    const results = [stack.pushForResult('a'), stack.pushForResult('b')];
    stack.pop({ result: 42 });
    stack.setPath(['c']);
    expect(await Promise.all(results)).to.eql([undefined, 42]);
  });
});
