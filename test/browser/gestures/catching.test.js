import { expect } from '@open-wc/testing';
import { painted } from '../../support/browser/geometry.js';
import { finger, until } from '../../support/browser/input.js';
import {
  PLAYERS,
  animationsOf,
  names,
  pausedIn,
  renderedScreens,
  resume,
  topScreen,
} from '../../support/browser/stack.js';
import { mountWith, pushed } from './app.js';
import { SLOP, boxOf, cancel, drag, expectBox, hold, lift } from './hand.js';

/** Where the upper screen is drawn, whether as a snapshot or live. */
function drawn(screen) {
  const { x, y, width } = painted(screen);
  return { x, y, width };
}

for (const player of PLAYERS) {
  describe(`catching a transition (${player})`, () => {
    const settings = { stack: `engine="${player}"` };
    const engineHere = document.startViewTransition ? player : 'flip';

    /** Pauses a push, and gives its screen and where that is drawn. */
    async function inPush(fraction, destination) {
      const stack = await mountWith({ ...settings, destination });
      const { engine } = await pausedIn(stack, () => stack.push('a', { source: 'card' }), fraction);
      expect(engine).to.equal(engineHere);
      const screen = topScreen(stack);
      return { stack, screen, box: drawn(screen) };
    }

    it('takes a push from where it is, anywhere on the stack', async () => {
      const { screen, box } = await inPush(0.2);
      expect(box.x).to.be.within(100, 300);
      await finger.down(300, 300);
      await until(() => boxOf(screen).x);
      expectBox(screen, box);
      await finger.move(350, 300, 2);
      expectBox(screen, { x: box.x + 50 - SLOP });
      await finger.move(250, 300, 2);
      expectBox(screen, { x: box.x - 50 - SLOP });
      await lift();
    });

    for (const [ending, end, path] of [
      ['released far', () => finger.move(395, 300).then(() => lift()), []],
      ['released near', () => lift(), ['a']],
      ['cancelled', () => finger.move(395, 300).then(() => cancel()), ['a']],
    ]) {
      it(`leaves one live screen, that of the path, if a swipe at 40% is ${ending}`, async () => {
        const { stack } = await inPush(0.4);
        await hold([100, 300], [140, 300]);
        await end();
        await stack.settled;
        expect([names(stack), animationsOf(stack)]).to.eql([path, []]);
        expect(renderedScreens(stack)).to.eql([topScreen(stack)]);
        expect(document.elementFromPoint(200, 400)).to.equal(topScreen(stack));
      });
    }

    it('takes a pop back, with the same screen and entry', async () => {
      const { stack, screen } = await pushed(settings);
      const { top } = stack;
      await pausedIn(stack, () => stack.pop(), 0.2);
      const { x } = drawn(screen);
      await hold([350, 300], [200, 300]);
      expectBox(screen, { x: x - 150 + SLOP });
      await lift();
      await stack.settled;
      expect([stack.path, renderedScreens(stack)]).to.eql([[top], [screen]]);
    });

    it('takes a zoom from where it is, and throws it back into its source', async () => {
      const { stack, screen, box } = await inPush(0.25, 'transition="zoom"');
      expect(box.width).to.be.within(150, 370);
      await finger.down(150, 150);
      await finger.move(150, 150 + SLOP + 8);
      expectBox(screen, { x: box.x, y: box.y + 8, width: box.width }, 3.5);
      await finger.move(150, 400, 2);
      await lift();
      await stack.settled;
      expect(names(stack)).to.eql([]);
    });

    it('lets a transition go on after a press that is no drag', async () => {
      const { stack, screen } = await inPush(0.2);
      await drag([300, 300], [303, 300]);
      resume(stack);
      await stack.settled;
      expect([names(stack), renderedScreens(stack)]).to.eql([['a'], [screen]]);
    });
  });
}
