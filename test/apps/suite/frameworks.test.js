import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from '../../support/tab.js';
import { click, inScreen, shows, textIn, useViteApp } from './app.js';
import { itNavigates } from './scenarios.js';

for (const name of ['solid', 'preact']) {
  describe(`an app in ${name}`, () => itNavigates(useViteApp(name), { buildsAll: true }));
}

for (const name of ['react', 'vue', 'svelte']) {
  describe(`an app in ${name}`, () => {
    const open = useViteApp(name);
    itNavigates(open, { buildsAll: true });

    it('reads the path inside a screen and outside, and keeps the nodes for other params', async (t) => {
      const page = await open(t);
      await click(page, '#trip');
      await shows(page, '/trips/1', 'Home', 'Trip 1');
      assert.deepEqual([await textIn(page, '#depth', 0), await textIn(page, '#depth')], ['1', '1']);
      const input = await inScreen(page, 'input');
      await click(page, '#day');
      await until(async () => (await textIn(page, '#day')) === 'Day 2');
      assert.ok(await input.evaluate(({ isConnected }) => isConnected));
    });

    it('shows a screen that suspends', async (t) => {
      const page = await open(t);
      await click(page, '#slow');
      await until(async () => (await textIn(page, '#depth', 0)) === '1');
      await page.evaluate(() => window.release('Late'));
      await shows(page, '/', 'Home', 'Late');
    });

    it("passes a screen's error to the boundary around the stack", async (t) => {
      const page = await open(t);
      await click(page, '#broken');
      await page.waitForSelector('[role=alert]::-p-text(expected failure)');
    });
  });
}
