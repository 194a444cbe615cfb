/**
 * A router as an app might write one. `decide(url)` may refuse with `false` or redirect with a URL.
 * With `isLate`, each request waits for `answer()`.
 */
export class MemoryRouter {
  index = 0;
  calls = [];
  decide = () => true;
  isLate = false;
  #listeners = new Set();
  #waiting = [];

  constructor(url = '/', { keepsState = true } = {}) {
    this.entries = [{ url }];
    this.keepsState = keepsState;
  }

  get urls() {
    return this.entries.map(({ url }, index) => (index === this.index ? `[${url}]` : url));
  }

  get hasRequests() {
    return this.#waiting.length > 0;
  }

  location() {
    return this.entries[this.index];
  }

  navigate(url, options = {}) {
    this.calls.push(`${options.replace ? 'replace' : 'push'} ${url}`);
    return this.#inTime(() => this.visit(url, options));
  }

  go(delta) {
    this.calls.push(`go ${delta}`);
    return this.#inTime(() => this.traverse(delta));
  }

  listen(listener) {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** As the app's own link does. */
  visit(url, { replace, state } = {}) {
    const verdict = this.decide(url);
    if (verdict === false) return false;
    const entry =
      verdict === true && this.keepsState
        ? { url, state: structuredClone(state) }
        : { url: verdict === true ? url : verdict };
    if (replace) this.entries[this.index] = entry;
    else this.entries.splice(++this.index, Infinity, entry);
    return this.#notify(replace ? 'replace' : 'push');
  }

  /** As the browser's buttons do. */
  traverse(delta) {
    const entry = this.entries[this.index + delta];
    if (!entry || this.decide(entry.url) === false) return false;
    this.index += delta;
    return this.#notify('traverse');
  }

  answer() {
    this.#waiting.shift()();
  }

  #inTime(change) {
    if (!this.isLate) return change();
    return new Promise((resolve) => this.#waiting.push(() => resolve(change())));
  }

  #notify(action) {
    for (const listener of [...this.#listeners]) listener({ action });
    return true;
  }
}
