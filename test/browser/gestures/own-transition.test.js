import { expect } from '@open-wc/testing';
import { defineTransition } from '../../../src/index.js';
import { finger } from '../../support/browser/input.js';
import { names, pauseAt, pausedIn, topScreen } from '../../support/browser/stack.js';
import { mountWith, pushed } from './app.js';
import { SLOP, boxOf, drag, expectBox, hold, lift, onRelease } from './hand.js';

const GROW = { front: { transform: ['scale(.4)', 'none'] }, gesture: 'pull' };
defineTransition('grow', GROW);
defineTransition('grow-by-geometry', () => GROW);
defineTransition('grow-by-swipe', { ...GROW, gesture: 'swipe' });
defineTransition('toss', {
  front: { transform: ['translateX(100%)', 'none'] },
  pop: { front: { transform: ['translateY(100%)', 'none'] } },
});

describe('a screen whose transition has gesture: pull', () => {
  for (const name of ['grow', 'grow-by-geometry']) {
    it(`shrinks with the pressed point under the finger, and closes (${name})`, async () => {
      const { stack, screen } = await pushed({ destination: `transition="${name}"` });
      await hold([100, 100], [100, 160]);
      await finger.move(180, 360);
      const box = boxOf(screen);
      const scale = box.width / 400;
      expect(scale).to.be.within(0.8, 0.9);
      expectBox(box, { x: 180 - 100 * scale, y: 360 - SLOP - 100 * scale });
      await lift();
      expect(names(stack)).to.eql([]);
    });
  }

  it('is caught by a drag down, also if the definition has no name', async () => {
    const stack = await mountWith({ stack: 'engine="flip"' });
    await pausedIn(stack, () => stack.push('a', { transition: GROW }), 0.5);
    await drag([200, 150], [200, 420]);
    expect(names(stack)).to.eql([]);
  });

  it('ignores a drag down with gesture: swipe', async () => {
    const { stack } = await pushed({ destination: 'transition="grow-by-swipe"' });
    await drag([100, 100], [100, 400]);
    expect(names(stack)).to.eql(['a']);
  });
});

describe('a swipe back', () => {
  it('scrubs the pop’s keyframes, and returns along them if it is given up', async () => {
    const { stack, screen } = await pushed({ destination: 'transition="toss"' });
    await hold([10, 200], [110 + SLOP, 200]);
    expectBox(screen, { x: 0, y: 125 });
    const released = onRelease(() => (pauseAt(stack, 0), boxOf(screen)));
    await lift();
    expectBox(await released, { x: 0, y: 125 });
    pauseAt(stack, 0.999);
    expectBox(screen, { x: 0, y: 0 });
    expect(topScreen(stack)).to.equal(screen);
  });

  it('scrubs shared-axis, and pops', async () => {
    const { stack, screen } = await pushed({ destination: 'transition="shared-axis"' });
    await hold([10, 200], [310 + SLOP, 200]);
    expectBox(screen, { x: 22.5 });
    await lift();
    expect(names(stack)).to.eql([]);
  });
});
