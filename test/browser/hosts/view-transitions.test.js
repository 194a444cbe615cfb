import { expect, fixture } from '@open-wc/testing';
import { snapshotsOf, withhold } from '../../support/browser/geometry.js';
import { click, until } from '../../support/browser/input.js';
import {
  BASIC,
  animationsOf,
  destination,
  mount,
  names,
  pausedIn,
  renderedScreens,
  resume,
  topScreen,
} from '../../support/browser/stack.js';

/** Where the browser has element-scoped transitions, also as if it hadn't. */
const SCOPES = 'startViewTransition' in Element.prototype ? ['element', 'document'] : ['document'];

for (const scope of SCOPES) {
  describe(`the page's own view transition, beside one on the ${scope}`, () => {
    let stack;
    beforeEach(async () => {
      stack = await mount(BASIC, 'engine="view-transition"', '--nav-duration:150ms');
      if (scope === 'document') withhold(Element);
    });

    async function expectBothToEnd(own, done) {
      await own.finished;
      resume(stack);
      expect(await done).to.equal(true);
      expect(topScreen(stack).entry.name).to.equal('a');
      expect(renderedScreens(stack)).to.eql([topScreen(stack)]);
      expect(animationsOf(stack)).to.eql([]);
      expect(
        document.documentElement.getAttributeNames().filter((name) => name.includes('nav')),
      ).to.eql([]);
    }

    it('plays on when a push starts meanwhile', async () => {
      const own = document.startViewTransition(() => {});
      await own.ready;
      const playing = document.getAnimations();
      for (const animation of playing) animation.pause();
      let ended = false;
      own.finished.then(() => (ended = true));
      const done = stack.push('a');
      await done;
      expect(ended).to.equal(false);
      for (const animation of playing) animation.finish();
      await expectBothToEnd(own, done);
    });

    it('captures the whole page when it starts during a push, which lands', async () => {
      const { engine, done } = await pausedIn(stack, () => stack.push('a'), 0.4);
      expect(engine).to.equal('view-transition');
      const own = document.startViewTransition(() => {});
      await own.ready;
      const pseudos = document.getAnimations().map(({ effect }) => effect.pseudoElement);
      expect(pseudos).to.include('::view-transition-old(root)');
      await expectBothToEnd(own, done);
    });

    it('can make the push in its callback', async () => {
      let done;
      const own = document.startViewTransition(() => void (done = stack.push('a')));
      await own.ready;
      await expectBothToEnd(own, done);
    });

    it('can wait in its callback for a push with no animation', async () => {
      let done;
      const own = document.startViewTransition(() => (done = stack.push('a', { animate: false })));
      await own.ready;
      await expectBothToEnd(own, done);
    });

    // A browser gives up on a callback after some seconds, and then `ready` rejects.
    it('can wait in its callback for a push, and for a pop', async () => {
      let done;
      const own = document.startViewTransition(() => (done = stack.push('a')));
      await own.ready;
      await expectBothToEnd(own, done);
      await document.startViewTransition(async () => void (await stack.pop())).ready;
      expect(renderedScreens(stack)).to.eql([stack.screens[0]]);
    });
  });
}

