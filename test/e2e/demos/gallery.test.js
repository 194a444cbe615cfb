import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { difference, pausedIn, picture } from './frames.js';
import { transitionOf, useDemo } from '../../support/site.js';

const SMALL = { width: 360, height: 560 };
const tile = (name) => `.tiles [transition="${name}"]`;
const pop = (page) => page.$eval('nav-stack', (stack) => stack.pop({ animate: false }));
const choose = (page, engine) => page.$eval(`[value=${engine}]`, (input) => input.click());

describe('the gallery', () => {
  const open = useDemo('gallery');

  it('paints every transition alike on both players', async (t) => {
    const page = await open(t, '/gallery/', { viewport: SMALL });
    const names = await page.$$eval('.tiles matched-source', (all) =>
      all.map(({ match }) => match),
    );
    assert.equal(names.length, 22);
    await page.addStyleTag({ content: ':root{--nav-easing:linear} .controls{display:none}' });
    for (const name of names.filter((name) => name !== 'none')) {
      const frames = [];
      for (const engine of ['view-transition', 'flip']) {
        await choose(page, engine);
        const played = await transitionOf(page, async () => {
          const land = await pausedIn(page, () => page.click(tile(name)), 0.4);
          frames.push(await picture(page));
          await land();
        });
        assert.deepEqual(played, { transition: name, engine });
        if (engine === 'flip') frames.push(await picture(page));
        await pop(page);
      }
      const [snapshots, live, atRest] = frames;
      assert.ok(difference(snapshots, live) < 0.02, `${name} differs between the players`);
      assert.ok(difference(live, atRest) > 0.1, `${name} was not caught moving`);
    }
  });

  for (const engine of ['view-transition', 'flip']) {
    it(`darkens the lower screen by a twentieth, half-way through a slide on ${engine}`, async (t) => {
      const page = await open(t, '/gallery/', { viewport: SMALL });
      await page.addStyleTag({
        content:
          ':root{--nav-easing:linear} nav-screen{background:#c8c8c8!important} nav-screen>*{opacity:0}',
      });
      await choose(page, engine);
      const level = async () => (await picture(page, { x: 20, y: 300, width: 1, height: 1 }))[0];
      assert.equal(await level(), 200);
      const land = await pausedIn(page, () => page.click(tile('slide')), 0.5);
      assert.ok(Math.abs((await level()) - 190) <= 1);
      await land();
    });

    it(`paints nothing outside a small stack, on ${engine}`, async (t) => {
      const page = await open(t, '/gallery/', { viewport: SMALL });
      await page.addStyleTag({ content: 'nav-stack{width:220px;height:400px}' });
      await choose(page, engine);
      const outside = () => picture(page, { x: 220, y: 0, width: 140, height: 560 });
      const blank = await outside();
      const land = await pausedIn(page, () => page.click(tile('slide')), 0.1);
      assert.equal(difference(await outside(), blank), 0);
      await land();
    });
  }

  it('takes three seconds in slow motion', async (t) => {
    const page = await open(t, '/gallery/');
    await page.click('[name=slow]');
    await pausedIn(page, () => page.click(tile('zoom')), 0);
    const duration = await page.evaluate(() => window.paused[0].effect.getTiming().duration);
    assert.equal(Math.round(duration), 3000);
  });
});
