import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { inEachBrowser } from '../../support/tab.js';
import { serveManual, withKit } from './manual.js';

const PAGES = 100;

/** In the page: what a reader sees of it. */
async function look({ stack, screen }) {
  await stack?.settled;
  const page = screen ?? document.body;
  if (document.readyState !== 'complete' || !page.querySelector('#sidebarbutton')) return undefined;
  const { pathname, search, hash } = location;
  const target =
    hash && page.querySelector(`[id="${CSS.escape(decodeURIComponent(hash.slice(1)))}"]`);
  return {
    address: pathname + search + hash,
    title: document.title,
    text: page.innerText.trim(),
    position: Math.round(target ? target.getBoundingClientRect().top : scrollY),
  };
}

/** In the page: marks a link to a page that hasn't been seen, by turns one with a fragment. Gives its address. */
function chooseLink({ screen }, seen) {
  const links = [...screen.querySelectorAll('.body a[href], .related a[href]')].filter(
    (link) =>
      link.origin === location.origin &&
      link.checkVisibility() &&
      !seen.includes(link.pathname) &&
      // The indexes and the changelog take seconds to lay out.
      /^(?!.*(genindex|contents|changelog)).*\.html$/.test(link.pathname),
  );
  const inText = links.filter((link) => !!link.hash === (seen.length % 2 === 0));
  const choices = inText.length > 0 ? inText : links;
  const link = choices[(seen.length * 7) % choices.length];
  link?.classList.add(`next-${seen.length}`);
  return link && link.pathname + link.hash;
}

inEachBrowser(
  "Python's manual",
  (openTab) => {
    let plainSite, kitSite;
    before(async () => {
      plainSite = await serveManual();
      kitSite = await serveManual((html) => withKit(html, 'style="--nav-duration: 30ms"'));
    });
    after(() => [plainSite, kitSite].forEach((site) => site.close()));

    async function open(t, site, address) {
      const tab = await openTab(t);
      const { page } = tab;
      const problems = new Set();
      const note = (text) => problems.add(text.replace(site.origin, ''));
      Object.assign(tab, { problems, loads: 0 });
      page.on('pageerror', (error) => note(error.message));
      page.on('console', (message) => message.type() === 'error' && note(message.text()));
      page.on('response', (response) => response.status() >= 400 && note(response.url()));
      page.on('requestfailed', (request) =>
        note(`${request.url()} ${request.failure().errorText}`),
      );
      page.on('load', () => tab.loads++);
      await page.setViewport({ width: 1100, height: 700 });
      await tab.goto(site.origin + address);
      return tab;
    }

    async function at(tab, address) {
      await tab.until(
        (_, address) => location.pathname + location.search + location.hash === address,
        address,
      );
      return tab.until(look);
    }

    it(`is the same on ${PAGES} pages as with page loads, and Back retraces the way`, async (t) => {
      const way = ['/tutorial/index.html'];
      const [tab, plain] = [await open(t, kitSite, way[0]), await open(t, plainSite, way[0])];
      const seen = ['/index.html', '/search.html', way[0]];
      const titles = [(await at(tab, way[0])).title];
      while (way.length < PAGES) {
        const address = await tab.run(chooseLink, seen);
        assert.ok(address, `${way.at(-1)} leads to a new page`);
        await tab.click(`.next-${seen.length}`);
        const { position, ...page } = await at(tab, address);
        await plain.goto(plainSite.origin + address);
        const { position: plainPosition, ...plainPage } = await at(plain, address);
        assert.deepEqual(page, plainPage);
        assert.ok(
          Math.abs(position - plainPosition) <= 2,
          `${address}: ${position}, ${plainPosition}`,
        );
        seen.push(address.split('#')[0]);
        way.push(address);
        titles.push(page.title);
      }
      // A tab keeps 50 entries of history. The stack has them all.
      for (let back = 1; back < PAGES; back++) {
        await (back < 45 ? tab.go(-1) : tab.run(({ stack }) => void stack.pop()));
        assert.equal((await at(tab, way.at(-1 - back))).title, titles.at(-1 - back));
      }
      assert.deepEqual(
        [...tab.problems].filter((text) => !plain.problems.has(text)),
        [],
      );
      assert.equal(tab.loads, 1);
    });

    it('finds what is searched for, again and again, and opens a result', async (t) => {
      const tab = await open(t, kitSite, '/library/os.html');
      for (const [field, word, result] of [
        ['.inline-search [name=q]', 'zipapp', 'library/zipapp.html'],
        ['.inline-search [name=q]', 'graphlib', 'library/graphlib.html'],
      ]) {
        await tab.until(look);
        await tab.type(field, word);
        await tab.press('Enter');
        await tab.until((_, word) => location.search.includes(`q=${word}`), word);
        await tab.until(({ find }) => /finished/.test(find('.search-summary').textContent));
        await tab.click(
          `#search-results a[href^="${result}"], #search-results a[href^="./${result}"]`,
        );
        await tab.until((_, result) => location.pathname === `/${result}`, result);
        assert.match((await tab.until(look)).title, new RegExp(`^${word}`));
      }
      assert.equal(tab.loads, 1);
    });

    it('has one working copy button to an example, on a new page and on the one beneath', async (t) => {
      const tab = await open(t, kitSite, '/tutorial/introduction.html');
      const hidesPrompts = async () => {
        await tab.until(look);
        await tab.click('.copybutton');
        const state = await tab.run(({ find }) => {
          const example = find('.copybutton').parentNode;
          return [
            example.querySelectorAll('.copybutton').length,
            example.querySelector('.gp').checkVisibility(),
          ];
        });
        assert.deepEqual(state, [1, false]);
      };
      await tab.until(look);
      await tab.click('.related [accesskey=N]');
      await at(tab, '/tutorial/controlflow.html');
      await hidesPrompts();
      await tab.go(-1);
      await at(tab, '/tutorial/introduction.html');
      await hidesPrompts();
      assert.deepEqual([tab.loads, [...tab.problems]], [1, []]);
    });
  },
  'chromium',
);
