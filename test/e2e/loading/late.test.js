import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { coreEntryPoints } from '../../../scripts/budgets.js';
import { bundle } from '../../../scripts/bundle.js';
import { auto, stack, tabs, useChunkedSite } from './network.js';

const ROUTE = 'route="/trips/:id"';
const OSLO =
  '<p style="margin-top: 99px"><nav-link id="oslo" to="trip" param-id="oslo">Oslo</nav-link></p>';
const CARD = `<nav-link id="card" to="trip" param-id="card">
  <matched-source match="card" style="width: 120px; height: 80px">Card</matched-source></nav-link>`;
const SHARE = `<nav-destination name="share" route="/trips/:id/share" parent="trip" heading="Share"
  presentation="sheet"><template><nav-bar></nav-bar></template></nav-destination>`;

const BUTTON = `<button onclick="this.closest('nav-stack').push({ name: 'trip', params: { id: 'oslo' } })">Oslo</button>`;

const everything = () => true;

/** In the page: whether a clone was flying, and each tag defined, when a transition started. */
function noteStart() {
  const onStart = ({ target }) => {
    window.start = {
      hasClone: !!target.shadowRoot.querySelector('.clones'),
      undefinedTags: target.querySelectorAll(':not(:defined)').length,
    };
  };
  addEventListener('nav-transition-start', onStart, true);
}

async function swipeBack({ touchscreen }) {
  await touchscreen.touchStart(5, 400);
  for (let x = 45; x < 380; x += 40) await touchscreen.touchMove(x, 400);
  await touchscreen.touchEnd();
}

