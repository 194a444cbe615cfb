import { expect } from '@open-wc/testing';
import { defineTransition } from '../../../src/index.js';
import {
  expectBox,
  land,
  onEachPlayer,
  painted,
  pauseAtProgress,
} from '../../support/browser/geometry.js';
import { pausedIn } from '../../support/browser/stack.js';
import { durationOf, mountFor } from './app.js';

function expectLook(screen, { opacity, ...box }) {
  expectBox(painted(screen), box, 0.5);
  expect(painted(screen).opacity).to.be.closeTo(opacity, 0.02);
}

const pretendAndroid = () =>
  Object.defineProperty(navigator, 'userAgent', {
    configurable: true,
    value: 'Mozilla/5.0 (Linux; Android 10; K) Mobile',
  });

afterEach(() => void delete navigator.userAgent);

onEachPlayer('Material’s', (engine) => {
  for (const [direction, side] of Object.entries({ ltr: 1, rtl: -1 })) {
    it(`shared-axis moves both screens 30 px, and fades one out before the other in, ${direction}`, async () => {
      const stack = await mountFor(engine, `direction:${direction}`);
      const played = await pausedIn(stack, () => stack.push('a', { transition: 'shared-axis' }));
      expect(played).to.include({ engine, transition: 'shared-axis' });
      expect(durationOf(stack)).to.equal(300);
      const [root, screen] = stack.screens;
      pauseAtProgress(stack, 0.175);
      expectLook(root, { x: -5.25 * side, opacity: 0.5 });
      expectLook(screen, { opacity: 0 });
      pauseAtProgress(stack, 0.675);
      expectLook(root, { opacity: 0 });
      expectLook(screen, { x: 9.75 * side, opacity: 0.5 });
      await land(stack);

      await pausedIn(stack, () => stack.pop());
      pauseAtProgress(stack, 0.825);
      expectLook(screen, { x: 5.25 * side, opacity: 0.5 });
      expectLook(root, { opacity: 0 });
      pauseAtProgress(stack, 0.325);
      expectLook(screen, { opacity: 0 });
      expectLook(root, { x: -9.75 * side, opacity: 0.5 });
    });
  }

  it('fade-through grows only the screen that arrives, both ways', async () => {
    const stack = await mountFor(engine);
    await pausedIn(stack, () => stack.push('a', { transition: 'fade-through' }));
    const [root, screen] = stack.screens;
    pauseAtProgress(stack, 0.175);
    expectLook(root, { width: 400, opacity: 0.5 });
    pauseAtProgress(stack, 0.675);
    expectLook(screen, { width: 389.6, opacity: 0.5 });
    await land(stack);
    await pausedIn(stack, () => stack.pop());
    pauseAtProgress(stack, 0.825);
    expectLook(screen, { width: 400, opacity: 0.5 });
    pauseAtProgress(stack, 0.325);
    expectLook(root, { width: 389.6, opacity: 0.5 });
  });
});

describe('platform', () => {
  async function halfWay() {
    const stack = await mountFor('auto');
    const played = await pausedIn(stack, () => stack.push('a', { transition: 'platform' }));
    expect(played.transition).to.equal('platform');
    pauseAtProgress(stack, 0.5);
    return painted(stack.screens[1]);
  }

  it('slides', async () => expectBox(await halfWay(), { x: 200 }));

  it('is shared-axis on Android', async () => {
    pretendAndroid();
    expectBox(await halfWay(), { x: 15 });
  });

  // It is the last test, since a definition stays.
  it('takes the page’s own shared-axis, which wins over the built-in one', async () => {
    defineTransition('shared-axis', { front: { transform: ['translateY(100%)', 'none'] } });
    pretendAndroid();
    expectBox(await halfWay(), { x: 0, y: 250 });
  });
});
