import { expect } from '@open-wc/testing';
import '../../../src/effects.js';
import {
  boxOf,
  expectBox,
  land,
  onEachPlayer,
  painted,
  pauseAtProgress,
} from '../../support/browser/geometry.js';
import {
  animationsOf,
  errorsOf,
  pausedIn,
  record,
  renderedScreens,
} from '../../support/browser/stack.js';
import { areAlike, expectAlike, looks, mountFor } from './app.js';

/** What sets each transition apart half-way, on a stack of 400 by 500: upper screen, lower screen. */
const HALF_WAY = {
  slide: [{ x: 200 }, { x: -60, filter: /brightness\(0.9[45]/ }],
  'slide-up': [{ x: 0, y: 250 }, { y: 0 }],
  fade: [{ x: 0, opacity: 0.5 }, { opacity: 1 }],
  scale: [{ width: 370, opacity: 0.5 }, { width: 400 }],
  zoom: [{ width: 320 }, { filter: /brightness/ }],
  cube: [{ x: 200 }, { filter: /brightness\(0.7[45]/ }],
  blur: [{ filter: /blur\(2[34]/, opacity: 0.5 }, { filter: /blur\(2[34]/ }],
  brightness: [{ filter: /brightness\((4|3.9)/ }, { filter: /brightness/ }],
  contrast: [{ filter: /contrast/, opacity: 0.5 }, { filter: /contrast/ }],
  saturation: [{ filter: /saturate\((8|7.9)/ }, { filter: /saturate/ }],
  'hue-rotate': [{ filter: /hue-rotate\(1[78]/ }, { filter: /hue-rotate/ }],
  circle: [{ clipPath: /circle\(35/ }, { x: 0 }],
  rectangle: [{ clipPath: /inset\(2[45]/ }, { x: 0 }],
  stripes: [{ clipPath: /polygon/ }, { x: 0 }],
  tilt: [{ x: 208.5 }, { filter: /brightness\(0.8[45]/ }],
};

function expectLook(look, expected) {
  expectBox(look, expected);
  if ('opacity' in expected) expect(look.opacity).to.be.closeTo(expected.opacity, 0.01);
  for (const name of ['filter', 'clipPath']) {
    if (name in expected) expect(look[name]).to.match(expected[name]);
  }
}

onEachPlayer('the transition', (engine) => {
  for (const [transition, [upper, lower]] of Object.entries(HALF_WAY)) {
    it(`${transition} runs forwards, and backwards the same way`, async () => {
      const stack = await mountFor(engine);
      const errors = errorsOf(stack);
      const pushed = await pausedIn(stack, () => stack.push('a', { transition }));
      expect(pushed).to.include({ engine, transition });
      const [root, screen] = stack.screens;
      const start = painted(screen);
      expectBox(painted(root), boxOf(stack));
      pauseAtProgress(stack, 0.5);
      const halfWay = looks([screen, root]);
      expectLook(halfWay[0], upper);
      expectLook(halfWay[1], lower);
      expect(areAlike(start, halfWay[0]), 'it has not moved').to.be.false;
      pauseAtProgress(stack, 1);
      expectLook(painted(screen), { ...boxOf(stack), opacity: 1 });
      await land(stack);
      expect(renderedScreens(stack)).to.have.members([screen]);

      const popped = await pausedIn(stack, () => stack.pop());
      expect(popped).to.include({ engine, transition });
      pauseAtProgress(stack, 0.5);
      expectAlike(looks([screen, root]), halfWay);
      await land(stack);
      expect(renderedScreens(stack)).to.have.members([root]);
      expect(painted(root)).to.include({ x: 0, opacity: 1, filter: 'none', clipPath: 'none' });
      expect(animationsOf(stack)).to.be.empty;
      expect(errors).to.be.empty;
    });
  }

  it('none changes the screen at once, both ways', async () => {
    const stack = await mountFor(engine);
    const ends = record(stack, 'nav-transition-end');
    const running = [];
    stack.addEventListener('nav-transition-start', () => running.push(...animationsOf(stack)));
    await stack.push('a', { transition: 'none' });
    expect(renderedScreens(stack)).to.have.members([stack.screens[1]]);
    await stack.pop();
    expect(ends.map((end) => `${end.transition} ${end.engine}`)).to.eql(['none none', 'none none']);
    expect(running).to.be.empty;
  });
});
