import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { settled } from '../../support/site.js';
import { click, documentOf, expectText, follow, names, onTop, usePages } from './site.js';

const CONTENT = `
  <template>
    <nav-bar></nav-bar><nav-link to="sheet">Another</nav-link><peer-widgets></peer-widgets>
  </template>`;

const STACK = `
  <nav-stack style="--nav-duration: 60ms">
    <nav-screen heading="Root">
      <nav-link to="screen">Screen</nav-link> <nav-link to="sheet">Sheet</nav-link>
    </nav-screen>
    <nav-destination name="screen" heading="Screen">${CONTENT}</nav-destination>
    <nav-destination name="sheet" heading="Sheet" presentation="sheet" detents="medium">
      ${CONTENT}
    </nav-destination>
  </nav-stack>`;

const pageOf = (app) =>
  documentOf(
    '<script type="module" src="/overlays.js"></script>',
    `<div id="app">${app}<a href="#">Imprint</a><div id="toasts"></div></div>`,
  );

const PLACES = {
  'a screen': ['/', 'screen'],
  'a sheet': ['/', 'sheet'],
  'a sheet over a sheet': ['/', 'sheet', 'sheet'],
  'a sheet in tabs': ['/tabs.html', 'sheet'],
};

const focusOn = (page, selector) =>
  page.waitForFunction((selector) => document.activeElement.matches(selector), {}, selector);
const gone = (page, selector) => page.waitForSelector(selector, { hidden: true });

/** All that a screen reader can find. */
const spoken = async (page) =>
  JSON.stringify(await page.accessibility.snapshot({ interestingOnly: false }), [
    'name',
    'children',
  ]);

describe('overlays that render into the body', () => {
  const tabs = `<nav-tabs><nav-tab name="a" badge="1">${STACK}</nav-tab><nav-tab name="b"></nav-tab></nav-tabs>`;
  const open = usePages({ 'index.html': pageOf(STACK), 'tabs.html': pageOf(tabs) }, 'overlays.jsx');

  for (const [place, [url, ...path]] of Object.entries(PLACES)) {
    const isSheet = path[0] === 'sheet';

    async function arrive(t) {
      const page = await open(t, url);
      page.setDefaultTimeout(15_000);
      for (const name of path) await follow(page, name);
      return page;
    }

    async function expectEscapeToReachTheStack(page) {
      assert.deepEqual(await names(page), path);
      await page.keyboard.press('Escape');
      await settled(page);
      assert.deepEqual(await names(page), isSheet ? path.slice(1) : path);
    }

    it(`Radix Select takes clicks, keys and the first Escape in ${place}`, async (t) => {
      const page = await arrive(t);
      const trigger = onTop('.select');
      await click(page, trigger);
      await focusOn(page, '.Apple');
      assert.match(await spoken(page), /Plum/);
      await page.keyboard.press('ArrowDown');
      await focusOn(page, '.Pear');
      await page.keyboard.press('Enter');
      await expectText(page, trigger, 'Pear');
      await focusOn(page, trigger);

      await page.keyboard.press('Enter');
      await focusOn(page, '.Pear');
      await click(page, '.Plum');
      await expectText(page, trigger, 'Plum');

      await click(page, trigger);
      await focusOn(page, '.Plum');
      await page.mouse.click(300, 150);
      await gone(page, '.Plum');

      await click(page, trigger);
      await focusOn(page, '.Plum');
      await page.keyboard.press('Escape');
      await focusOn(page, trigger);
      await expectEscapeToReachTheStack(page);
    });

    it(`Radix Popover takes clicks, typing, Tab and the first Escape in ${place}`, async (t) => {
      const page = await arrive(t);
      await click(page, onTop('.popover'));
      await focusOn(page, '#first');
      await click(page, '#second');
      await page.keyboard.type('Hi');
      assert.equal(await page.$eval('#second', ({ value }) => value), 'Hi');
      await page.keyboard.press('Tab');
      await focusOn(page, '#first');
      await page.keyboard.press('Escape');
      await focusOn(page, onTop('.popover'));
      await expectEscapeToReachTheStack(page);
    });

    it(`a sonner toast is announced and takes a click in ${place}`, async (t) => {
      const page = await arrive(t);
      await click(page, onTop('.save'));
      await page.waitForSelector('[data-sonner-toast][data-mounted=true]');
      const text = await spoken(page);
      assert.match(text, /Saved/);
      assert.equal(/Imprint|"Root"/.test(text), !isSheet, 'the page behind is read');
      await page.waitForFunction(() => {
        const toast = document.querySelector('[data-sonner-toast]');
        return toast.getAnimations().length === 0;
      });
      await click(page, '[data-sonner-toast] [data-action]');
      await expectText(page, onTop('.status'), 'Undone');
      await expectEscapeToReachTheStack(page);
    });
  }
});
