import { batched } from '../dom/batched.js';
import { closeMenusAround } from '../dom/dialogs.js';
import { pageLoading } from '../dom/ready.js';
import { focusedElement, isWithin } from '../dom/tree.js';
import { isModal } from './destinations.js';
import type { StackElement } from './element-types.js';
import { type Layout, singlePaneLayout } from './layout.js';
import { Pane } from './pane.js';
import type { PluginHost } from './plugins.js';
import type { ScreenRecord } from './screen-record.js';
import { ScreenRecords } from './screen-records.js';
import { ScreenTransitions } from './screen-transitions.js';
import type { NavigationOptions } from './stack-handle.js';

export interface RendererHost {
  readonly element: StackElement;
  readonly plugins: PluginHost;
  /** False in a covered screen or an unselected tab. */
  readonly isShown: boolean;
  /** Pending while the first path or its destinations may still be on their way. */
  starting(): Promise<unknown> | undefined;
  /** The screens have been updated. */
  rendered(): void;
}

/**
 * Makes the screens follow the path. `render` compares what is shown with the path and starts the
 * transitions between them; `refresh` derives all the rest from those two and the transitions.
 */
export class StackRenderer {
  readonly records: ScreenRecords;
  readonly transitions: ScreenTransitions;
  /** The records that are shown, or on their way in. Empty until the first path is. */
  shown: readonly ScreenRecord[] = [];
  /** Whether a change would wait for the first path, or for a plugin's code. */
  isWaiting = false;
  readonly #host: RendererHost;
  readonly #pane: Pane;
  readonly #defaultLayout: Layout;
  /** The options of the change that has yet to be shown. */
  #pendingChange: NavigationOptions | undefined = { animate: false };
  /** The records that it will show, once they are ready. */
  #prepared: readonly ScreenRecord[] | undefined;
  #scheduled: { readonly frame: number; readonly timer: number } | undefined;
  /** The screen that takes focus as soon as it is rendered. */
  #focusTarget: ScreenRecord | undefined;
  readonly #onSettled: (() => void)[] = [];
  #isRefreshing = false;
  #needsRefresh = false;

