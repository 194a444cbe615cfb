import type { HistoryHost, Plugin } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { pageLoading } from '../../dom/ready.js';
import { type SyncParts, SyncSession } from './session.js';

/** Keeps a session running for as long as a host's attributes ask for one. */
class SyncController implements Plugin {
  readonly parts: SyncParts = {};
  readonly #host: HistoryHost;
  #session: SyncSession | undefined;
  #starting: Promise<void> | undefined;
  /** What the session was started for. Any change takes a new session. */
  #settings = '';
  #router: unknown;

  constructor(host: HistoryHost) {
    this.#host = host;
  }

  hostUpdated(): void {
    const settings = this.#readSettings();
    const { router } = this.#host.element;
    if (settings === this.#settings && router === this.#router) return this.#session?.schedule();
    this.#router = router;
    this.#settings = settings;
    this.#session?.stop();
    this.#session = undefined;
    this.#starting = undefined;
    if (settings) this.#start();
  }

  starting(): Promise<void> | undefined {
    return this.#starting;
  }

  openUrl(url: URL): boolean {
    return !!this.#session?.openUrl(url);
  }

  /** Empty if there is nothing to keep in step. */
  #readSettings(): string {
    const { isConnected, history, router, base, persist, persistIn } = this.#host.element;
    const usesUrl = !!(router ? this.parts.router : this.parts.url) && history != null;
    const usesStorage = !!this.parts.storage && !!persist;
    if (!isConnected || !(usesUrl || usesStorage)) return '';
    return JSON.stringify([usesUrl, history, base, usesStorage, persist, persistIn]);
  }

  #start(): void {
    const host = this.#host;
    // The other of the two features may still be on its way, and so may the page's destinations.
    const starting = Promise.all([host.loading(), pageLoading()])
      .then(() => {
        if (this.#starting === starting) this.#session = new SyncSession(host, this.parts);
      })
      .catch((error) => report(host.element, error))
      .finally(() => {
        if (this.#starting === starting) this.#starting = undefined;
      });
    this.#starting = starting;
  }
}

const controllers = new WeakMap<HistoryHost, SyncController>();

/** Adds a part to the one plugin that history and storage have on a host, and returns that. */
export function syncPlugin(host: HistoryHost, part: SyncParts): Plugin {
  const controller = controllers.get(host) ?? new SyncController(host);
  controllers.set(host, controller);
  Object.assign(controller.parts, part);
  return controller;
}
