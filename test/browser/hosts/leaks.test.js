import { expect } from '@open-wc/testing';
import { canCollectGarbage, collectGarbage, until } from '../../support/browser/input.js';
import { PLAYERS, animationsOf, mount, record } from '../../support/browser/stack.js';
import { TOUR, tour } from './tour.js';

const nodesIn = (root) =>
  [...root.querySelectorAll('*')].reduce(
    (sum, { shadowRoot, childNodes }) =>
      sum +
      childNodes.length +
      (shadowRoot ? nodesIn(shadowRoot) + shadowRoot.childNodes.length : 0),
    0,
  );

/** Follows the listeners that are added from now on. Gives how many of them are still in the page. */
function watchListeners() {
  const { prototype } = EventTarget;
  const { addEventListener: add, removeEventListener: remove } = prototype;
  let all = [];
  const without = (target, type, listener) =>
    all.filter((one) => one.target !== target || one.type !== type || one.listener !== listener);
  Object.assign(prototype, {
    addEventListener(type, listener, options) {
      const target = this ?? window;
      all = [
        ...without(target, type, listener),
        { target, type, listener, signal: options?.signal },
      ];
      add.call(target, type, listener, options);
      // The browser removes such a listener by itself.
      if (options?.once)
        add.call(target, type, () => (all = without(target, type, listener)), options);
    },
    removeEventListener(type, listener, options) {
      all = without(this ?? window, type, listener);
      remove.call(this ?? window, type, listener, options);
    },
  });
  const lasts = (target) => target.isConnected || target === window || target === visualViewport;
  return {
    count: () =>
      (all = all.filter(({ target, signal }) => lasts(target) && !signal?.aborted)).length,
    stop: () => Object.assign(prototype, { addEventListener: add, removeEventListener: remove }),
  };
}

describe('100 pushes and pops', () => {
  let listeners;
  beforeEach(() => void (listeners = watchListeners()));
  afterEach(() => {
    listeners.stop();
    listeners = undefined;
  });

  for (const engine of PLAYERS) {
    it(`leave nodes, listeners and animations where they began (${engine})`, async function () {
      this.timeout(180_000);
      const stack = await mount(TOUR, `engine="${engine}"`, '--nav-duration:1ms');
      const census = () => ({
        nodes: nodesIn(document),
        listeners: listeners.count(),
        animations: animationsOf(stack).length,
        styleSheets:
          document.adoptedStyleSheets.length + stack.shadowRoot.adoptedStyleSheets.length,
      });
      await tour(stack);
      const changes = record(stack, 'nav-change');
      const first = census();
      for (let round = 0; round < 50; round++) {
        await tour(stack);
        expect(census()).to.eql(first);
      }
      expect(changes).to.have.length(200);
    });
  }
});

// Only Chromium's driver can ask for a collection.
(canCollectGarbage ? describe : describe.skip)('the garbage collector', () => {
  async function survivors(references) {
    const count = () => references.filter((one) => one.deref()).length;
    // The browser holds on to what it has last painted, so one collection may not be enough.
    await until(() => collectGarbage().then(() => !count())).catch(() => {});
    return count();
  }

  for (const engine of PLAYERS) {
    it(`takes screens and models that have left (${engine})`, async () => {
      const stack = await mount(TOUR, `engine="${engine}"`, '--nav-duration:1ms');
      const references = [];
      stack.addEventListener(
        'nav-will-appear',
        ({ target }) =>
          target.entry && references.push(new WeakRef(target), new WeakRef(target.entry)),
        true,
      );
      for (let round = 0; round < 3; round++) await tour(stack);
      expect(references.length).to.be.at.least(12);
      expect(await survivors(references)).to.equal(0);
    });

    it(`takes the screens that keep has removed (${engine})`, async () => {
      const stack = await mount(TOUR, `engine="${engine}" keep="0"`, '--nav-duration:1ms');
      const references = [];
      for (let depth = 0; depth < 8; depth++) {
        await stack.push({ name: 'card', params: { id: depth } });
        references.push(new WeakRef(stack.screens.at(-1)));
      }
      expect(await survivors(references.slice(0, -2))).to.equal(0);
    });
  }

  it('takes a stack that was removed with a sheet open, while its navigator lives on', async () => {
    const { navigator } = await mount();
    const use = async () => {
      const stack = Object.assign(document.createElement('nav-stack'), {
        innerHTML: TOUR,
        navigator,
      });
      document.body.append(stack);
      await stack.settled;
      await stack.push(['card', 'sheet'], { animate: false });
      stack.remove();
      return [new WeakRef(stack)];
    };
    document.querySelector('nav-stack').remove();
    expect(await survivors(await use())).to.equal(0);
    expect(navigator.path).to.have.length(2);
  });
});
