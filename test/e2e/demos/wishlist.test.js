import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { DESKTOP, PHONE, transitionOf, useDemo } from '../../support/site.js';
import { until } from '../../support/tab.js';
import {
  BACK,
  addressIs,
  arrive,
  atRest,
  card,
  chooseTab,
  click,
  done,
  headings,
  press,
  reload,
  swipe,
  texts,
  toDo,
  topScreen,
  type,
  violations,
} from './wishlist.js';

const ADD = 'button[aria-label="Add a trip"]';
const NAME = 'input[name="name"]';
const tick = (page) => click(page, '[aria-label="To do"] input');
const badge = (page) => page.$eval('nav-tab[name="goals"]', (tab) => String(tab.badge));
const valueOf = async (page, selector) =>
  (await topScreen(page)).$eval(selector, ({ value }) => value);

describe('the wishlist', () => {
  const open = useDemo('.');

  describe('trips', () => {
    for (const [device, viewport] of Object.entries({ phone: PHONE, desktop: DESKTOP })) {
      it(`zooms a card in a seasonal row into its trip and back, on a ${device}`, async (t) => {
        const page = await open(t, '/', { viewport });
        assert.deepEqual(await texts(page, '.season h2'), ['Spring', 'Summer', 'Autumn', 'Winter']);
        const forth = await transitionOf(page, () => click(page, `.autumn ${card('vermont')}`));
        assert.deepEqual(await headings(page), ['Trips', 'Vermont']);
        await addressIs(page, '#/trips/vermont');
        const back = await transitionOf(page, () => click(page, BACK));
        assert.deepEqual(await headings(page), ['Trips']);
        assert.deepEqual([forth.transition, back.transition], ['zoom', 'zoom']);
      });
    }

    it('goes back with a swipe from the edge, but only scrolls a row that is swiped', async (t) => {
      const page = await open(t);
      await swipe(page, [340, 280], [60, 280]);
      await page.waitForFunction(() => document.querySelector('.spring .row').scrollLeft > 200);
      assert.deepEqual(await headings(page), ['Trips']);
      await click(page, card('santorini'));
      await swipe(page, [8, 300], [360, 320]);
      await arrive(page, 'Trips');
    });

    it('keeps a stack in each tab', async (t) => {
      const page = await open(t, '/#/trips/kyoto');
      await chooseTab(page, 'Goals');
      await click(page, card('explorer'));
      await click(page, card('lisse'));
      await chooseTab(page, 'Search');
      await click(page, card('sahara'));
      assert.deepEqual(await headings(page), ['Search', 'Sahara']);
      await chooseTab(page, 'Goals');
      assert.deepEqual(await headings(page), ['Goals', 'Explorer', 'Lisse']);
      await chooseTab(page, 'Trips');
      assert.deepEqual(await headings(page), ['Trips', 'Kyoto']);
    });

    it('finds trips by country and by activity, and says when there are none', async (t) => {
      const page = await open(t, '/#/search');
      await type(page, 'input', 'turkiye');
      assert.deepEqual(await texts(page, '.caption b'), ['Cappadocia']);
      await click(page, 'button::-p-text(Kayak)');
      assert.deepEqual(await texts(page, '.caption b'), ['Lofoten', 'Ha Long Bay']);
      await type(page, 'input', 'zzz');
      assert.deepEqual(await texts(page, '.caption b, .empty:not([hidden]) h2'), ['Uncharted']);
    });

    it('removes a trip once that is confirmed', async (t) => {
      const page = await open(t, '/#/trips/kyoto');
      await click(page, '[to="remove-trip"]');
      await click(page, '.primary');
      await page.waitForFunction((kyoto) => !document.querySelector(kyoto), {}, card('kyoto'));
      assert.deepEqual(await texts(page, '.spring .caption b'), ['Cappadocia', 'Lisse']);
    });

    it('loads nothing from another host', async (t) => {
      const page = await open(t);
      const origins = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => new URL(name).origin),
      );
      assert.deepEqual([...new Set(origins)], [new URL(page.url()).origin]);
    });

    it('scrolls to the other demos, and still navigates afterwards', async (t) => {
      const page = await open(t);
      await page.click('a[href="#demos"]');
      await page.waitForFunction(
        () => document.querySelector('#demos').getBoundingClientRect().bottom < innerHeight,
      );
      await click(page, card('lapland'));
      await page.goBack();
      await arrive(page, 'Trips');
      await reload(page);
      assert.deepEqual(await headings(page), ['Trips']);
    });
  });

  describe('at other widths', () => {
    const TABLET = { width: 820, height: 1180, hasTouch: true };
    const layoutOf = (page) =>
      page.evaluate(() => ({
        sidebar: !!document.querySelector('nav-tabs:state(sidebar)'),
        screens: [...document.querySelectorAll('nav-tab:state(selected) nav-screen')]
          .filter((screen) => screen.checkVisibility())
          .map(({ heading }) => heading),
      }));

    it('declares each destination once', async (t) => {
      const names = await (
        await open(t)
      ).$$eval('nav-destination', (all) => all.map(({ name }) => name));
      assert.deepEqual(names, [...new Set(names)]);
    });

    it('has columns on a tablet and a sidebar too on a desktop, with the same path', async (t) => {
      const page = await open(t, '/#/search');
      await type(page, 'nav-bar input', 'japan');
      await click(page, card('kyoto'));
      for (const [viewport, sidebar, ...screens] of [
        [TABLET, false, 'Search', 'Kyoto'],
        [{ ...DESKTOP, hasTouch: true }, true, 'Search', 'Kyoto'],
        [PHONE, false, 'Kyoto'],
      ]) {
        await page.setViewport(viewport);
        const wanted = JSON.stringify({ sidebar, screens });
        await until(async () => JSON.stringify(await layoutOf(page)) === wanted);
        assert.deepEqual(await headings(page), ['Search', 'Kyoto']);
        assert.equal(await page.$eval('search-page input', ({ value }) => value), 'japan');
      }
    });

    it('shows the chosen goal beside the list, where axe finds no fault', async (t) => {
      const page = await open(t, '/#/goals/explorer', { viewport: DESKTOP });
      await page.click(card('finisher'));
      await arrive(page, 'Goals', 'Finisher');
      assert.equal(await page.$eval('.goal[aria-current] b', (one) => one.textContent), 'Finisher');
      assert.deepEqual(await violations(page), []);
    });
  });

  describe('activities and goals', () => {
    it('flies a ticked activity down to the done ones', async (t) => {
      const page = await open(t, '/#/trips/kyoto', { viewport: DESKTOP });
      const [first, ...others] = await toDo(page);
      const devtools = await page.createCDPSession();
      await devtools.send('Animation.setPlaybackRate', { playbackRate: 0 });
      const row = await page.$('activity-list [match="kyoto-1"]');
      const before = (await row.boundingBox()).y;
      await page.click('[aria-label="To do"] input');
      await page.waitForFunction((row) => row.getAnimations().length, {}, row);
      // It has skipped the frame in which nothing would move.
      await row.evaluate((row) => row.getAnimations().forEach((one) => (one.currentTime = 0)));
      assert.ok(
        Math.abs((await row.boundingBox()).y - before) < 1,
        'the next row starts where it was',
      );
      await devtools.send('Animation.setPlaybackRate', { playbackRate: 1 });
      await atRest(page);
      assert.ok((await row.boundingBox()).y < before - 40, 'and ends in the gap');
      assert.deepEqual(await toDo(page), others);
      assert.ok((await done(page)).includes(first));
    });

    it('adds an activity as plain text, and deletes one', async (t) => {
      const page = await open(t, '/#/trips/zermatt');
      const [, ...others] = await toDo(page);
      await type(page, 'input[name="activity"]', '<b>Sledge</b>\n  \n');
      await click(page, 'button[aria-label^="Delete"]');
      assert.deepEqual(await toDo(page), [...others, '<b>Sledge</b>']);
    });

    it('works from the keyboard, and keeps the focus as rows move', async (t) => {
      const page = await open(t, '/', { viewport: DESKTOP });
      const tabTo = async (selector) => {
        for (let left = 12; left > 0; left--) {
          await page.keyboard.press('Tab');
          if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector))
            return;
        }
        assert.fail(`Tab never reached ${selector}`);
      };
      await tabTo(card('cappadocia'));
      await press(page, 'Enter');
      const all = await toDo(page);
      await tabTo('[type="checkbox"]');
      await press(page, 'Space');
      assert.deepEqual(await done(page), [all[0]]);
      await press(page, 'Space');
      await tabTo('button');
      await press(page, 'Enter');
      await press(page, 'Space');
      assert.deepEqual([await toDo(page), await done(page)], [all.slice(2), [all[1]]]);
    });

    it('earns a goal by finishing a trip, and leads to it', async (t) => {
      const page = await open(t, '/#/trips/lisse');
      assert.equal(await badge(page), '');
      // The announcement would leave before a slow machine had clicked it.
      await page.addStyleTag({ content: '.toast { animation: none }' });
      await tick(page);
      assert.equal(await badge(page), '1');
      await page.click('.toast');
      await arrive(page, 'Goals', 'Finisher');
      assert.deepEqual(await texts(page, '.award small'), ['Earned']);
      assert.equal(await badge(page), '');
    });

    it('takes a goal back when its activity is unticked', async (t) => {
      const page = await open(t, '/#/trips/lisse');
      await page.addStyleTag({ content: '.toast { animation: none }' });
      await tick(page);
      assert.ok(await page.$('.toast'));
      await click(page, '[aria-label="Done"] input');
      assert.deepEqual([await badge(page), await page.$('.toast')], ['', null]);
    });
  });

  describe('a new trip', () => {
    it('zooms out of the add button, and comes back as a card that has the focus', async (t) => {
      const page = await open(t);
      assert.equal((await transitionOf(page, () => click(page, ADD))).transition, 'zoom');
      await click(page, 'input[value="winter"]');
      await type(page, NAME, 'Palawan\n');
      await arrive(page, 'Trips');
      await page.waitForFunction(() => {
        const { top, bottom } = document.activeElement.getBoundingClientRect();
        return (
          document.activeElement.matches('.winter nav-link') && top > 0 && bottom < innerHeight
        );
      });
      assert.deepEqual(await texts(page, 'nav-link:focus-within b'), ['Palawan']);
      assert.equal((await texts(page, '.card')).length, 13);
    });

    it('adds one trip for a double click, though the add button is right beneath', async (t) => {
      const page = await open(t);
      await click(page, ADD);
      await type(page, NAME, 'Palawan');
      await page.click('new-trip-page nav-bar button', { count: 2 });
      await atRest(page);
      assert.deepEqual(await headings(page), ['Trips']);
      assert.equal((await texts(page, '.card')).length, 13);
    });

    it('closes without a question while nothing is edited', async (t) => {
      const page = await open(t);
      await click(page, ADD);
      await press(page, 'Escape');
      assert.deepEqual(await headings(page), ['Trips']);
    });

    const WAYS_OUT = {
      Cancel: (page) => click(page, '[action="dismiss"]'),
      Escape: (page) => press(page, 'Escape'),
      'the backdrop': (page) => page.mouse.click(20, 400),
      'a swipe down': (page) => swipe(page, [130, 40], [130, 800]),
      'the browser’s Back': (page) => page.evaluate(() => history.back()),
    };
    for (const [way, leave] of Object.entries(WAYS_OUT)) {
      it(`asks before ${way} loses an edit`, async (t) => {
        const page = await open(t, '/', { viewport: way === 'the backdrop' ? DESKTOP : PHONE });
        await click(page, ADD);
        await type(page, NAME, 'Palawan');
        await leave(page);
        await arrive(page, 'Trips', 'New trip', 'Discard this trip?');
        await click(page, '[action="dismiss"]');
        assert.equal(await valueOf(page, NAME), 'Palawan');
        await addressIs(page, '#/trips/new');

        await leave(page);
        await arrive(page, 'Trips', 'New trip', 'Discard this trip?');
        await click(page, '.primary');
        assert.deepEqual(await headings(page), ['Trips']);
        await click(page, ADD);
        assert.equal(await valueOf(page, NAME), '');
      });
    }
  });

  for (const value of ['light', 'dark']) {
    it(`has no screen that axe finds fault with, in the ${value}`, async (t) => {
      const page = await open(t);
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      const found = await violations(page);
      for (const step of [
        () => click(page, ADD),
        () => press(page, 'Escape').then(() => click(page, card('kyoto'))),
        () => click(page, '[to="remove-trip"]'),
        () => press(page, 'Escape').then(() => chooseTab(page, 'Goals')),
        () => click(page, card('explorer')),
        () => chooseTab(page, 'Search'),
      ]) {
        await step();
        found.push(...(await violations(page)));
      }
      assert.deepEqual([...new Set(found)], []);
    });
  }

  describe('links and reloads', () => {
    it('opens each deep link in its tab', async (t) => {
      for (const [address, ...wanted] of [
        ['/trips/halong', 'Trips', 'Ha Long Bay'],
        ['/trips/new', 'Trips', 'New trip'],
        ['/goals/explorer', 'Goals', 'Explorer'],
        ['/search', 'Search'],
        ['/trips/atlantis', 'Trips', 'Not found'],
        ['/no/such/page', 'Trips', 'Not found'],
      ]) {
        assert.deepEqual(await headings(await open(t, `/#${address}`)), wanted);
      }
    });

    it('still has every stack, tick and search after a reload', async (t) => {
      const page = await open(t, '/#/trips/kyoto');
      await tick(page);
      const ticked = await done(page);
      await chooseTab(page, 'Search');
      await type(page, 'input', 'fondue');
      await click(page, card('zermatt'));
      await reload(page);
      assert.deepEqual(await headings(page), ['Search', 'Zermatt']);
      await click(page, BACK);
      assert.deepEqual(await texts(page, '.caption b'), ['Zermatt']);
      await chooseTab(page, 'Trips');
      assert.deepEqual(await done(page), ticked);
    });

    it('still has a half-written trip after a reload, and can add it', async (t) => {
      const page = await open(t);
      await click(page, ADD);
      await type(page, NAME, 'Palawan');
      await reload(page);
      await click(page, 'nav-bar button');
      await reload(page);
      assert.equal((await texts(page, '.spring .caption b'))[0], 'Palawan');
    });

    it('starts afresh from damaged data', async (t) => {
      const page = await open(t);
      await page.evaluate(() => localStorage.setItem('wishlist-data', '{"trips":[null'));
      await reload(page);
      assert.equal((await texts(page, '.card')).length, 12);
    });
  });
});
