import { expect } from '@open-wc/testing';
import { bouncy, defineTransition, smooth, snappy, spring } from '../../../src/index.js';
import {
  expectBox,
  land,
  onEachPlayer,
  painted,
  pauseAtProgress,
} from '../../support/browser/geometry.js';
import {
  destination,
  errorsOf,
  names,
  pauseAt,
  pausedIn,
  renderedScreens,
  topScreen,
} from '../../support/browser/stack.js';
import { durationOf, mountFor } from './app.js';

const DROP = { front: { transform: ['translateY(-100%)', 'none'] } };
const LINEAR = { duration: 1000, easing: 'linear' };

onEachPlayer('a transition of your own', (engine) => {
  it('plays by its name, with its timing, and a side left out stays still', async () => {
    defineTransition('drop', { ...DROP, timing: LINEAR });
    const stack = await mountFor(engine);
    destination(stack, 'a').setAttribute('transition', 'drop');
    expect(await pausedIn(stack, () => stack.push('a'), 0.25)).to.include({
      engine,
      transition: 'drop',
    });
    expect(durationOf(stack)).to.equal(1000);
    expectBox(painted(stack.screens[1]), { x: 0, y: -375 });
    expect(painted(stack.screens[0])).to.include({ x: 0, y: 0, opacity: 1, filter: 'none' });
  });

  it('may be given as the option, and move only the lower screen', async () => {
    const stack = await mountFor(engine);
    const transition = { back: [{ opacity: 1 }, { opacity: 0 }], timing: LINEAR };
    const played = await pausedIn(stack, () => stack.push('a', { transition }), 0.25);
    expect(played).to.include({ engine, transition: 'custom' });
    expect(painted(stack.screens[0]).opacity).to.be.closeTo(0.75, 0.01);
    expect(painted(stack.screens[1])).to.include({ x: 0, y: 0, opacity: 1 });
  });

  const shift = ({ width, height }) => ({ translate: [`${width}px ${height}px`, '0 0'] });
  for (const [what, transition] of Object.entries({
    'as a whole': (geometry) => ({ front: shift(geometry) }),
    'on one side': { front: shift },
  })) {
    it(`may be a function of the geometry ${what}`, async () => {
      defineTransition('shift', transition);
      const stack = await mountFor(engine);
      await pausedIn(stack, () => stack.push('a', { transition: 'shift' }));
      pauseAtProgress(stack, 0.5);
      expectBox(painted(topScreen(stack)), { x: 200, y: 250 });
    });
  }

  it('may be chosen at the moment of the pop', async () => {
    const stack = await mountFor(engine);
    await stack.push('a', { animate: false });
    const screen = topScreen(stack);
    await pausedIn(stack, () => stack.pop({ transition: DROP }));
    pauseAtProgress(stack, 0.5);
    expectBox(painted(screen), { x: 0, y: -250 });
  });
});

describe('a spring', () => {
  /** The progress of a push at 200 even moments, and how long it takes. */
  async function trace(timing) {
    const stack = await mountFor('flip');
    await pausedIn(stack, () => stack.push('a', { transition: { ...DROP, timing } }));
    const progress = Array.from({ length: 200 }, (_, step) => {
      pauseAt(stack, step / 200);
      return 1 + painted(topScreen(stack)).y / 500;
    });
    return { progress, duration: durationOf(stack) };
  }

  for (const [name, timing, bounce] of [
    ['smooth', smooth, 0],
    ['snappy', snappy, 0.15],
    ['bouncy', bouncy, 0.3],
    ['of your own', spring({ duration: 300, bounce: 0.6 }), 0.6],
  ]) {
    it(`${name} overshoots as far as its damping says`, async () => {
      const { progress } = await trace(timing);
      const damping = 1 - bounce;
      const overshoot = Math.exp((-Math.PI * damping) / Math.sqrt(1 - damping ** 2));
      expect(Math.max(...progress)).to.be.closeTo(1 + overshoot, 0.005);
      expect(progress.at(-1)).to.be.closeTo(1, 0.005);
    });
  }

  it('without bounce follows the critically damped curve of its duration', async () => {
    const { progress, duration } = await trace(spring({ duration: 800 }));
    for (const [step, value] of progress.entries()) {
      const angle = (2 * Math.PI * ((step / 200) * duration)) / 800;
      expect(value).to.be.closeTo(1 - (1 + angle) * Math.exp(-angle), 0.01);
    }
  });

  it('refuses a duration or a bounce that it cannot play', () => {
    for (const bad of [{ duration: 0 }, { duration: '1s' }, { bounce: 1 }, { bounce: NaN }]) {
      expect(() => spring(bad)).to.throw(TypeError, /duration above 0/);
    }
  });
});

describe('a transition that cannot be played', () => {
  defineTransition('throws', () => {
    throw new Error('out of ink');
  });
  defineTransition('empty', () => {});
  for (const [what, transition, cause] of [
    ['an unknown name', 'wobble', /"wobble".*not one of slide, /],
    ['a name from effects.js without that import', 'cube', /"cube"/],
    ['keyframes that are no CSS', { front: { wobble: [0, 1] } }, /front keyframes/],
    ['values that are no CSS', { back: [{ opacity: 'a' }, { opacity: 'b' }] }, /back keyframes/],
    ['keyframes that are text', { front: 'slide' }, /front keyframes/],
    ['offsets out of order', { front: { opacity: [0, 1], offset: [1, 0] } }, /front keyframes/],
    ['an unknown easing', { ...DROP, timing: { duration: 9, easing: 'wobble' } }, /timing/],
    ['a duration that is text', { ...DROP, timing: { duration: '1s' } }, /timing/],
    ['a function that throws', 'throws', /out of ink/],
    ['a function that gives nothing', 'empty', /front, back/],
  ]) {
    it(`gives one error for ${what}, and the stack slides there and back`, async () => {
      const stack = await mountFor('auto');
      const errors = errorsOf(stack);
      const pushed = await pausedIn(stack, () => stack.push('a', { transition }));
      expect(pushed.transition).to.equal('slide');
      await land(stack);
      expect(await pushed.done).to.be.true;
      expect(names(stack)).to.eql(['a']);
      await pausedIn(stack, () => stack.pop());
      await land(stack);
      expect(renderedScreens(stack)).to.have.members([stack.screens[0]]);
      expect(errors).to.have.length(1);
      expect(errors[0])
        .to.match(/^<nav-stack>: transition/)
        .and.to.match(cause);
    });
  }

  it('is refused by defineTransition if it has no name or is no object', () => {
    expect(() => defineTransition('', DROP)).to.throw(TypeError, /takes a name/);
    expect(() => defineTransition('drop', 'slide')).to.throw(TypeError, /front, back/);
  });
});
