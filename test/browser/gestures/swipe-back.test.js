import { expect } from '@open-wc/testing';
import { flyingClones } from '../../support/browser/geometry.js';
import {
  finger,
  mouse,
  pen,
  tap,
  touchTargetsPainted,
  until,
} from '../../support/browser/input.js';
import { updatesComplete } from '../../support/browser/signals.js';
import {
  animationsOf,
  destination,
  names,
  pauseAt,
  record,
  renderedScreens,
  resume,
  topScreen,
} from '../../support/browser/stack.js';
import { mountWith, pushed } from './app.js';
import {
  SLOP,
  boxOf,
  cancel,
  drag,
  expectBox,
  hold,
  lift,
  onRelease,
  swipe,
  toss,
} from './hand.js';

describe('swiping back', () => {
  for (const [name, pointer] of Object.entries({ finger, pen, mouse })) {
    it(`keeps the screen under a ${name}, and pops only on release`, async () => {
      const { stack, screen, root } = await pushed();
      const changes = record(stack, 'nav-change');
      await pointer.down(10, 300);
      for (const x of [120, 60, 320]) {
        await pointer.move(x, 300, 2);
        const moved = x - 10 - SLOP;
        expectBox(screen, { x: moved, y: 0 });
        expectBox(root, { x: -0.3 * (400 - moved) });
      }
      expect(changes).to.eql([]);
      const released = onRelease(() => boxOf(screen));
      await lift(pointer);
      expectBox(await released, { x: 300 });
      expect([names(stack), changes.length]).to.eql([[], 1]);
      await stack.settled;
      expect([stack.screens, screen.isConnected, animationsOf(stack)]).to.eql([[root], false, []]);
    });
  }

  it('springs back from less than half way, and tells the screens nothing', async () => {
    const { stack, screen } = await pushed();
    const events = record(screen, 'nav-will-disappear', 'nav-will-appear');
    await drag([10, 300], [190, 300]);
    await stack.settled;
    expect([names(stack), renderedScreens(stack), events]).to.eql([['a'], [screen], []]);
    expectBox(screen, { x: 0 });
  });

  it('stops at rest when the finger goes back past its start', async () => {
    const { stack, screen } = await pushed({ style: 'left:100px' });
    await hold([110, 300], [200, 300]);
    await finger.move(20, 300);
    expectBox(screen, { x: 100 });
    await lift();
    await stack.settled;
    expect(renderedScreens(stack)).to.eql([screen]);
  });

  for (const speed of [600, 1500]) {
    it(`completes on a short flick, and carries on at its ${speed} px a second`, async () => {
      const { stack, screen } = await pushed();
      // The spring adds its own pull from the first moment.
      const start = () => {
        const at = (fraction) => (pauseAt(stack, fraction), boxOf(screen).x);
        const { duration } = animationsOf(stack)[0].effect.getComputedTiming();
        return { from: at(0), speed: (at(4 / duration) - at(0)) * 250 };
      };
      const released = onRelease(start);
      await toss([10, 300], [90, 300], speed);
      const spring = await released;
      expect(spring.from).to.be.closeTo(70, 1.5);
      expect(spring.speed).to.be.within(speed, speed + 600);
      expect(names(stack)).to.eql([]);
    });
  }

  it('stays on a flick back, from past half way', async () => {
    const { stack, screen } = await pushed();
    await swipe(
      [10, 380, 350, 320, 290, 260].map((x) => [x, 300]),
      40,
    );
    await stack.settled;
    expect([names(stack), renderedScreens(stack)]).to.eql([['a'], [screen]]);
  });

  it('springs back when a guard refuses, and leaves when a slow one agrees', async () => {
    const { stack, screen } = await pushed();
    let answer = false;
    stack.guard(() => answer);
    await drag([10, 300], [350, 300]);
    await stack.settled;
    expect([names(stack), boxOf(screen).x]).to.eql([['a'], 0]);
    let allow;
    answer = new Promise((resolve) => (allow = resolve));
    await drag([10, 300], [350, 300]);
    allow(true);
    await until(() => !screen.isConnected);
  });

  it('pops one screen a swipe, without waiting for the last to settle', async () => {
    const { stack, screen } = await pushed();
    await stack.push('b', { animate: false });
    const released = onRelease(() => pauseAt(stack, 0.1));
    await drag([10, 300], [350, 300]);
    await released;
    await hold([10, 300], [320, 300]);
    expect(boxOf(screen).x).to.be.within(200, 301);
    await lift();
    resume(stack);
    await stack.settled;
    expect([names(stack), renderedScreens(stack)]).to.eql([[], stack.screens]);
  });

  it('rebuilds a screen that `keep` has removed, to show it beneath', async () => {
    const { stack } = await pushed({ stack: 'keep="0"' });
    await stack.push('b', { animate: false });
    await hold([10, 300], [120, 300]);
    expect(renderedScreens(stack).map(({ heading }) => heading)).to.have.members(['A', 'B']);
  });

  it('does nothing at the root', async () => {
    const stack = await mountWith();
    await hold([10, 300], [300, 300]);
    expect([boxOf(topScreen(stack)).x, animationsOf(stack)]).to.eql([0, []]);
  });

  it('does not click what it began on, and leaves the next tap alone', async () => {
    const { stack, screen } = await pushed({
      content: '<button style="width:400px;height:400px">Wide</button>',
    });
    const clicks = record(screen, 'click');
    for (const pointer of [mouse, finger]) {
      await drag([10, 300], [100, 300], pointer);
      await stack.settled;
    }
    expect(clicks).to.eql([]);
    await tap(screen.firstElementChild);
    await until(() => clicks.length === 1);
  });

  it('stays under the finger in a stack that is scaled', async () => {
    const { screen } = await pushed({ style: 'scale:.5;transform-origin:0 0' });
    await hold([5, 150], [115, 150]);
    expectBox(screen, { x: 100 });
  });

  it('mirrors its edge and its slide when `dir` changes after mounting', async () => {
    const { stack, screen, root } = await pushed();
    stack.dir = 'rtl';
    await drag([10, 300], [350, 300]);
    expect(names(stack)).to.eql(['a']);
    await hold([390, 300], [80, 300]);
    expectBox(screen, { x: -300 });
    expectBox(root, { x: 30 });
    await lift();
    expect(names(stack)).to.eql([]);
  });
});

