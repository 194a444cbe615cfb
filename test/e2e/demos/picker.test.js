import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { settled, useDemo } from '../../support/site.js';

describe('the demo of a picker', () => {
  const open = useDemo('picker');

  async function openCalendar(t) {
    const page = await open(t, '/picker/');
    await page.click('#book');
    await settled(page);
    await page.click('day-picker button');
    await page.waitForSelector('body > .calendar :focus');
    return page;
  }

  const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);
  const depthOf = (page) => page.$eval('nav-stack', ({ path }) => path.length);

  it('books the day that is clicked in the calendar', async (t) => {
    const page = await openCalendar(t);
    const day = await page.$eval('.calendar > :last-child', ({ ariaLabel }) => ariaLabel);
    await page.click('.calendar > :last-child');
    assert.equal(await textOf(page, '#toasts'), `There are free tables on ${day}`);
    await page.click('form .primary');
    await page.waitForSelector('#bookings li');
    assert.deepEqual(
      [await textOf(page, '#bookings'), await depthOf(page)],
      [`${day}, table for 2`, 0],
    );
  });

  it('closes the calendar on Escape, and then the sheet', async (t) => {
    const page = await openCalendar(t);
    await page.keyboard.press('Escape');
    assert.deepEqual([await page.$('.calendar'), await depthOf(page)], [null, 1]);
    await page.keyboard.press('Escape');
    await settled(page);
    assert.deepEqual([await textOf(page, '#bookings'), await depthOf(page)], ['', 0]);
  });
});
