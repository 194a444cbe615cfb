// Pages that load the kit in chunks, over a network that a test can hold up or break.
import { EventEmitter, once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pkg, root } from '../../../scripts/package.js';
import { settled as stacksSettled, useSite } from '../../support/site.js';

const folder = join(root, 'dist', 'auto');

export const auto = {
  entry: `${pkg.name}.js`,
  files: new Map(
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.js'))
      .map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name), 'utf8')]),
  ),
};

/** `chunks/nav-bar-CFu19y.js` is `nav-bar`. */
const chunkOf = (file) => file.replace(/^chunks\/|(-[\w-]{6})?\.js$/g, '');

/** In the page: keeps the errors, and the transitions that have started. */
function record() {
  Object.assign(window, { errors: [], played: [] });
  addEventListener('nav-error', (event) => {
    event.preventDefault();
    window.errors.push(event.error.message);
  });
  const onStart = ({ transition, engine }) => window.played.push(`${transition} by ${engine}`);
  addEventListener('nav-transition-start', onStart, true);
}

/** In the page: waits for the kit's idle callbacks, and then for a request that is behind theirs. */
async function catchUp() {
  // After a click, Chromium may run no idle callback until there has been a frame.
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
  await fetch('/ping');
}

/** In the page: waits until modules that were asked for have run, or have failed to load. */
async function untilRun(paths) {
  await Promise.allSettled(paths.map((path) => import(path)));
}

/**
 * Call it in a `describe`. Returns `visit(t, markup, options)`, which resolves once the entry has run.
 * Chunks for which `hold(name)` is true wait for `release`, and those in `fail` are not found.
 * The others take `latency` milliseconds.
 */
export function useChunkedSite() {
  const open = useSite((site) => writeFileSync(join(site, 'index.html'), '<!doctype html>'));

  return async function visit(t, markup, options = {}) {
    const { path = '/', kit = auto, hold = () => false, fail = [], latency = 0, early } = options;
    const page = await open(t, '/index.html', { allow: fail.length > 0 ? /404/ : undefined });
    const fetched = new Set();
    const sent = new Set();
    const loadedPages = [];
    let isHolding = true;
    const held = [];
    const network = new EventEmitter();
    await page.evaluateOnNewDocument(record);
    if (early) await page.evaluateOnNewDocument(early);
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      const { pathname } = new URL(request.url());
      if (request.isNavigationRequest()) {
        loadedPages.push(pathname);
        sent.clear();
        const body = `<!doctype html><title>Site</title><link rel="icon" href="data:,">
          <style>body { margin: 0 } body > :is(nav-stack, nav-tabs) { height: 100dvh }</style>
          <script type="module" src="/kit/${kit.entry}"></script>${markup}`;
        return request.respond({ contentType: 'text/html', body });
      }
      if (!pathname.startsWith('/kit/')) return request.respond({ status: 204 });
      const file = pathname.replace('/kit/', '');
      const name = chunkOf(file);
      const isUpFront = file === kit.entry || name === 'core';
      if (!isUpFront) fetched.add(name);
      const respond = () =>
        fail.includes(name)
          ? request.respond({ status: 404 })
          : request.respond({ contentType: 'text/javascript', body: kit.files.get(file) });
      if (isUpFront) return respond();
      const send = async () => {
        sent.add(pathname);
        if (latency > 0) await setTimeout(latency);
        if (!page.isClosed()) await respond();
      };
      if (!isHolding || !hold(name)) return send();
      held.push(send);
      return network.emit('held');
    });
    await page.goto(new URL(path, page.url()).href, { waitUntil: 'domcontentloaded' });

    return {
      page,
      loadedPages,
      /** The chunks that were asked for, besides the core. */
      fetched: () => [...fetched].sort(),
      /** Once a chunk is being held, lets the page do what it can without, and then sends it. */
      async release() {
        if (held.length === 0) await once(network, 'held', { signal: AbortSignal.timeout(30_000) });
        await page.evaluate(catchUp);
        isHolding = false;
        await Promise.all(held.splice(0).map((send) => send()));
      },
      errors: () => page.evaluate(() => window.errors),
      played: () => page.evaluate(() => window.played),
      /** Waits until the stacks are at rest, and all that is fetched when idle has run. */
      async settled() {
        // A chunk can ask for another once it has run, as the tabs do for their sidebar.
        let count;
        do {
          count = sent.size;
          await page.evaluate(untilRun, [...sent]);
          await stacksSettled(page);
          await page.evaluate(catchUp);
        } while (sent.size > count);
      },
      /** The headings of a stack's screens, once it is at rest with that many. */
      async headings(count, selector = 'nav-stack') {
        const hasCount = (selector, count) =>
          document.querySelector(selector).screens.length === count;
        await page.waitForFunction(hasCount, {}, selector, count);
        return page.$eval(selector, async (stack) => {
          await stack.settled;
          return stack.screens.map(({ heading }) => heading);
        });
      },
    };
  };
}

export const stack = ({ attributes = '', root = '', trip = '', content = '', more = '' } = {}) => `
  <nav-stack ${attributes}>
    <nav-screen heading="Trips">
      <p><nav-link id="kyoto" to="trip" param-id="kyoto">Kyoto</nav-link></p>
      ${root}
    </nav-screen>
    <nav-destination name="trip" heading="{{params.id}}" ${trip}>
      <template>${content}</template>
    </nav-destination>
    ${more}
  </nav-stack>`;

export const tabs = (attributes, second) => `
  <nav-tabs ${attributes}>
    <nav-tab name="home">Home</nav-tab>
    <nav-tab name="travel">${second}</nav-tab>
  </nav-tabs>`;

/** In a stack, it gives that a router which stays at the root. */
export const WITH_ROUTER = `<script>
  document.querySelector('nav-stack').router = {
    location: () => ({ url: '/' }),
    navigate: () => false,
    go: () => false,
    listen() {},
  };
</script>`;

/** In the page: the browser is like Firefox or Safari, where only the document has view transitions. */
export function withoutScopedViewTransitions() {
  delete Element.prototype.startViewTransition;
}