describe('swipe-back', () => {
  /** Where a swipe moves the screen from: the edge, the middle, both or neither. */
  async function startsOf({ stack, screen }, pointer = finger) {
    const starts = [];
    for (const [place, x] of Object.entries({ edge: 25, middle: 40 })) {
      await hold([x, 300], [x + 40, 300], pointer);
      if (boxOf(screen).x) starts.push(place);
      await cancel(pointer);
      await stack.settled;
    }
    return starts;
  }
  const anywhere = finger === mouse ? ['edge'] : ['edge', 'middle'];

  for (const [onStack, onDestination, starts] of [
    [undefined, undefined, ['edge']],
    ['full', undefined, anywhere],
    ['none', undefined, []],
    ['none', 'full', anywhere],
    ['full', 'edge', ['edge']],
    ['full', 'none', []],
  ]) {
    it(`is ${onDestination ?? onStack ?? 'edge'}, given ${onStack} on the stack and ${onDestination} on the destination`, async () => {
      const app = await pushed();
      app.stack.swipeBack = onStack;
      destination(app.stack, 'a').swipeBack = onDestination;
      await updatesComplete(app.stack);
      expect(await startsOf(app)).to.eql(starts);
    });
  }

  it('is from the edge alone for a mouse', async () => {
    expect(await startsOf(await pushed({ stack: 'swipe-back="full"' }), mouse)).to.eql(['edge']);
  });
});

describe('what a swipe scrubs', () => {
  it('is the transition that the entry came by', async () => {
    const stack = await mountWith();
    await stack.push('a', { transition: 'slide-up' });
    const starts = record(stack, 'nav-transition-start');
    await hold([10, 300], [120, 300]);
    expectBox(topScreen(stack), { x: 0, y: 125 });
    expect(starts.map(({ transition, engine }) => [transition, engine])).to.eql([
      ['slide-up', 'flip'],
    ]);
  });

  it('is a slide, for an entry that came by none', async () => {
    const { screen } = await pushed({ destination: 'transition="none"' });
    await hold([10, 300], [120, 300]);
    expectBox(screen, { x: 100 });
  });

  it('includes matched pairs', async () => {
    const twin = (top) =>
      `<matched-geometry match="dot" style="position:absolute;left:100px;top:${top}px;width:40px;height:40px;background:red"></matched-geometry>`;
    const { stack } = await pushed({
      root: `<nav-screen>${twin(40)}</nav-screen>`,
      content: twin(240),
    });
    await touchTargetsPainted();
    await finger.down(10, 400);
    for (const [x, y] of [
      [120, 190],
      [320, 90],
    ]) {
      await finger.move(x, 400, 2);
      const clones = flyingClones(stack);
      expect(clones).to.have.length(2);
      for (const clone of clones) expectBox(clone, { x: 100, y, width: 40 });
    }
  });
});