  constructor(host: RendererHost) {
    const { element, plugins } = host;
    this.#host = host;
    this.transitions = new ScreenTransitions(element, plugins, () => this.refresh());
    this.#pane = new Pane(this.transitions);
    this.#defaultLayout = singlePaneLayout(this.#pane);
    this.records = new ScreenRecords(element, plugins, this.#pane.screens, this.schedule);
    this.#pane.records = [this.records.markupRoot];
  }

  get layout(): Layout {
    return this.#host.plugins.first((plugin) => plugin.layout) ?? this.baseLayout;
  }

  get baseLayout(): Layout {
    return this.#host.plugins.first((plugin) => plugin.baseLayout) ?? this.#defaultLayout;
  }

  /** Whether the first path has been shown. */
  get hasStarted(): boolean {
    return this.shown.length > 0;
  }

  get isSettled(): boolean {
    if (!this.#host.element.isConnected) return true;
    if (this.#host.plugins.first(({ isBusy }) => isBusy)) return false;
    const isMoving = this.transitions.running.length > 0;
    return !this.#pendingChange && !isMoving && !this.shown.some(({ isLoading }) => isLoading);
  }

  get settled(): Promise<void> {
    if (this.isSettled) return Promise.resolve();
    return new Promise((resolve) => this.#onSettled.push(resolve));
  }

  mount(root: ParentNode): void {
    root.append(this.#pane.element);
    this.records.adoptMarkupRoot();
  }

  /** The path has changed. Of the changes in one task, the last one's options count. */
  follow(options: NavigationOptions): Promise<void> {
    // Now, before anything is built: the layout is clean, so it costs nothing.
    this.shown.at(-1)?.rememberOffset();
    this.#pendingChange = options;
    this.schedule();
    return this.settled;
  }

  /** Something other than the path has changed where the screens belong. */
  relayOut(): void {
    if (this.hasStarted) void this.follow(this.#pendingChange ?? { animate: false });
  }

  /** Builds screens in a microtask, and shows them before the next frame, once frameworks have rendered. */
  readonly schedule = (): void => {
    this.#buildSoon();
    const render = (): void => this.#render('frame');
    this.#scheduled ??= { frame: requestAnimationFrame(render), timer: setTimeout(render) };
  };

  readonly #buildSoon = batched(() => {
    if (this.#scheduled) this.#render('microtask');
  });

  /** Shows the outcome of a gesture, whose screens are in motion and can't wait for any code. */
  renderNow(): void {
    this.#render('gesture');
  }

  /** Ends every transition where it was going. */
  finishTransitions(): void {
    for (const { player } of this.transitions.running) player.finish();
    this.refresh();
  }

  /** It may be called at any time, also by a listener from inside itself. */
  refresh(): void {
    this.#needsRefresh = true;
    this.#batch(() => {});
  }

  /** Runs `work`, and then updates the screens until nothing asks for a refresh. */
  #batch(work: () => void): void {
    if (this.#isRefreshing) return work();
    this.#isRefreshing = true;
    try {
      work();
      do {
        this.#needsRefresh = false;
        this.#updateScreens();
      } while (this.#needsRefresh);
    } finally {
      this.#isRefreshing = false;
    }
  }

  /** In a microtask it mostly only builds. At the other two moments it also shows. */
  #render(moment: 'microtask' | 'frame' | 'gesture'): void {
    const { element, plugins } = this.#host;
    const isFinal = moment !== 'microtask';
    if (isFinal && this.#scheduled) {
      cancelAnimationFrame(this.#scheduled.frame);
      clearTimeout(this.#scheduled.timer);
      this.#scheduled = undefined;
    }
    if (!element.isConnected) return this.refresh();
    const starting = this.#host.starting();
    // The first path has no transition, unless it is a move that the user made while code was fetched.
    if (starting && (pageLoading() || !this.#pendingChange))
      this.#pendingChange = { animate: false };
    if (!starting) for (const plugin of plugins.all) plugin.beforeBuild?.();
    const records = starting ? undefined : this.records.prepare(this.layout, isFinal);
    // Plugins are asked also while the stack starts, so that all their code is fetched side by side.
    const loading = moment === 'gesture' ? undefined : plugins.loading(this.#pendingChange);
    this.isWaiting = !!(starting ?? loading);
    this.#prepared = loading ? undefined : records;
    if (isFinal) void (starting ?? loading)?.then(this.schedule);

    const options = this.#pendingChange;
    // Nothing is measured for the first path or in a hidden page, so there is no render to wait for.
    const canShowEarly = document.hidden || (!this.hasStarted && options?.animate === false);
    if (records && !loading && options && (isFinal || canShowEarly)) {
      this.#batch(() => this.#show(records, options));
    }
    if (isFinal) this.#coverBuiltScreens();
    this.refresh();
  }

  /** Only a screen that is arriving, or that a plugin has retained, stays laid out once it is filled. */
  #coverBuiltScreens(): void {
    const arriving = this.layout.topScreens(this.records.onPath);
    for (const record of this.records.all) {
      if (!record.isLoading && !record.isRetained && !arriving.includes(record))
        record.finishBuilding();
    }
  }

  #show(records: readonly ScreenRecord[], options: NavigationOptions): void {
    const { element } = this.#host;
    const { transition, source, link, animate = true } = options;
    const isFirst = !this.hasStarted;
    const wasInMenu = closeMenusAround(link, element, isModal(records.at(-1)!.destination));
    const returnFocusTo = (wasInMenu ? focusedElement() : undefined) ?? link;
    this.#chooseFocusTarget(records, returnFocusTo, isFirst && !animate);
    this.shown = records;
    this.#pendingChange = undefined;
    // The page may want to change a screen before it is measured.
    this.#updateScreenStates();
    const isVisible =
      !document.hidden &&
      element.isConnected &&
      this.#host.isShown &&
      element.checkVisibility?.() !== false;
    this.layout.show(records, {
      animate: animate && isVisible,
      transition,
      source,
      isSilent: isFirst && !animate,
    });
  }

  #chooseFocusTarget(
    records: readonly ScreenRecord[],
    link: HTMLElement | undefined,
    isOpening: boolean,
  ): void {
    const oldTop = this.shown.at(-1) ?? this.#pane.top ?? records[0]!;
    const top = records.at(-1)!;
    const focused = focusedElement();
    const hasFocus = isWithin(focused, this.#host.element);
    const hasModalPane = this.layout.hasModalPane(records);
    if (top !== oldTop) {
      // A change that the user didn't make here leaves focus where it is.
      const isUsersChange = !!link || (!isOpening && (!focused || hasFocus));
      const asksForFocus = !!top.savedFocus && !this.shown.includes(top);
      const movesFocus = this.#host.isShown && (isUsersChange || hasModalPane || asksForFocus);
      this.#focusTarget = movesFocus ? top : undefined;
      if (movesFocus) oldTop.savedFocus = link ?? focused;
    } else if (hasModalPane && hasFocus) {
      // The screen may be about to move to another pane, which makes the browser drop focus.
      this.#focusTarget = top;
      top.savedFocus = focused;
    }
  }

  #updateScreens(): void {
    const { layout, records, shown } = this;
    // A press or a Tab can put focus in a pane that is on its way out.
    if (layout.update?.().lostFocus) this.#focusTarget ??= shown.at(-1);
    for (const plugin of this.#host.plugins.all) plugin.beforeRender?.();
    const { panes } = layout;
    const rendered = panes.flatMap((pane) => pane.rendered);
    // A screen that is about to go takes no more input, so a tap that is already queued misses it.
    const upcoming = (this.#pendingChange && this.#prepared) ?? shown;
    const interactive = this.hasStarted ? layout.topScreens(upcoming) : this.#pane.records;
    for (const record of records.all) {
      if (!rendered.includes(record)) record.setDisplay('covered');
      else record.setDisplay(interactive.includes(record) ? 'interactive' : 'idle');
    }
    const focusTarget = this.#focusTarget;
    if (focusTarget && rendered.includes(focusTarget)) {
      this.#focusTarget = undefined;
      focusTarget.focus();
    }
    for (const record of rendered)
      if (!interactive.includes(record)) record.hideFromScreenReaders();
    this.#updateScreenStates();

    if (this.transitions.running.length === 0) {
      for (const record of records.all) if (!interactive.includes(record)) record.fireDidEvent();
      for (const record of interactive) record.fireDidEvent();
    }
    const moving = this.transitions.running.flatMap(({ front, back }) => [front, back]);
    records.removeUnused(new Set([...panes.flatMap((pane) => pane.records), ...moving]));
    if (this.isSettled && !this.#scheduled)
      records.unmountDeepScreens(shown, layout.topScreens(shown));
    this.transitions.fireQueuedEvents();
    this.#host.rendered();
    if (this.isSettled) for (const resolve of this.#onSettled.splice(0)) resolve();
  }

  /** Tells each screen its place, and fires the will-events of those that come into sight or leave it. */
  #updateScreenStates(): void {
    const { shown } = this;
    const isStackShown = this.#host.isShown;
    const visible = isStackShown ? this.layout.visibleScreens(shown) : [];
    const depths = new Map(shown.map((record, depth) => [record, depth]));
    for (const record of shown) record.updateHeading();
    for (const record of this.records.all) {
      const depth = depths.get(record);
      const isVisible = visible.includes(record);
      // The root in the markup is in use before the first path has been read.
      const isEarlyRoot = isStackShown && !this.hasStarted && record === this.#pane.top;
      const backAction = isModal(record.destination) ? 'dismiss' : 'pop';
      record.setState({
        isShown: isVisible || isEarlyRoot,
        onHeadingChange: this.#refreshSoon,
        // One that is leaving keeps its back button for the way out.
        ...(depth !== undefined && {
          backAction: depth > 0 && !record.startsColumn ? backAction : undefined,
          backHeading: shown[depth - 1]?.heading,
        }),
      });
      if (!isVisible) record.setVisible(false);
    }
    for (const record of visible) record.setVisible(true);
  }

  readonly #refreshSoon = batched(() => this.refresh());
}
