import { expect } from '@open-wc/testing';
import { expectBox, land, onEachPlayer, painted } from '../../support/browser/geometry.js';
import { browser, finger, until } from '../../support/browser/input.js';
import { changedPixels, screenshot, seesSnapshots } from '../../support/browser/pixels.js';
import { pauseAt, resume } from '../../support/browser/stack.js';
import { part, scrollTo, topBar } from './app.js';
import {
  EDIT,
  copiesOf,
  lettersOf,
  mountBars,
  overlaysOf,
  pausedAt,
  showsRealBars,
} from './slide.js';

const LARGE = `<nav-bar display="large" subheading="3 planned">${EDIT}</nav-bar>`;
const middleOf = ({ y, height }) => y + height / 2;

onEachPlayer('the bar in a slide', (engine) => {
  const attributes = `engine="${engine}"`;
  const canBeSeen = seesSnapshots || engine === 'flip';

  it('keeps its buttons in place and cross-fades them, while the screens move', async () => {
    const stack = await mountBars({ attributes });
    const edit = lettersOf(stack.querySelector('#edit'));
    expect((await pausedAt(stack, 0.5)).engine).to.equal(engine);
    expect(painted(stack.screens[1]).x).to.be.closeTo(200, 2);
    const [[leaving], [arriving]] = [copiesOf(stack, 'Edit'), copiesOf(stack, 'Share')];
    await land(stack);
    expectBox(leaving, edit);
    expectBox(arriving, lettersOf(stack.querySelector('#share')));
    expect(leaving.opacity).to.be.closeTo(0.5, 0.02);
    expect(arriving.opacity).to.be.closeTo(0.5, 0.02);
    expect([overlaysOf(stack).length, showsRealBars(stack)]).to.eql([0, true]);
  });

  for (const dir of ['ltr', 'rtl']) {
    const startOf = ({ x, width }) => (dir === 'ltr' ? x : -x - width);

    for (const [name, lower] of [
      ['title', undefined],
      ['large-title', LARGE],
    ]) {
      it(`takes the ${name} into the back button and slides the new one in, ${dir}`, async () => {
        const stack = await mountBars({ lower, attributes: `${attributes} dir="${dir}"` });
        const from = lettersOf(part(topBar(stack), name));
        await pausedAt(stack, 0.5);
        const travelling = copiesOf(stack, 'Trips');
        const [arriving] = copiesOf(stack, 'Kyoto');
        await land(stack);
        const to = lettersOf(part(topBar(stack), 'back-label'));
        expect(travelling).to.have.length(2);
        for (const copy of travelling) {
          expect(startOf(copy)).to.be.closeTo((startOf(from) + startOf(to)) / 2, 1.5);
          expect(middleOf(copy)).to.be.closeTo((middleOf(from) + middleOf(to)) / 2, 1.5);
          expect(copy.width).to.be.closeTo((from.width + to.width) / 2, 2);
        }
        const title = lettersOf(part(topBar(stack), 'title'));
        expect(startOf(arriving) - startOf(title)).to.be.within(50, 150);
      });
    }
  }

  // Firefox's screenshots leave out a view transition.
  (canBeSeen ? it : it.skip)('looks like the real bars at both ends', async () => {
    const upper =
      '<nav-bar subheading="May" style="--nav-bar-background: gold; --nav-bar-height: 60px"></nav-bar>';
    const stack = await mountBars({ lower: LARGE, upper, attributes });
    await scrollTo(stack, 20);
    const area = { x: 0, y: 0, width: 380, height: 120 };
    const before = await screenshot();
    await pausedAt(stack, 0.00001);
    const start = await screenshot();
    pauseAt(stack, 1);
    const end = await screenshot();
    await land(stack);
    // Letters on a layer of their own may be smoothed differently. Firefox also leaves them between pixels.
    const allowed = browser === 'firefox' ? 400 : 150;
    expect(changedPixels(before, start, area)).to.be.below(allowed);
    expect(changedPixels(await screenshot(), end, area)).to.be.below(allowed);
  });

  it('brings the title back out of the button in a pop, from the row of a scrolled screen', async () => {
    const stack = await mountBars({ lower: LARGE, attributes });
    await scrollTo(stack, 500);
    const title = lettersOf(part(topBar(stack), 'title'));
    await stack.push('kyoto');
    await pausedAt(stack, 0.001, () => stack.pop());
    const [copy] = copiesOf(stack, 'Trips');
    expectBox(copy, title);
    expect(copy.opacity).to.be.above(0.99);
  });

  it('turns back from where it is when the push is interrupted', async () => {
    const stack = await mountBars({ attributes });
    await pausedAt(stack, 0.5);
    const [overlay] = overlaysOf(stack);
    const progress = () => 1 - painted(stack.querySelectorAll('nav-screen')[1]).x / 400;
    const seen = [];
    let isDone = false;
    stack.pop().then(() => (isDone = true));
    await until(() => {
      if (overlaysOf(stack).length > 0) {
        expect(overlaysOf(stack)).to.eql([overlay]);
        // In WebKit an animation moves on between two readings, even within a task.
        const before = progress();
        const [{ opacity }] = copiesOf(stack, 'Share');
        const after = progress();
        seen.push(Math.max(Math.min(before, after) - opacity, opacity - Math.max(before, after)));
      }
      return isDone;
    });
    expect(seen).to.not.be.empty;
    expect(Math.max(...seen)).to.be.below(0.03);
    expect([overlaysOf(stack).length, showsRealBars(stack)]).to.eql([0, true]);
  });

  it('gives way to a screen without a bar that is pushed meanwhile', async () => {
    const stack = await mountBars({ attributes });
    await pausedAt(stack, 0.5);
    await pausedAt(stack, 0.5, () => stack.push('bare'));
    expect([overlaysOf(stack).length, showsRealBars(stack)]).to.eql([0, true]);
    resume(stack);
    await stack.settled;
  });

  it('follows a swipe, and is itself again when that is cancelled', async () => {
    const stack = await mountBars({ attributes });
    await stack.push('kyoto');
    const share = lettersOf(stack.querySelector('#share'));
    await finger.down(5, 300);
    for (const x of [120, 300]) {
      await finger.move(x, 300, 3);
      await until(() => painted(stack.screens[1]).x > x - 50);
      const [copy] = copiesOf(stack, 'Share');
      expectBox(copy, share);
      expect(copy.opacity).to.be.closeTo(1 - painted(stack.screens[1]).x / 400, 0.01);
    }
    await finger.move(20, 300, 3);
    await finger.up();
    await stack.settled;
    expect([stack.path.length, overlaysOf(stack).length, showsRealBars(stack)]).to.eql([
      1,
      0,
      true,
    ]);
  });
});