describe("the callback of the page's own view transition", () => {
  const SLOW = '--nav-duration:60s';
  let own;
  const inCallback = (update, scope = document) => (own = scope.startViewTransition(update)).ready;
  afterEach(() => own.skipTransition());

  it('can wait for a screen that has a loader', async () => {
    const stack = await mount(BASIC, '', SLOW);
    destination(stack, 'a').loader = () => new Promise((resolve) => setTimeout(resolve));
    await inCallback(() => stack.push('a'));
    expect(renderedScreens(stack).map(({ entry }) => entry.name)).to.eql(['a']);
  });

  it('can wait for a sheet to open and to close', async () => {
    const sheet =
      '<nav-destination name="s" presentation="sheet"><template>Sheet</template></nav-destination>';
    const stack = await mount(BASIC + sheet, '', SLOW);
    await inCallback(() => stack.push('s'));
    expect(topScreen(stack).getBoundingClientRect().bottom).to.be.at.most(501);
    await inCallback(() => stack.pop());
    expect(stack.screens).to.have.length(1);
  });

  it('can wait for a pop that reverses a running push', async () => {
    const stack = await mount(BASIC, 'engine="flip"', SLOW);
    await pausedIn(stack, () => stack.push('a'), 0.5);
    await inCallback(() => stack.pop());
    expect(stack.screens).to.have.length(1);
  });

  it('can wait for a change of tab, and a push in that', async () => {
    const tabs = await fixture(`
      <nav-tabs style="height:400px;${SLOW}">
        <nav-tab name="one" label="One">One</nav-tab>
        <nav-tab name="two" label="Two"><nav-stack>${BASIC}</nav-stack></nav-tab>
      </nav-tabs>`);
    const stack = tabs.querySelector('nav-stack');
    await inCallback(async () => {
      await tabs.select('two');
      await stack.push('a');
    });
    expect([tabs.selected, ...names(stack)]).to.eql(['two', 'a']);
  });

  // Only Chromium has element-scoped view transitions.
  if (SCOPES.includes('element')) {
    it('can wait for a push, when it is scoped to an element around the stack', async () => {
      const stack = await mount(BASIC, '', SLOW);
      await inCallback(() => stack.push('a'), stack.parentElement);
      expect(renderedScreens(stack)).to.eql([topScreen(stack)]);
    });
  }
});

describe('a view transition on the document hands over to FLIP', () => {
  beforeEach(() => withhold(Element));

  const inShadowRoot = (page, markup) =>
    Object.assign(page.attachShadow({ mode: 'open' }), { innerHTML: markup }).firstChild;
  const inPage = (page, markup) => Object.assign(page, { innerHTML: markup }).firstChild;
  const COVERS = {
    'a modal dialog': (page) => inPage(page, '<dialog>Hi</dialog>').showModal(),
    'a modal dialog in a shadow root': (page) =>
      inShadowRoot(page, '<dialog>Hi</dialog>').showModal(),
    'a popover': (page) => inPage(page, '<p popover>Hi</p>').showPopover(),
    'a layer that is added to the body': (page) => document.body.append(page.parentElement),
  };

  for (const [name, open] of Object.entries(COVERS)) {
    it(`when the page opens ${name}`, async () => {
      const [page, stack] = [await fixture('<div></div>'), await mount()];
      const { engine } = await pausedIn(stack, () => stack.push('a'), 0.3);
      expect(engine).to.equal('view-transition');
      open(page);
      await until(() => !snapshotsOf(stack));
      expect(renderedScreens(stack)).to.have.length(2);
    });
  }

  it('when an element goes fullscreen', async () => {
    const button = await fixture('<button style="position:absolute;left:500px">Full</button>');
    button.onclick = () => button.requestFullscreen();
    const stack = await mount();
    await pausedIn(stack, () => stack.push('a'), 0.3);
    await click(button);
    await until(() => document.fullscreenElement && !snapshotsOf(stack));
    await document.exitFullscreen();
    expect(renderedScreens(stack)).to.have.length(2);
  });

  it('when a popover is open already, however small', async () => {
    const style = 'inset:30px auto auto 30px;margin:0';
    (await fixture(`<p popover="manual" style="${style}">Hi</p>`)).showPopover();
    const stack = await mount();
    expect(await pausedIn(stack, () => stack.push('a'))).to.include({ engine: 'flip' });
  });

  it('when an element that the page has named has no animation', async () => {
    const parts = ['group', 'image-pair', 'old', 'new'].map(
      (part) => `::view-transition-${part}(own)`,
    );
    await fixture(`<style>${parts} { animation: none !important }</style>`);
    const stack = await mount(
      BASIC.replace('id="to-a"', 'style="display:block;view-transition-name:own"'),
    );
    expect(await pausedIn(stack, () => stack.push('a'))).to.include({ engine: 'flip' });
  });
});
