import { expect } from '@open-wc/testing';
import { boxOf, drag, expectBox, hold, lift, onRelease } from '../gestures/hand.js';
import { finger, press } from '../../support/browser/input.js';
import { names, pauseAt, pausedIn, resume } from '../../support/browser/stack.js';
import { CONTENT, atRest, dialogs, mountSheets, opened, panel } from './app.js';

/** A zoom covers its source, centred on the top edge. */
function expectOnButton(stack) {
  const { x, y, width } = boxOf(panel(stack));
  expectBox({ x: x + width / 2, y, width }, { x: 100, y: 60, width: 120 }, 2);
}

for (const [kind, attributes, style] of [
  ['sheet', 'detents="medium large"', ''],
  ['card', 'detents="300px"', 'width:800px'],
  ['cover', 'presentation="cover"', ''],
]) {
  describe(`a ${kind} that zooms`, () => {
    const settings = [`${attributes} transition="zoom"`, CONTENT, style];

    it('grows out of its button, and shrinks back into it', async () => {
      const stack = await mountSheets(...settings);
      await pausedIn(stack, () => stack.querySelector('#open').click());
      expectOnButton(stack);
      resume(stack);
      await stack.settled;
      await pausedIn(stack, () => press('Escape'), 0.999);
      expectOnButton(stack);
      resume(stack);
      await stack.settled;
      expect(dialogs(stack)).to.eql([]);
    });

    it('follows a drag down, and springs back or flies into the button', async () => {
      const stack = await opened(...settings);
      const rest = boxOf(panel(stack));
      const [x, y] = [rest.x + 300, rest.y + 20];
      await hold([x, y], [x, y + 30]);
      await finger.move(x - 80, y + 30);
      const held = boxOf(panel(stack));
      const scale = held.width / rest.width;
      expect(scale).to.be.within(0.9, 0.995);
      expectBox(held, { x: x - 80 - 300 * scale, y: y + 20 - 20 * scale }, 2);
      await lift();
      await atRest(stack);
      expectBox(panel(stack), rest);

      await hold([x, y], [x, y + 180]);
      const last = boxOf(panel(stack));
      const released = onRelease(() => (pauseAt(stack, 0), boxOf(panel(stack))));
      await lift();
      expectBox(await released, last);
      pauseAt(stack, 0.999);
      expectOnButton(stack);
      expect(names(stack)).to.eql([]);
    });
  });
}

describe('a cover that zooms', () => {
  it('is dismissed from the edge, unless it is locked', async () => {
    for (const lock of ['dismiss-disabled', '']) {
      const stack = await opened(`presentation="cover" transition="zoom" ${lock}`);
      await drag([5, 300], [305, 300]);
      await atRest(stack);
      expect(names(stack)).to.eql(lock ? ['sheet'] : []);
      stack.remove();
    }
  });
});
