import { expect } from '@open-wc/testing';
import { finger, hasSecondFinger, secondFinger } from '../../support/browser/input.js';
import { mount, names, topScreen } from '../../support/browser/stack.js';
import { atRest, opened, showing, LARGE } from '../sheets/app.js';

describe('a drag', () => {
  it('is left to an element with touch-action: pinch-zoom', async () => {
    const stack = await mount();
    await stack.push('a');
    topScreen(stack).innerHTML = '<div style="height:400px;touch-action:pinch-zoom"></div>';
    await finger.down(5, 200);
    for (const x of [40, 200, 380]) await finger.move(x, 200);
    await finger.up();
    await stack.settled;
    expect(names(stack)).to.eql(['a']);
  });

  it('is not made of a pinch', async function () {
    if (!hasSecondFinger) this.skip();
    // The stack keeps the browser from really zooming the test page.
    const stack = await opened('', '<div style="height:400px"></div>', 'touch-action:pan-x pan-y');
    await finger.down(200, 260);
    await secondFinger.down(200, 200);
    await secondFinger.move(200, 190);
    for (const y of [280, 340]) await finger.move(200, y);
    const height = showing(stack);
    await secondFinger.up();
    await finger.up();
    await atRest(stack);
    expect(height).to.equal(LARGE);
  });
});
