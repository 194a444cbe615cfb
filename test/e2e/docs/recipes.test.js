import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { settled, transitionOf } from '../../support/site.js';
import { headings, useExamples } from './browser.js';
import { exampleAt } from './pages.js';

describe('the recipe for', () => {
  const show = useExamples();
  const open = (t, file) => show(t, exampleAt('docs/recipes.md', file));

  for (const [link, after] of [
    ['sign-in', ['Home']],
    ['orders', ['Home', 'Orders']],
  ]) {
    it(`signing in leads from the link to ${link}, through the form, to ${after.at(-1)}`, async (t) => {
      const page = await open(t, 'sign-in.html');
      await transitionOf(page, () => page.click(`[to=${link}]`));
      assert.deepEqual(await headings(page), ['Welcome', 'Sign in']);
      await transitionOf(page, () => page.keyboard.type('me@example.com\n'));
      assert.deepEqual(await headings(page), after);
    });
  }

  it('a coordinator books through a sheet', async (t) => {
    const page = await open(t, 'booking.html');
    await transitionOf(page, () => page.click('#book'));
    await page.click('#add');
    await transitionOf(page, () => page.click('#confirm'));
    await settled(page);
    assert.deepEqual(await headings(page), ['Kyoto', 'Ticket']);
    assert.equal(await page.$eval('p', ({ textContent }) => textContent), '2 for kyoto');
  });

  it('a hero overlay flies open, and back on Escape', async (t) => {
    const page = await open(t, 'hero.html');
    await page.evaluate(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (...args) {
        return (window.flight = animate.apply(this, args));
      };
    });
    const flies = async (act) => {
      await page.evaluate(() => (window.flight = undefined));
      await act();
      await page.waitForFunction(() => /finished|idle/.test(window.flight?.playState));
      return page.$eval('dialog', ({ open }) => open);
    };
    assert.equal(await flies(() => page.click('#open')), true);
    assert.equal(await flies(() => page.keyboard.press('Escape')), false);
    assert.equal(await page.evaluate(() => document.activeElement.id), 'open');
  });

  it('a custom transition plays it', async (t) => {
    const page = await open(t, 'deal.html');
    const { transition } = await transitionOf(page, () => page.click('[to=card]'));
    assert.equal(transition, 'deal');
  });
});
