import { expect } from '@open-wc/testing';
import { viewportRect } from '../../../src/dom/css-zoom.js';
import { mouse } from '../../support/browser/input.js';
import { names } from '../../support/browser/stack.js';
import { pushed } from './app.js';
import { SLOP, expectBox, hold, lift } from './hand.js';

for (const [where, zoom] of [
  ['html', 1.25],
  ['body', 0.75],
]) {
  describe(`a drag under ${where} { zoom: ${zoom} }`, () => {
    const { style } = document.querySelector(where);
    beforeEach(() => void (style.zoom = zoom));
    afterEach(() => void (style.zoom = ''));

    it('keeps a swiped screen under the finger, and pops it past the middle', async () => {
      const { stack, screen } = await pushed({ style: '--nav-duration:60ms' });
      const x = 220 * zoom;
      await hold([5, 200], [5 + SLOP + x, 200]);
      expectBox(viewportRect(screen), { x, width: 400 * zoom });
      await lift();
      await stack.settled;
      expect(names(stack)).to.eql([]);
    });

    it('keeps the pressed point of a pulled screen under the finger', async () => {
      const { screen } = await pushed({ destination: 'transition="zoom"' });
      await hold([200, 100], [200, 250]);
      const { x, y, width } = viewportRect(screen);
      const scale = width / (400 * zoom);
      expect(scale).to.be.below(0.95);
      expectBox({ x: x + 200 * scale, y: y + 100 * scale }, { x: 200, y: 250 - SLOP });
    });

    it('leaves a mouse on text to select it', async () => {
      const content = '<p style="margin:200px 0;font:20px/1 monospace">Words to be selected</p>';
      const { screen } = await pushed({ content });
      const y = 210 * zoom;
      await hold([5, y], [120, y], mouse);
      expectBox(viewportRect(screen), { x: 0 });
      expect(String(getSelection())).to.not.equal('');
    });
  });
}
