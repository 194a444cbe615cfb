import { report } from '../../dom/errors.js';
import { pageLoading } from '../../dom/ready.js';

/** A fetch that takes longer counts as failed. If its code does arrive, it is used from then on. */
const TIMEOUT_MS = 10_000;

const withTimeout = (request: Promise<unknown>): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`no answer in ${TIMEOUT_MS / 1000} s`)),
      TIMEOUT_MS,
    );
    void request.then(resolve, reject).finally(() => clearTimeout(timer));
  });

/** Fetches one chunk of code, once. Browsers remember a failed `import()`, so it isn't retried. */
export class Loader {
  readonly #name: string;
  readonly #fetch: () => Promise<unknown>;
  #request: Promise<unknown> | undefined;
  /** By element, a promise until its wait is over. */
  readonly #waits = new WeakMap<Element, Promise<void> | undefined>();

  /** `name` says in an error what is missing. */
  constructor(name: string, fetch: () => Promise<unknown>) {
    this.#name = name;
    this.#fetch = fetch;
  }

  /**
   * Starts the fetch, and returns a promise while it is under way. That never rejects: a failure is
   * one `nav-error` on `element`.
   */
  waitFor(element: Element): Promise<void> | undefined {
    if (!this.#waits.has(element)) this.#waits.set(element, this.#wait(element));
    return this.#waits.get(element);
  }

  async #wait(element: Element): Promise<void> {
    // Firefox can drop the rest of a `document.write()` stream if a module is fetched during it.
    if (document.readyState === 'loading') await pageLoading();
    this.#request ??= withTimeout(this.#fetch());
    try {
      await this.#request;
    } catch (cause) {
      const reason = (cause as Error).message;
      // On an element that has been removed, no listener would receive it.
      const target = element.isConnected ? element : document.documentElement;
      report(target, new Error(`could not load ${this.#name}: ${reason}`, { cause }));
    }
    this.#waits.set(element, undefined);
  }
}
