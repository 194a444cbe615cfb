import { type PropertyDeclarations, ReactiveElement } from '@lit/reactive-element';
import { type TabContext, screenContext } from '../../core/contexts.js';
import { deferFocus, stopDeferringFocus } from '../../core/deferred-focus.js';
import { tryFocus } from '../../core/focus.js';
import { elementScroller, scrollToTop } from '../../core/scroller.js';
import { BY_LINK, type StackHandle } from '../../core/stack-handle.js';
import { ContextProvider } from '../../dom/context-provider.js';
import { ContextSubscription } from '../../dom/context-subscription.js';
import { define } from '../../dom/define.js';
import { closeModals } from '../../dom/dialogs.js';
import { createPart } from '../../dom/part.js';
import { stateToggler } from '../../dom/states.js';
import { create } from '../../dom/tree.js';
import { isolateTab, reclaimFocus } from '../../features/isolation/index.js';
import { type TabHandle, type TabsContext, tabsContext } from './context.js';
import { styles } from './styles.js';

/**
 * One tab of a `<nav-tabs>`. It holds a `<nav-stack>` or any other content, and keeps it, scroll
 * position included, while another tab is selected. The selected one matches `:state(selected)`.
 *
 * @tag nav-tab
 * @slot - The tab's stack or content.
 * @slot icon - A picture for the tab bar. It is hidden from screen readers; draw it in `currentColor`.
 * @csspart panel - The box that holds and scrolls the content.
 * @csspart icon - The box around the icon.
 */
export class NavTab extends ReactiveElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = { name: {}, label: {}, badge: {} };

  /** What `selected`, `select()` and storage call this tab. Unique among its siblings. */
  declare name: string | undefined;
  /** The text in the tab bar, and the accessible name. Defaults to `name`. */
  declare label: string | undefined;
  /** A count or a short word, shown on the icon. Empty, it shows nothing. */
  declare badge: string | number | undefined;

  readonly #internals = this.attachInternals();
  readonly #toggleState = stateToggler(this, this.#internals);
  readonly #iconSlot = create('slot', '');
  readonly #icon = createPart('div', 'icon', this.#iconSlot);
  readonly #panel = createPart('div', 'panel', create('slot', ''));
  readonly #ownScroller = elementScroller(this.#panel);
  readonly #label = createPart('span', 'label');
  readonly #badge = createPart('span', 'badge');
  readonly #button = createPart('button', 'tab', this.#label, this.#badge);
  readonly #provider = new ContextProvider(this, { context: screenContext });
  readonly #around = new ContextSubscription(this, screenContext);
  #isSelected = false;
  #owner: TabsContext | undefined;
  #tabContext: TabContext | undefined;
  /** What its content focused as it was built. */
  #wantsFocus: HTMLElement | undefined;

  readonly #handle: TabHandle = {
    element: this,
    button: this.#button,
    arrange: (index, selected) => {
      // The first column of the grid is a margin.
      this.#icon.style.gridColumn = `${index + 2} / span 1`;
      this.#icon.style.setProperty('--_index', `${index}`);
      this.#isSelected = selected;
      this.#toggleState('selected', selected);
      // The button can't refer to the panel in this shadow tree, and Chromium drops a reference to an element with no role.
      this.#internals.role = selected ? 'group' : null;
      this.#button.ariaSelected = `${selected}`;
      this.#button.tabIndex = selected ? 0 : -1;
      this.#button.part.toggle('selected', selected);
      this.#finishBuilding();
      this.#provide();
    },
    reselect: () => {
      const { stack } = this.#handle;
      if (stack?.navigator.top) return void stack.navigator.popToRoot(BY_LINK);
      scrollToTop(stack?.shownRecords.at(-1)?.scroller);
      scrollToTop(this.#handle.scroller);
    },
  };

  constructor() {
    super();
    this.#iconSlot.name = 'icon';
    this.#iconSlot.addEventListener('slotchange', () => this.requestUpdate());
    this.#icon.ariaHidden = 'true';
    this.#panel.role = 'tabpanel';
    this.#button.role = 'tab';
    new ContextSubscription(this, tabsContext, (owner) => this.#join(owner));
    this.#provide();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated && this.#owner) {
      this.#panel.classList.add('building');
      reclaimFocus();
      deferFocus(this, (element) => {
        this.#wantsFocus = element;
      });
    }
    // At once, so that the tabs see a name set before the upgrade, and a stack inside finds its tab.
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#owner?.tabs.delete(this.#handle);
    this.#owner?.changed();
    isolateTab(this, this.#ownScroller, false);
  }

  protected override willUpdate(): void {
    this.#provide();
  }

  protected override firstUpdated(): void {
    this.renderRoot.append(this.#panel, this.#icon);
  }

  protected override updated(): void {
    const { heading } = this.#provider.value;
    this.#label.textContent = heading;
    this.#panel.ariaLabel = heading;
    this.#badge.textContent = `${this.badge ?? ''}`;
    this.#button.classList.toggle('pictured', !!this.querySelector(':scope > [slot=icon]'));
    // Without a stack the panel is what scrolls, so the keyboard has to reach it.
    this.#panel.tabIndex = this.#handle.stack ? -1 : 0;
    this.#owner?.changed();
  }

  #join(owner: TabsContext | undefined): void {
    if (owner !== this.#owner) {
      this.#owner?.tabs.delete(this.#handle);
      this.#owner?.changed();
      this.#owner = owner;
      this.#tabContext = owner && { ...owner, adopt: (stack) => this.#adopt(stack) };
    }
    if (!owner || owner.tabs.has(this.#handle)) return;
    owner.tabs.add(this.#handle);
    owner.changed();
  }

  #adopt(stack: StackHandle): () => void {
    this.#setStack(stack);
    return () => {
      if (this.#handle.stack === stack) this.#setStack(undefined);
    };
  }

  #setStack(stack: StackHandle | undefined): void {
    this.#handle.stack = stack;
    this.#owner?.changed();
    this.requestUpdate();
  }

  #provide(): void {
    const isShown = this.#isSelected && this.#around.value?.isShown !== false;
    const heading = this.label ?? this.name ?? '';
    const tab = this.#tabContext;
    const scroller =
      tab?.tabsPlugins.first((plugin) => plugin.scrollerFor?.(this)) ?? this.#ownScroller;
    this.#handle.scroller = scroller;
    const old = this.#provider.value;
    if (old?.isShown && !isShown) closeModals(this);
    // Before the stack in it is told, so that the stack's ids win over those around it.
    if (this.hasUpdated && !this.#panel.classList.contains('building'))
      isolateTab(this, this.#ownScroller, isShown);
    const isSame =
      old?.isShown === isShown &&
      old.heading === heading &&
      old.tab === tab &&
      old.scroller === scroller;
    if (isSame) return;
    this.#provider.setValue({ element: this.#panel, scroller, isShown, heading, tab });
    if (isShown) this.#grantFocus();
  }

  #grantFocus(): void {
    const element = this.#wantsFocus;
    this.#wantsFocus = undefined;
    // The arrow keys must be able to pass over a tab.
    if (!element || this.#button.matches(':focus-visible')) return;
    // After the tab bar has moved focus out of the tab before.
    queueMicrotask(() => tryFocus(element));
  }

  #finishBuilding(): void {
    this.#panel.classList.remove('building');
    reclaimFocus();
    stopDeferringFocus(this);
  }
}

define('nav-tab', NavTab);

declare global {
  interface HTMLElementTagNameMap {
    'nav-tab': NavTab;
  }
}
