import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { settled, useSite } from '../../support/site.js';
import { headings, writeSite, zoomsWith } from './browser.js';
import { pageNamed } from './pages.js';

const [example, head] = pageNamed('README.md').examples.filter(
  ({ language }) => language === 'html',
);

describe("the README's example, on a static server", () => {
  const open = useSite((folder) =>
    writeSite(folder, { 'trips.html': head.code + example.code, 'kyoto.jpg': 'Any picture' }),
  );

  it("zooms in, survives a reload, and returns by the browser's Back button", async (t) => {
    const page = await open(t, '/trips.html');
    assert.equal(await zoomsWith(page, 'kyoto', () => page.tap('[to=trip]')), true);
    assert.equal(await page.evaluate(() => location.hash), '#/trips/kyoto');

    await page.reload();
    await settled(page);
    assert.deepEqual(await headings(page), ['Trips', 'kyoto']);

    assert.equal(await zoomsWith(page, 'kyoto', () => page.goBack()), true);
    assert.deepEqual(await headings(page), ['Trips']);
  });
});
