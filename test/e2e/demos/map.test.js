import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { DESKTOP, PHONE, settled, useDemo } from '../../support/site.js';

const AXE = fileURLToPath(import.meta.resolve('axe-core/axe.min.js'));

const boxOf = (page, selector) =>
  page.$eval(selector, (one) => one.getBoundingClientRect().toJSON());
const headingsOf = (page) =>
  page.$eval('nav-stack', ({ screens }) => screens.map(({ heading }) => heading));

async function follow(page, selector, hash) {
  // A locator waits until its element has stopped moving.
  await page.locator(selector).click();
  await page.waitForFunction((hash) => location.hash === hash, {}, hash);
  await settled(page);
}

describe('the demo of a map', () => {
  const open = useDemo('map');

  it('pans beneath a sheet, by finger, mouse and wheel', async (t) => {
    const page = await open(t, '/map/#/places/market');
    const offset = () => page.$eval('#map', ({ scrollLeft }) => scrollLeft);
    const pans = async (act) => {
      const before = await offset();
      await act();
      await page.waitForFunction(
        (before) => document.querySelector('#map').scrollLeft > before + 50,
        {},
        before,
      );
    };
    await pans(async () => {
      await page.mouse.move(300, 420);
      await page.mouse.down();
      await page.mouse.move(200, 420, { steps: 4 });
      await page.mouse.up();
    });
    await pans(() => page.mouse.wheel({ deltaX: 100 }));
    await pans(async () => {
      await page.touchscreen.touchStart(300, 420);
      for (const x of [270, 230, 190]) await page.touchscreen.touchMove(x, 420);
      await page.touchscreen.touchEnd();
    });
    assert.deepEqual(await headingsOf(page), ['Alder Bay', 'Fish Market']);
  });

  it('shows one place at a time, whether it is chosen by its pin or in the drawer', async (t) => {
    const page = await open(t, '/map/', { viewport: DESKTOP });
    await follow(page, '.pin[param-id=market]', '#/places/market');
    await follow(page, '.more', '#/places/market/hours');
    await follow(page, '.pin[param-id=museum]', '#/places/museum');
    assert.deepEqual(await headingsOf(page), ['Alder Bay', 'Maritime Museum']);
    await follow(page, '#open-places', '#/places');
    await follow(page, 'nav-screen:last-of-type [param-id=beach]', '#/places/beach');
    assert.deepEqual(await headingsOf(page), ['Alder Bay', 'Long Sands']);
  });

  it('anchors a popover that a URL opens, and Back closes it', async (t) => {
    const page = await open(t, '/map/#/layers', { viewport: DESKTOP });
    const [link, popover] = [
      await boxOf(page, '#open-layers'),
      await boxOf(page, '>>> [part=sheet]'),
    ];
    assert.ok(Math.abs(popover.top - link.bottom - 8) <= 1 && popover.right > link.left);
    await page.click('[name=food]');
    assert.equal(await page.$('.pin .food'), null);
    await page.keyboard.press('Escape');
    await settled(page);
    await follow(page, '#open-layers', '#/layers');
    await page.evaluate(() => history.back());
    await page.waitForFunction(() => document.querySelector('nav-stack').screens.length === 1);
  });

  it('gives a screen reader the map only while the sheet leaves it live', async (t) => {
    const page = await open(t, '/map/#/places/market');
    const hasMap = async () =>
      JSON.stringify(await page.accessibility.snapshot()).includes('"Layers"');
    assert.equal(await hasMap(), true);
    await page.focus('>>> [part=grabber]');
    await page.keyboard.press('End');
    await page.waitForSelector('>>> .pane[inert]');
    assert.equal(await hasMap(), false);
  });

  for (const [scheme, viewport] of [
    ['light', PHONE],
    ['dark', DESKTOP],
  ]) {
    it(`passes axe in ${scheme}`, async (t) => {
      const page = await open(t, '/map/', { viewport });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      await page.addScriptTag({ path: AXE });
      for (const path of [
        [],
        [{ name: 'place', params: { id: 'market' } }],
        ['places'],
        ['layers'],
      ]) {
        const faults = await page.$eval(
          'nav-stack',
          async (stack, path) => {
            await stack.setPath(path, { animate: false });
            const { violations } = await window.axe.run();
            return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
          },
          path,
        );
        assert.deepEqual(faults, []);
      }
    });
  }
});
