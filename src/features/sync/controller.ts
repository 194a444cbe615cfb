import type { PropertyDeclarations, ReactiveController, ReactiveElement } from 'lit';
import { pageLoading } from '../../dom/ready.js';
import { features, load } from '../../elements/features.js';
import type { SyncSession, HistoryHost } from './types.js';

/** The attributes that `<nav-stack>` and `<nav-tabs>` share. */
export const syncProperties: PropertyDeclarations = {
  history: {},
  base: {},
  persist: {},
  persistIn: { attribute: 'persist-in' },
};

/** Keeps history and storage following a site, for as long as its attributes ask for them. */
export class SyncController implements ReactiveController {
  following: SyncSession | undefined;
  /** Pending while the first state has yet to be read from the URL or from storage. */
  starting: Promise<void> | undefined;
  readonly #site: HistoryHost;
  #settings = '';

  constructor(host: ReactiveElement, site: HistoryHost) {
    this.#site = site;
    host.addController(this);
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostDisconnected(): void {
    // An element that is only being moved is back before this runs, and carries on undisturbed.
    queueMicrotask(() => this.hostUpdated());
  }

  hostUpdated(): void {
    const { element, history, base, persist, persistIn } = this.#site;
    const wanted = element.isConnected && (history != null || persist);
    const settings = wanted ? JSON.stringify([history, base, persist, persistIn]) : '';
    if (settings === this.#settings) return this.following?.refresh();
    this.#settings = settings;
    this.following?.stop();
    this.following = this.starting = undefined;
    if (!wanted) return;
    const starting = (this.starting = Promise.all([load('sync'), pageLoading()])
      .then(() => {
        if (this.starting === starting) this.following = features.sync?.follow(this.#site);
      })
      .catch((error) => this.#site.report(error))
      .finally(() => {
        if (this.starting === starting) this.starting = undefined;
      }));
  }
}
