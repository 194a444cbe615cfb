import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { PYTHON } from '../../../scripts/install-sites.js';
import { root } from '../../../scripts/package.js';
import { inEachBrowser } from '../../support/tab.js';

const LIST = '/admin/trips/trip/';

async function startAdmin(t) {
  const folder = await mkdtemp(join(tmpdir(), 'nav-stack-elements-'));
  const script = join(import.meta.dirname, 'admin', 'serve.py');
  const server = spawn(PYTHON, ['-B', script, folder, join(root, 'dist')]);
  t.after(() => {
    server.kill();
    return rm(folder, { recursive: true, force: true });
  });
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  const stopped = once(server, 'close').then(() => []);
  const [port] = await Promise.race([once(server.stdout, 'data'), stopped]);
  assert.ok(port, log);
  return { origin: `http://127.0.0.1:${Number(port)}`, folder };
}

inEachBrowser(
  "Django's admin",
  (openTab) => {
    it('works from sign-in to sign-out, with one page load', async (t) => {
      const { origin, folder } = await startAdmin(t);
      const tab = await openTab(t);
      const { page } = tab;
      const problems = [];
      const posts = [];
      let loads = 0;
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      page.on(
        'request',
        (request) => request.method() === 'POST' && posts.push(new URL(request.url()).pathname),
      );
      page.on('load', () => loads++);
      await page.setViewport({ width: 1200, height: 800 });

      const at = (address, selector = '#content') =>
        tab.until(
          async ({ stack }, address, selector) => {
            await stack.settled;
            const isThere = location.pathname + location.search === address;
            return isThere && stack.screens.at(-1).querySelector(selector).textContent;
          },
          address,
          selector,
        );
      async function listAt(address) {
        await at(address, '#changelist');
        return tab.run(({ screen }) =>
          [...screen.querySelectorAll('.field-name')]
            .map((cell) => cell.textContent.replace('Trip ', ''))
            .join(),
        );
      }

      await t.test('signs in', async () => {
        await tab.goto(`${origin}/admin/`);
        await at('/admin/login/?next=/admin/');
        await tab.type('#id_username', 'ada');
        await tab.type('#id_password', 'secret');
        await tab.press('Enter');
        assert.match(await at('/admin/', '#user-tools'), /ada/);
        assert.equal(await tab.run(({ stack }) => stack.path.length), 0);
      });

      await t.test('lists, pages, filters and searches', async () => {
        await tab.click(`#content a[href="${LIST}"]`);
        assert.equal(await listAt(LIST), '01,02,03,04,05');
        await tab.click('.paginator a[href$="p=2"]');
        assert.equal(await listAt(`${LIST}?p=2`), '06,07,08,09,10');
        // The admin's own script, on a list that lies on another.
        await tab.click('#action-toggle');
        assert.match(await at(`${LIST}?p=2`, '.action-counter'), /^5 of 5/);
        await tab.click('#changelist-filter a[href$="done__exact=1"]');
        assert.equal(await listAt(`${LIST}?done__exact=1`), '04,08,12');
        await tab.type('#searchbar', '12');
        await tab.press('Enter');
        assert.equal(await listAt(`${LIST}?q=12&done__exact=1`), '12');
        await tab.go(-1);
        assert.equal(await listAt(`${LIST}?p=2`), '06,07,08,09,10');
        assert.match(await at(`${LIST}?p=2`, '.action-counter'), /^5 of 5/);
        await tab.go(-1);
        assert.equal(await listAt(LIST), '01,02,03,04,05');
      });

      await t.test('adds, first with an error, and uploads a file', async () => {
        await tab.click('#content .addlink');
        await at(`${LIST}add/`, '.datetimeshortcuts');
        await tab.click('.datetimeshortcuts a');
        await tab.click('[name=_save]');
        assert.match(await at(`${LIST}add/`, '.errorlist'), /required/);
        assert.match(await tab.run(({ find }) => find('#id_start').value), /^\d{4}-/);
        await tab.type('#id_name', 'Alps');
        await writeFile(join(folder, 'ticket.txt'), 'Seat 12');
        await (await page.$('#id_ticket')).uploadFile(join(folder, 'ticket.txt'));
        await tab.click('[name=_save]');
        assert.match(await at(LIST, '.messagelist'), /Alps.*was added/);
        assert.equal(await listAt(LIST), 'Alps,01,02,03,04');
        assert.equal(await readFile(join(folder, 'media', 'ticket.txt'), 'utf8'), 'Seat 12');
      });

      await t.test('edits in a sheet', async () => {
        await tab.click('.field-name a');
        await at(`${LIST}13/change/`, '.datetimeshortcuts');
        assert.ok(await tab.run(({ screen }) => !!screen.assignedSlot.closest('dialog[open]')));
        await tab.type('#id_name', 'tein');
        await tab.click('[name=_save]');
        assert.match(await at(LIST, '.messagelist'), /was changed/);
        assert.equal(await listAt(LIST), 'Alpstein,01,02,03,04');
      });

      await t.test('deletes, after a confirmation', async () => {
        await tab.click('.field-name a');
        await at(`${LIST}13/change/`);
        await tab.click('.deletelink');
        assert.match(await at(`${LIST}13/delete/`), /Are you sure/);
        await tab.click('#content [type=submit]');
        assert.match(await at(LIST, '.messagelist'), /was deleted/);
        assert.equal(await listAt(LIST), '01,02,03,04,05');
        await tab.go(-1);
        assert.match(await at('/admin/', '#recent-actions-module'), /Alpstein/);
        const forms = ['add/', 'add/', '13/change/', '13/delete/'].map((path) => LIST + path);
        assert.deepEqual([posts, loads, problems], [['/admin/login/', ...forms], 1, []]);
      });

      await t.test('signs out, and Back shows nothing private', async () => {
        await tab.click(`#content a[href="${LIST}"]`);
        await listAt(LIST);
        await tab.click('#user-tools a[href$="logout/"]');
        await at('/admin/logout/');
        for (const address of [LIST, '/admin/']) {
          await tab.go(-1);
          await at(`/admin/login/?next=${address}`, '#login-form');
          assert.doesNotMatch(await tab.run(() => document.body.textContent), /Trip|Alps|ada/);
        }
      });
    });
  },
  'chromium',
);
