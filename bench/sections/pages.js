// Python's manual, with the kit's `pages`, with Turbo, and with ordinary page loads.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { installSites } from '../../scripts/install-sites.js';
import { root } from '../../scripts/package.js';
import { run } from '../../scripts/run.js';
import { serveManual, withKit, withScriptsLast } from '../../test/e2e/sites/manual.js';
import { atMost, kB, median, ratio, spread, table } from '../report.js';
import { film } from '../trace.js';

const START = '/library/os.path.html';
/** A round has a page of its own, since Turbo shows one that it has seen from its cache. */
const TARGETS = 'glob json csv time random shutil pathlib queue string math copy enum'.split(' ');
const HOVER_MS = 300;
const LINK = { x: 195, y: 40 };
const TURBO = {
  '/turbo.js': join(root, 'bench/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js'),
};

/** A link across the top, by whose colour the film tells the first page from the others. */
function withBar(html) {
  const color = /<title>os\.path/.test(html) ? '#ccc' : '#00f';
  const style = `position: fixed; z-index: 9999; inset: 0 0 auto; height: 80px; background: ${color}`;
  return html
    .replace(/<body[^>]*>/, `$&<a class="bench" href="#" style="${style}"></a>`)
    .replace(
      '</head>',
      `<script>addEventListener('click', () => performance.mark('release'), true)</script>$&`,
    );
}

/** Sphinx erases `history.state` as it starts, and without its own there Turbo ignores Back. */
const MEND_STATE = `addEventListener('load', () => Turbo.session.history.replace(new URL(location)))`;

const kit = (attributes) => (html) => withKit(html, attributes);
const turbo = (prefetches) => (html) =>
  withScriptsLast(html).replace(
    '</head>',
    `<meta name="turbo-prefetch" content="${prefetches}">
    <script type="module" src="/turbo.js"></script><script>${MEND_STATE}</script>$&`,
  );

const layouts = {
  'Kit, default (view transition)': kit(''),
  'Kit, FLIP': kit('engine="flip"'),
  Turbo: turbo(false),
  'Page loads': withScriptsLast,
  'Kit, default (view transition), preload': kit('preload'),
  'Kit, FLIP, preload': kit('engine="flip" preload'),
  'Turbo, prefetch': turbo(true),
};

/** In the page. */
async function isAtRest(address) {
  const stack = document.querySelector('nav-stack');
  await stack?.settled;
  const page = stack?.screens.at(-1) ?? document;
  const isThere =
    location.pathname + location.search === address && document.readyState === 'complete';
  return isThere && !document.documentElement.ariaBusy && !!page.querySelector('#sidebarbutton');
}

class Reader {
  requests = 0;

  static async open(browser, name) {
    const site = await serveManual((html) => layouts[name](withBar(html)), TURBO);
    const page = await (await browser.createBrowserContext()).newPage();
    const reader = Object.assign(new Reader(), { name, site, page });
    site.server.on('request', () => reader.requests++);
    await page.setViewport({ width: 390, height: 844 });
    await page.goto(site.origin + START);
    await reader.restAt(START);
    return reader;
  }

