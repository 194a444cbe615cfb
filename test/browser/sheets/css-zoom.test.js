import { expect, fixture } from '@open-wc/testing';
import { mouse } from '../../support/browser/input.js';
import { names } from '../../support/browser/stack.js';
import { SLOP, hold, lift } from '../gestures/hand.js';
import { BOX, atRest, panel, parts, present, sheet } from './app.js';

const ZOOM = 1.25;

/** In the pixels of the screen. WebKit divides an element's rectangle by its zoom. */
function expectOnScreen(element, expected) {
  const box = element.getBoundingClientRect();
  const factor = element.currentCSSZoom ? 1 : ZOOM;
  for (const [name, value] of Object.entries(expected))
    expect(box[name] * factor, name).to.be.closeTo(value, 2);
}

for (const where of ['html', 'body', '.around']) {
  describe(`a sheet under zoom on ${where}`, () => {
    async function open(style) {
      const page = await fixture(`
        <div class="around">
          <style>${where} { zoom: ${ZOOM} }</style>
          <nav-stack style="${BOX};${style}">
            <nav-screen></nav-screen>${sheet('sheet', 'detents="medium 320px"', '')}
          </nav-stack>
        </div>`);
      return present(page.lastElementChild);
    }

    it('covers its stack, follows the pointer and goes to its detents', async () => {
      const stack = await open('left:40px;top:40px;height:400px');
      expectOnScreen(parts(stack, 'backdrop')[0], { x: 50, y: 50, width: 500, height: 500 });
      expectOnScreen(panel(stack), { x: 50, y: 300, width: 500, bottom: 550 });
      await hold([400, 350], [400, 220], mouse);
      expectOnScreen(panel(stack), { y: 170 + SLOP });
      await lift(mouse);
      await atRest(stack);
      expect(names(stack)).to.eql(['sheet']);
      expectOnScreen(panel(stack), { y: 150, bottom: 550 });
    });

    it('keeps to the viewport if its stack runs out of it', async () => {
      const stack = await open('height:900px');
      expectOnScreen(panel(stack), { y: 300, bottom: 600 });
    });
  });
}
