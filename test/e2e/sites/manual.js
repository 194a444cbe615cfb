// Serves Python's manual on loopback, as it is or with another layout.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { MANUAL } from '../../../scripts/install-sites.js';
import { root } from '../../../scripts/package.js';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** Those that enhance the page that they are in. */
const PAGE_SCRIPTS = /<script[^>]*\/(sidebar|copybutton|menu)\.js"><\/script>/g;

/** Sphinx's scripts declare constants, so they stay in the head, where they run once. */
const START_AGAIN = `<script>
  if (window.hasStarted) Documentation.initDomainIndexTable();
  window.hasStarted = true;
  if (document.currentScript.parentNode.querySelector('#search-results')) {
    if (window.hasSearched) Search.init();
    window.hasSearched = true;
  }
</script>`;

/** So that they run for each page where the document stays. */
export function withScriptsLast(html) {
  const scripts = html.match(PAGE_SCRIPTS)?.join('') ?? '';
  return html.replace(PAGE_SCRIPTS, '').replace('</body>', `${scripts}${START_AGAIN}$&`);
}

/** What a maintainer would change in the theme's layout.html. */
export const withKit = (html, attributes = '') =>
  withScriptsLast(html)
    .replace('</head>', '<script type="module" src="/auto/nav-stack-elements.js"></script>$&')
    .replace(/<body[^>]*>/, `$&<nav-stack pages scroller="document" ${attributes}><nav-screen>`)
    .replace('</body>', '</nav-screen></nav-stack>$&');

/** `layout` changes each page. `files` has more files, by their paths. Gives `server`, `origin` and `close`. */
export async function serveManual(layout = (html) => html, files = {}) {
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, 'http://host').pathname.replace(/\/$/, '/index.html');
    const file = files[path] ?? join(path.startsWith('/auto/') ? join(root, 'dist') : MANUAL, path);
    const body = await readFile(file).catch(() => undefined);
    const isPage = body && path.endsWith('.html');
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(path)] ?? 'text/plain',
      'cache-control': isPage ? 'no-cache' : 'max-age=3600',
    });
    response.end(isPage ? layout(String(body)) : body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    server,
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
