import { expect } from '@open-wc/testing';
import { boxOf, expectBox } from '../../support/browser/geometry.js';
import { canEmulate, emulate } from '../../support/browser/input.js';
import { PLAYERS, errorsOf } from '../../support/browser/stack.js';
import { changed, mark, mountPage } from './app.js';
import { copyOf, flown, mountList, row } from './list.js';

const BOX = { x: 100, y: 100, width: 200, height: 80 };

/** A mark's box when it has come half-way in, and gone half-way out. */
const HALF_WAY = {
  scale: [
    { x: 125, y: 110, width: 150 },
    { x: 125, y: 110, width: 150 },
  ],
  slide: [
    { x: 0, y: 100 },
    { x: 200, y: 100 },
  ],
  'slide-up': [
    { x: 100, y: 140 },
    { x: 100, y: 140 },
  ],
};

const card = (transition, content = 'Card') =>
  mark('card', BOX, `transition="${transition}"`, content);

for (const engine of PLAYERS) {
  describe(`a mark with no twin, played by ${engine},`, () => {
    for (const [transition, [coming, going]] of Object.entries(HALF_WAY)) {
      it(`comes by ${transition}`, async () => {
        const page = await mountPage('');
        await changed(() => (page.innerHTML = card(transition)), { engine }, 0.5);
        expectBox(boxOf(page.firstChild), coming);
      });

      it(`goes by ${transition}`, async () => {
        const page = await mountPage(card(transition));
        await changed(() => page.replaceChildren(), { engine }, 0.5);
        expectBox(copyOf('Card'), going);
        expect(copyOf('Card').opacity).to.be.closeTo(0.5, 0.01);
      });
    }

    it('slides the other way from right to left', async () => {
      const page = await mountPage(card('slide'));
      page.dir = 'rtl';
      await changed(
        () => (page.innerHTML = mark('other', BOX, 'transition="slide"')),
        { engine },
        0.5,
      );
      expectBox(boxOf(page.firstChild), { x: 200 });
      expectBox(copyOf('Card'), { x: 0 });
    });

    it('takes the marks in it along', async () => {
      const inner = mark('inner', { x: 0, y: 0, width: 40, height: 20 }, '', 'Inner');
      const page = await mountPage(card('scale', `Card${inner}`));
      await changed(() => page.replaceChildren(), { engine }, 0.5);
      expectBox(copyOf('Inner'), { x: 125, y: 110, width: 30 });
    });
  });
}

describe('the transition of a mark', () => {
  it('plays in an animated namespace, and turns back if the mark is removed on its way in', async () => {
    const list = await mountList('', 'margin-left:100px');
    await flown(() => (list.innerHTML = row('a', 'transition="slide"')), 0.75);
    expectBox(boxOf(list.firstChild), { x: 25 });
    await flown(() => list.insertAdjacentHTML('beforeend', row('b')));
    expectBox(boxOf(list.firstChild), { x: 25 });
    await flown(() => list.firstChild.remove());
    expectBox(copyOf('a'), { x: 25 });
  });

  it('is a property, which ignores case', async () => {
    const { firstChild } = await mountPage(mark('card', BOX));
    expect(firstChild.transition).to.equal('fade');
    firstChild.transition = 'Slide-Up';
    expect(firstChild.getAttribute('transition')).to.equal('Slide-Up');
    expect(firstChild.transition).to.equal('slide-up');
  });

  it('gives one error if it is unknown, and the mark fades', async () => {
    const page = await mountPage('');
    const errors = errorsOf(page);
    await changed(() => (page.innerHTML = card('wobble')), { engine: 'flip' }, 0.5);
    expect(errors).to.eql([
      '<matched-geometry>: transition="wobble" must be one of fade, scale, slide, slide-up',
    ]);
    expectBox(boxOf(page.firstChild), BOX);
    expect(Number(getComputedStyle(page.firstChild).opacity)).to.be.closeTo(0.5, 0.01);
  });

  // Only Chromium can be told to prefer reduced motion.
  (canEmulate ? it : it.skip)('is a fade under reduced motion', async () => {
    await emulate({ reducedMotion: 'reduce' });
    const page = await mountPage(card('slide'));
    await changed(
      () => (page.innerHTML = mark('other', BOX, 'transition="scale"')),
      { engine: 'flip' },
      0.5,
    );
    expectBox(boxOf(page.firstChild), BOX);
    expectBox(copyOf('Card'), BOX);
  });
});
