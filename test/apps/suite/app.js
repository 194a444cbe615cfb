// Builds an app with its own Vite, and drives it. Every app has the same few screens.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { useSite } from '../../support/site.js';
import { until } from '../../support/tab.js';

export const EXPECTED = /^Lit is in dev mode|expected failure/;

/** The frameworks' development builds, since only those warn. */
export function useViteApp(name, mode = 'development') {
  const configFor = (outDir) => ({
    root: join(import.meta.dirname, '..', name),
    mode,
    logLevel: 'error',
    build: { outDir, minify: false },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const open = useSite(
    async (outDir) => {
      process.env.NODE_ENV = 'development';
      await build(configFor(outDir));
    },
    async (outDir) => (await preview(configFor(outDir))).httpServer,
  );
  return (t, path) => open(t, path, { allow: EXPECTED });
}

async function stateOf() {
  const stack = document.querySelector('nav-stack');
  await stack.settled;
  const screens = stack.screens.map((screen) => {
    const content = stack.contains(screen) ? screen : stack;
    return content.querySelector('h1')?.textContent ?? '';
  });
  return { address: location.pathname + location.search + location.hash, screens };
}

/** Waits until the stack is at rest with that address, and those `<h1>`s in its screens. */
export async function shows(page, address, ...screens) {
  let state;
  const isThere = async () => {
    state = await page.evaluate(stateOf);
    return JSON.stringify(state) === JSON.stringify({ address, screens });
  };
  await until(isThere).catch(() => assert.deepEqual(state, { address, screens }));
}

/** A handle of what matches in a screen: by default the top one. */
export const inScreen = (page, selector, at = -1) =>
  page.waitForFunction(
    (selector, at) => {
      const stack = document.querySelector('nav-stack');
      const screen = stack.screens.at(at);
      return (stack.contains(screen) ? screen : stack).querySelector(selector);
    },
    {},
    selector,
    at,
  );

export async function click(page, selector) {
  await page.evaluate(() => document.querySelector('nav-stack').settled);
  await (await inScreen(page, selector)).click();
}

export const textIn = async (page, selector, at) =>
  (await inScreen(page, selector, at)).evaluate(({ textContent }) => textContent);

/** From the left edge to each of `xs`, where the finger rests before it lifts. */
export async function swipe(page, ...xs) {
  await page.touchscreen.touchStart(4, 600);
  for (const x of [30, ...xs]) await page.touchscreen.touchMove(x, 600);
  await page.waitForFunction((still) => Date.now() > still, {}, Date.now() + 150);
  await page.touchscreen.touchEnd();
}
