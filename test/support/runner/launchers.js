import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { hasDisplay } from './display.js';
import { requireBrowser } from './executables.js';
import { chromiumOptions, firefoxOptions } from './launch-options.js';
import { BrowserPool, jobs } from './pool.js';
import { openWebKit } from './webkit-session.js';

// A tab in the background gets no frames, so each page has a window of its own.
const createPage = ({ context }) => context.newPage({ type: 'window' });

function withPuppeteer(name, options) {
  // Otherwise Puppeteer is told of each request, and every page loads hundreds of modules.
  const launchOptions = { ...options, networkEnabled: false };
  return Object.assign(chromeLauncher({ puppeteer, createPage, launchOptions }), { name });
}

class WebKitLauncher {
  name = 'WebKit';
  type = 'webdriver-classic';
  #opening;
  #window;
  #sessionId;

  async startSession(sessionId, url) {
    this.#window = await (this.#opening ??= openWebKit());
    this.#sessionId = sessionId;
    await this.#window.setViewport({ width: 800, height: 600 });
    await this.#window.goto(url);
  }

  async stopSession() {
    await this.#window.goto('about:blank');
    this.#sessionId = undefined;
    return {};
  }

  isActive(sessionId) {
    return sessionId === this.#sessionId;
  }

  getPage() {
    return this.#window;
  }

  getBrowserUrl() {
    return this.#window.url();
  }

  startDebugSession() {
    throw new Error('WebKit has no debug session. Use --manual and open the address yourself.');
  }

  async stop() {
    await this.#window?.close();
  }
}

const launchers = {
  chromium: () => withPuppeteer('Chromium', chromiumOptions()),
  firefox: () => withPuppeteer('Firefox', firefoxOptions()),
  webkit: () => new WebKitLauncher(),
};

/** Web Test Runner's launcher for `chromium`, `firefox` or `webkit`. */
export function launcherFor(name) {
  requireBrowser(name);
  // WebKit's windows would take focus from each other on a shared display.
  const length = name === 'webkit' && hasDisplay ? 1 : jobs;
  return new BrowserPool(Array.from({ length }, launchers[name]));
}
