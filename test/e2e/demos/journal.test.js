import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { difference, pausedIn, picture } from './frames.js';
import { settled, transitionOf, useServedDemo } from '../../support/site.js';

const card = (id) => `a[href="/journal/trips/${id}"]`;
const ADD_NOTE = 'a[href$="/note"]';

describe('the journal', () => {
  const open = useServedDemo('journal');

  const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);
  const pathnameOf = (page) => page.evaluate(() => location.pathname);

  it('zooms a card into its page, alike on both players', async (t) => {
    const frames = [];
    for (const engine of ['view-transition', 'flip']) {
      const page = await open(t, '/journal/');
      await page.addStyleTag({ content: ':root{--nav-easing:linear}' });
      await page.$eval('nav-stack', (stack, engine) => (stack.engine = engine), engine);
      const played = await transitionOf(page, async () => {
        const land = await pausedIn(page, () => page.click(card('kyoto')), 0.4);
        frames.push(await picture(page));
        await land();
      });
      assert.deepEqual(played, { transition: 'zoom', engine });
      assert.equal(await pathnameOf(page), '/journal/trips/kyoto');
      assert.ok(difference(frames.at(-1), await picture(page)) > 0.1, 'it was not caught moving');
    }
    assert.ok(difference(...frames) < 0.02);
  });

  it('takes a note in a sheet, after an error, and then shows it on the pages beneath', async (t) => {
    const page = await open(t, '/journal/', { allow: /status of 422/ });
    await transitionOf(page, () => page.click(card('lisse')));
    const { transition } = await transitionOf(page, () => page.click(ADD_NOTE));
    assert.equal(transition, 'slide-up');
    await page.click('form button');
    await page.waitForSelector('#problem');
    await page.type('textarea', 'Bring <b>socks</b>');
    await transitionOf(page, () => page.click('form button'));
    assert.equal(await pathnameOf(page), '/journal/trips/lisse');
    assert.equal(await textOf(page, '.notes'), 'Bring <b>socks</b>');

    await transitionOf(page, () => page.goBack());
    assert.equal(await textOf(page, `${card('lisse')} .note`), '1 note');
  });

  it('opens at the form, with the trip behind it', async (t) => {
    const page = await open(t, '/journal/trips/kyoto/note');
    await page.waitForSelector('.cover', { visible: true });
    await settled(page);
    await transitionOf(page, () => page.keyboard.press('Escape'));
    assert.equal(await pathnameOf(page), '/journal/trips/kyoto');
    assert.equal(await page.$('form'), null);
  });

  it('works with script off', async (t) => {
    const page = await open(t, '/journal/');
    await page.setJavaScriptEnabled(false);
    await page.reload();
    const follow = (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
    await follow(card('santorini'));
    await follow(ADD_NOTE);
    await page.type('textarea', 'By train');
    await follow('form button');
    assert.equal(await page.$('nav-stack:defined'), null);
    assert.equal(await textOf(page, '.notes'), 'By train');
  });
});
