// What the end-to-end tests share: a static server on loopback, and pages that must log no error.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { build, preview } from 'vite';
import { root } from '../../scripts/package.js';
import { chromiumOptions } from './runner/launch-options.js';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export const PHONE = { width: 390, height: 844, hasTouch: true };
export const DESKTOP = { width: 1280, height: 800 };

async function serve(folder) {
  const server = createServer(async ({ url }, response) => {
    const file = new URL(url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, file)).catch(() => undefined);
    const status = body ? 200 : file === '/favicon.ico' ? 204 : 404;
    response.writeHead(status, { 'content-type': TYPES[extname(file)] ?? 'text/plain' }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

/**
 * Call it in a `describe`. Before the tests, `fill(folder)` writes a site into a new folder, and may
 * return another one to serve instead. Gives `open(t, path, options)`, which gives a Puppeteer page
 * with storage of its own. Test `t` fails if the page throws, or logs an error or a warning that
 * `options.allow` (a RegExp) doesn't match. `start(folder)` may give another server.
 */
export function useSite(fill, start = serve) {
  let folder, server, browser;
  before(async () => {
    folder = await mkdtemp(join(tmpdir(), 'nav-stack-elements-'));
    server = await start((await fill(folder)) ?? folder);
    browser = await puppeteer.launch(chromiumOptions());
  });
  after(async () => {
    await browser?.close();
    server?.close();
    await rm(folder, { recursive: true, force: true });
  });

  return async function open(t, path = '/', { viewport = PHONE, allow } = {}) {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const complaints = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => complaints.push(String(error)));
    page.on('console', (message) => {
      if (/error|warn/.test(message.type())) complaints.push(message.text());
    });
    t.after(async () => {
      await context.close();
      const unexpected = complaints.filter((text) => !allow?.test(text));
      assert.deepEqual(unexpected, []);
    });
    await page.setViewport(viewport);
    await page.goto(new URL(path, `http://127.0.0.1:${server.address().port}`).href);
    await settled(page);
    return page;
  };
}

const demoConfig = (outDir) => ({
  configFile: join(root, 'demo', 'vite.config.js'),
  logLevel: 'error',
  build: { outDir },
  preview: { port: 0 },
});

const buildDemo = (folders) => async (outDir) => {
  if (folders.length) process.env.DEMO_PAGES = folders.join();
  await build(demoConfig(outDir));
};

/** `useSite` for the demo, built once. Name folders of demo/ ('.' is the top) to build only those. */
export const useDemo = (...folders) => useSite(buildDemo(folders));

/** As `useDemo`, with the server that `npm start` runs in place of a static one. */
export const useServedDemo = (...folders) =>
  useSite(buildDemo(folders), async (outDir) => (await preview(demoConfig(outDir))).httpServer);

/** Waits until every stack on the page, through shadow roots, is at rest. */
export const settled = (page) =>
  page.$$eval('>>> nav-stack', async (stacks) => {
    await Promise.all(stacks.map((stack) => stack.updateComplete));
    await Promise.all(stacks.map((stack) => stack.settled));
  });

/** Does `act`, and gives `{ transition, engine }` of the transition that a stack then plays. */
export async function transitionOf(page, act, selector = '>>> nav-stack') {
  await page.$eval(selector, (stack) => {
    const record = ({ transition, engine }) => (window.played = { transition, engine });
    window.played = undefined;
    stack.addEventListener('nav-transition-end', record, { once: true });
  });
  await act();
  const heard = await page.waitForFunction(() => window.played);
  await settled(page);
  return heard.jsonValue();
}
