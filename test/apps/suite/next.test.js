import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import next from 'next';
import { useSite } from '../../support/site.js';
import { shows } from './app.js';
import { itNavigates } from './scenarios.js';

process.env.NEXT_TELEMETRY_DISABLED = '1';

describe("an app with Next's App Router", () => {
  // Only its development server warns of a mismatch in hydration.
  const app = next({ dev: true, dir: join(import.meta.dirname, '..', 'next'), hostname: '127.0.0.1', quiet: true });
  const openPage = useSite(
    () => app.prepare(),
    async () => {
      const server = createServer(app.getRequestHandler()).listen(0, '127.0.0.1');
      await once(server, 'listening');
      return server;
    },
  );
  after(() => app.close());
  const open = async (t, path) => {
    const page = await openPage(t, path, { allow: /^Lit is in dev mode/ });
    await page.waitForFunction(() => document.querySelector('nav-stack').router);
    return page;
  };

  itNavigates(open, { buildsAll: false });

  it('renders a deep link on the server, and keeps those nodes', async (t) => {
    const page = await open(t, '/trips/5');
    const html = await (await fetch(page.url())).text();
    assert.match(html, /<nav-screen current="">.*<h1>Trip <!-- -->5<\/h1>/);
    await shows(page, '/trips/5', '', 'Trip 5');
    assert.ok(await page.$eval('nav-stack', ({ screens }) => screens.at(-1).hasAttribute('current')));
  });
});
