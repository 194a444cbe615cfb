import {
  type PropertyDeclarations,
  type PropertyValues,
  ReactiveElement,
} from '@lit/reactive-element';
import { define } from '../../dom/define.js';
import { upgrade } from '../../dom/upgrade.js';
import { assert } from '../../model/checks.js';
import { createNavigator } from '../../model/navigator.js';
import { storeOf } from '../../model/store.js';
import type { AnyRoutes, Entry, EntryInput, Navigator, Path } from '../../model/types.js';
import type { Transition } from '../../motion/transitions.js';
import { oneOf, report } from '../../dom/errors.js';
import { holdRoot } from '../../core/markup-root.js';
import { provideNamespace } from '../nav-namespace/provider.js';
import type { NavScreen } from '../nav-screen/nav-screen.js';
import '../nav-screen/nav-screen.js';
import { stackStyles } from './styles.js';
import { StackController } from '../../core/stack-controller.js';
import { syncProperties } from '../../features/sync/controller.js';

/**
 * A stack of screens that follows a path. It has all the members of its navigator.
 *
 * @tag nav-stack
 * @slot - The root `<nav-screen>` and the destinations. Without a screen, the content is the root.
 * @attr {string} path - The first path, as JSON.
 * @fires {NavChangeEvent} nav-before-change - The path is about to change. Cancel it to refuse.
 * @fires {NavChangeEvent} nav-change - The path has changed.
 * @fires {NavTransitionEvent} nav-transition-start - The screens have started to move.
 * @fires {NavTransitionEvent} nav-transition-end - They have stopped.
 * @fires {NavErrorEvent} nav-error - Something went wrong. It bubbles, and is logged unless cancelled.
 * @csspart sheet - The panel of a sheet or cover.
 * @csspart backdrop - What dims the screen beneath a sheet.
 * @csspart grabber - The handle of a sheet that has several detents.
 * @cssprop [--nav-background=Canvas] - The background of screens.
 * @cssprop [--nav-color=CanvasText] - The colour of their text.
 * @cssprop --nav-duration - How long a transition takes in all, such as `300ms`.
 * @cssprop --nav-easing - An easing in place of a transition's own.
 * @cssprop --nav-backdrop - The colour of a sheet's backdrop.
 * @cssprop --nav-sheet-background - The background of a sheet.
 * @cssprop [--nav-sheet-radius=16px] - The radius of its corners.
 * @cssprop [--nav-sheet-width=560px] - The width of a sheet that is a card, on a wide stack.
 * @cssprop [--nav-sheet-height=760px] - The greatest height of such a card.
 * @cssprop --nav-grabber-color - The colour of the grabber.
 */
