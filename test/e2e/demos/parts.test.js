import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { settled, useDemo } from '../../support/site.js';

const DRAGS = {
  'a swipe back': ['bars', 'large', [5, 400], [6, 0]],
  'a sheet on its way up': ['sheets', 'two', [300, 600], [0, -6]],
  'a sheet on its way out': ['sheets', 'two', [300, 450], [0, 6]],
  'a sheet that zooms': ['sheets', 'note', [250, 450], [-1, 6]],
};

/** Paces a drag: Chromium delivers a finger's moves once a frame. */
const moveDelivered = (page) => page.evaluate(() => new Promise(requestAnimationFrame));

describe('the demo of parts', () => {
  const open = useDemo('parts');

  for (const [name, [tab, entry, [x, y], [dx, dy]]] of Object.entries(DRAGS)) {
    it(`lays nothing out while a finger moves ${name}`, async (t) => {
      const page = await open(t, '/parts/');
      await page.$eval('nav-tabs', (tabs, ...path) => tabs.select(...path), tab, [entry]);
      await settled(page);
      const screen = await page.$(`nav-tab[name=${tab}] nav-screen:last-of-type`);
      const touch = await page.touchscreen.touchStart(x, y);
      async function move(first, last) {
        for (let step = first; step <= last; step++) {
          await touch.move(x + dx * step, y + dy * step);
          await moveDelivered(page);
        }
        return [(await page.metrics()).LayoutCount, await screen.boundingBox()];
      }
      const [before, from] = await move(4, 8);
      const [after, to] = await move(9, 28);
      assert.ok(Math.hypot(to.x - from.x, to.y - from.y) > 100);
      assert.equal(after - before, 0);
    });
  }

  it('keeps a swipe to the first finger when a second comes, and is left with nothing stuck', async (t) => {
    const page = await open(t, '/parts/#/bars/inline');
    const screen = await page.$('nav-tab[name=bars] nav-screen:last-of-type');
    const depth = () => page.$eval('nav-stack', ({ path }) => path.length);
    async function swipe([x, y], ...stops) {
      const touch = await page.touchscreen.touchStart(x, y);
      for (const stop of stops) await touch.move(stop, y);
      await moveDelivered(page);
      return touch;
    }
    const first = await swipe([5, 500], 60, 115);
    const second = await swipe([200, 300], 280, 380);
    assert.equal(Math.round((await screen.boundingBox()).x), 100);
    for (const x of [60, 30, 20]) await first.move(x, 500);
    await first.end();
    await second.end();
    await settled(page);
    assert.deepEqual([await depth(), (await screen.boundingBox()).x], [1, 0]);
    await (await swipe([5, 500], 100, 350)).end();
    await settled(page);
    assert.equal(await depth(), 0);
  });
});
