import {
  type PropertyDeclarations,
  type PropertyValues,
  ReactiveElement,
} from '@lit/reactive-element';
import type { StackElement } from '../../core/element-types.js';
import { StackController } from '../../core/stack-controller.js';
import type { Router } from '../../core/router.js';
import { define } from '../../dom/define.js';
import { report } from '../../dom/errors.js';
import { checkKeywords } from '../../dom/keywords.js';
import { upgrade } from '../../dom/upgrade.js';
import { assert } from '../../model/checks.js';
import { createNavigator } from '../../model/navigator.js';
import { storeOf } from '../../model/store.js';
import type {
  AnyRoutes,
  ChangeOptions,
  Entry,
  EntryInput,
  Guard,
  Name,
  Navigator,
  Params,
  Path,
  Predicate,
  Snapshot,
} from '../../model/types.js';
import type { Transition } from '../../motion/transitions.js';
import { addHostFeatures, hostProperties, normalizeHostKeywords } from '../host-properties.js';
import { provideNamespace } from '../nav-namespace/provider.js';
import type { NavScreen } from '../nav-screen/nav-screen.js';
import '../nav-screen/nav-screen.js';
import { addStackFeatures } from './features.js';
import { stackStyles } from './styles.js';

/**
 * A stack of screens that follows a path. It has all the members of its navigator.
 *
 * @tag nav-stack
 * @slot - The root `<nav-screen>` and the destinations. Without a screen, the content is the root.
 * @slot placeholder - With `columns`, what fills the last column while it has no screen.
 * @slot load-failed - With `pages`, the text for a page that couldn't be fetched.
 * @slot send-failed - The text for a form that got no answer.
 * @slot retry - The label of the button that tries again.
 * @slot close - The label of the button that closes that message, or the frame of an answer.
 * @attr {string} path - The first path, as JSON.
 * @fires {NavChangeEvent} nav-before-change - The path is about to change. Cancel it to refuse.
 * @fires {NavChangeEvent} nav-change - The path has changed.
 * @fires {NavTransitionEvent} nav-transition-start - The screens have started to move.
 * @fires {NavTransitionEvent} nav-transition-end - They have stopped.
 * @fires {NavRequestEvent} nav-request - With `pages`, a request is about to be sent. It bubbles. Cancel it to stay.
 * @fires {NavResponseEvent} nav-response - The server has answered. It bubbles. Cancel it to stay.
 * @fires {NavErrorEvent} nav-error - Something went wrong. It bubbles, and is logged unless cancelled.
 * @csspart sheet - The panel of a sheet, cover, drawer or popover.
 * @csspart backdrop - What dims the screen beneath a sheet.
 * @csspart grabber - The handle of a sheet that has several detents.
 * @csspart progress - With `pages`, the bar that shows while a request is slow.
 * @csspart message - What says that a request has failed.
 * @csspart answer - The dialog around a form's answer that is none of the site's pages.
 * @csspart retry - The message's button that tries again.
 * @csspart close - The button that closes either.
 * @cssprop [--nav-background=Canvas] - The background of screens.
 * @cssprop [--nav-color=CanvasText] - The colour of their text.
 * @cssprop --nav-duration - How long a transition takes in all, such as `300ms`.
 * @cssprop --nav-easing - An easing in place of a transition's own.
 * @cssprop [--nav-column-width=320px] - The width of each column but the last.
 * @cssprop [--nav-detail-min-width=448px] - The least width of the last column.
 * @cssprop --nav-separator - The line between columns.
 * @cssprop --nav-backdrop - The colour of a sheet's backdrop.
 * @cssprop --nav-sheet-background - The background of a sheet.
 * @cssprop [--nav-sheet-radius=16px] - The radius of its corners.
 * @cssprop [--nav-sheet-width=560px] - The width of a sheet that is a card, on a wide stack.
 * @cssprop [--nav-sheet-height=760px] - The greatest height of such a card.
 * @cssprop [--nav-drawer-width=320px] - The width of a drawer.
 * @cssprop [--nav-popover-width=320px] - The width of a popover.
 * @cssprop --nav-grabber-color - The colour of the grabber.
 * @cssprop [--nav-inset-bottom=env(safe-area-inset-bottom)] - Room left free at the end of a screen in a sheet or cover.
 */
