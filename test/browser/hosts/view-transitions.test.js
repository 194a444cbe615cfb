import { expect } from '@open-wc/testing';
import {
  BASIC,
  animationsOf,
  mount,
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
      if (scope === 'document')
        stack.shadowRoot.querySelector('.screens').startViewTransition = undefined;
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
  });
}
