import { expect, oneEvent } from '@open-wc/testing';
import {
  boxOf,
  expectBox,
  land,
  onEachPlayer,
  painted,
  pauseAtProgress,
  snapshotsOf,
} from '../../support/browser/geometry.js';
import { resize, until } from '../../support/browser/input.js';
import { sizesReported } from '../../support/browser/signals.js';
import {
  animationsOf,
  names,
  pauseAt,
  pausedIn,
  record,
  renderedScreens,
  resume,
  topScreen,
} from '../../support/browser/stack.js';
import { expectAlike, looks, mountFor } from './app.js';

/** Makes a change while all is paused, and pauses in the first moment of what follows. */
async function interrupt(stack, change) {
  const before = animationsOf(stack);
  change();
  await until(() => animationsOf(stack).some((animation) => !before.includes(animation)));
  pauseAt(stack, 0);
}

/** Pixels a millisecond, over the next two milliseconds. */
function speedOf(stack, screen) {
  const { x } = painted(screen);
  const step = (time) => animationsOf(stack).forEach((one) => (one.currentTime += time));
  step(2);
  const speed = (painted(screen).x - x) / 2;
  step(-2);
  return speed;
}

onEachPlayer('a push', (engine) => {
  async function pushedTo(progress, transition) {
    const stack = await mountFor(engine, '--nav-duration:20s');
    const played = await pausedIn(stack, () => stack.push('a', { transition }));
    expect(played.engine).to.equal(engine);
    pauseAtProgress(stack, progress);
    return stack;
  }

  for (const transition of ['slide', 'zoom', 'fade']) {
    it(`turns round from 40% of a ${transition}, and round again, with no jump`, async () => {
      const stack = await pushedTo(0.4, transition);
      const { screens } = stack;
      const going = looks(screens);
      await interrupt(stack, () => stack.pop());
      expect(snapshotsOf(stack)).to.be.undefined;
      expectAlike(looks(screens), going);

      pauseAtProgress(stack, 0.2);
      const returning = looks(screens);
      await interrupt(stack, () => stack.push('a', { transition }));
      expectAlike(looks(stack.screens), returning);
      await land(stack);
      expect(names(stack)).to.eql(['a']);
      expect(stack.querySelectorAll('nav-screen')).to.have.length(2);
      expectBox(painted(topScreen(stack)), boxOf(stack));
    });
  }

  it('keeps its speed as it turns round', async () => {
    const stack = await pushedTo(0.4);
    const screen = topScreen(stack);
    const going = speedOf(stack, screen);
    await interrupt(stack, () => stack.pop());
    expect(going).to.be.below(0);
    expect(speedOf(stack, screen) / going).to.be.within(0.5, 1.1);
  });

  it('goes on beneath a second push, with no jump', async () => {
    const stack = await pushedTo(0.4);
    const { screens } = stack;
    const going = looks(screens);
    const started = oneEvent(stack, 'nav-transition-start');
    stack.push('b');
    await started;
    const third = topScreen(stack);
    for (const [index, screen] of screens.entries()) expectBox(painted(screen), going[index]);
    expectBox(painted(third), { x: 400 });
    await land(stack);
    expect(renderedScreens(stack)).to.have.members([third]);
  });

  it('of another screen, while a pop is under way, takes the lower screen from where it is', async () => {
    const stack = await mountFor(engine, '--nav-duration:20s');
    await stack.push('a', { animate: false });
    await pausedIn(stack, () => stack.pop());
    pauseAtProgress(stack, 0.5);
    const [root] = stack.screens;
    await pausedIn(stack, () => stack.push('b'));
    expectBox(painted(root), { x: -60 });
    await land(stack);
    expect(renderedScreens(stack)).to.have.members([topScreen(stack)]);
  });

  it('neither restarts when the viewport shrinks, nor replays when it grows', async () => {
    const stack = await mountFor(engine, 'height:100vh');
    const starts = record(stack, 'nav-transition-start');
    const { done } = await pausedIn(stack, () => stack.push('a'));
    pauseAtProgress(stack, 0.4);
    await resize(800, 350);
    await until(() => !snapshotsOf(stack));
    expectBox(painted(topScreen(stack)), { x: 240, height: 350 });
    resume(stack);
    expect(await done).to.be.true;
    await resize(800, 600);
    await sizesReported();
    expect(animationsOf(stack)).to.be.empty;
    await stack.settled;
    expect(starts).to.have.length(1);
  });

  it('lands if the page cancels every animation', async () => {
    const stack = await pushedTo(0.4);
    for (const animation of animationsOf(stack)) animation.cancel();
    await stack.settled;
    expectBox(painted(topScreen(stack)), boxOf(stack));
  });

  it("gives way to a view transition of the page's own, with no jump", async () => {
    const stack = await pushedTo(0.4);
    await document.startViewTransition().finished;
    expectBox(painted(topScreen(stack)), { x: 240 });
  });
});