describe('while chunks are late', async () => {
  const kits = { 'the auto entry': auto, 'single tags': await bundle(coreEntryPoints) };
  const visit = useChunkedSite();

  for (const [name, kit] of Object.entries(kits)) {
    const late = { kit, hold: everything, early: noteStart };

    it(`the first tap zooms from its card, with ${name}`, async (t) => {
      const site = await visit(t, stack({ root: CARD, trip: 'transition="zoom"' }), late);
      await site.page.tap('#card');
      await site.page.waitForFunction(() => document.querySelector('nav-stack').top);
      await site.release();
      assert.deepEqual(await site.headings(2), ['Trips', 'card']);
      assert.deepEqual(await site.played(), ['zoom by view-transition']);
      assert.deepEqual(await site.page.evaluate(() => window.start), {
        hasClone: true,
        undefinedTags: 0,
      });
    });

    it(`the first tap waits for history, and Back undoes it, with ${name}`, async (t) => {
      const site = await visit(t, stack({ attributes: 'history="path"', trip: ROUTE }), late);
      await site.page.click('#kyoto');
      await site.release();
      assert.deepEqual(await site.headings(2), ['Trips', 'kyoto']);
      assert.deepEqual(await site.played(), ['slide by view-transition']);
      await site.page.waitForFunction(() => location.pathname === '/trips/kyoto');
      await site.page.evaluate(() => history.back());
      assert.deepEqual(await site.headings(1), ['Trips']);
    });

    it(`a plain link to a route loads no page, with ${name}`, async (t) => {
      const root =
        '<a href="/trips/oslo" onclick="window.clicks = (window.clicks ?? 0) + 1">Oslo</a>';
      const site = await visit(t, stack({ root, trip: ROUTE }), late);
      await site.page.click('a');
      await site.release();
      assert.deepEqual(await site.headings(2), ['Trips', 'oslo']);
      assert.deepEqual(await site.played(), ['slide by view-transition']);
      assert.deepEqual(site.loadedPages, ['/']);
      assert.equal(await site.page.evaluate(() => window.clicks), 1);
    });
  }

  it('a plain link that no route matches loads its page afterwards', async (t) => {
    const site = await visit(t, stack({ root: '<a href="/about">About</a>', trip: ROUTE }), {
      hold: everything,
    });
    await site.page.click('a');
    await Promise.all([site.page.waitForNavigation(), site.release()]);
    assert.deepEqual(site.loadedPages, ['/', '/about']);
  });

  for (const [chunk, attributes] of [
    ['history', 'history="hash"'],
    ['storage', 'persist="app"'],
  ]) {
    it(`a button's push wins over what ${chunk} has from before a reload`, async (t) => {
      let isReloaded = false;
      const markup = stack({ attributes, trip: ROUTE, root: BUTTON });
      const site = await visit(t, markup, { hold: (name) => isReloaded && name === chunk });
      await site.page.click('#kyoto');
      await site.headings(2);
      isReloaded = true;
      await site.page.reload({ waitUntil: 'domcontentloaded' });
      await site.page.click('button');
      await site.release();
      assert.deepEqual(await site.headings(2), ['Trips', 'oslo']);
      assert.deepEqual(await site.played(), ['slide by view-transition']);
    });
  }

  it('a root that a script sets at the start leaves a deep link its screen', async (t) => {
    const script = `<script type="module">document.querySelector('nav-stack').setRoot({ name: 'trip', params: { id: 'home' } })</script>`;
    const markup = stack({ attributes: 'history="hash"', trip: ROUTE }) + script;
    const site = await visit(t, markup, { path: '/#/trips/oslo', hold: everything });
    await site.release();
    assert.deepEqual(await site.headings(2), ['home', 'oslo']);
  });

  it('a tap that sets `presented` opens its sheet with a transition', async (t) => {
    const root = `<button onclick="document.querySelector('[name=trip]').presented = true">Open</button>`;
    const markup = stack({ attributes: 'history="hash"', trip: 'presentation="sheet"', root });
    const site = await visit(t, markup, { hold: everything });
    await site.page.click('button');
    await site.release();
    await site.headings(2);
    assert.deepEqual(await site.played(), ['slide-up by flip']);
  });

  it('a link outside a shadow root that has its stack loads no page, though its label changes', async (t) => {
    const inner = stack({ attributes: 'name="main"', trip: ROUTE });
    const markup = `<nav-link stack="main" href="/trips/oslo"><b>Oslo</b></nav-link>
      <div><template shadowrootmode="open">${inner}</template></div>`;
    const site = await visit(t, markup, { hold: everything });
    await site.page.click('b');
    await site.page.$eval('b', (label) => label.replaceWith('Oslo'));
    await site.release();
    await site.page.waitForFunction(() =>
      document.querySelector('div').shadowRoot.querySelector('[aria-label=oslo]'),
    );
    assert.deepEqual(site.loadedPages, ['/']);
  });

  it('a swipe back needs none of them', async (t) => {
    const site = await visit(t, stack(), {
      hold: (name) => name === 'matched-geometry' || name === 'zoom',
    });
    await site.page.click('#kyoto');
    await site.headings(2);
    await site.page.evaluate(() => {
      const marks =
        '<matched-geometry></matched-geometry><matched-source match="a"></matched-source>';
      document.body.insertAdjacentHTML('beforeend', marks);
    });
    await swipeBack(site.page);
    assert.deepEqual(await site.headings(1), ['Trips']);
    assert.deepEqual(
      [await site.errors(), await site.played()],
      [[], ['slide by view-transition', 'slide by flip']],
    );
  });

  it('of two taps, the later one counts', async (t) => {
    const site = await visit(t, stack({ root: OSLO }), { hold: everything });
    await site.page.click('#kyoto');
    await site.page.click('#oslo');
    await site.release();
    assert.deepEqual(await site.headings(2), ['Trips', 'oslo']);
  });

  it('a screen arrives with its bar', async (t) => {
    const hold = (name) => name === 'nav-bar';
    const site = await visit(t, stack({ content: '<nav-bar></nav-bar>' }), {
      hold,
      early: noteStart,
    });
    await site.page.click('#kyoto');
    await site.release();
    await site.headings(2);
    assert.equal(await site.page.evaluate(() => window.start.undefinedTags), 0);
  });

  it('a screen is shown only once it can be swiped back', async (t) => {
    const site = await visit(t, stack(), { hold: (name) => name === 'gestures' });
    await site.page.click('#kyoto');
    await site.page.evaluate(() => new Promise(requestIdleCallback));
    assert.deepEqual(await site.played(), []);
    await site.release();
    await site.page.waitForFunction(() => window.played.length > 0);
    await swipeBack(site.page);
    assert.deepEqual(await site.headings(1), ['Trips']);
  });

  it('a push goes ahead of the sheets and the preloading that it has no need of', async (t) => {
    const hold = (name) => name === 'sheets' || name === 'preload';
    const site = await visit(t, stack({ trip: 'preload', more: SHARE }), { hold });
    await site.page.click('#kyoto');
    assert.deepEqual(await site.headings(2), ['Trips', 'kyoto']);
    assert.deepEqual(await site.errors(), []);
  });

  for (const slowest of ['nav-tabs', 'history', 'storage', 'routes', 'sheets']) {
    it(`a cold link opens a sheet in a tab, with ${slowest} last`, async (t) => {
      const markup = tabs('history="path" persist="app"', stack({ trip: ROUTE, more: SHARE }));
      const site = await visit(t, markup, {
        path: '/trips/oslo/share',
        hold: (name) => name === slowest,
      });
      await site.release();
      assert.deepEqual(await site.headings(3), ['Trips', 'oslo', 'Share']);
      assert.ok(await site.page.$('nav-stack >>> dialog[open]'));
      assert.equal(await site.page.$eval('nav-tabs', ({ selected }) => selected), 'travel');
      assert.equal(new URL(site.page.url()).pathname, '/trips/oslo/share');
      assert.deepEqual([await site.errors(), await site.played()], [[], []]);
    });
  }
});