export class NavStack<Routes = AnyRoutes> extends ReactiveElement {
  static override styles = stackStyles;
  static override properties: PropertyDeclarations = {
    name: {},
    transition: {},
    engine: {},
    swipeBack: { attribute: 'swipe-back' },
    keep: { type: Number },
    ...syncProperties,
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

  /** Pushes an entry, or several as one change. */
  declare readonly push: Navigator<Routes>['push'];
  /** Pops one entry, or `count`. */
  declare readonly pop: Navigator<Routes>['pop'];
  /** Pops every entry. */
  declare readonly popToRoot: Navigator<Routes>['popToRoot'];
  /** Pops to the last entry that matches a name, an index or a predicate. */
  declare readonly popTo: Navigator<Routes>['popTo'];
  /** Pops to the first entry that matches. */
  declare readonly popToFirst: Navigator<Routes>['popToFirst'];
  /** Replaces the top entry, or the one `at` an index. */
  declare readonly replace: Navigator<Routes>['replace'];
  /** Makes any edit. An entry that stays keeps its screen. */
  declare readonly setPath: Navigator<Routes>['setPath'];
  /** Sets a new root and an empty path. */
  declare readonly setRoot: Navigator<Routes>['setRoot'];
  /** Closes the nearest sheet or cover. */
  declare readonly dismiss: Navigator<Routes>['dismiss'];
  /** Pushes, and resolves with the `result` given to `pop` or `dismiss`. */
  declare readonly pushForResult: Navigator<Routes>['pushForResult'];
  /** Runs a function whose changes don't animate. */
  declare readonly withoutAnimation: Navigator<Routes>['withoutAnimation'];
  /** Adds a guard, which can refuse or redirect a change. Returns its remover. */
  declare readonly guard: Navigator<Routes>['guard'];
  /** Calls a function after each change. Returns its remover. */
  declare readonly subscribe: Navigator<Routes>['subscribe'];
  /** A snapshot of the root and the path. */
  declare readonly toJSON: Navigator<Routes>['toJSON'];
  /** Goes to a snapshot. */
  declare readonly restore: Navigator<Routes>['restore'];

  #navigator = createNavigator<Routes>();
  readonly #controller = new StackController(this as unknown as NavStack);
  /** Whether a path was given before the upgrade, which wins over the attribute. */
  #preset = Object.hasOwn(this, 'path') || Object.hasOwn(this, 'navigator');

  constructor() {
    super();
    provideNamespace(this);
    this.#controller.drive(this.#navigator as unknown as Navigator);
    upgrade(this, ['navigator', 'path']);
  }

  static {
    for (const [name, member] of Object.entries(createNavigator())) {
      if (typeof member !== 'function') continue;
      Reflect.set(this.prototype, name, function (this: NavStack, ...args: unknown[]): unknown {
        return Reflect.apply(Reflect.get(this.navigator, name), undefined, args);
      });
    }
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
    this.#controller.drive((this.#navigator = navigator) as unknown as Navigator);
    this.requestUpdate();
  }

  /** The entries above the root. Setting it is `setPath`; an equal path does nothing. */
  get path(): Path<Routes> {
    return this.#navigator.path;
  }
  set path(path: readonly EntryInput<Routes>[] | string | undefined) {
    try {
      if (path != null)
        void this.#navigator.setPath(
          typeof path === 'string' ? JSON.parse(path.trim() || '[]') : path,
        );
    } catch (error) {
      const problem =
        error instanceof SyntaxError ? new TypeError(`path is not JSON: ${error.message}`) : error;
      // From markup this is before the stack is connected, where no listener would hear it.
      if (this.hasUpdated) report(this, problem);
      else void this.updateComplete.then(() => report(this, problem));
    }
  }

  /** The last entry of the path. */
  get top(): Entry<Routes> | undefined {
    return this.#navigator.top;
  }

  /** The screen elements, root first. */
  get screens(): NavScreen[] {
    const { shown, views } = this.#controller.stage;
    return (shown[0] ? shown : [views.markup]).flatMap(
      ({ body }) => (body?.screen as NavScreen) ?? [],
    );
  }

  /** Resolves once nothing is loading or moving. */
  get settled(): Promise<void> {
    return this.#controller.stage.settled;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'path') super.attributeChangedCallback(name, old, value);
    else if (value !== null && value !== old && !this.#preset) this.path = value;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#controller.stage.layers.base.element);
    holdRoot(this.#controller.stage);
    return root;
  }

  protected override updated(changed: PropertyValues): void {
    const { keep } = this;
    this.#preset = false;
    if (changed.has('engine'))
      oneOf(this, 'engine', this.engine, ['auto', 'view-transition', 'flip']);
    if (changed.has('swipeBack'))
      oneOf(this, 'swipe-back', this.swipeBack, ['edge', 'full', 'none']);
    if (changed.has('keep') && keep != null && !(keep >= 0))
      report(this, 'keep must be a number, 0 or more');
    if (['name', 'history', 'base'].some((name) => changed.has(name)))
      this.#controller.routesChanged();
    this.#controller.stage.wake();
  }
}

define('nav-stack', NavStack);

declare global {
  interface HTMLElementTagNameMap {
    'nav-stack': NavStack;
  }
}
