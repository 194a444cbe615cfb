// Libraries that bring markup to life by its attributes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { exampleAt } from '../../e2e/docs/pages.js';
import { settled } from '../../support/site.js';
import { click, documentOf, expectText, follow, onTop, usePages } from './site.js';

const stackOf = (content, more = '') => `
  <nav-stack history="hash" style="--nav-duration: 60ms">
    <nav-screen>
      <nav-link to="plain">Plain</nav-link> <nav-link to="slow">Slow</nav-link>${content}
    </nav-screen>
    <nav-destination name="plain" route="/plain"><template>${content}</template></nav-destination>
    <nav-destination name="slow">
      <template slot="pending"><p class="pending">Loading</p></template>
      <template>${content}</template>
    </nav-destination>
    ${more}
  </nav-stack>
  <script type="module">
    document.querySelector('[name=slow]').loader = () => new Promise((done) => (window.load = done));
  </script>`;

/** Each place as a function that goes there. */
const placesOf = (open, file) => ({
  'the root': (t) => open(t, file),
  'a pushed screen': async (t) => {
    const page = await open(t, file);
    await follow(page, 'plain');
    return page;
  },
  'a screen that a URL opens': (t) => open(t, `${file}#/plain`),
  'a screen that arrives before its data': async (t) => {
    const page = await open(t, file);
    await click(page, 'nav-link[to=slow]');
    await page.$eval('nav-stack', (stack) => {
      if (stack.querySelector('.pending')) return undefined;
      return new Promise((done) => stack.addEventListener('nav-transition-end', done));
    });
    await page.evaluate(() => window.load());
    await settled(page);
    return page;
  },
});

describe('Alpine', () => {
  const counter = `
    <div x-data="{ count: 0, name: '' }">
      <button @click="count++" x-text="count"></button>
      <input x-model="name" aria-label="Name"><template x-if="name"><b x-text="name"></b></template>
    </div>`;
  const note = `
    <nav-destination name="note" route="/notes/:id">
      <template><p x-data="{ id: '{{params.id}}' }" x-text="id"></p></template>
    </nav-destination>`;
  const head = `
    <script>
      window.f = () => (window.hasRun = true);
      addEventListener('nav-error', (event) => (window.refusal = event.error.message), true);
    </script>
    <script type="module" src="/alpine.js"></script>`;
  const open = usePages({ 'index.html': documentOf(head, stackOf(counter, note)) }, 'alpine.js');

  for (const [place, arrive] of Object.entries(placesOf(open, '/'))) {
    it(`works in ${place}`, async (t) => {
      const page = await arrive(t);
      await click(page, onTop('button'));
      await expectText(page, onTop('button'), '1');
      await click(page, onTop('input'));
      await page.keyboard.type('Ada');
      await expectText(page, onTop('b'), 'Ada');
    });
  }

  it('reads a param in x-data', async (t) => {
    await expectText(await open(t, '/#/notes/4'), onTop('p'), '4');
  });

  for (const id of ["'+f()+'", "\\'+f()}//", "',a:f(),b:'"]) {
    it(`does not run the param ${id}`, async (t) => {
      // Without its x-data, the element's x-text has nothing to read.
      const page = await open(t, `/#/notes/${encodeURIComponent(id)}`, { allow: /x-data|\bid\b/ });
      const outcome = await page.waitForFunction(
        (selector) => window.refusal || document.querySelector(selector)?.textContent,
        {},
        onTop('p'),
      );
      const text = await outcome.jsonValue();
      assert.equal(await page.evaluate(() => window.hasRun), undefined);
      assert.ok(text === id || text.includes('x-data'), text);
    });
  }
});

describe("htmx, with the manual's line", () => {
  const button = `
    <button hx-get="/answer.html" hx-target="next p" hx-swap="beforeend">Ask</button><p></p>
    <i hx-get="/answer.html" hx-trigger="load" hx-swap="beforeend"></i>`;
  const head = `
    <script type="module" src="/htmx.js"></script>
    <script type="module">${exampleAt('docs/widgets.md', 'htmx-screens.js').code}</script>`;
  const files = { 'index.html': documentOf(head, stackOf(button)), 'answer.html': 'Yes' };
  const open = usePages(files, 'htmx.js');

  for (const [place, arrive] of Object.entries(placesOf(open, '/'))) {
    it(`sends one request for a click and one on load in ${place}`, async (t) => {
      const page = await arrive(t);
      await expectText(page, onTop('i'), 'Yes');
      await click(page, onTop('button'));
      await page.waitForNetworkIdle({ idleTime: 100 });
      await expectText(page, onTop('p'), 'Yes');
      await expectText(page, onTop('i'), 'Yes');
    });
  }
});
