import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { DESKTOP, PHONE, settled, transitionOf, useSite } from '../../support/site.js';
import { headings, writeSite, zoomsWith } from './browser.js';
import { steps } from './tutorial-steps.js';

const TOP_BAR = 'nav-screen:last-of-type > nav-bar';
const BACK_BUTTON = `${TOP_BAR} >>> [part~=back]`;

const boxOf = async (page, selector) => (await page.$(selector)).boundingBox();
const sheetBox = (page) => boxOf(page, 'nav-stack >>> [part~=sheet]');
const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent.trim());
const hashOf = (page) => page.evaluate(() => location.hash);

/** Taps with a finger, and returns the name of the transition that follows. */
async function tap(page, selector) {
  const { transition } = await transitionOf(page, () => page.tap(selector));
  return transition;
}

async function drag({ mouse }, from, { right = 0, down = 0 }) {
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(from.x + right, from.y + down, { steps: 6 });
  await mouse.up();
}

async function openPackingList(page) {
  await tap(page, '[param-city=Kyoto]');
  await tap(page, '[to=packing]');
  assert.deepEqual(await headings(page), ['Trips', 'Kyoto', 'Packing list']);
}

describe('the tutorial', () => {
  const open = useSite((folder) => {
    for (const [name, { html, css }] of Object.entries(steps))
      writeSite(join(folder, name), { 'index.html': html, 'style.css': css });
  });

  it('starts with a title on a full-height screen, in the system theme', async (t) => {
    const page = await open(t, '/start/');
    assert.equal(await textOf(page, 'nav-bar >>> [part~=large-title]'), 'Trips');
    assert.equal((await boxOf(page, 'nav-screen')).height, PHONE.height);
    for (const [value, colour] of [
      ['light', 'rgb(0, 0, 0)'],
      ['dark', 'rgb(255, 255, 255)'],
    ]) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      assert.equal(await page.$eval('nav-bar', (bar) => getComputedStyle(bar).color), colour);
    }
  });

  it('slides a city in, and out by the back button or a drag from the edge', async (t) => {
    const page = await open(t, '/list/');
    assert.equal(await tap(page, '[param-city=Lisbon]'), 'slide');
    assert.equal(await textOf(page, 'p'), 'Three days in Lisbon.');
    await tap(page, BACK_BUTTON);
    assert.deepEqual(await headings(page), ['Trips']);

    await tap(page, '[param-city=Oslo]');
    assert.deepEqual(await headings(page), ['Trips', 'Oslo']);
    await transitionOf(page, () => drag(page, { x: 5, y: 400 }, { right: 300 }));
    assert.deepEqual(await headings(page), ['Trips']);
  });

  it('zooms a card into its screen, and back when the banner is dragged down', async (t) => {
    const page = await open(t, '/zoom/');
    assert.equal(await zoomsWith(page, 'Lisbon', () => page.tap('[param-city=Lisbon]')), true);
    assert.deepEqual(await headings(page), ['Trips', 'Lisbon']);

    const banner = centreOf(await boxOf(page, '.banner'));
    assert.equal(await zoomsWith(page, 'Lisbon', () => drag(page, banner, { down: 400 })), true);
    assert.deepEqual(await headings(page), ['Trips']);
  });

  it('opens a sheet at half height, which a drag enlarges', async (t) => {
    const page = await open(t, '/sheet/');
    await openPackingList(page);
    assert.equal(await textOf(page, 'label:last-child'), 'Map of Kyoto');
    const { y } = await sheetBox(page);
    assert.ok(Math.abs(y - PHONE.height / 2) < 30, `The sheet starts at ${y}`);

    await drag(page, centreOf(await boxOf(page, TOP_BAR)), { down: -350 });
    await page.waitForFunction(() => document.querySelector('[name=packing]').detent === 'large');
  });

  it('closes the sheet by its button, a tap outside, a drag down and Escape', async (t) => {
    const page = await open(t, '/sheet/');
    await tap(page, '[param-city=Kyoto]');
    for (const close of [
      () => page.tap(BACK_BUTTON),
      () => page.touchscreen.tap(200, 150),
      async () => drag(page, centreOf(await boxOf(page, TOP_BAR)), { down: 350 }),
      () => page.keyboard.press('Escape'),
    ]) {
      await tap(page, '[to=packing]');
      assert.equal(await textOf(page, BACK_BUTTON), 'Close');
      await transitionOf(page, close);
      assert.deepEqual(await headings(page), ['Trips', 'Kyoto']);
    }
  });

  it('follows the URL through a reload and the Back button', async (t) => {
    const page = await open(t, '/urls/');
    await tap(page, '[param-city=Kyoto]');
    assert.equal(await hashOf(page), '#/trips/Kyoto');
    assert.equal(await page.title(), 'Kyoto');

    await tap(page, '[to=packing]');
    await page.reload();
    await settled(page);
    assert.deepEqual(await headings(page), ['Trips', 'Kyoto', 'Packing list']);

    await transitionOf(page, () => page.goBack());
    assert.deepEqual(await headings(page), ['Trips', 'Kyoto']);
    assert.equal(await zoomsWith(page, 'Kyoto', () => page.goBack()), true);
    assert.deepEqual(await headings(page), ['Trips']);
  });

  it('opens a deep link to the sheet, centred in a wide window, over its trip', async (t) => {
    const page = await open(t, '/urls/#/trips/Oslo/packing', { viewport: DESKTOP });
    assert.deepEqual(await headings(page), ['Trips', 'Oslo', 'Packing list']);
    const box = await sheetBox(page);
    assert.ok(box.x > 0);
    assert.equal(centreOf(box).x, DESKTOP.width / 2);

    await transitionOf(page, () => page.click(BACK_BUTTON));
    assert.deepEqual(await headings(page), ['Trips', 'Oslo']);
    await page.waitForFunction(() => location.hash === '#/trips/Oslo');
  });
});
