import { ContextConsumer, ContextProvider } from '@lit/context';
import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { batched } from '../dom/batched.js';
import { isPlainClick, opensElsewhere } from '../dom/click.js';
import { lookup } from '../dom/lookup.js';
import { pageLoading } from '../dom/ready.js';
import { ancestors } from '../dom/tree.js';
import { type Follower, type Store, storeOf } from '../model/store.js';
import type { Navigator } from '../model/types.js';
import { isModal } from './destinations.js';
import { NavChangeEvent } from './events.js';
import { report } from '../dom/errors.js';
import { StackRenderer } from './renderer.js';
import type { Host } from './types.js';
import {
  type Place,
  type TabLink,
  navigatorContext,
  placeContext,
  stackContext,
} from './contexts.js';
import { features, load } from '../elements/features.js';
import { type Stack, laneOf, siteOf } from '../elements/stack-lane.js';
import { StackScope, named } from '../elements/stack-scope.js';
import { SyncController } from '../features/sync/controller.js';
import { accepts } from './taps.js';

/** Wires a `<nav-stack>` to its navigator, its stage, and whatever is around it. */
export class StackController implements ReactiveController {
  readonly stage: StackRenderer;
  readonly #element: Stack & ReactiveElement;
  readonly #scope: StackScope;
  readonly #sync: SyncController;
  readonly #navigators: ContextProvider<typeof navigatorContext>;
  readonly #scopes: ContextProvider<typeof stackContext>;
  readonly #follower: Follower;
  #store: Store | undefined;
  /** The store of the stack's own navigator, which goes when the stack does. */
  #own: Store | undefined;
  /** The screens that it was last inside. */
  #around: Element[] = [];
  #place: Place | undefined;
  #tab: { readonly link: TabLink; readonly leave: () => void } | undefined;
  #heading = '';

  constructor(element: Stack & ReactiveElement) {
    this.#element = element;
    const outer = (): StackScope | undefined => lookup(element, stackContext);
    const host: Host = {
      element,
      shown: () => this.#place?.shown !== false,
      box: () => {
        // A sheet opened from inside a sheet covers what that one covers.
        const around = outer()?.stage;
        const inSheet = around?.layers.decks
          .slice(1)
          .some(({ list }) => list.some(({ body }) => body?.screen === this.#place?.scroller));
        return inSheet ? around!.host.box() : (this.#tab?.link.site.element ?? element);
      },
      starting: () => pageLoading() ?? this.#sync.starting ?? this.#tab?.link.starting(),
      outer: () => outer()?.navigator,
      changed: () => {
        const heading = this.stage.shown.at(-1)?.heading ?? '';
        if (heading !== this.#heading) this.#tell();
        this.#heading = heading;
      },
    };
    const stage = (this.stage = new StackRenderer(
      host,
      () => features.sheets?.Sheet ?? load('sheets'),
    ));
    const scope = (this.#scope = new StackScope(stage, {
      outer,
      addressing: () => (!element.history && this.#tab?.link.site) || element,
      following: () => this.#sync.following ?? this.#tab?.link.following(),
      routesChanged: () => this.routesChanged(),
    }));
    const lane = laneOf(scope);
    this.#sync = new SyncController(element, siteOf(element, lane));
    this.#navigators = new ContextProvider(element, { context: navigatorContext });
    this.#scopes = new ContextProvider(element, { context: stackContext, initialValue: scope });
    new ContextConsumer(element, {
      context: placeContext,
      subscribe: true,
      callback: (place) => {
        // A provider repeats itself whenever another appears inside it, as each new screen does.
        if (place === this.#place) return;
        this.#place = place;
        const link = place.tab;
        if (link !== this.#tab?.link) {
          this.#tab?.leave();
          this.#tab = link && { link, leave: link.adopt(lane) };
        }
        if (link) this.routesChanged();
        if (place.shown) stage.refresh();
        else stage.finish();
      },
    });
    this.#follower = {
      allows: ({ from, to }) =>
        element.dispatchEvent(new NavChangeEvent('nav-before-change', from.path, to.path)),
      follow: (change) => {
        stage.views.note(change);
        return stage.follow(
          element.hasUpdated ? change.options : { ...change.options, animate: false },
        );
      },
      announce: ({ from, to }) => {
        this.#tell();
        element.dispatchEvent(new NavChangeEvent('nav-change', from.path, to.path));
      },
      report: (error) => report(element, error),
      isModal: (entry) => isModal(stage.views.destinationOf(entry)),
      outer: host.outer,
    };
    element.addEventListener('click', (event) => this.#followAnchor(event));
    element.addController(this);
  }

  /** Starts to follow another navigator. */
  drive(navigator: Navigator): void {
    this.#store?.followers.delete(this.#follower);
    (this.#store = storeOf(navigator)).followers.add(this.#follower);
    this.#own ??= this.#store;
    this.#navigators.setValue(navigator);
    if (!this.#element.hasUpdated) return;
    void this.stage.follow({ animate: false });
    this.#tab?.link.following()?.refresh();
    this.#tell();
  }

  readonly routesChanged = batched(() => {
    this.#scopes.updateObservers();
    for (const seeker of named.seekers) seeker();
    this.#tell();
  });

  hostConnected(): void {
    this.#store?.followers.add(this.#follower);
    named.scopes.add(this.#scope);
    this.#around = ancestors(this.#element).filter(({ localName }) => localName === 'nav-screen');
    document.addEventListener('visibilitychange', this.#finish);
    if (!this.#element.hasUpdated) return;
    void this.stage.follow({ animate: false });
    this.routesChanged();
  }

  hostDisconnected(): void {
    // A navigator from outside may live on, and must not keep this element alive.
    this.#store?.followers.delete(this.#follower);
    named.scopes.delete(this.#scope);
    document.removeEventListener('visibilitychange', this.#finish);
    this.#tab?.leave();
    this.#tab = this.#place = undefined;
    this.stage.finish();
    this.routesChanged();
    queueMicrotask(() => {
      if (this.#element.isConnected) return;
      this.stage.preload.drop();
      for (const { content } of this.stage.views.all) if (content.busy) content.abort();
      // A stack may be put back, but not once a screen around it has been thrown away.
      if (this.#around.splice(0).every(({ parentNode }) => parentNode)) return;
      for (const resolve of this.#own!.results.values()) resolve(undefined);
    });
  }

  /** A hidden page gets no frames, so a transition would never end there. */
  readonly #finish = (): void => this.stage.finish();

  #tell(): void {
    for (const watcher of [...this.#scope.watchers]) watcher();
  }

  /** A plain `<a href>` to a known route navigates the stack. */
  #followAnchor(event: MouseEvent): void {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (
      !link?.host ||
      !isPlainClick(event) ||
      link.isContentEditable ||
      link.hasAttribute('download') ||
      opensElsewhere(link)
    )
      return;
    const url = new URL(link.href);
    const isFragment =
      /#(?!\/)/.test(link.href) && url.href.split('#')[0] === location.href.split('#')[0];
    if (isFragment) return;
    const known = this.#scope.pathAt(url);
    if ((known && !accepts(event, link)) || this.#scope.open(url, { link })) event.preventDefault();
  }
}
