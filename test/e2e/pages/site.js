// A server-rendered site on loopback, whose answers each test chooses, and a tab that has it open.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { root } from '../../../scripts/package.js';
import { inEachBrowser, until } from '../../support/tab.js';

/** In the page, before all else: keeps what goes wrong, and what the page's scripts say they did. */
function record() {
  Object.assign(window, { errors: [], ran: [], played: [] });
  addEventListener('nav-error', (event) => {
    event.preventDefault();
    window.errors.push(event.error.message);
  });
  addEventListener('error', (event) => {
    // The kit takes back the error of a script that it runs again.
    queueMicrotask(() =>
      setTimeout(() => event.defaultPrevented || window.errors.push(event.message)),
    );
  });
  addEventListener('unhandledrejection', ({ reason }) => window.errors.push(String(reason)));
  addEventListener('nav-transition-start', (event) => window.played.push(event.transition), true);
}

export const SHEET =
  '<nav-destination name="edit" route="/trips/:id/edit" parent="trip" presentation="sheet"></nav-destination>';
export const TRIP = '<nav-destination name="trip" route="/trips/:id"></nav-destination>';

export const link = (href, attributes = '') =>
  `<p><a href="${href}" ${attributes}>To ${href}</a></p>`;

/** The site's layout. `nonce` goes on its own scripts and styles. */
export function layout(title, content = '', options = {}) {
  const {
    head = '',
    html = '',
    body = '',
    stack = '',
    screen = '',
    header = '',
    footer = '',
  } = options;
  const { destinations = TRIP + SHEET, charset = 'utf-8' } = options;
  const nonce = options.nonce ? `nonce="${options.nonce}"` : '';
  const host =
    options.host?.(`<nav-screen><h1>${title}</h1>${content}</nav-screen>`) ??
    `<nav-stack pages ${stack}>
      <nav-screen ${screen}><h1>${title}</h1>${content}</nav-screen>${destinations}
    </nav-stack>`;
  return `<!doctype html><html ${html}><head><meta charset="${charset}"><title>${title}</title>
    <link rel="icon" href="data:,">
    <script ${nonce} src="/record.js"></script>
    <script ${nonce} type="module" src="/kit/nav-stack-elements.js"></script>
    <style ${nonce}>
      body { margin: 0; --nav-duration: 60ms }
      body > :is(nav-stack, nav-tabs) { height: 90dvh }
      nav-screen { padding: 0 40px }
      .long { height: 3000px }
    </style>${head}</head><body ${body}>${header}${host}${footer}</body></html>`;
}

/** The options for a layout with two tabs. */
export const inTab = (selected) => ({
  host: (screen) =>
    `<nav-tabs pages selected="${selected}">${['trips', 'goals']
      .map(
        (name) =>
          `<nav-tab name="${name}" label="${name}"><nav-stack>${name === selected ? screen : ''}</nav-stack></nav-tab>`,
      )
      .join('')}</nav-tabs>`,
});

export const redirect = (location, status = 302) => ({ status, headers: { location } });

/** A route that answers when the test says so, and only then. */
export function held(answer) {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  return Object.assign((...request) => gate.then(() => answerOf(answer, ...request)), { release });
}

const answerOf = (route, ...request) => (typeof route === 'function' ? route(...request) : route);

const TYPES = { js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' };

async function kitFile(pathname) {
  if (pathname === '/record.js') return `(${record})()`;
  if (!pathname.startsWith('/kit/')) return undefined;
  return readFile(join(root, 'dist', 'auto', pathname.replace('/kit/', '')));
}

/**
 * `routes` has, by path, an answer or a function of `(request, response)` that gives one. An answer is
 * a body, or `{ status, headers, body }`. A function that gives none has dealt with the response.
 * `routes.missing` matches the kit's files that aren't found, and `routes.hold(path)` may delay any file.
 */
export async function serve(t, routes) {
  const log = [];
  const site = { log, isOffline: false };
  const server = createServer(async (incoming, response) => {
    const url = new URL(incoming.url, site.origin);
    const { method, headers } = incoming;
    const request = { method, headers, url, address: incoming.url, body: await buffer(incoming) };
    const isKit = /^\/(kit\/|record\.js)/.test(url.pathname);
    // The kit's own chunks may still be on their way, and their failure has tests of its own.
    if (site.isOffline && !isKit) return incoming.socket.destroy();
    if (routes.missing?.test(url.pathname)) return response.writeHead(404).end();
    await routes.hold?.(url.pathname);
    const own = routes[url.pathname] ?? (await kitFile(url.pathname));
    if (!isKit) log.push(request);
    const route = own ?? { status: 404, body: layout('Not found') };
    const given = await answerOf(route, request, response);
    if (given === undefined) return;
    const answer = typeof given === 'string' || Buffer.isBuffer(given) ? { body: given } : given;
    response.writeHead(answer.status ?? 200, {
      'content-type': TYPES[url.pathname.split('.').at(-1)] ?? 'text/html',
      // Browsers repeat a request, even a POST, that fails on a connection they have used before.
      connection: 'close',
      ...answer.headers,
    });
    response.end(answer.body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => {
    server.closeAllConnections();
    server.close();
  });
  site.origin = `http://127.0.0.1:${server.address().port}`;
  return site;
}

/** As `inEachBrowser`, but `define` is given `open(t, routes, address)`, which gives `{ tab, site }`. */
export function describeSite(title, define) {
  inEachBrowser(title, (openTab, browser) => {
    define(async (t, routes, address = '/') => {
      const tab = withSiteHelpers(await openTab(t));
      const site = await serve(t, routes);
      const addressesOf = (isWanted) => site.log.filter(isWanted).map((request) => request.address);
      Object.assign(site, {
        /** What the kit has asked for by GET. */
        fetched: () =>
          addressesOf(({ method, headers }) => method === 'GET' && headers['nav-stack']),
        /** What the browser has loaded as a page. */
        loaded: () => addressesOf(({ headers }) => headers['sec-fetch-dest'] === 'document'),
        until,
        posts: () => site.log.filter(({ method }) => method === 'POST'),
        asked: (address) =>
          until(() =>
            site.log.some((request) => request.address === address && request.method !== 'HEAD'),
          ),
      });
      await tab.goto(site.origin + address);
      await tab.settled();
      return { tab, site };
    }, browser);
  });
}

const stateOf = async ({ stack }) => {
  await stack.settled;
  const { pathname, search, hash } = location;
  return {
    address: pathname + search + hash,
    screens: stack.screens.map((screen) => screen.querySelector('h1')?.textContent ?? ''),
  };
};

function withSiteHelpers(tab) {
  return Object.assign(tab, {
    /** Waits until the stack is at rest with that address, and those `<h1>`s in its built screens. */
    async shows(address, ...screens) {
      let state;
      const isThere = async () => {
        state = await tab.run(stateOf);
        return JSON.stringify(state) === JSON.stringify({ address, screens });
      };
      await until(isThere).catch(() => assert.deepEqual(state, { address, screens }));
    },
    /** Waits for a page that has no stack. */
    showsPlain: (text) =>
      tab.until(
        (_, text) =>
          !document.querySelector('nav-stack') && document.body.textContent.includes(text),
        text,
      ),
    follow: (href) => tab.click(`a[href="${href}"]`),
    errors: () => tab.run(() => window.errors),
    ran: () => tab.run(() => window.ran),
    value: (selector) => tab.run(({ find }, selector) => find(selector).value, selector),
    /** The text of the message about a failure, once there is one. */
    message: () => tab.until(({ find }) => find('[part=message] p')?.textContent),
  });
}
