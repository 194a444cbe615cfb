// Builds the pages in ../pages with the libraries of this package, beside the kit's single file.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeSite } from '../../e2e/docs/browser.js';
import { settled, useSite } from '../../support/site.js';

const PAGES = join(import.meta.dirname, '..', 'pages');

export const documentOf = (head, body) => `<!doctype html>
  <html lang="en"><meta charset="utf-8"><title>Peers</title>
  <meta name="viewport" content="width=device-width">
  <style>body { margin: 0 } nav-stack, nav-tabs { height: 100dvh }</style>
  <script type="module" src="/nav-stack-elements.min.js"></script>
  ${head}<body>${body}</body></html>`;

/** `useSite` for these files, by name, and for the bundle of each of `scripts`. */
export const usePages = (files, ...scripts) =>
  useSite(async (folder) => {
    writeSite(folder, {});
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), await text);
    await build({
      entryPoints: scripts.map((script) => join(PAGES, script)),
      outdir: folder,
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      logLevel: 'error',
    });
  });

/** The selector of something in the top screen. */
export const onTop = (selector) => `nav-screen:last-of-type ${selector}`;

export const names = (page) => page.$eval('nav-stack', ({ path }) => path.map(({ name }) => name));

/** A real click, once the element has stopped moving. It goes to whatever is on top there. */
export const click = (page, selector) => page.locator(selector).click();

export async function follow(page, name) {
  await click(page, onTop(`nav-link[to=${name}]`));
  await settled(page);
}

export const expectText = (page, selector, text) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent.trim() === text,
    { timeout: 15_000 },
    selector,
    text,
  );
