import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'vite';
import { root } from '../../../scripts/package.js';
import { DESKTOP, settled, useSite } from '../../support/site.js';
import { addressIs, arrive, card, click, reload } from './wishlist.js';

const FOLDER = '/some/folder/';

// A file that is asked for in the wrong place is a 404, which the page logs, and that fails a test.
describe('the whole demo, as static files in a sub-folder', () => {
  const open = useSite(async (site) => {
    const configFile = join(root, 'demo', 'vite.config.js');
    await build({ configFile, logLevel: 'error', build: { outDir: join(site, FOLDER) } });
  });

  it('shows the wishlist with its artwork, and keeps a deep link in the folder', async (t) => {
    const page = await open(t, FOLDER);
    const widths = await page.$$eval('trips-page img', (all) =>
      Promise.all(all.map((image) => image.decode().then(() => image.naturalWidth))),
    );
    assert.equal(widths.filter(Boolean).length, 12);
    await click(page, card('kyoto'));
    await addressIs(page, '#/trips/kyoto');
    await reload(page);
    await arrive(page, 'Trips', 'Kyoto');
    assert.equal(new URL(page.url()).pathname, FOLDER);
  });

  for (const name of ['Atlas', 'Gallery', 'Matching', 'Parts', 'Lit', 'React', 'Vue', 'Svelte']) {
    it(`has ${name} a click away, and comes back from it`, async (t) => {
      const page = await open(t, FOLDER, { viewport: DESKTOP });
      const link = await page.$(`#demos ::-p-text(${name})`);
      await link.evaluate((one) => one.scrollIntoView({ behavior: 'instant' }));
      await link.click();
      const isThere = (end) =>
        location.pathname.endsWith(end) && document.readyState === 'complete';
      await page.waitForFunction(isThere, {}, `/${name.toLowerCase()}/`);
      await page.waitForSelector('>>> :is(nav-stack, matched-geometry):defined');
      await settled(page);
      assert.ok(new URL(page.url()).pathname.startsWith(FOLDER));
      await page.goBack();
      await arrive(page, 'Trips');
    });
  }
});
