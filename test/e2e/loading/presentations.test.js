import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { DESKTOP } from '../../support/site.js';
import { stack, useChunkedSite } from './network.js';

const CHUNKS = { drawer: 'drawers', popover: 'popovers' };

const markupFor = (presentation) =>
  stack({ trip: `presentation="${presentation}"`, content: '<p>Temples</p>' });
const fetchedOf = (site) => site.fetched().filter((name) => Object.values(CHUNKS).includes(name));
const panelOf = ({ page }) =>
  page.$eval('>>> [part=sheet]', (panel) => panel.getBoundingClientRect().toJSON());

describe('the code for drawers and popovers', () => {
  const visit = useChunkedSite();

  it('is not fetched for a plain sheet', async (t) => {
    const site = await visit(t, markupFor('sheet'));
    await site.page.click('#kyoto');
    await site.headings(2);
    await site.settled();
    assert.deepEqual(fetchedOf(site), []);
  });

  for (const [presentation, chunk] of Object.entries(CHUNKS)) {
    it(`is waited for by a ${presentation}, which fetches only its own`, async (t) => {
      const site = await visit(t, markupFor(presentation), { hold: (name) => name === chunk });
      await site.page.setViewport({ ...DESKTOP, hasTouch: true });
      await site.page.click('#kyoto');
      await site.release();
      await site.headings(2);
      assert.deepEqual(await site.played(), [`${presentation} by flip`]);
      assert.deepEqual(fetchedOf(site), [chunk]);
      const { x, y, width } = await panelOf(site);
      assert.ok(width === 320 && x < 20 && y < 60, `it is ${width} px wide, at ${x}, ${y}`);
    });

    it(`leaves a ${presentation} a plain sheet if it fails`, async (t) => {
      const site = await visit(t, markupFor(presentation), { fail: [chunk] });
      await site.page.click('#kyoto');
      await site.headings(2);
      const errors = await site.errors();
      assert.equal(errors.length, 1);
      assert.ok(errors[0].startsWith(`<nav-stack>: could not load ${chunk}`), errors[0]);
      assert.deepEqual(await site.played(), ['slide-up by flip']);
    });
  }
});
