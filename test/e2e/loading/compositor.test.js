import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { stack, useChunkedSite } from './network.js';

const CARD = 'width:160px;height:120px;border-radius:16px';
const mark = (tag, style) => `<${tag} match="a" style="background:teal;${style}">A</${tag}>`;
const zoom = (style, more = '') => ({
  root: mark('matched-source', style),
  trip: `transition="zoom" source="a" ${more}`,
});
const pair = (style) => ({
  root: mark('matched-geometry', style),
  content: mark('matched-geometry', 'height:300px'),
});

const MOTIONS = {
  'a zoom': zoom(CARD),
  'a zoom from a square': zoom('width:100px;height:100px'),
  'a zoom from a circle': zoom('width:48px;height:48px;border-radius:50%'),
  'a zoom with no source': { trip: 'transition="zoom"' },
  'a zoom into a sheet': zoom(CARD, 'presentation="sheet"'),
  'a sheet': { trip: 'presentation="sheet"' },
  'a drawer': { trip: 'presentation="drawer"' },
  'a pair with a shadow': pair(`${CARD};box-shadow:0 4px 16px black`),
  'a bar': { root: '<nav-bar display="large"></nav-bar>', content: '<nav-bar></nav-bar>' },
};

/** The reason given for an animation that holds one value, as that which hides a source does. It needs no frames. */
const NO_VISIBLE_CHANGE = 1 << 17;

/** Why Chromium has kept each animation of a push and a pop on the main thread, if it has. */
async function refusals(page) {
  await page.tracing.start({ categories: ['-*', 'blink.animations'] });
  await page.$eval('nav-stack', async (element) => {
    await element.push('trip');
    await element.pop();
  });
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
  const reports = traceEvents
    .filter(({ name }) => name === 'Animation')
    .map(({ args }) => args.data);
  assert.notEqual(reports.length, 0);
  return reports.filter((data) => data?.compositeFailed & ~NO_VISIBLE_CHANGE);
}

describe("Chromium's compositor", () => {
  const visit = useChunkedSite();

  for (const [what, markup] of Object.entries(MOTIONS)) {
    it(`takes every animation of ${what}, on both players`, async (t) => {
      const site = await visit(t, stack(markup));
      await site.settled();
      assert.deepEqual(await refusals(site.page), []);
      await site.page.$eval('nav-stack', (element) => (element.engine = 'flip'));
      assert.deepEqual(await refusals(site.page), []);
    });
  }

  it('refuses a clip that loses its corners, which shows that this can tell', async (t) => {
    const site = await visit(t, stack());
    await site.settled();
    await site.page.$eval('nav-stack', (element) => {
      element.transition = { front: { clipPath: ['inset(40px round 20px)', 'inset(0)'] } };
    });
    assert.notDeepEqual(await refusals(site.page), []);
  });
});
