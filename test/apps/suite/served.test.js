import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from '../../support/tab.js';
import { click, shows, textIn } from './app.js';
import { useDevServer } from './dev-server.js';

/** The modules that have the trip's screen and the stack. */
const APPS = {
  react: ['Trip.jsx', 'App.jsx'],
  vue: ['Trip.vue', 'App.vue'],
  svelte: ['Trip.svelte', 'App.svelte'],
  'react-router': ['pages.jsx'],
  'vue-router': ['Trip.vue'],
};

for (const [name, [trip, app]] of Object.entries(APPS)) {
  describe(`an app in ${name}, on a development server that renders it`, () => {
    const { open, edit } = useDevServer(name);
    const hasOutlet = name.endsWith('router');

    it('hydrates a deep link', async (t) => {
      const page = await open(t, '/trips/5');
      await shows(page, '/trips/5', hasOutlet ? '' : 'Home', 'Trip 5');
      const html = (await (await fetch(page.url())).text()).replace(/<!--.*?-->/g, '');
      assert.match(html, hasOutlet ? /<nav-screen current.*<h1>Trip 5</s : /<h1>Home</);
      const isAdopted = await page.$eval('nav-stack', ({ screens }) =>
        screens.at(-1).hasAttribute('current'),
      );
      assert.equal(isAdopted, hasOutlet);
      await page.$eval('nav-stack', (stack) => stack.pop());
      await shows(page, '/', 'Home');
    });

    it('keeps the stack through a hot reload', async (t) => {
      const page = await open(t);
      await click(page, '#trip');
      await shows(page, '/trips/1', 'Home', 'Trip 1');
      await click(page, '#next');
      await shows(page, '/trips/2', 'Home', 'Trip 1', 'Trip 2');
      await page.evaluate(() => (window.isSamePage = true));
      await edit(trip, 'Note', 'Memo');
      const labelIn = (at) => textIn(page, 'label:has(input:not([type]))', at);
      await until(async () => /Memo/.test(await labelIn(-1)));
      assert.match(await labelIn(1), /Memo/);
      if (app) await edit(app, '>Home<', '>Start<');
      const root = app ? 'Start' : 'Home';
      await shows(page, '/trips/2', root, 'Trip 1', 'Trip 2');
      await page.evaluate(() => history.back());
      await shows(page, '/trips/1', root, 'Trip 1');
      assert.ok(await page.evaluate(() => window.isSamePage));
    });
  });
}
