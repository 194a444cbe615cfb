import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { exampleAt } from '../docs/pages.js';
import { bundle } from './frameworks/bundle.js';
import { settled, transitionOf, useSite } from '../../support/site.js';

const { code: css } = exampleAt('docs/frameworks.md', 'before-script.css');

const pageOf = (markup) =>
  `<!doctype html><style>${css}</style><main>${markup}</main><script type="module" src="client.js"></script>`;

const SECOND_TAB = `<nav-tabs selected="inbox">
  <nav-tab name="trips">Trips</nav-tab>
  <nav-tab name="inbox" data-selected><nav-stack><nav-screen>Letters</nav-screen></nav-stack></nav-tab>
</nav-tabs>`;

const DEEP_LINK = `<nav-stack>
  <nav-screen current>Kyoto</nav-screen><nav-screen>Trips</nav-screen>
</nav-stack>`;

async function take(page, step) {
  await page.evaluate(async (step) => void (await window.steps[step]()), step);
  if (step === 'hydrate') await page.waitForSelector('[data-hydrated=true]');
  await settled(page);
}

const words = (page) => page.$eval('main', ({ innerText }) => innerText.trim().split(/\s+/));
const sourceBox = async (page) => (await page.$('matched-source')).boundingBox();

describe('markup from a server', () => {
  const open = useSite(async (folder) => {
    const server = join(folder, 'server.cjs');
    await bundle('server.jsx', server, { platform: 'node', format: 'cjs' });
    await bundle('client.jsx', join(folder, 'client.js'));
    await writeFile(
      join(folder, 'index.html'),
      pageOf(createRequire(import.meta.url)(server).markup),
    );
    await writeFile(join(folder, 'second-tab.html'), pageOf(SECOND_TAB));
    await writeFile(join(folder, 'deep-link.html'), pageOf(DEEP_LINK));
  });

  it('shows the root screen of the first tab before the script arrives, and nothing else', async (t) => {
    assert.deepEqual(await words(await open(t)), ['0', 'Kyoto', 'Japan']);
  });

  it('shows the tab that the server has selected', async (t) => {
    assert.deepEqual(await words(await open(t, '/second-tab.html')), ['Letters']);
  });

  it("shows a deep link's screen without the root", async (t) => {
    assert.deepEqual(await words(await open(t, '/deep-link.html')), ['Kyoto']);
  });

  it('stays in place, and in view in every frame, when the script arrives', async (t) => {
    const page = await open(t);
    const before = await sourceBox(page);
    const frames = await page.evaluate(async () => {
      const [first, second] = document.querySelectorAll('nav-stack');
      const frames = [];
      await window.steps.define();
      // One sample a frame, since a flash would last only one.
      while (frames.length < 5) {
        await new Promise(requestAnimationFrame);
        frames.push(
          `${first.querySelector('nav-link:not([slot])').checkVisibility()} ${second.checkVisibility()}`,
        );
      }
      return frames;
    });
    assert.deepEqual(new Set(frames), new Set(['true false']));
    assert.deepEqual(await sourceBox(page), before);
  });

  for (const steps of [
    ['define', 'hydrate'],
    ['hydrate', 'define'],
  ]) {
    describe(`with React, in the order ${steps.join(', ')}`, () => {
      async function start(t, path) {
        const page = await open(t, path);
        const served = await page.$('matched-source');
        for (const step of steps) await take(page, step);
        // After a mismatch, React would have replaced it.
        assert.ok(await served.evaluate(({ isConnected }) => isConnected));
        return page;
      }
      const heading = (page) =>
        page.waitForSelector('h2').then((h2) => h2.evaluate((h2) => h2.textContent));

      it('hydrates without a warning, then renders a screen and hears of it', async (t) => {
        const page = await start(t);
        const { transition } = await transitionOf(page, () => page.click('matched-source'));
        assert.equal(transition, 'zoom');
        assert.equal(await heading(page), 'Hello, kyoto');
        await page.waitForFunction(() => document.querySelector('output').value === '1');
        await page.waitForFunction(() => location.hash === '#/trips/kyoto');
      });

      it('shows a template', async (t) => {
        const page = await start(t);
        await transitionOf(page, () => page.click('[to=about]'));
        assert.equal(await heading(page), 'About us');
      });

      it('opens a deep link', async (t) => {
        assert.equal(await heading(await start(t, '/#/trips/oslo')), 'Hello, oslo');
      });
    });
  }
});
