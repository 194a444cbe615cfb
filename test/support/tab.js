// A top-level page in each browser that `BROWSERS` names, for tests that load and leave whole pages.
import { after, before, describe } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { DevToolsInput } from './runner/devtools-input.js';
import { chromiumOptions, firefoxOptions } from './runner/launch-options.js';
import { WebDriverInput } from './runner/webdriver-input.js';
import { openWebKit } from './runner/webkit-session.js';

const VIEWPORT = { width: 500, height: 700 };
const PATIENCE_MS = 20_000;
const POLL_MS = 20;
/** WebKit's driver may never answer a script whose page is left meanwhile, so it is asked again. */
const ATTEMPT_MS = 5000;

/** In the page: `find(selector)` looks in the screen that the user sees, then in the stack's parts, then anywhere. */
function scope() {
  const stack = [...document.querySelectorAll('nav-stack')].find((one) =>
    one.checkVisibility({ visibilityProperty: true }),
  );
  const screen = stack?.screens?.at(-1);
  const find = (selector) =>
    screen?.querySelector(selector) ??
    stack?.shadowRoot?.querySelector(selector) ??
    document.querySelector(selector);
  return { stack, screen, find };
}

/** Resolves with the first truthy result of `condition`. It may throw meanwhile, as a page loads. */
export async function until(condition, what = String(condition).slice(0, 200)) {
  const deadline = Date.now() + PATIENCE_MS;
  for (let last; ; await pause(POLL_MS)) {
    try {
      const result = await Promise.race([condition(), pause(ATTEMPT_MS, false, { ref: false })]);
      if (result) return result;
    } catch (error) {
      last = error;
    }
    if (Date.now() <= deadline) continue;
    // Node's report leaves out an error's cause.
    throw new Error(`Gave up waiting for ${what}${last ? `: ${last.message}` : ''}`, {
      cause: last,
    });
  }
}

class Tab {
  #driver;
  #nudge = 4;

  constructor(driver) {
    this.#driver = driver;
    /** Puppeteer's, outside WebKit. */
    this.page = driver.page;
  }

  goto(url) {
    return this.#driver.goto(url);
  }

  /** Calls a function in the page, with `{ stack, screen, find }` and then `args`. */
  async run(action, ...args) {
    const call = `(${action})((${scope})(), ...${JSON.stringify(args)})`;
    const json = await this.#driver.evaluate(`(async () => JSON.stringify([await ${call}]))()`);
    return JSON.parse(json)[0] ?? undefined;
  }

  until(condition, ...args) {
    return until(
      () => this.run(condition, ...args),
      `${String(condition).slice(0, 200)} ${JSON.stringify(args)}`,
    );
  }

  /** Waits until the page has a stack that has started, and is at rest. */
  settled() {
    return this.until(({ stack }) => stack.settled.then(() => document.readyState === 'complete'));
  }

  /** Where an element can be hit, once it can. */
  pointAt(selector) {
    return this.until(async ({ find }, selector) => {
      const element = find(selector);
      element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      // Firefox aims at what it has painted, which is so by the frame after next.
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const box = [...element.getClientRects()].find(({ width, height }) => width && height);
      const point = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      const hit = element.getRootNode().elementFromPoint(point.x, point.y);
      return element.contains(hit) && point;
    }, selector);
  }

  mouse(...steps) {
    return this.#driver.input.play(steps.map((step) => ({ device: 'mouse', button: 0, ...step })));
  }

  async hover(selector) {
    await this.mouse({ type: 'move', ...(await this.pointAt(selector)) });
  }

  async click(selector) {
    const { x, y } = await this.pointAt(selector);
    // Firefox and WebKit would take two clicks on one spot for a double click.
    this.#nudge = -this.#nudge;
    await this.mouse(
      { type: 'move', x: 1, y: 1 },
      ...['move', 'down', 'up'].map((type) => ({ type, x: x + this.#nudge, y })),
    );
  }

  press(...keys) {
    const steps = keys.flatMap((key) =>
      ['down', 'up'].map((type) => ({ device: 'key', type, key })),
    );
    return this.#driver.input.play(steps);
  }

  async type(selector, text) {
    await this.click(selector);
    await this.press('End', ...[...text].map((key) => (key === ' ' ? 'Space' : key)));
  }

  go(delta) {
    return this.run((_, delta) => history.go(delta), delta);
  }
}

async function withPuppeteer(options, inputFor) {
  const browser = await puppeteer.launch(options);
  return {
    async open() {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.setViewport(VIEWPORT);
      return {
        page,
        input: await inputFor(page),
        goto: (url) => page.goto(url),
        evaluate: (code) => page.evaluate(code),
        close: () => context.close(),
      };
    },
    close: () => browser.close(),
  };
}

const launchers = {
  chromium: () =>
    withPuppeteer(
      chromiumOptions(),
      async (page) => new DevToolsInput(page, await page.createCDPSession()),
    ),
  firefox: () =>
    withPuppeteer(
      { ...firefoxOptions(), networkEnabled: false },
      (page) =>
        new WebDriverInput((actions) => page.mainFrame().browsingContext.performActions(actions)),
    ),
  // It has one window. Each test's server is another origin, with storage of its own.
  async webkit() {
    const window = await openWebKit();
    await window.setViewport(VIEWPORT);
    const { goto, evaluate, perform, close } = window;
    const input = new WebDriverInput(perform);
    return { open: () => ({ input, goto, evaluate, close: () => goto('about:blank') }), close };
  },
};

/** Calls `define(openTab, name)` in a `describe` for each browser. `openTab(t)` gives a tab for that test. */
export function inEachBrowser(title, define, names = process.env.BROWSERS || 'chromium') {
  for (const name of names.split(',')) {
    describe(`${title}, in ${name}`, () => {
      let browser;
      before(async () => {
        browser = await launchers[name]();
      });
      after(() => browser?.close());
      define(async (t) => {
        const driver = await browser.open();
        t.after(() => driver.close());
        return new Tab(driver);
      }, name);
    });
  }
}
