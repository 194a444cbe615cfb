import { shared } from '../dom/shared.js';
import { type Place as Spot, fromAddress } from '../features/routes/patterns.js';
import type { Navigator } from '../model/types.js';
import { sameLocation, toEntry } from '../model/entries.js';
import { storeOf } from '../model/store.js';
import { report } from '../dom/errors.js';
import type { StackRenderer } from '../core/renderer.js';
import type { Destination, Options } from '../core/types.js';
import type { Addressing, SyncSession } from '../features/sync/types.js';
import { addressOf, toHref } from '../features/routes/urls.js';

/** What surrounds a stack. */
export interface Surroundings {
  outer(): StackScope | undefined;
  addressing(): Addressing;
  following(): SyncSession | undefined;
  /** Its routes have changed, and links must look again. */
  routesChanged(): void;
}

/** The connected stacks, and the links that look for one by name. */
export const named = shared('stacks', {
  scopes: new Set<StackScope>(),
  seekers: new Set<() => void>(),
});

/** A stack, as the links and destinations in it see it. */
export class StackScope {
  readonly stage: StackRenderer;
  readonly around: Surroundings;
  /** Hears when the path, a heading or the destinations change. */
  readonly watchers = new Set<() => void>();

  constructor(stage: StackRenderer, around: Surroundings) {
    this.stage = stage;
    this.around = around;
  }

  get element(): HTMLElement & { name?: string } {
    return this.stage.host.element;
  }

  get navigator(): Navigator {
    return this.stage.host.element.navigator;
  }

  /** The stack of that name: one around this, else one in the same tree as `from`, else any. */
  static find(name: string, from: Element, inner: StackScope | undefined): StackScope | undefined {
    for (let scope = inner; scope; scope = scope.around.outer()) {
      if (scope.element.name === name) return scope;
    }
    const all = [...named.scopes].filter(({ element }) => element.name === name);
    return all.find(({ element }) => element.getRootNode() === from.getRootNode()) ?? all[0];
  }

  /** A destination has come, or changed. */
  add(destination: Destination, routed: boolean): void {
    const { views } = this.stage;
    views.destinations.add(destination);
    if (routed) this.around.routesChanged();
    if (destination.element.localName !== 'nav-link' || !this.stage.resting) this.stage.wake();
  }

  /** One that a framework has unmounted takes its entries with it, since their content has gone. */
  remove(destination: Destination, holder: Element | undefined): void {
    const { views } = this.stage;
    views.destinations.delete(destination);
    if (destination.route) this.around.routesChanged();
    if (!destination.renderer && !destination.element.hasAttribute('presented')) return;
    queueMicrotask(() => {
      if (views.destinations.has(destination) || !holder?.isConnected) return;
      const { entry } = views.wanted.find((view) => view.destination === destination) ?? {};
      if (entry) storeOf(this.navigator).takeBack(entry);
    });
  }

  hrefAt(address: string): string {
    return toHref(this.around.addressing(), address);
  }

  /** The path that an address or a URL stands for, if a route of this stack matches it. */
  pathAt(where: string | URL): Spot[] | undefined {
    const address = typeof where === 'string' ? where : addressOf(this.around.addressing(), where);
    try {
      const path = address ? fromAddress([...this.stage.views.destinations], address) : undefined;
      // Without history, "/" is the site's home page, not this stack's root.
      return path?.[0] || this.around.addressing().history ? path : undefined;
    } catch (error) {
      report(this.element, error);
      return undefined;
    }
  }

  /** Follows a URL, if it leads to a screen. Gives whether it does. */
  open(url: URL, options: Options, replace = false): boolean {
    const path = this.pathAt(url);
    if (path) this.go(path.at(-1), options, replace);
    return !!path || !!this.around.following()?.open(url);
  }

  /** Pushes for a link, or goes to the root if there is nothing to push. */
  go(spot: Spot | undefined, options: Options, replace = false): void {
    const { navigator, stage } = this;
    const path = [...navigator.path];
    const top = navigator.top && stage.views.of(navigator.top);
    // The user still sees the screen beneath one that hasn't appeared, and has chosen again there.
    const unseen = top && !stage.shown.includes(top);
    if (unseen && sameLocation(top.entry, spot)) return;
    if (replace || (unseen && top.link && top.content.busy)) path.pop();
    try {
      const next = spot ? [...path, stage.preload.claim(toEntry(spot))] : [];
      const store = storeOf(navigator);
      void store.change({ ...store.state, path: next }, options);
    } catch (error) {
      report(this.element, error);
    }
  }
}
