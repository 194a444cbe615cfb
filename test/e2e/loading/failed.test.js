import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  WITH_ROUTER,
  stack,
  tabs,
  useChunkedSite,
  withoutScopedViewTransitions,
} from './network.js';

const MARK = '<matched-geometry match="a">A</matched-geometry>';
const SLIDE = 'slide by view-transition';

/** In the page: the kit gives up on a chunk sooner. */
function shortenTimeout() {
  const real = setTimeout;
  window.setTimeout = (callback, delay) => real(callback, delay === 10_000 ? 500 : delay);
}

describe('when a chunk fails', () => {
  const visit = useChunkedSite();

  for (const [chunk, markup, message, played, early] of [
    ['gestures', stack(), '<nav-stack>: could not load gestures', SLIDE],
    [
      'transitions',
      stack({ attributes: 'swipe-back="none"' }),
      '<nav-stack>: could not load transitions',
      'slide by none',
    ],
    [
      'view-transitions',
      stack(),
      '<nav-stack>: could not load view-transitions',
      'slide by flip',
      withoutScopedViewTransitions,
    ],
    [
      'material',
      stack({ trip: 'transition="shared-axis"' }),
      '<nav-stack>: could not load material',
      'shared-axis by view-transition',
    ],
    [
      'animated',
      stack({ root: '<nav-namespace animated></nav-namespace>' }),
      '<nav-namespace>: could not load animated',
      SLIDE,
    ],
    [
      'zoom',
      stack({ trip: 'transition="zoom"' }),
      '<nav-stack>: could not load zoom',
      'zoom by view-transition',
    ],
    [
      'sheets',
      stack({ trip: 'presentation="sheet"' }),
      '<nav-stack>: could not load sheets',
      'slide-up by view-transition',
    ],
    ['routes', stack({ trip: 'route="/trips/:id"' }), '<nav-stack>: could not load routes', SLIDE],
    [
      'history',
      stack({ attributes: 'history="hash"' }),
      '<nav-stack>: could not load history',
      SLIDE,
    ],
    [
      'storage',
      stack({ attributes: 'persist="app"' }),
      '<nav-stack>: could not load storage',
      SLIDE,
    ],
    ['router', stack({ root: WITH_ROUTER }), '<nav-stack>: could not load router', SLIDE],
    ['columns', stack({ attributes: 'columns="2"' }), '<nav-stack>: could not load columns', SLIDE],
    [
      'sidebar',
      tabs('sidebar selected="travel"', stack({ attributes: 'style="height: 300px"' })),
      '<nav-tabs>: could not load sidebar',
      SLIDE,
    ],
    [
      'hide-tab-bar',
      tabs(
        'selected="travel"',
        stack({ attributes: 'style="height: 300px"', trip: 'hide-tab-bar' }),
      ),
      '<nav-stack>: could not load hide-tab-bar',
      SLIDE,
    ],
    ['preload', stack({ trip: 'preload' }), '<nav-stack>: could not load preload', SLIDE],
    [
      'nav-bar',
      stack({ root: '<nav-bar></nav-bar>' }),
      '<nav-bar>: could not load <nav-bar>',
      SLIDE,
    ],
    [
      'nav-tabs',
      tabs('', stack({ attributes: 'style="height: 300px"' })),
      '<nav-tabs>: could not load <nav-tabs>',
      SLIDE,
    ],
    [
      'matching',
      stack({ root: MARK }),
      '<matched-geometry>: could not load <matched-geometry>',
      SLIDE,
    ],
  ]) {
    it(`${chunk} is one error, and the stack still pushes and pops`, async (t) => {
      const site = await visit(t, markup, { fail: [chunk], early });
      await site.page.waitForFunction(() => window.errors.length > 0);
      await site.page.click('#kyoto');
      assert.deepEqual(await site.headings(2), ['Trips', 'kyoto']);
      await site.page.$eval('nav-stack', (stack) => stack.dismiss().then(() => stack.popToRoot()));
      assert.deepEqual(await site.headings(1), ['Trips']);
      assert.deepEqual(await site.played(), [played, played]);
      const errors = await site.errors();
      assert.deepEqual(
        errors.map((text) => text.slice(0, message.length)),
        [message],
      );
    });
  }

  it('history goes on without storage', async (t) => {
    const markup = stack({
      attributes: 'history="hash" persist="app"',
      trip: 'route="/trips/:id"',
    });
    const site = await visit(t, markup, { path: '/#/trips/oslo', fail: ['storage'] });
    assert.deepEqual(await site.headings(2), ['Trips', 'oslo']);
  });

  it('withTransition still makes its update', async (t) => {
    const site = await visit(t, '<p>Before</p>', { fail: ['matching'] });
    await site.page.$eval('p', async (p) => {
      const { withTransition } = await import(document.querySelector('script').src);
      await withTransition(() => void (p.textContent = 'After'));
    });
    assert.equal(await site.page.$eval('p', ({ textContent }) => textContent), 'After');
    assert.match((await site.errors()).join(), /^<html>: could not load withTransition\(\)/);
  });

  it('history that arrives after its timeout leaves the user where they are', async (t) => {
    const markup = stack({ attributes: 'history="hash"', trip: 'route="/trips/:id"' });
    const options = {
      path: '/#/trips/oslo',
      hold: (name) => name === 'history',
      early: shortenTimeout,
    };
    const site = await visit(t, markup, options);
    await site.page.waitForFunction(() => window.errors.length > 0);
    await site.page.click('#kyoto');
    await site.headings(2);
    await site.release();
    await site.page.waitForFunction(() => location.hash === '#/trips/kyoto');
    assert.deepEqual(await site.headings(2), ['Trips', 'kyoto']);
  });

  it('the error for a tag that has been removed still reaches the page', async (t) => {
    const site = await visit(t, '<nav-bar></nav-bar>', { fail: ['nav-bar'], hold: () => true });
    await site.page.$eval('nav-bar', (bar) => bar.remove());
    await site.release();
    await site.page.waitForFunction(() => window.errors.length > 0);
    assert.match((await site.errors()).join(), /^<html>: could not load <nav-bar>/);
  });

  it('one that never answers is given up, and used if it does arrive', async (t) => {
    const options = { hold: (name) => name === 'sheets', early: shortenTimeout };
    const site = await visit(t, stack({ trip: 'presentation="sheet"' }), options);
    await site.page.click('#kyoto');
    assert.deepEqual(await site.headings(2), ['Trips', 'kyoto']);
    assert.ok(
      (await site.errors()).includes('<nav-stack>: could not load sheets: no answer in 10 s'),
    );
    assert.equal(await site.page.$('nav-stack >>> dialog'), null);
    await site.release();
    await site.page.waitForFunction(() =>
      document.querySelector('nav-stack').shadowRoot.querySelector('dialog[open]'),
    );
    await site.page.keyboard.press('Escape');
    assert.deepEqual(await site.headings(1), ['Trips']);
  });
});
