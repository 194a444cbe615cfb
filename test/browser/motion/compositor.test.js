// What lets each browser play a transition off the main thread. The benchmark films it.
import { expect } from '@open-wc/testing';
import { onEachPlayer, painted, pauseAtProgress } from '../../support/browser/geometry.js';
import { browser, finger, until } from '../../support/browser/input.js';
import { animationsOf, mount, pausedIn, topScreen } from '../../support/browser/stack.js';
import { mountCards, openTrip } from '../zoom/app.js';
import { mountFor } from './app.js';

const easingsOf = (stack) =>
  animationsOf(stack).flatMap(({ effect }) =>
    [effect.getTiming(), ...effect.getKeyframes()].map(({ easing }) => easing),
  );

/** The lower inset of each keyframe that has a clip. */
const lowerCutsOf = (stack) =>
  animationsOf(stack)
    .flatMap(({ effect }) => effect.getKeyframes())
    .flatMap(({ clipPath }) => /^inset\((.+?)(?: round|\))/.exec(clipPath)?.[1] ?? [])
    .map((sides) => sides.split(' ').map(parseFloat))
    .map(([top, , bottom = top]) => bottom);

onEachPlayer('a transition', (engine) => {
  it('shows movement in its first frame', async () => {
    const stack = await mountFor(engine);
    let left;
    stack.addEventListener('nav-transition-start', () => (left = painted(topScreen(stack)).x));
    await stack.push('a');
    expect(left).to.be.within(370, 395);
  });

  it('has a linear() easing, except in WebKit', async () => {
    const stack = await mountCards(engine);
    await pausedIn(stack, () => openTrip(stack));
    const hasPoints = easingsOf(stack).some((easing) => easing.startsWith('linear('));
    expect(hasPoints).to.equal(browser !== 'webkit');
  });

  it("moves a zoom's lower edge by a clip only in Chromium, and by one anywhere once it is caught", async () => {
    const stack = await mountCards(engine);
    await pausedIn(stack, () => openTrip(stack));
    pauseAtProgress(stack, 0.5);
    expect(Math.max(...lowerCutsOf(stack)) > 0).to.equal(browser === 'chromium');
    await finger.down(150, 200);
    await finger.move(150, 230, 2);
    expect(Math.max(...lowerCutsOf(stack))).to.be.above(0);
    await finger.up();
  });
});

describe('a sheet', () => {
  it('has no linear() easing in WebKit, also as it goes to a detent', async () => {
    const stack = await mount(
      '<nav-destination name="a" presentation="sheet" detents="medium large"></nav-destination>',
    );
    const hasPoints = () => easingsOf(stack).some((easing) => easing.startsWith('linear('));
    const seen = [];
    stack.addEventListener('nav-transition-start', () => seen.push(hasPoints()));
    await stack.push('a');
    const destination = Object.assign(stack.firstElementChild, { detent: 'large' });
    await destination.updateComplete;
    await until(() => animationsOf(stack).length > 0);
    expect([...seen, hasPoints()]).to.eql(Array(2).fill(browser !== 'webkit'));
  });
});
