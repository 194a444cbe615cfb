import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { stack, tabs, useChunkedSite } from './network.js';

const LONG = '<nav-bar large></nav-bar><p id="long" style="height: 3000px">Text</p>';
const SHEET = `<nav-destination name="sheet" presentation="sheet" detents="medium large">
  <template>${LONG}</template></nav-destination>`;

/** Collects what the page logs and what the browser logs about it, at every level. */
async function listen(page) {
  const messages = [];
  const session = await page.createCDPSession();
  session.on('Log.entryAdded', ({ entry }) => messages.push(entry.text));
  session.on('Runtime.consoleAPICalled', ({ args }) => messages.push(args[0]?.value));
  await Promise.all([session.send('Log.enable'), session.send('Runtime.enable')]);
  return messages;
}

describe('the console', () => {
  const visit = useChunkedSite();

  for (const engine of ['view-transition', 'flip']) {
    it(`stays empty through pushes, pops, a sheet, tabs and a reload (${engine})`, async (t) => {
      const travel = stack({
        attributes: `engine="${engine}" keep="1"`,
        root: LONG,
        trip: 'route="/trips/:id" preload',
        content: LONG,
        more: SHEET,
      });
      const markup = tabs('history="path" persist="app" selected="travel"', travel);
      const { page, settled, headings } = await visit(t, markup);
      const messages = await listen(page);
      const run = async (selector, action) => {
        await page.$eval(selector, action);
        await settled();
      };
      await settled();
      await page.tap('#kyoto');
      await headings(2);
      await run('nav-stack', ({ screens }) => screens.at(-1).scrollTo(0, 500));
      await run('nav-stack', (stack) => stack.push({ name: 'trip', params: { id: 'nara' } }));
      await run('nav-stack', (stack) => stack.push('sheet'));
      await run('nav-stack', (stack) => stack.dismiss());
      await run('nav-tabs', (tabs) => tabs.select('home'));
      await run('nav-tabs', (tabs) => tabs.select('travel'));
      await page.reload();
      await settled();
      await run('nav-stack', (stack) => stack.pop());
      assert.equal(await page.$eval('nav-stack', ({ screens }) => screens.at(-1).scrollTop), 500);
      assert.deepEqual(messages, []);
    });
  }
});
