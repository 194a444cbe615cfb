import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import next from 'next';
import { useSite } from '../../support/site.js';
import { click, shows } from './app.js';
import { itNavigates } from './scenarios.js';

const dir = join(import.meta.dirname, '..', 'next');
const bin = join(dir, '..', 'node_modules', '.bin', 'next');
Object.assign(process.env, { NODE_ENV: 'development', NEXT_TELEMETRY_DISABLED: '1' });

describe("an app with Next's App Router", () => {
  const app = next({ dev: false, dir, hostname: '127.0.0.1', quiet: true });
  const openPage = useSite(
    () => {
      execFileSync(bin, ['build'], { cwd: dir, stdio: 'pipe', encoding: 'utf8' });
      return app.prepare();
    },
    async () => {
      const server = createServer(app.getRequestHandler()).listen(0, '127.0.0.1');
      await once(server, 'listening');
      return server;
    },
  );
  after(() => app.close());
  const open = async (t, path) => {
    const page = await openPage(t, path, { allow: /^Lit is in dev mode/ });
    await page.waitForFunction(
      () =>
        document.querySelector('nav-stack').router ||
        document.querySelector('nav-stack').history === 'path',
    );
    return page;
  };

  itNavigates(open, { buildsAll: false });

  it('replaces the top screen for a link that replaces', async (t) => {
    const page = await open(t);
    await click(page, '#trip');
    await shows(page, '/trips/1', 'Home', 'Trip 1');
    await click(page, '#swap');
    await shows(page, '/trips/9', 'Home', 'Trip 9');
  });

  it('learns the URL of a stack that writes the history itself', async (t) => {
    const page = await open(t, '/notes');
    await click(page, '#note');
    await shows(page, '/notes/1', 'Notes', 'Note 1');
    await page.waitForFunction(() => document.querySelector('output').textContent === '/notes/1');
    await Promise.all([
      page.waitForResponse((one) => one.url().includes('_rsc')),
      click(page, 'button'),
    ]);
    await page.waitForSelector('[data-refreshing=false]');
    await shows(page, '/notes/1', 'Notes', 'Note 1');
    await page.evaluate(() => history.back());
    await shows(page, '/notes', 'Notes');
  });

  it('renders a deep link on the server, and keeps those nodes', async (t) => {
    const page = await open(t, '/trips/5');
    const html = await (await fetch(page.url())).text();
    assert.match(html, /<nav-screen current="">.*<h1>Trip <!-- -->5<\/h1>/);
    await shows(page, '/trips/5', '', 'Trip 5');
    assert.ok(
      await page.$eval('nav-stack', ({ screens }) => screens.at(-1).hasAttribute('current')),
    );
  });
});
