import assert from 'node:assert/strict';
import { copyFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../../scripts/package.js';
import { settled, useSite } from '../../support/site.js';

const PAGE = `<!doctype html>
<script type="module" src="kit.js"></script>
<script>addEventListener('pageshow', (event) => (window.restored = event.persisted))</script>
<nav-stack history="hash" persist="trips" style="height: 90vh">
  <nav-screen heading="Trips"></nav-screen>
  <nav-destination name="trip" route="/trips/:id"><template>{{params.id}}</template></nav-destination>
  <nav-destination name="share" route="/share" presentation="sheet"><template>Share</template></nav-destination>
</nav-stack>`;

const stateOf = (page) =>
  page.$eval('nav-stack', (stack) => ({
    hash: location.hash,
    path: stack.path.map(({ name }) => name).join(),
    screens: stack.screens.length,
    modal: !!stack.shadowRoot.querySelector('dialog[open]'),
    animations: stack.shadowRoot.getAnimations().length,
  }));

async function goBack(page, delta, arrived) {
  // In a later task, so that the call returns before its page has gone.
  await page.evaluate((delta) => void setTimeout(() => history.go(delta)), delta);
  await page.waitForFunction(arrived);
  await settled(page);
}

describe('a return from the back/forward cache', () => {
  const open = useSite(async (folder) => {
    await copyFile(join(root, 'dist', 'nav-stack-elements.min.js'), join(folder, 'kit.js'));
    await writeFile(join(folder, 'index.html'), PAGE);
    await writeFile(join(folder, 'other.html'), '<!doctype html><title>Other</title>');
  });

  /** Pushes a trip and a sheet, and leaves the page while the sheet is rising. */
  async function leave(t) {
    const page = await open(t);
    await page.$eval('nav-stack', async (stack) => {
      await stack.push({ name: 'trip', params: { id: 'kyoto' } });
      stack.style.setProperty('--nav-duration', '100s');
      const started = new Promise((done) => stack.addEventListener('nav-transition-start', done));
      stack.push('share');
      await started;
      stack.style.removeProperty('--nav-duration');
    });
    await page.goto(new URL('other.html', page.url()).href);
    return page;
  }

  it('finds the stack at rest where it was going, and Back still works', async (t) => {
    const page = await leave(t);
    await goBack(page, -1, () => window.restored);
    const rest = { animations: 0, modal: false };
    assert.deepEqual(await stateOf(page), {
      ...rest,
      hash: '#/share',
      path: 'trip,share',
      screens: 3,
      modal: true,
    });
    await goBack(page, -1, () => location.hash !== '#/share');
    assert.deepEqual(await stateOf(page), {
      ...rest,
      hash: '#/trips/kyoto',
      path: 'trip',
      screens: 2,
    });
  });

  it("shows an earlier entry's stack when Back jumps to that", async (t) => {
    const page = await leave(t);
    await goBack(page, -2, () => document.querySelector('nav-stack')?.path?.length === 1);
    assert.deepEqual(await stateOf(page), {
      hash: '#/trips/kyoto',
      path: 'trip',
      screens: 2,
      modal: false,
      animations: 0,
    });
  });
});
