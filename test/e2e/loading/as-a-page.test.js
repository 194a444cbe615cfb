import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { stack, tabs, useChunkedSite } from './network.js';
import { print, rows } from './print.js';

const offsets = (page) =>
  page.$eval('nav-stack', ({ screens }) => screens.map(({ scrollTop }) => scrollTop));

describe('a stack that fills the page', () => {
  const visit = useChunkedSite();
  const TRIPS = stack({ root: rows('root'), content: `<nav-bar></nav-bar>${rows('trip')}` });

  for (const [where, markup] of [
    ['alone', TRIPS],
    ['in tabs', tabs('selected="travel"', TRIPS).replace('Home', rows('home'))],
  ]) {
    it(`prints the whole top screen and no other, and stays as it was, ${where}`, async (t) => {
      const { page, settled } = await visit(t, markup);
      await settled();
      assert.deepEqual(await print(page), { root: 200 });
      await page.$eval('nav-stack', async (stack) => {
        stack.screens[0].scrollTop = 300;
        await stack.push('trip');
        stack.screens[1].scrollTop = 700;
      });
      assert.deepEqual(await print(page), { trip: 200 });
      assert.deepEqual(await offsets(page), [300, 700]);
    });

    it(`scrolls on PageDown just after loading, ${where}`, async (t) => {
      const { page, settled } = await visit(t, markup);
      await settled();
      await page.keyboard.press('PageDown');
      await page.waitForFunction(() => document.querySelector('nav-screen').scrollTop > 600);
    });
  }

  it('prints only the top sheet', async (t) => {
    const sheet = (name) =>
      `<nav-destination name="${name}" presentation="sheet"><template>${rows(name)}</template></nav-destination>`;
    const markup = stack({ root: rows('root'), more: sheet('lower') + sheet('upper') });
    const { page } = await visit(t, markup);
    await page.$eval('nav-stack', (stack) => stack.push(['lower', 'upper']));
    assert.deepEqual(await print(page), { upper: 200 });
  });

  it('prints all of a progressive screen whose rows still wait', async (t) => {
    const markup = stack({
      attributes: 'engine="flip"',
      trip: 'progressive',
      content: rows('trip'),
    });
    const { page, settled } = await visit(t, markup);
    await settled();
    await page.$eval('nav-stack', async (stack) => {
      void stack.push('trip');
      while (document.getAnimations().length + stack.shadowRoot.getAnimations().length === 0)
        await new Promise(requestAnimationFrame);
      for (const root of [document, stack.shadowRoot])
        for (const animation of root.getAnimations()) animation.pause();
    });
    assert.ok(await page.$('[data-nav-deferred]'));
    assert.equal((await print(page)).trip, 200);
  });

  it('opens a deep link where its component scrolls to, and a reload where it was', async (t) => {
    const content = `${rows('trip')}<scroll-here style="display: block">Here</scroll-here>`;
    const markup = stack({ attributes: 'history="path"', trip: 'route="/trips/:id"', content });
    function early() {
      class ScrollHere extends HTMLElement {
        connectedCallback() {
          this.scrollIntoView();
        }
      }
      customElements.define('scroll-here', ScrollHere);
    }
    const { page, settled } = await visit(t, markup, { path: '/trips/kyoto', early });
    await settled();
    assert.ok((await offsets(page))[1] > 5000);
    await page.$eval('nav-stack', ({ screens }) => screens[1].scrollTo(0, 0));
    await page.waitForFunction(() => JSON.stringify(history.state).includes('[[0,0],[0,0]]'));
    await page.reload();
    await settled();
    assert.deepEqual(await offsets(page), [0, 0]);
  });
});

describe('tabs', () => {
  const visit = useChunkedSite();

  it('tell the accessibility tree which panel the selected one controls', async (t) => {
    const { page, settled } = await visit(t, tabs('selected="travel"', stack()));
    await settled();
    const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
    const tab = nodes.find(({ role, name }) => role?.value === 'tab' && name.value === 'travel');
    const [target] = tab.properties.find(({ name }) => name === 'controls').value.relatedNodes;
    const controlled = nodes.find((node) => node.backendDOMNodeId === target.backendDOMNodeId);
    const panel = nodes.find(({ role }) => role?.value === 'tabpanel');
    assert.equal(controlled.ignored, false);
    assert.deepEqual([panel.parentId, panel.name.value], [controlled.nodeId, 'travel']);
  });
});
