import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { batched } from '../dom/batched.js';
import { ContextProvider } from '../dom/context-provider.js';
import { ContextSubscription, requestContextsAgain } from '../dom/context-subscription.js';
import { report } from '../dom/errors.js';
import { lookup } from '../dom/lookup.js';
import { pageLoading } from '../dom/ready.js';
import { ancestors } from '../dom/tree.js';
import { type RouteLocation, sameLocation, toEntry } from '../model/entries.js';
import type { RootQuery } from '../model/root-query.js';
import { type Change, type Store, type StoreObserver, storeOf } from '../model/store.js';
import type { Entry, Navigator } from '../model/types.js';
import type { Transition } from '../motion/transitions.js';
import {
  type ScreenContext,
  type StackContext,
  navigatorContext,
  screenContext,
  stackContext,
} from './contexts.js';
import { type Destination, isModal } from './destinations.js';
import type { HostElement, ScreenElement, StackElement } from './element-types.js';
import { NavChangeEvent } from './events.js';
import type { Layout } from './layout.js';
import { namedStacks } from './named-stacks.js';
import type { Pane } from './pane.js';
import { ParamsController } from './params-controller.js';
import { type LinkHandle, PluginHost } from './plugins.js';
import { type RendererHost, StackRenderer } from './renderer.js';
import type { ScreenRecord } from './screen-record.js';
import type { ScreenRecords } from './screen-records.js';
import type { ScreenTransitions } from './screen-transitions.js';
import type { CloseGesture, HistoryHost, NavigationOptions, Routes } from './stack-handle.js';

/** Wires a `<nav-stack>` to its navigator, its renderer, its plugins and whatever is around it. */
export class StackController implements StackContext, RendererHost, ReactiveController {
  readonly element: StackElement & ReactiveElement;
  readonly plugins: PluginHost;
  readonly params: ParamsController;
  wantsHistoryEntry = false;
  readonly #renderer: StackRenderer;
  readonly #records: ScreenRecords;
  readonly #observer: StoreObserver;
  readonly #navigatorProvider: ContextProvider<typeof navigatorContext>;
  readonly #stackProvider: ContextProvider<typeof stackContext>;
  readonly #watchers = new Set<() => void>();
  #store: Store | undefined;
  /** The store of the stack's own navigator, which goes when the stack does. */
  #ownStore: Store | undefined;
  #isMounted = false;
  #context: ScreenContext | undefined;
  #leaveTab: (() => void) | undefined;
  /** The screens that it was last inside. */
  #outerScreens: Element[] = [];
  /** What the watchers were last told of. */
  #top: { readonly screen?: Element | undefined; readonly heading?: string | undefined } = {};

  constructor(element: StackElement & ReactiveElement) {
    const host: HistoryHost = {
      element,
      selected: '',
      stacks: () => new Map([['', this]]),
      loading: () => this.plugins.loading(),
    };
    this.element = element;
    // Controllers are connected in this order: the plugins must be there before the root is shown,
    // and the root before a context arrives.
    this.plugins = new PluginHost(element, host, this, () => {
      // A feature that arrives late may have routes for the links, or another layout.
      this.routesChanged();
      this.relayOut();
      this.scheduleRender();
    });
    element.addController(this);
    this.#renderer = new StackRenderer(this);
    this.#records = this.#renderer.records;
    this.params = new ParamsController(this, this.#records);
    this.#observer = this.#createObserver();
    this.#navigatorProvider = new ContextProvider(element, { context: navigatorContext });
    this.#stackProvider = new ContextProvider(element, {
      context: stackContext,
      initialValue: this,
    });
    new ContextSubscription(element, screenContext, (context) => this.#setContext(context));
    element.addEventListener('slotchange', () => {
      requestContextsAgain();
      // The page's own consumers are waiting for a provider to announce itself.
      this.#navigatorProvider.hostConnected();
    });
    // Now, so that their listeners come before any that the page adds.
    this.plugins.attachFeatures();
  }

  get navigator(): Navigator {
    return this.element.navigator;
  }

  get outer(): StackContext | undefined {
    return lookup(this.element, stackContext);
  }

  get container(): Element | undefined {
    return this.#context?.element;
  }

  get tabsElement(): HostElement | undefined {
    return this.#context?.tab?.tabsElement;
  }

