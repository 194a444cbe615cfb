import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { difference, pausedIn, picture } from './frames.js';
import { transitionOf, useDemo } from '../../support/site.js';

const atRest = (page) => page.waitForFunction(() => !document.querySelector(':root > [popover]'));
const boxOf = (page, selector) =>
  page.$eval(selector, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map(Math.round);
  });

describe('the matching page', () => {
  const open = useDemo('matching');

  async function openOn(t, engine) {
    const page = await open(t, '/matching/');
    await page.$$eval('img', (images) => Promise.all(images.map((image) => image.decode())));
    // The switches change colour by a CSS transition of their own, which isn't paused.
    await page.addStyleTag({ content: '.segments{opacity:0}' });
    await page.click(`[value=${engine}]`);
    return page;
  }

  for (const engine of ['view-transition', 'flip']) {
    for (const [what, selector] of Object.entries({
      'the grid becomes a list': '[value=List]',
      'a postcard opens': '#lisse',
      'a place is pushed': '[param-id=kyoto]',
    })) {
      it(`starts from the old picture and ends on the new when ${what}, on ${engine}`, async (t) => {
        for (const fraction of [0, 0.999]) {
          const page = await openOn(t, engine);
          const before = await picture(page);
          const land = await pausedIn(page, () => page.click(selector), fraction);
          const moving = await picture(page);
          await land();
          const after = await picture(page);
          assert.ok(difference(before, after) > 0.05, 'nothing changed');
          assert.ok(
            difference(moving, fraction ? after : before) < 0.01,
            `it jumps at ${fraction}`,
          );
        }
      });
    }
  }

  it('closes a postcard with Escape, and gives focus back to its thumbnail', async (t) => {
    const page = await openOn(t, 'auto');
    await page.click('#lisse');
    await page.waitForSelector('dialog:modal');
    await page.keyboard.press('Escape');
    await page.waitForFunction(() => document.activeElement.id === 'lisse');
    assert.equal(await page.$('dialog'), null);
  });

  it('moves the pill to the season that is chosen', async (t) => {
    const page = await openOn(t, 'auto');
    await page.click('.chips button:last-child');
    await atRest(page);
    assert.deepEqual(await boxOf(page, '[follower]'), await boxOf(page, 'button [match=Winter]'));
  });

  it('animates the packing list by itself, and keeps focus in it', async (t) => {
    const page = await openOn(t, 'auto');
    await page.focus('[match=Passport] button');
    const before = await boxOf(page, '[match=Tickets]');
    const land = await pausedIn(page, () => page.keyboard.press('Enter'), 0);
    assert.deepEqual(await boxOf(page, '[match=Tickets]'), before);
    await land();
    assert.ok((await boxOf(page, '[match=Tickets]'))[0] < before[0]);
    assert.ok(await page.$('[match=Tickets] :focus'));
  });

  it('returns from a place', async (t) => {
    const page = await openOn(t, 'auto');
    await transitionOf(page, () => page.click('[param-id=kyoto]'));
    await transitionOf(page, () => page.click('nav-screen:last-of-type nav-bar >>> button'));
    assert.equal(await page.$('.place'), null);
  });
});