  async restAt(address) {
    // It throws if a page load comes between.
    const deadline = Date.now() + 60_000;
    while (!(await this.page.evaluate(isAtRest, address).catch(() => false))) {
      if (Date.now() > deadline) throw new Error(`${this.name}: ${address} never came to rest`);
      await sleep(50);
    }
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  aimAt(address) {
    return this.page.$eval(
      '.bench',
      (link, address) => link.setAttribute('href', address),
      address,
    );
  }

  /** Milliseconds to the first frame that `shows`. Nothing polls the page until that is long past. */
  async firstFrame(act, address, shows) {
    const frames = await film(this, async () => {
      await act();
      await sleep(1200);
      await this.restAt(address);
    });
    const first = frames.find(({ at, cover }) => at > 0 && shows(cover));
    if (!first) throw new Error(`${this.name}: ${address} never showed`);
    return first.at;
  }

  async thereAndBack(address) {
    const { page } = this;
    await page.mouse.move(LINK.x, 600);
    await this.aimAt(address);
    const click = async () => {
      await page.mouse.move(LINK.x, LINK.y);
      await sleep(HOVER_MS);
      await page.mouse.click(LINK.x, LINK.y);
    };
    const forward = await this.firstFrame(click, address, (cover) => cover > 0);
    await page.mouse.move(LINK.x, 600);
    const before = this.requests;
    const goBack = () => page.evaluate(() => (performance.mark('release'), history.back()));
    const back = await this.firstFrame(goBack, START, (cover) => cover < 1);
    return { forward, back, requests: this.requests - before };
  }

  /** The script heap and the DOM nodes, after each of `counts` pages. */
  async census(counts) {
    const session = await this.page.createCDPSession();
    await this.page.evaluate(() =>
      document.documentElement.style.setProperty('--nav-duration', '1ms'),
    );
    const results = [];
    for (let count = 1; count <= counts.at(-1); count++) {
      const address = `/library/${TARGETS[count % 10]}.html?page=${count}`;
      await this.aimAt(address);
      await this.page.$eval('.bench', (link) => link.click());
      await this.restAt(address);
      if (!counts.includes(count)) continue;
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      const { JSHeapUsedSize, Nodes } = await this.page.metrics();
      results.push({ heap: JSHeapUsedSize, nodes: Nodes });
    }
    return results;
  }

  async close() {
    await this.page.browserContext().close();
    this.site.close();
  }
}

async function speed({ browser, rounds = 11 }) {
  const readers = [];
  for (const name of Object.keys(layouts)) readers.push(await Reader.open(browser, name));
  const results = Object.fromEntries(readers.map(({ name }) => [name, []]));
  for (const [round, target] of TARGETS.slice(0, rounds + 1).entries()) {
    for (const reader of readers) {
      const result = await reader.thereAndBack(`/library/${target}.html`);
      if (round > 0) results[reader.name].push(result);
    }
    readers.push(readers.shift());
  }
  for (const reader of readers) await reader.close();

  const all = (name, key) => results[name].map((result) => result[key]);
  // Page by page, since their sizes differ.
  const toTurbo = (name, key) => {
    const others = all(/pre/.test(name) ? 'Turbo, prefetch' : 'Turbo', key);
    return median(all(name, key).map((time, round) => time / others[round]));
  };
  const requestsOf = (name) => Math.max(...all(name, 'requests'));
  table(
    "From a click to the new page's first frame, and from Back to the old page's, in ms",
    ['', 'Click', 'To Turbo', 'Back', 'To Turbo', 'Requests on Back'],
    Object.keys(layouts).map((name) => [
      name,
      ...['forward', 'back'].flatMap((key) => [spread(all(name, key)), ratio(toTurbo(name, key))]),
      requestsOf(name),
    ]),
  );
  return [
    atMost('A new page on FLIP, to Turbo', toTurbo('Kit, FLIP', 'forward'), 1),
    atMost('The same, both prefetching', toTurbo('Kit, FLIP, preload', 'forward'), 1),
    atMost('Back on FLIP, to Turbo', toTurbo('Kit, FLIP', 'back'), 1),
    atMost('Requests on Back', requestsOf('Kit, FLIP'), 0, String),
  ];
}

async function heap({ browser }) {
  const counts = [20, 100, 200];
  const results = {};
  for (const name of ['Kit, FLIP', 'Turbo', 'Page loads']) {
    const reader = await Reader.open(browser, name);
    results[name] = await reader.census(counts);
    await reader.close();
  }
  table(
    'Script heap and DOM nodes',
    ['', ...counts.map((count) => `After ${count} pages`)],
    Object.entries(results).map(([name, all]) => [
      name,
      ...all.map(({ heap, nodes }) => `${kB(heap)}, ${nodes}`),
    ]),
  );
  const [, middle, last] = results['Kit, FLIP'];
  return [
    atMost('The heap after 200 pages, to 100', last.heap / middle.heap, 1.05),
    atMost('DOM nodes after 200 pages, to 100', last.nodes / middle.nodes, 1.01),
  ];
}

export async function pages(lab) {
  installSites();
  if (!run('node scripts/build.js')) throw new Error('The kit could not be built.');
  return [...(await speed(lab)), ...(await heap(lab))];
}