export class NavStack<Routes = AnyRoutes> extends ReactiveElement {
  static override styles = stackStyles;
  static override properties: PropertyDeclarations = {
    name: {},
    transition: {},
    engine: {},
    swipeBack: { attribute: 'swipe-back' },
    keep: { type: Number },
    columns: { type: Number },
    sidebarHidden: { type: Boolean, attribute: 'sidebar-hidden' },
    ...hostProperties,
  };

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'path'];
  }

  /** Lets `<nav-link stack="name">` reach it from outside, or from a stack nested in it. */
  declare name: string | undefined;
  /** The default for its destinations. */
  declare transition: string | Transition | undefined;
  /** Which player is preferred. One that is impossible falls back. */
  declare engine: 'auto' | 'view-transition' | 'flip' | undefined;
  /** Where a swipe back can start. A destination can override it. */
  declare swipeBack: 'edge' | 'full' | 'none' | undefined;
  /** How many covered screens stay in the DOM (default: all). Deeper ones are rebuilt on return. */
  declare keep: number | undefined;
  /** 2 or 3: as many screens stand side by side, where there is room. It then matches `:state(split)`. */
  declare columns: number | undefined;
  /** Hides the first column, while there are several. */
  declare sidebarHidden: boolean | undefined;
  /**
   * Makes this stack the owner of the URL.
   * @attr
   */
  declare history: 'path' | 'hash' | undefined;
  /**
   * With `history="path"`, what every route follows.
   * @attr
   */
  declare base: string | undefined;
  /**
   * A key under which the path and scroll positions are stored.
   * @attr
   */
  declare persist: string | undefined;
  /**
   * Which storage `persist` uses: `session` by default.
   * @attr persist-in
   */
  declare persistIn: 'session' | 'local' | undefined;
  /**
   * What scrolls the top screen: the `screen` itself (the default), or the `document`. One to a page.
   * @attr
   */
  declare scroller: 'screen' | 'document' | undefined;
  /**
   * Fetches the site's pages from its server, and shows each as a screen.
   * @attr
   */
  declare pages: boolean | undefined;
  /**
   * With `pages`, fetches a link's page when the link is hovered or pressed.
   * @attr
   */
  declare preload: boolean | undefined;
  /** The app's own router. It is asked for each change, and the screens follow it. */
  declare router: Router | undefined;

  #navigator = createNavigator<Routes>();
  readonly #controller = new StackController(this as unknown as StackElement & ReactiveElement);
  /** Whether a path was given before the upgrade, which wins over the attribute. */
  #hasEarlyPath = Object.hasOwn(this, 'path') || Object.hasOwn(this, 'navigator');

  constructor() {
    super();
    provideNamespace(this);
    this.#controller.setNavigator(this.#navigator as unknown as Navigator);
    upgrade(this, ['navigator', 'path']);
  }

  /** Its own by default. Assign one to drive the stack from outside. */
  get navigator(): Navigator<Routes> {
    return this.#navigator;
  }
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A stack from markup has no routes, and takes any.
  set navigator(navigator: Navigator<any> | undefined) {
    if (navigator == null || navigator === this.#navigator) return;
    assert(
      storeOf(Object(navigator)),
      '<nav-stack>: navigator must come from createNavigator()',
      navigator,
    );
    this.#navigator = navigator;
    this.#controller.setNavigator(navigator as unknown as Navigator);
    this.requestUpdate();
  }

  /** The entries above the root. Setting it is `setPath`; an equal path does nothing. */
  get path(): Path<Routes> {
    return this.#navigator.path;
  }
  set path(path: readonly EntryInput<Routes>[] | string | undefined) {
    if (path == null) return;
    try {
      void this.#navigator.setPath(
        typeof path === 'string' ? JSON.parse(path.trim() || '[]') : path,
      );
    } catch (error) {
      const problem =
        error instanceof SyntaxError ? new TypeError(`path is not JSON: ${error.message}`) : error;
      // From markup this is before the stack is connected, where no listener would receive it.
      if (this.hasUpdated) report(this, problem);
      else void this.updateComplete.then(() => report(this, problem));
    }
  }

  /** The last entry of the path. */
  get top(): Entry<Routes> | undefined {
    return this.#navigator.top;
  }

  /** The params of the top entry, or else the root's query. */
  get params(): Params {
    return this.#controller.params.params;
  }

  /** The screen elements, root first. */
  get screens(): NavScreen[] {
    return this.#controller.screens as NavScreen[];
  }

  /** Resolves once nothing is loading or moving. */
  get settled(): Promise<void> {
    return this.#controller.settled;
  }

  /** Pushes an entry, or several as one change. */
  push(
    entries: EntryInput<Routes> | readonly EntryInput<Routes>[],
    options?: ChangeOptions,
  ): Promise<boolean> {
    return this.navigator.push(entries, options);
  }

  /** Pops one entry, or `count`. */
  pop(options?: ChangeOptions & { count?: number; result?: unknown }): Promise<boolean> {
    return this.navigator.pop(options);
  }

  /** Pops every entry. */
  popToRoot(options?: ChangeOptions): Promise<boolean> {
    return this.navigator.popToRoot(options);
  }

  /** Pops to the last entry that matches a name, an index or a predicate. */
  popTo(
    target: Name<Routes> | number | Predicate<Routes>,
    options?: ChangeOptions & { name?: Name<Routes> },
  ): Promise<boolean> {
    return this.navigator.popTo(target, options);
  }

  /** Pops to the first entry that matches. */
  popToFirst(target: Name<Routes> | Predicate<Routes>, options?: ChangeOptions): Promise<boolean> {
    return this.navigator.popToFirst(target, options);
  }

  /** Replaces the top entry, or the one `at` an index. */
  replace(entry: EntryInput<Routes>, options?: ChangeOptions & { at?: number }): Promise<boolean> {
    return this.navigator.replace(entry, options);
  }

  /** Makes any edit. An entry that stays keeps its screen. */
  setPath(entries: readonly EntryInput<Routes>[], options?: ChangeOptions): Promise<boolean> {
    return this.navigator.setPath(entries, options);
  }

  /**
   * Merges params into the top entry, or the one `at` an index, and keeps its screen. `null` removes
   * one. At the root, it edits the root's query.
   */
  setParams(params: Params, options?: { at?: number }): Promise<boolean> {
    return this.#controller.params.setParams(params, options);
  }

  /** Runs the loader of the top entry, or of the one `at` an index, again. The old content stays meanwhile. */
  reload(options?: { at?: number }): Promise<boolean> {
    return this.#controller.params.reload(options);
  }

  /** The `href` of an entry, if its destination has a route and it has the params for that. */
  hrefFor(entry: EntryInput<Routes>): string | undefined {
    return this.#controller.routes?.hrefForEntry(entry);
  }

  /** The path that a URL stands for, parents included, if a route matches it. */
  pathFor(url: string | URL): { name: Name<Routes>; params: Params }[] | undefined {
    return this.#controller.routes?.pathFor(url) as
      { name: Name<Routes>; params: Params }[] | undefined;
  }

  /** Sets a new root and an empty path. */
  setRoot(entry: EntryInput<Routes>, options?: ChangeOptions): Promise<boolean> {
    return this.navigator.setRoot(entry, options);
  }

  /** Closes the nearest sheet, cover, drawer or popover. */
  dismiss(options?: ChangeOptions & { result?: unknown }): Promise<boolean> {
    return this.navigator.dismiss(options);
  }

  /** Pushes, and resolves with the `result` given to `pop` or `dismiss`. */
  pushForResult<Result = unknown>(
    entry: EntryInput<Routes>,
    options?: ChangeOptions,
  ): Promise<Result | undefined> {
    return this.navigator.pushForResult(entry, options);
  }

  /** Runs a function whose changes don't animate. */
  withoutAnimation<T>(changes: () => T): T {
    return this.navigator.withoutAnimation(changes);
  }

  /** Adds a guard, which can refuse or redirect a change. Returns a function that removes it. */
  guard(guard: Guard<Routes>): () => void {
    return this.navigator.guard(guard);
  }

  /** Calls a function after each change. Returns a function that unsubscribes. */
  subscribe(listener: (path: Path<Routes>) => void): () => void {
    return this.navigator.subscribe(listener);
  }

  /** A snapshot of the root and the path. */
  toJSON(): Snapshot {
    return this.navigator.toJSON();
  }

  /** Goes to a snapshot. */
  restore(snapshot: Snapshot, options?: ChangeOptions): Promise<boolean> {
    return this.navigator.restore(snapshot, options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'path') super.attributeChangedCallback(name, old, value);
    else if (value !== null && value !== old && !this.#hasEarlyPath) this.path = value;
  }

  protected override willUpdate(changed: PropertyValues): void {
    normalizeHostKeywords(this, changed);
    checkKeywords(this, changed, {
      engine: ['auto', 'view-transition', 'flip'],
      swipeBack: ['edge', 'full', 'none'],
    });
  }

  protected override updated(changed: PropertyValues): void {
    const { keep } = this;
    this.#hasEarlyPath = false;
    if (changed.has('keep') && keep != null && !(keep >= 0))
      report(this, 'keep must be a number, 0 or more');
    if (['name', 'history', 'base', 'columns'].some((name) => changed.has(name)))
      this.#controller.routesChanged();
    this.#controller.scheduleRender();
  }
}

addStackFeatures();
addHostFeatures();
define('nav-stack', NavStack);

declare global {
  interface HTMLElementTagNameMap {
    'nav-stack': NavStack;
  }
}
