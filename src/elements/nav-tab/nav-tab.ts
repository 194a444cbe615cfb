import { ContextConsumer, ContextProvider } from '@lit/context';
import { type PropertyDeclarations, ReactiveElement } from '@lit/reactive-element';
import { define } from '../../dom/define.js';
import { closeModals } from '../../dom/dialogs.js';
import { createPart } from '../../dom/part.js';
import { create } from '../../dom/tree.js';
import { prefersReducedMotion } from '../../motion/plan.js';
import { placeContext, type TabLink } from '../../core/contexts.js';
import { styles } from './styles.js';
import { type Seat, type TabOwner, tabOwnerContext } from './context.js';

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

  readonly #states = this.attachInternals().states;
  readonly #iconSlot = create('slot', '');
  readonly #icon = createPart('div', 'icon', this.#iconSlot);
  readonly #panel = createPart('div', 'panel', create('slot', ''));
  readonly #label = createPart('span', 'label');
  readonly #badge = createPart('span', 'badge');
  readonly #button = createPart('button', 'tab', this.#label, this.#badge);
  readonly #place = new ContextProvider(this, { context: placeContext });
  readonly #around = new ContextConsumer(this, { context: placeContext, subscribe: true });
  #owner: TabOwner | undefined;
  #link: TabLink | undefined;
  #stack: Parameters<TabLink['adopt']>[0] | undefined;

  readonly #seat: Seat = {
    element: this,
    button: this.#button,
    arrange: (index, selected) => {
      // The first column of the grid is a margin.
      this.#icon.style.gridColumn = `${index + 2} / span 1`;
      this.#states[selected ? 'add' : 'delete']('selected');
      this.#button.ariaSelected = `${selected}`;
      this.#button.tabIndex = selected ? 0 : -1;
      this.#button.part.toggle('selected', selected);
      this.#provide();
    },
    rewind: () => {
      const stack = this.#stack;
      if (stack?.navigator.top) return void stack.navigator.popToRoot();
      stack?.scrollToTop();
      this.#panel.scrollTo({ top: 0, behavior: prefersReducedMotion() ? 'instant' : 'smooth' });
    },
  };

  constructor() {
    super();
    this.#iconSlot.name = 'icon';
    this.#iconSlot.addEventListener('slotchange', () => this.requestUpdate());
    this.#icon.ariaHidden = 'true';
    this.#panel.role = 'tabpanel';
    this.#button.role = 'tab';
    new ContextConsumer(this, {
      context: tabOwnerContext,
      subscribe: true,
      callback: (owner) => this.#join(owner),
    });
    this.#provide();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // At once, so that the tabs see a name set before the upgrade, and a stack inside finds its tab.
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#owner?.seats.delete(this.#seat);
    this.#owner?.changed();
  }

  protected override willUpdate(): void {
    this.#provide();
  }

  protected override firstUpdated(): void {
    this.renderRoot.append(this.#panel, this.#icon);
  }

  protected override updated(): void {
    this.#label.textContent = this.#panel.ariaLabel = this.#place.value.heading;
    this.#badge.textContent = `${this.badge ?? ''}`;
    this.#button.classList.toggle('pictured', !!this.querySelector(':scope > [slot=icon]'));
    // Without a stack the panel is what scrolls, so the keyboard has to reach it.
    this.#panel.tabIndex = this.#stack ? -1 : 0;
    this.#owner?.changed();
  }

  #join(owner: TabOwner): void {
    if (owner !== this.#owner) {
      this.#owner?.seats.delete(this.#seat);
      this.#owner?.changed();
      this.#owner = owner;
      this.#link = { ...owner, adopt: (stack) => this.#adopt(stack) };
    }
    owner.seats.add(this.#seat);
  }

  #adopt(stack: Parameters<TabLink['adopt']>[0]): () => void {
    const hold = (held?: typeof stack): void => {
      this.#stack = this.#seat.lane = held;
      this.requestUpdate();
    };
    hold(stack);
    return () => {
      if (this.#stack === stack) hold();
    };
  }

  #provide(): void {
    const shown = this.#states.has('selected') && this.#around.value?.shown !== false;
    const heading = this.label ?? this.name ?? '';
    const tab = this.#link;
    const old = this.#place.value;
    if (old?.shown === shown && old.heading === heading && old.tab === tab) return;
    this.#place.setValue({ shown, heading, tab, scroller: this.#panel });
    if (old?.shown && !shown) closeModals(this);
  }
}

define('nav-tab', NavTab);

declare global {
  interface HTMLElementTagNameMap {
    'nav-tab': NavTab;
  }
}
