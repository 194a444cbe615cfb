import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  WITH_ROUTER,
  stack,
  tabs,
  useChunkedSite,
  withoutScopedViewTransitions,
} from './network.js';

const ALWAYS = ['gestures', 'isolation', 'transitions'];
const SOURCE = '<matched-source match="a">A</matched-source>';
/** Chunks that several others share. */
const SHARED = /^(dom|clones|helpers|measuring|sync|addresses|marks|motion)$/;

const asSafari = () =>
  Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' });

const defined = (page, tag) => page.waitForFunction((tag) => !!customElements.get(tag), {}, tag);

describe('the auto entry', () => {
  const visit = useChunkedSite();

  for (const [what, markup, chunks, options] of [
    ['no stack', '<p>Text</p>', []],
    ['a plain stack', stack(), ALWAYS],
    [
      'FLIP and no swipes',
      stack({ attributes: 'engine="flip" swipe-back="none"' }),
      ['isolation', 'transitions'],
    ],
    ['a route', stack({ trip: 'route="/trips/:id"' }), [...ALWAYS, 'routes']],
    ['history', stack({ attributes: 'history="hash"' }), [...ALWAYS, 'history', 'routes']],
    ['a router', stack({ root: WITH_ROUTER }), [...ALWAYS, 'router', 'routes']],
    [
      'a current screen',
      '<nav-stack><nav-screen current></nav-screen></nav-stack>',
      [...ALWAYS, 'current-screen'],
    ],
    ['persist', stack({ attributes: 'persist="app"' }), [...ALWAYS, 'storage']],
    [
      'the document as scroller',
      stack({ attributes: 'scroller=" Document"' }),
      [...ALWAYS, 'document-scroll'],
    ],
    ['screens as scrollers', stack({ attributes: 'scroller="screen"' }), ALWAYS],
    ['preload', stack({ trip: 'preload' }), [...ALWAYS, 'preload']],
    ['progressive', stack({ trip: 'progressive' }), [...ALWAYS, 'progressive']],
    ['Safari', stack(), [...ALWAYS, 'sampled-easing'], { early: asSafari }],
    ['a sheet', stack({ trip: 'presentation="sheet"' }), [...ALWAYS, 'sheets']],
    [
      'a zoom',
      stack({ trip: 'transition="zoom"', root: SOURCE }),
      [...ALWAYS, 'matched-source', 'zoom'],
    ],
    ['a zoom, as people type it', stack({ trip: 'transition=" Zoom"' }), [...ALWAYS, 'zoom']],
    ['a sheet, as people type it', stack({ trip: 'presentation="SHEET "' }), [...ALWAYS, 'sheets']],
    ['a bar in a template', stack({ content: '<nav-bar></nav-bar>' }), [...ALWAYS, 'nav-bar']],
    ['a transition that is built in', stack({ trip: 'transition="platform"' }), ALWAYS],
    ['a shared axis', stack({ trip: 'transition=" Shared-Axis"' }), [...ALWAYS, 'material']],
    ['columns', stack({ attributes: 'columns="2"' }), [...ALWAYS, 'columns']],
    ['tabs', tabs('', stack()), [...ALWAYS, 'nav-tabs']],
    ['a sidebar', tabs('sidebar', 'Text'), ['isolation', 'nav-tabs', 'sidebar']],
    [
      'a sidebar on a slow network',
      tabs('sidebar', 'Text'),
      ['isolation', 'nav-tabs', 'sidebar'],
      { latency: 250 },
    ],
    [
      'a hidden tab bar',
      tabs('', stack({ trip: 'hide-tab-bar' })),
      [...ALWAYS, 'nav-tabs', 'hide-tab-bar'],
    ],
    ['a namespace', '<nav-namespace></nav-namespace>', ['nav-namespace']],
    ['tabs with no stack', tabs('', 'Text'), ['isolation', 'nav-tabs']],
  ]) {
    it(`fetches ${chunks.join(', ') || 'nothing more'} for ${what}`, async (t) => {
      const site = await visit(t, markup, options);
      await site.settled();
      assert.deepEqual(
        site.fetched().filter((name) => !SHARED.test(name)),
        chunks.toSorted(),
      );
      assert.deepEqual(await site.errors(), []);
    });
  }

  for (const [where, markup, add] of [
    ['the page', '', () => (document.body.innerHTML = '<div><nav-bar></nav-bar></div>')],
    [
      'a new shadow root',
      '',
      () => {
        const host = document.body.appendChild(document.createElement('div'));
        host.attachShadow({ mode: 'open' }).innerHTML = '<nav-bar></nav-bar>';
      },
    ],
    [
      'a declarative shadow root',
      '<div><template shadowrootmode="open"></template></div>',
      () => (document.querySelector('div').shadowRoot.innerHTML = '<nav-bar></nav-bar>'),
    ],
    [
      'an element that is defined late',
      '<trip-page></trip-page>',
      () => {
        class TripPage extends HTMLElement {
          connectedCallback() {
            this.attachShadow({ mode: 'open' }).innerHTML = '<nav-bar></nav-bar>';
          }
        }
        customElements.define('trip-page', TripPage);
      },
    ],
    [
      'a shadow root with a stack, attached to an element in the page',
      '<div></div>',
      () => {
        const root = document.querySelector('div').attachShadow({ mode: 'open' });
        root.innerHTML = '<nav-stack><nav-bar></nav-bar></nav-stack>';
      },
    ],
    [
      'a closed shadow root with a stack',
      '<div></div>',
      () => {
        const root = document.querySelector('div').attachShadow({ mode: 'closed' });
        root.innerHTML = '<nav-stack><nav-bar></nav-bar></nav-stack>';
      },
    ],
  ]) {
    it(`fetches a tag that is added later to ${where}`, async (t) => {
      const site = await visit(t, markup);
      await site.settled();
      assert.deepEqual(site.fetched(), []);
      await site.page.evaluate(add);
      await defined(site.page, 'nav-bar');
    });
  }

  it('fetches a feature for an attribute that is set later', async (t) => {
    const { page, settled, headings } = await visit(t, stack());
    await settled();
    await page.evaluate(() => {
      document.querySelector('nav-stack').history = 'hash';
      Object.assign(document.querySelector('nav-destination'), {
        route: '/trips/:id',
        presentation: 'sheet',
      });
    });
    await page.tap('#kyoto');
    assert.deepEqual(await headings(2), ['Trips', 'kyoto']);
    assert.ok(await page.$('nav-stack >>> dialog[open]'));
    await page.waitForFunction(() => location.hash === '#/trips/kyoto');
  });

  it('opens a wide page with its sidebar, its columns and a shared destination', async (t) => {
    const markup = `
      <nav-tabs sidebar history="hash" style="height: 400px">
        <nav-tab name="a"><nav-stack columns="2"><nav-link to="trip" param-id="1">One</nav-link></nav-stack></nav-tab>
        <nav-destination name="trip" route="/trips/:id"><template>Trip</template></nav-destination>
      </nav-tabs>`;
    const { page, errors } = await visit(t, markup, { path: '/#/trips/1' });
    await page.setViewport({ ...page.viewport(), width: 1200 });
    await page.waitForSelector('nav-tabs:state(sidebar) nav-stack:state(split) [aria-current]');
    assert.deepEqual(await errors(), []);
  });

  it('flies a mark in the first call of withTransition', async (t) => {
    const { page } = await visit(t, '<matched-geometry match="a">A</matched-geometry>');
    await defined(page, 'matched-geometry');
    await page.evaluate(async () => {
      const { withTransition } = await import(document.querySelector('script').src);
      const mark = document.querySelector('matched-geometry');
      const timing = { duration: 60_000 };
      void withTransition(() => void (mark.style.marginTop = '90px'), { engine: 'flip', timing });
    });
    await page.waitForFunction(
      () => document.querySelector('matched-geometry').getAnimations().length,
    );
  });

  it('fetches view transitions for the document where an element can have none', async (t) => {
    const site = await visit(t, stack(), { early: withoutScopedViewTransitions });
    await site.page.click('#kyoto');
    await site.headings(2);
    assert.ok(site.fetched().includes('view-transitions'));
    assert.deepEqual(await site.played(), ['slide by view-transition']);
  });

  it('plays one of Material’s transitions the first time that a change names it', async (t) => {
    const { page } = await visit(t, stack({ attributes: 'engine="flip"' }));
    const transform = await page.$eval('nav-stack', async (stack) => {
      void stack.push('trip', { transition: 'fade-through' });
      await new Promise((resolve) => stack.addEventListener('nav-transition-start', resolve));
      const keyframes = stack.shadowRoot.getAnimations().map(({ effect }) => effect.getKeyframes());
      return keyframes.map(([first]) => first.transform);
    });
    assert.ok(transform.includes('scale(0.92)'), String(transform));
  });

  it('keeps a transition that was defined before the built-in ones arrived', async (t) => {
    const markup = stack({ trip: 'transition="shared-axis"' });
    const site = await visit(t, markup, { hold: (name) => name === 'transitions' });
    await site.page.evaluate(async () => {
      const { defineTransition } = await import(document.querySelector('script').src);
      defineTransition('shared-axis', () => {
        window.hasPlayedOwn = true;
        return { front: { opacity: [0, 1] } };
      });
    });
    await site.release();
    await site.page.click('#kyoto');
    await site.headings(2);
    assert.ok(await site.page.evaluate(() => window.hasPlayedOwn));
  });

  it('fetches the code of an animated namespace once one has the attribute', async (t) => {
    const mark = '<matched-geometry match="a">A</matched-geometry>';
    const site = await visit(
      t,
      `<nav-namespace style="--nav-duration:60s">${mark}</nav-namespace>`,
    );
    const { page } = site;
    await defined(page, 'nav-namespace');
    await site.settled();
    assert.ok(!site.fetched().includes('animated'));
    await page.$eval('nav-namespace', (namespace) => (namespace.animated = true));
    await page.waitForFunction(() => {
      const mark = document.querySelector('matched-geometry');
      mark.style.marginLeft = mark.style.marginLeft ? '' : '90px';
      return mark.getAnimations().length > 0;
    });
    assert.ok(site.fetched().includes('animated'));
  });

  it('fetches the zoom for a transition of your own, which can read its source', async (t) => {
    const { page, settled } = await visit(t, stack());
    await settled();
    const width = await page.$eval('nav-stack', async (stack) => {
      let width;
      const transition = ({ source }) => {
        width = source?.width;
        return { front: { opacity: [0, 1] } };
      };
      await stack.push('trip', { transition, source: stack.querySelector('p') });
      return width;
    });
    assert.equal(width, page.viewport().width);
  });
});
