import { expect } from '@open-wc/testing';
import { between, boxOf, expectBox, seek } from '../../support/browser/geometry.js';
import { until } from '../../support/browser/input.js';
import { pausedIn } from '../../support/browser/stack.js';
import { LARGE, SMALL, changed, finish, mark, mountPage, mountScreens, moving } from './app.js';

const OWN = { x: 400, y: 400, width: 20, height: 10 };
const trio = (attributes = '') =>
  mark('small', SMALL) + mark('large', LARGE) + mark('small', OWN, `follower ${attributes}`);

const hasMoved = (element, from) =>
  Object.entries(boxOf(element)).some(([side, value]) => Math.abs(value - from[side]) > 1);

async function mountTrio(attributes) {
  const page = await mountPage(trio(attributes));
  await until(() => hasMoved(page.lastElementChild, OWN));
  return [...page.children];
}

/** Waits until followers have answered all resizing so far: a new one catches up with a later resize. */
async function followersPlaced() {
  const page = await mountPage(mark('probe', SMALL) + mark('probe', OWN, 'follower'));
  const [twin, follower] = page.children;
  await until(() => hasMoved(follower, OWN));
  twin.style.width = '150px';
  await until(() => hasMoved(follower, SMALL));
}

describe('a follower', () => {
  for (const [attributes, box] of [
    ['properties="frame"', SMALL],
    ['properties="position"', { ...OWN, x: 50, y: 75 }],
    ['properties="position" anchor="bottom-trailing"', { ...OWN, x: 80, y: 110 }],
    ['properties="size" anchor="top-leading"', { ...SMALL, x: 400, y: 400 }],
  ]) {
    it(`takes from its twin what ${attributes} says`, async () => {
      const [, , follower] = await mountTrio(attributes);
      expectBox(boxOf(follower), box);
    });
  }

  it('has its own box once its twin has gone, or it has ceased to follow', async () => {
    const [small, large, follower] = await mountTrio();
    small.remove();
    await until(() => hasMoved(follower, SMALL));
    expectBox(boxOf(follower), OWN);
    large.match = 'small';
    await until(() => hasMoved(follower, OWN));
    expectBox(boxOf(follower), LARGE);
    follower.follower = false;
    expectBox(boxOf(follower), OWN);
  });

  it('keeps up with a twin that is resized, without gliding', async () => {
    const [small, , follower] = await mountTrio();
    small.style.width = '150px';
    await until(() => boxOf(follower).width === 150);
    expect(moving()).to.be.empty;
  });

  it('glides to a new twin inside withTransition, and turns round with no jump', async () => {
    const [, , follower] = await mountTrio();
    await changed(() => (follower.match = 'large'), {}, 0.5);
    // The report of its new twin's size must not end the glide.
    await followersPlaced();
    expectBox(boxOf(follower), between(SMALL, LARGE, 0.5));
    await changed(() => (follower.match = 'small'));
    expectBox(boxOf(follower), between(SMALL, LARGE, 0.5));
    seek(moving(), 0.5);
    expectBox(boxOf(follower), between(SMALL, LARGE, 0.25));
    await finish();
    expectBox(boxOf(follower), SMALL);
  });

  it('is on the twin of its own screen from the first frame of a push', async () => {
    const upper = mark('small', LARGE) + mark('small', OWN, 'follower');
    const stack = await mountScreens('flip', trio(), upper, 'transition="fade"');
    await pausedIn(stack, () => stack.push('a'));
    const [below, above] = stack.querySelectorAll('[follower]');
    expectBox(boxOf(below), SMALL);
    expectBox(boxOf(above), LARGE);
  });

  it('is still in its place when its screen is uncovered', async () => {
    const stack = await mountScreens('flip', trio(), mark('other', LARGE));
    await stack.push('a', { animate: false });
    await followersPlaced();
    await stack.pop({ animate: false });
    expectBox(boxOf(stack.querySelector('[follower]')), SMALL);
  });
});
