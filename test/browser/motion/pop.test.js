import { expect } from '@open-wc/testing';
import {
  expectBox,
  land,
  onEachPlayer,
  painted,
  pauseAtProgress,
} from '../../support/browser/geometry.js';
import { until } from '../../support/browser/input.js';
import {
  animationsOf,
  destination,
  errorsOf,
  pauseAt,
  pausedIn,
  topScreen,
} from '../../support/browser/stack.js';
import { durationOf, mountFor } from './app.js';

const linear = (duration) => ({ duration, easing: 'linear' });

/** In from the side, and out by the bottom. */
const TOSS = {
  front: { transform: ['translateX(100%)', 'none'] },
  back: { transform: ['none', 'translateX(-100px)'] },
  timing: linear(60_000),
  pop: { front: { transform: ['translateY(100%)', 'none'] }, timing: linear(40_000) },
};

async function mountWith(engine, transition) {
  const stack = await mountFor(engine);
  destination(stack, 'a').transition = transition;
  return stack;
}

/** Makes a change in mid-transition, and pauses what then plays at its start. */
async function interrupt(stack, change) {
  const earlier = animationsOf(stack);
  change();
  await until(() => animationsOf(stack).some((animation) => !earlier.includes(animation)));
  pauseAt(stack, 0);
}

onEachPlayer('a transition with a pop of its own', (engine) => {
  it('comes one way and leaves another, and takes what the pop leaves out from the push', async () => {
    const stack = await mountWith(engine, TOSS);
    await pausedIn(stack, () => stack.push('a'), 0.25);
    const [root, screen] = stack.screens;
    expectBox(painted(screen), { x: 300, y: 0 });
    await land(stack);
    expect(await pausedIn(stack, () => stack.pop(), 0.25)).to.include({ engine });
    expect(durationOf(stack)).to.equal(40_000);
    expectBox(painted(screen), { x: 0, y: 125 });
    expectBox(painted(root), { x: -75 });
  });

  it('goes back the way it came if a pop interrupts the push', async () => {
    const stack = await mountWith(engine, TOSS);
    await pausedIn(stack, () => stack.push('a'), 0.5);
    const screen = topScreen(stack);
    await interrupt(stack, () => stack.pop());
    expectBox(painted(screen), { x: 200, y: 0 });
    pauseAtProgress(stack, 0.25);
    expectBox(painted(screen), { x: 300, y: 0 });
  });

  it('comes back the way it left if it is pushed again during the pop', async () => {
    const stack = await mountWith(engine, TOSS);
    await stack.push('a', { animate: false });
    await pausedIn(stack, () => stack.pop(), 0.5);
    await interrupt(stack, () => stack.push('a'));
    expectBox(painted(topScreen(stack)), { x: 0, y: 250 });
  });
});

onEachPlayer('a transition with a dim', (engine) => {
  it('darkens the lower screen by that much', async () => {
    const stack = await mountWith(engine, { ...TOSS, dim: 0.6 });
    await pausedIn(stack, () => stack.push('a'), 0.5);
    expect(painted(stack.screens[0]).filter).to.match(/^brightness\((0\.7|0\.69)/);
  });

  it('leaves the lower screen its own opacity', async () => {
    const stack = await mountWith(engine, { ...TOSS, back: { opacity: [1, 0] }, dim: 0.6 });
    await pausedIn(stack, () => stack.push('a'), 0.5);
    const { opacity, filter } = painted(stack.screens[0]);
    expect(opacity).to.be.closeTo(0.5, 0.01);
    expect(filter).to.match(/^brightness\((0\.7|0\.69)/);
  });
});

describe('a definition', () => {
  for (const [bad, cause] of [
    [{ pop: 'fade' }, 'its pop must be { front, back, timing }'],
    [{ dim: 2 }, 'its dim must be a number from 0 to 1'],
    [{ dim: '0.5' }, 'its dim must be a number from 0 to 1'],
    [{ gesture: 'drag' }, 'its gesture must be swipe or pull'],
  ]) {
    it(`with ${JSON.stringify(bad)} gives an error, and the stack slides`, async () => {
      const stack = await mountWith('auto', { ...TOSS, ...bad });
      const errors = errorsOf(stack);
      expect(await pausedIn(stack, () => stack.push('a'))).to.include({ transition: 'slide' });
      expect(errors).to.eql([`<nav-stack>: transition "custom" can't be played: ${cause}`]);
    });
  }

  it('whose pop has unusable keyframes gives an error then, and slides back', async () => {
    const stack = await mountWith('auto', { ...TOSS, pop: { front: { wobble: [0, 1] } } });
    const errors = errorsOf(stack);
    await stack.push('a', { animate: false });
    expect(await pausedIn(stack, () => stack.pop())).to.include({ transition: 'slide' });
    expect(errors.join()).to.match(/front keyframes are not valid$/);
  });
});
