// What a page really fetches, in Chromium.
import { gzipped } from './bundle.js';

const ORIGIN = 'http://127.0.0.1';

/**
 * Opens `markup` with the script `entry`, uses its link, and pops. `files` has the scripts by name.
 * Returns the gzipped bytes of those that were fetched, each compressed by itself.
 */
export async function bytesAfterPushAndPop(browser, files, entry, markup) {
  const page = await browser.newPage();
  const fetched = new Set();
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    const name = new URL(request.url()).pathname.slice(1);
    if (request.isNavigationRequest()) {
      const body = `<!doctype html><script type="module" src="/${entry}"></script>${markup}`;
      return request.respond({ contentType: 'text/html', body });
    }
    if (!files.has(name)) return request.respond({ status: 404 });
    fetched.add(name);
    return request.respond({ contentType: 'text/javascript', body: files.get(name) });
  });
  await page.goto(ORIGIN);
  await page.$eval('nav-stack', (stack) => stack.settled);
  await page.click('nav-link');
  await page.waitForFunction(() => document.querySelector('nav-stack').top);
  await page.$eval('nav-stack', async (stack) => {
    await stack.settled;
    await stack.pop();
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
  });
  await page.close();
  return [...fetched].reduce((sum, name) => sum + gzipped(files.get(name)), 0);
}
