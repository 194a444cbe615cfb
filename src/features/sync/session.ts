import type { HistoryHost } from '../../core/index.js';
import { batched } from '../../dom/batched.js';
import { takeEarlyMove } from '../loading/index.js';
import type { RestoreOptions } from './restore.js';
import { type Saved, type SavedStack, stacksOf, withoutTransient } from './saved.js';
import { HostStacks } from './stacks.js';

/** The session, as the owner of the URL sees it. */
export interface SessionHandle {
  /** Every stack of the host, as data. */
  capture(): Saved;
  /** Brings a stack that is out of view to what was saved, as the page opens. */
  restoreHidden(stack: SavedStack): void;
  /** Shows a stack and selects its tab. `onDecided` is dropped if a newer request comes first. */
  show(stack: SavedStack, options: RestoreOptions): void;
  /** Compares history and storage with the stacks again, in a microtask. */
  schedule(): void;
}

export interface UrlSync {
  /** Shows the first state: that of the history entry, or else the URL's, or else `stored`. If the user `hasMoved` already, the present one stays. */
  open(stored: Saved | undefined, hasMoved: boolean): void;
  /** Tries an unknown first URL again: its destination may have come since. */
  reopen(): void;
  /** Brings the history and the title towards `now`. */
  follow(now: Saved): void;
  /** Goes to a URL, if a route or a root of any tab matches it. Returns whether it does. */
  openUrl(url: URL): boolean;
  stop(): void;
}

export interface StorageSync {
  read(): Saved | undefined;
  /** Takes `saved` for what is stored, so that nothing is written until it changes. */
  assume(saved: Saved): void;
  write(saved: Saved): void;
}

/** Each returns nothing if the host's attributes don't ask for it. */
export interface SyncParts {
  url?(session: SessionHandle): UrlSync | undefined;
  router?(session: SessionHandle): UrlSync | undefined;
  storage?(): StorageSync | undefined;
}

/** The selected tab and every path, without scroll positions. */
const pathsOf = (saved: Saved): string =>
  JSON.stringify(stacksOf(saved).map(({ tab, root, query, path }) => [tab, root, query, path]));

const toStored = (saved: Saved): Saved => ({
  ...withoutTransient(saved),
  others: saved.others.map((stack) => withoutTransient(stack)),
});

/** What each host last had, once storage held nothing from before the page opened. */
const ownStates = new WeakMap<HistoryHost, Saved>();

/** Shows a host's first state, and then keeps history and storage following it. */
export class SyncSession implements SessionHandle {
  readonly schedule = batched(() => this.#sync());
  readonly #host: HistoryHost;
  readonly #stacks: HostStacks;
  readonly #url: UrlSync | undefined;
  readonly #storage: StorageSync | undefined;
  readonly #stored: Saved | undefined;
  /** Whether the host has returned to the page, and finds in storage what it left there. */
  readonly #isStoredOwn: boolean;
  readonly #running = new AbortController();
  /** The request that the guards are considering. Nothing is written meanwhile. */
  #pendingRequest: object | undefined;
  /**
   * Until the user first moves, the paths that the page opened with. If anything went wrong by
   * then, storage is left as it is: another version of the page may be able to read it.
   */
  #openingPaths: string | undefined;
  /** An error is `new` until the next sync, or the one after the rollback that it causes. */
  #error: 'none' | 'new' | 'old' = 'none';

  constructor(host: HistoryHost, parts: SyncParts) {
    const options = { signal: this.#running.signal, capture: true };
    this.#host = host;
    host.element.addEventListener('nav-error', () => this.#onError(), options);
    addEventListener('pagehide', () => this.#sync(), options);
    this.#stacks = new HostStacks(host, this.schedule);
    // A link to a fragment leaves the history entry, which must have the offset by then.
    addEventListener('click', this.#stacks.noteScroll, options);
    this.#storage = parts.storage?.();
    this.#url = host.element.router ? parts.router?.(this) : parts.url?.(this);
    this.#stored = this.#storage?.read();
    const own = ownStates.get(host);
    this.#isStoredOwn = !!own && !!this.#stored && pathsOf(toStored(own)) === pathsOf(this.#stored);
    const elements = [...host.stacks().values()].flatMap((stack) => stack?.element ?? []);
    const hasMoved = [host.element, ...elements].map(takeEarlyMove).includes(true);
    if (this.#url) this.#url.open(this.#stored, hasMoved);
    else {
      const first = hasMoved ? this.capture() : (this.#stored ?? this.capture());
      for (const stack of stacksOf(this.#stored))
        if (stack.tab !== first.tab) this.restoreHidden(stack);
      this.show(first, { cause: 'restore' });
    }
    if (this.#error === 'new') this.#error = 'old';
    this.#stacks.watch();
  }

  capture(): Saved {
    return this.#stacks.capture();
  }

  restoreHidden(stack: SavedStack): void {
    this.#stacks.restore(stack, { cause: 'restore' });
  }

  show(stack: SavedStack, options: RestoreOptions): void {
    const request = {};
    this.#pendingRequest = request;
    const onDecided = (isAllowed: boolean): void => {
      if (this.#pendingRequest !== request || this.#running.signal.aborted) return;
      this.#pendingRequest = undefined;
      if (isAllowed && this.#host.selected !== stack.tab) this.#host.selected = stack.tab;
      if (options.cause === 'restore') this.#noteOpening();
      options.onDecided?.(isAllowed);
      this.schedule();
    };
    this.#stacks.restore(stack, { ...options, onDecided });
  }

  openUrl(url: URL): boolean {
    return !!this.#url?.openUrl(url);
  }

  stop(): void {
    this.#running.abort();
    this.#stacks.unwatch();
    this.#url?.stop();
  }

  #noteOpening(): void {
    const now = this.capture();
    this.#openingPaths = pathsOf(now);
    const lasting = toStored(now);
    if (this.#stored && pathsOf(this.#stored) === pathsOf(lasting)) this.#storage?.assume(lasting);
  }

  #onError(): void {
    this.#error = 'new';
    if (this.#openingPaths) this.schedule();
  }

  #sync(): void {
    if (this.#running.signal.aborted) return;
    this.#stacks.watch();
    if (this.#openingPaths && !this.#pendingRequest) this.#url?.reopen();
    if (this.#pendingRequest) return;
    const now = this.capture();
    if (this.#openingPaths && this.#openingPaths !== pathsOf(now)) {
      // A change that comes with an error is a stack rolling back what it can't show.
      this.#openingPaths = this.#error === 'new' ? pathsOf(now) : undefined;
    }
    if (this.#error === 'new' && !this.#stacks.isRollbackDue) this.#error = 'old';
    const mayOverwrite = this.#isStoredOwn || !this.#openingPaths;
    if (mayOverwrite || this.#error === 'none') this.#storage?.write(toStored(now));
    if (mayOverwrite || !this.#stored) ownStates.set(this.#host, now);
    this.#url?.follow(now);
  }
}
