import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pausedIn, resume, seek } from './frameworks/pausing.js';
import { settled, transitionOf, useDemo } from '../../support/site.js';

const FRAMEWORKS = ['lit', 'react', 'vue', 'svelte'];
const STACK = '>>> nav-stack';
const card = (title) => `>>> .shelf [param-title="${title}"]`;

const texts = (page, selector) =>
  page.$$eval(`>>> ${selector}`, (all) => all.map(({ textContent }) => textContent.trim()));

/** A framework renders in its own time, so this samples the texts once a frame until they match. */
async function shows(page, selector, expected) {
  const deadline = Date.now() + 20_000;
  while (`${await texts(page, selector)}` !== `${expected}` && Date.now() < deadline)
    await page.evaluate(() => new Promise(requestAnimationFrame));
  assert.deepEqual(await texts(page, selector), expected);
}

const titlesOnPath = (page) =>
  page.$eval(STACK, ({ path }) => path.map(({ params }) => params.title));
const corner = async (page, selector) => (await page.$(selector)).boundingBox();

describe('the app in', () => {
  const open = useDemo(...FRAMEWORKS.map((name) => `frameworks/${name}`));

  for (const name of FRAMEWORKS) {
    describe(name, () => {
      async function openRecord(t, title) {
        const page = await open(t, `/frameworks/${name}/`);
        await transitionOf(page, () => page.click(card(title)));
        return page;
      }
      const next = (page) => transitionOf(page, () => page.click('>>> nav-link[slot=trailing]'));

      it('has rendered a screen by the time that it zooms in, and hears of the end', async (t) => {
        const page = await open(t, `/frameworks/${name}/`);
        await page.$eval(STACK, (stack) =>
          stack.addEventListener('nav-transition-start', () => {
            const screen = stack.screens[1];
            window.atStart = (
              screen.firstElementChild?.shadowRoot?.querySelector('.tracks') ?? screen
            ).textContent;
          }),
        );
        const played = await transitionOf(page, () => page.click(card('Undertow')));
        assert.deepEqual(played, { transition: 'zoom', engine: 'view-transition' });
        assert.match(await page.evaluate(() => window.atStart), /Slack Water/);
        await shows(page, '#heard', ['zoom']);
      });

      it("keeps each screen's own state", async (t) => {
        const page = await openRecord(t, 'Undertow');
        await page.click('>>> [name=play]');
        await next(page);
        await shows(page, '[name=play]', ['Plays: 1', 'Plays: 0']);
        await transitionOf(page, () => page.$eval(STACK, (stack) => stack.pop()));
        await page.click('>>> [name=play]');
        await shows(page, '[name=play]', ['Plays: 2']);
      });

      it('updates a screen in place after setParams', async (t) => {
        const page = await openRecord(t, 'Undertow');
        await page.click('>>> [name=play]');
        const button = await page.$('>>> [name=play]');
        await page.$eval(STACK, (stack) => stack.setParams({ title: 'Night Bus' }));
        await shows(page, 'footer button', ['Records', 'Night Bus']);
        await shows(page, '[name=play]', ['Plays: 1']);
        assert.ok(await button.evaluate((element) => element.matches(':focus')));
        assert.doesNotMatch(`${await texts(page, '.tracks')}`, /Slack Water|^$/);
      });

      it('binds the path both ways', async (t) => {
        const page = await openRecord(t, 'Undertow');
        await next(page);
        await shows(page, 'footer button', ['Records', 'Undertow', 'Night Bus']);
        await transitionOf(page, () => page.click('>>> footer button:nth-child(2)'));
        assert.deepEqual(await titlesOnPath(page), ['Undertow']);
        await transitionOf(page, () => page.click('>>> footer button'));
        await transitionOf(page, () => page.click('>>> button[slot=trailing]'));
        const titles = await titlesOnPath(page);
        assert.equal(titles.length, 1);
        await shows(page, 'footer button', ['Records', ...titles]);
        await shows(page, '#mounted', ['1']);
      });

      it('reorders the list through its context, and zooms back to the new place', async (t) => {
        const page = await open(t, `/frameworks/${name}/`);
        const first = await corner(page, card('Low Sun'));
        await transitionOf(page, () => page.click(card('Orchard')));
        await page.click('>>> [name=favourite]');
        await shows(page, '[aria-pressed=true]', ['Favourite']);
        await shows(page, '.shelf nav-link:first-of-type .favourite', ['Orchard']);

        // FLIP moves the live screen, which can be measured.
        await page.$eval(STACK, (stack) => (stack.engine = 'flip'));
        await pausedIn(page, () => page.click('>>> footer button'));
        const back = await page.evaluate(() => window.held[0].playbackRate < 0);
        await seek(page, back ? 0.001 : 0.999);
        const landed = await corner(page, '>>> nav-screen[slot]');
        for (const side of ['x', 'y', 'width'])
          assert.ok(
            Math.abs(landed[side] - first[side]) < 1,
            `${side}: ${landed[side]} for ${first[side]}`,
          );
      });

      it('unmounts a screen only once it has animated out', async (t) => {
        const page = await openRecord(t, 'Undertow');
        await pausedIn(page, () => page.click('>>> footer button'));
        await seek(page, 0.5);
        await shows(page, 'footer button', ['Records']);
        assert.deepEqual(await texts(page, '#mounted'), ['1']);
        assert.deepEqual(await texts(page, '.tracks li'), ['Slack Water', 'Kelp', 'Ebb']);
        await resume(page);
        await settled(page);
        await shows(page, '#mounted', ['0']);
        assert.deepEqual(await texts(page, '.tracks li'), []);
      });
    });
  }
});