  get #tabsPlugins(): PluginHost | undefined {
    return this.#context?.tab?.tabsPlugins;
  }

  get isShown(): boolean {
    return this.#context?.isShown !== false;
  }

  get records(): readonly ScreenRecord[] {
    return this.#records.onPath;
  }

  get shownRecords(): readonly ScreenRecord[] {
    return this.#renderer.shown;
  }

  get screens(): ScreenElement[] {
    const records = this.#renderer.hasStarted ? this.shownRecords : this.panes[0]!.records;
    return records.flatMap(({ screen }) => screen ?? []);
  }

  get panes(): readonly Pane[] {
    return this.#renderer.layout.panes;
  }

  get baseLayout(): Layout {
    return this.#renderer.baseLayout;
  }

  get transitions(): ScreenTransitions {
    return this.#renderer.transitions;
  }

  get isSettled(): boolean {
    return this.#renderer.isSettled;
  }

  get settled(): Promise<void> {
    return this.#renderer.settled;
  }

  get destinations(): ReadonlySet<Destination> {
    return this.#records.destinations;
  }

  get routes(): Routes | undefined {
    return this.plugins.first((plugin) => plugin.routes);
  }

  get rootQuery(): RootQuery {
    return this.params.rootQuery;
  }

  set rootQuery(query: RootQuery) {
    this.params.setRootQuery(query);
    this.#notifyWatchers();
  }

  hostConnected(): void {
    if (!this.#isMounted) this.#renderer.mount(this.element.renderRoot);
    this.#isMounted = true;
    this.#store?.followers.add(this.#observer);
    namedStacks.connected.add(this);
    this.#outerScreens = ancestors(this.element).filter(
      ({ localName }) => localName === 'nav-screen',
    );
    document.addEventListener('visibilitychange', this.#onVisibilityChange);
    if (!this.element.hasUpdated) return;
    void this.#renderer.follow({ animate: false });
    this.routesChanged();
  }

  hostDisconnected(): void {
    // A navigator from outside may live on, and must not keep this element alive.
    this.#store?.followers.delete(this.#observer);
    namedStacks.connected.delete(this);
    document.removeEventListener('visibilitychange', this.#onVisibilityChange);
    this.#leaveTab?.();
    this.#leaveTab = undefined;
    this.#context = undefined;
    this.#renderer.finishTransitions();
    this.routesChanged();
    queueMicrotask(() => {
      if (!this.element.isConnected) this.#abandon();
    });
  }

  setNavigator(navigator: Navigator): void {
    this.#store?.followers.delete(this.#observer);
    this.#store = storeOf(navigator);
    this.#store.followers.add(this.#observer);
    this.#ownStore ??= this.#store;
    this.#navigatorProvider.setValue(navigator);
    if (!this.element.hasUpdated) return;
    void this.#renderer.follow({ animate: false });
    this.#tabsPlugins?.hostUpdated();
    this.#notifyWatchers();
  }

  starting(): Promise<unknown> | undefined {
    return pageLoading() ?? this.plugins.starting() ?? this.#tabsPlugins?.starting();
  }

  rendered(): void {
    for (const plugin of this.plugins.all) plugin.rendered?.();
    const { screen, heading } = this.shownRecords.at(-1) ?? {};
    if (screen === this.#top.screen && heading === this.#top.heading) return;
    this.#top = { screen, heading };
    this.#notifyWatchers();
  }

  recordFor(entry: Entry): ScreenRecord {
    return this.#records.recordFor(entry);
  }

  giveMarkupTo(entry: Entry): ScreenRecord {
    return this.#records.giveMarkupTo(entry);
  }

  recordOf(screen: Element): ScreenRecord | undefined {
    return this.#records.all.find((record) => record.screen === screen);
  }

  ensureBuilt(record: ScreenRecord): boolean {
    // `keep` removes nothing while a render is due, and by then the screen has its transition.
    this.scheduleRender();
    this.#records.build(record);
    return record.isReady;
  }

  scheduleRender(): void {
    this.#renderer.schedule();
  }

  relayOut(): void {
    this.#renderer.relayOut();
  }

  refresh(): void {
    this.#renderer.refresh();
  }

  watch(listener: () => void): () => void {
    this.#watchers.add(listener);
    return () => void this.#watchers.delete(listener);
  }

  /** Has every link work out its target again. */
  readonly routesChanged = batched(() => {
    this.#stackProvider.updateObservers();
    for (const listener of namedStacks.listeners) listener();
    this.#notifyWatchers();
  });

  findDestination(name: string, link?: Element): Destination | undefined {
    return this.#records.findDestination(name, link);
  }

  destinationOf(entry: Entry): Destination | undefined {
    return this.#records.destinationOf(entry);
  }

  addDestination(destination: Destination): void {
    this.#records.destinations.add(destination);
    if (destination.route) this.routesChanged();
    // A page may have thousands of links with templates, which matter only to a change under way.
    if (destination.element.localName !== 'nav-link' || !this.isSettled) this.scheduleRender();
  }

  updateDestination(destination: Destination, changed: { has(name: string): boolean }): void {
    this.#records.invalidateOutdated(destination);
    if (changed.has('presentation')) this.relayOut();
    if (['route', 'name', 'preload'].some((name) => changed.has(name))) this.routesChanged();
    this.scheduleRender();
  }

  /** One that a framework has unmounted takes its entries with it, since their content has gone. */
  removeDestination(destination: Destination, holder?: Element): void {
    this.#records.destinations.delete(destination);
    if (destination.route) this.routesChanged();
    if (!destination.renderer && !destination.element.hasAttribute('presented')) return;
    queueMicrotask(() => {
      if (this.destinations.has(destination) || !holder?.isConnected) return;
      const entry = this.records.find((record) => record.destination === destination)?.entry;
      if (entry) storeOf(this.navigator).takeBack(entry);
    });
  }

  setAddress(record: ScreenRecord, address: string | undefined, scrolls: boolean): void {
    record.address = address;
    record.isFragmentDue = scrolls;
    this.#notifyWatchers();
    if (scrolls) this.scheduleRender();
  }

  entriesKeptBy(link: Element | undefined, destination?: Destination): number {
    const { records } = this;
    const beneath = link && this.plugins.first((one) => one.screenBeneath?.(link, destination));
    return records.indexOf(beneath ?? records.at(-1)!);
  }

  follow(location: RouteLocation | undefined, options: NavigationOptions, replace = false): void {
    const store = storeOf(this.navigator);
    const { link } = options;
    const path = [...store.state.path];
    const destination = location && this.findDestination(location.name, link);
    const [next] = path.splice(this.entriesKeptBy(link, destination));
    const topEntry = path.at(-1);
    const top = topEntry && this.recordFor(topEntry);
    // The user still sees the screen beneath one that hasn't appeared, and has chosen again there.
    const isTopUnseen = !!top && !this.shownRecords.includes(top);
    if (isTopUnseen && sameLocation(topEntry, location)) return;
    const isTopLate = isTopUnseen && !!top.link && (top.isLoading || this.#renderer.isWaiting);
    if (replace || isTopLate) path.pop();
    const withAddress: NavigationOptions = { ...options, address: location?.address };
    try {
      // A link to the screen that is beside it already keeps that screen.
      const entry = location && (sameLocation(next, location) ? next : this.#entryFor(location));
      void store.change({ ...store.state, path: entry ? [...path, entry] : [] }, withAddress);
    } catch (error) {
      report(this.element, error);
    }
  }

  renderNow(): void {
    this.#renderer.renderNow();
  }

  closeGestureFor(transition: string | Transition): CloseGesture {
    return this.plugins.first((plugin) => plugin.closeGestureFor?.(transition)) ?? 'swipe';
  }

  openUrl(url: URL): boolean {
    return this.plugins.openUrl(url) || !!this.#tabsPlugins?.openUrl(url);
  }

  linkUpdated(link: LinkHandle, destination: Destination): void {
    for (const plugin of this.plugins.all) plugin.linkUpdated?.(link, destination);
  }

  #entryFor(location: RouteLocation): Entry {
    const entry = toEntry(location);
    const wanted = { ...entry, address: location.address };
    return this.plugins.first((plugin) => plugin.entryFor?.(wanted)) ?? entry;
  }

  #createObserver(): StoreObserver {
    const { element } = this;
    const fire = (
      type: 'nav-before-change' | 'nav-change',
      { from, to, options }: Change,
    ): boolean =>
      element.dispatchEvent(new NavChangeEvent(type, from.path, to.path, options.cause));
    return {
      allows: (change) => fire('nav-before-change', change),
      follow: (change) => {
        const options: NavigationOptions = change.options;
        const keepsEntries = this.params.follow(change);
        if (keepsEntries && options.addsHistoryEntry) this.wantsHistoryEntry = true;
        // A change of params leaves a transition that is due, or under way, as it is.
        if (keepsEntries) return this.settled;
        this.#records.noteChange(change);
        return this.#renderer.follow(element.hasUpdated ? options : { ...options, animate: false });
      },
      announce: (change) => {
        this.#notifyWatchers();
        fire('nav-change', change);
      },
      report: (error) => report(element, error),
      isModal: (entry) => isModal(this.destinationOf(entry)),
      outer: () => this.outer?.navigator,
    };
  }

  #setContext(context: ScreenContext | undefined): void {
    const old = this.#context;
    // A provider repeats itself whenever another appears inside it, as each new screen does.
    if (context === old) return;
    this.#context = context;
    if (context?.tab !== old?.tab) {
      this.#leaveTab?.();
      this.#leaveTab = context?.tab?.adopt(this);
    }
    if (context?.tab) this.routesChanged();
    if (this.isShown) this.#renderer.refresh();
    else this.#renderer.finishTransitions();
  }

  /** The stack has left the page, and was not only being moved. */
  #abandon(): void {
    for (const { content } of this.#records.all) if (content.isBusy) content.abort();
    // It may be put back, but not once a screen around it has been thrown away.
    const canReturn = this.#outerScreens.every(({ parentNode }) => parentNode);
    this.#outerScreens = [];
    if (!canReturn) for (const resolve of this.#ownStore!.results.values()) resolve(undefined);
  }

  /** A hidden page gets no frames, so a transition would never end there. */
  readonly #onVisibilityChange = (): void => this.#renderer.finishTransitions();

  #notifyWatchers(): void {
    for (const watcher of [...this.#watchers]) watcher();
  }
}
