import { expect } from '@open-wc/testing';
import {
  between,
  boxOf,
  expectBox,
  flyingClones,
  land,
  pauseAtProgress,
} from '../../support/browser/geometry.js';
import { changedPixels, screenshot, seesSnapshots } from '../../support/browser/pixels.js';
import { pausedIn } from '../../support/browser/stack.js';
import { SMALL, at, changed, isHidden, mark, mountPage, mountScreens } from './app.js';

const BIG = { x: 100, y: 200, width: 240, height: 240 };
const FRAME = '<iframe style="width:100%;height:100%;border:0"></iframe>';

describe("a mark that can't be copied", () => {
  for (const transition of ['slide', 'scale']) {
    it(`flies as itself, however ${transition} moves its screen`, async () => {
      const [lower, upper] = [SMALL, BIG].map((box) => mark('one', box, '', FRAME));
      const stack = await mountScreens('auto', lower, upper, `transition="${transition}"`);
      for (const change of [() => stack.push('a'), () => stack.pop()]) {
        expect(await pausedIn(stack, change)).to.include({ engine: 'flip' });
        pauseAtProgress(stack, 0.5);
        expect(flyingClones(stack)).to.eql([]);
        for (const one of stack.querySelectorAll('matched-geometry')) {
          expectBox(boxOf(one), between(SMALL, BIG, 0.5));
          expect(isHidden(one)).to.equal(false);
        }
        await land(stack);
      }
      expectBox(boxOf(stack.querySelector('iframe')), SMALL);
    });
  }

  for (const engine of ['view-transition', 'flip']) {
    it(`flies as itself in withTransition on ${engine}, with its own transform`, async () => {
      const page = await mountPage(mark('one', SMALL, '', FRAME));
      const flyer = page.firstChild;
      flyer.style.transform = 'translateX(10px)';
      await changed(() => (flyer.style.cssText += at(BIG)), { engine }, 0.5);
      const { x, ...rest } = between(SMALL, BIG, 0.5);
      expectBox(boxOf(flyer), { x: x + 10, ...rest });
      expect(isHidden(flyer)).to.equal(false);
    });
  }
});

describe('a mark in withTransition', () => {
  it('lends the pixels of its canvas to each of two twins', async () => {
    const page = await mountPage(
      mark('one', SMALL, '', '<canvas width="80" height="80"></canvas>'),
    );
    page.querySelector('canvas').getContext('2d').fillRect(0, 0, 80, 80);
    const twins = mark('one', { ...SMALL, x: 400 }) + mark('one', { ...SMALL, y: 420 });
    await changed(() => (page.innerHTML = twins), { engine: 'flip' }, 0.05);
    const levels = await screenshot();
    // Each point is under one of the flights alone. The mark's own teal has 128 of green.
    for (const point of [
      { x: 110, y: 50 },
      { x: 30, y: 130 },
    ])
      expect(levels(point)[1]).to.be.below(30);
  });

  it('stays visible inside an element that the page has named', async () => {
    const marks = mark('still', SMALL) + mark('moving', BIG);
    const page = await mountPage(
      `<main style="view-transition-name:main;height:500px">${marks}</main>`,
    );
    page.firstChild.style.background = 'white';
    const before = await screenshot();
    await changed(() => (page.querySelector('[match=moving]').style.left = '200px'));
    const now = await screenshot();
    if (!seesSnapshots)
      expect(document.documentElement.matches(':active-view-transition')).to.equal(false);
    for (const box of [SMALL, BIG]) expect(changedPixels(before, now, box)).to.equal(0);
  });
});
