import {
  type PropertyDeclarations,
  type PropertyValues,
  ReactiveElement,
} from '@lit/reactive-element';
import { ContextSubscription } from '../../dom/context-subscription.js';
import { define } from '../../dom/define.js';
import { lookup } from '../../dom/lookup.js';
import { createPart } from '../../dom/part.js';
import { stateToggler } from '../../dom/states.js';
import { create } from '../../dom/tree.js';
import { checkKeywords } from '../../dom/keywords.js';
import { BarScrolling } from './scrolling.js';
import { type ScreenContext, screenContext, stackContext } from '../../core/contexts.js';
import { addFeature } from '../../core/plugins.js';
import { type Bar, addBar, barMotion } from '../../features/bar-motion/index.js';
import { BY_LINK } from '../../core/stack-handle.js';
import { SearchFocus } from './search-focus.js';
import { searchStyles, styleWrappedFields } from './search.styles.js';
import { styles, toolbarStyles } from './styles.js';
import { BottomToolbar } from './toolbar.js';
import { acceptsClick } from '../../core/taps.js';

const slot = (name: string, ...fallback: Node[]): HTMLSlotElement =>
  Object.assign(create('slot', '', ...fallback), { name });

const isFilled = (element: HTMLSlotElement): boolean =>
  element.assignedElements({ flatten: true }).length > 0;

/** It keeps the text's node. With a new one, a resize before the next frame may freeze Chromium's styles. */
function setText(element: Element, text: string): void {
  if (element.firstChild) element.firstChild.nodeValue = text;
  else element.textContent = text;
}

/**
 * The bars of a screen: its heading, a back button, a search field and toolbar items. A large bar
 * matches `:state(collapsed)` while its title is scrolled away, and any bar matches
 * `:state(searching)` while focus is in its search field.
 *
 * @tag nav-bar
 * @slot leading - Items after the back button.
 * @slot title - Shown in place of the heading, which stays the accessible name.
 * @slot trailing - Items at the far end.
 * @slot large-title - Shown in place of the large title, with `display="large"`.
 * @slot search - A search field, or a form around one. It scrolls away with a large title, unless it has focus.
 * @slot bottom - The items of a toolbar at the bottom of the screen, which stays above the keyboard.
 * @csspart bar - The row that stays at the top.
 * @csspart back - The back or close button.
 * @csspart back-label - The text of that button.
 * @csspart leading - The box around the back button and the leading items.
 * @csspart title - The title in the row.
 * @csspart trailing - The box around the trailing items.
 * @csspart large-title - The title under the row, with `display="large"`.
 * @csspart subheading - The subheading in the row.
 * @csspart large-subheading - The subheading under the large title.
 * @csspart search - The box around the search field.
 * @csspart bottom - The toolbar at the bottom.
 * @cssprop [--nav-bar-background=var(--nav-background)] - The background.
 * @cssprop [--nav-bar-color=var(--nav-color)] - The colour of the titles.
 * @cssprop [--nav-bar-height=2.75rem] - The least height of the row.
 * @cssprop [--nav-bar-large-size=2.125rem] - The font size of the large title.
 * @cssprop --nav-search-background - The background of the search field.
 * @cssprop --nav-accent - The colour of the back button and of toolbar items.
 * @cssprop --nav-separator - The colour of the line under the row.
 * @cssprop [--nav-inset-top=env(safe-area-inset-top)] - Room left free above the row.
 * @cssprop [--nav-inset-bottom=env(safe-area-inset-bottom)] - Room left free under the toolbar's items.
 */
export class NavBar extends ReactiveElement {
  static override styles = [styles, searchStyles, toolbarStyles];
  static override properties: PropertyDeclarations = {
    display: {},
    subheading: {},
    backHidden: { type: Boolean, attribute: 'back-hidden' },
    backLabel: { attribute: 'back-label' },
    closeLabel: { attribute: 'close-label' },
  };

  /** `inline` (the default), or `large` for a big title that collapses on scroll. */
  declare display: 'inline' | 'large' | undefined;
  /** A smaller line of text under the title. */
  declare subheading: string | undefined;
  /** Leaves out the back or close button. */
  declare backHidden: boolean | undefined;
  /** The text of the back button. Defaults to the heading of the screen beneath, or else "Back". */
  declare backLabel: string | undefined;
  /** The text of the button on the first screen of a sheet, cover, drawer or popover. Defaults to "Close". */
  declare closeLabel: string | undefined;

  readonly #toggleState = stateToggler(this, this.attachInternals());
  readonly #screen = new ContextSubscription(this, screenContext);
  readonly #backLabel = createPart('span', 'back-label');
  readonly #back = createPart('button', 'back', this.#backLabel);
  readonly #text = create('span', 'text');
  readonly #title = createPart('div', 'title', slot('title', this.#text));
  readonly #subheading = createPart('div', 'subheading');
  readonly #leading = createPart('div', 'leading', this.#back, slot('leading'));
  readonly #trailing = createPart('div', 'trailing', slot('trailing'));
  readonly #row = createPart(
    'div',
    'bar',
    this.#leading,
    create('div', 'titles', this.#title, this.#subheading),
    this.#trailing,
  );
  readonly #largeText = create('span', 'large-text');
  readonly #largeTitle = createPart('div', 'large-title', slot('large-title', this.#largeText));
  readonly #largeSubheading = createPart('div', 'large-subheading');
  readonly #large = create('div', 'large', this.#largeTitle, this.#largeSubheading);
  readonly #mark = create('div', 'mark');
  readonly #searchSlot = slot('search');
  readonly #search = createPart('div', 'search', this.#searchSlot);
  readonly #bottomSlot = slot('bottom');
  readonly #bottom = createPart('div', 'bottom', this.#bottomSlot);
  readonly #scrolling = new BarScrolling(
    this,
    { row: this.#row, large: this.#large, search: this.#search, mark: this.#mark },
    this.#toggleState,
  );
  readonly #searchFocus = new SearchFocus(this, this.#search, (hasFocus) =>
    this.#scrolling.setSearching(hasFocus),
  );
  readonly #toolbar = new BottomToolbar(this, this.#bottom);
  readonly #inMotion: Bar = {
    parts: {
      row: this.#row,
      leading: this.#leading,
      backLabel: this.#backLabel,
      title: this.#title,
      subheading: this.#subheading,
      trailing: this.#trailing,
      largeTitle: this.#largeTitle,
      largeText: this.#largeText,
    },
    backHeading: () => this.#screen.value?.backHeading,
    isExpanded: () => this.display === 'large' && !this.#scrolling.isCollapsed,
    flush: () => {
      this.performUpdate();
      if (this.display === 'large') this.#scrolling.catchUp();
    },
  };
  #leaveScreen: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    // At once, so that content which scrolls itself into view as it is connected clears the bar.
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leaveScreen?.();
  }

  protected override firstUpdated(): void {
    // Screen readers get the title in the row, which is always there.
    this.#largeText.ariaHidden = 'true';
    this.#largeSubheading.ariaHidden = 'true';
    for (const optional of [this.#searchSlot, this.#bottomSlot])
      optional.addEventListener('slotchange', () => this.#showFilledSlots());
    this.#back.addEventListener('click', (event) => {
      const action = this.#screen.value?.backAction;
      const stack = lookup(this, stackContext);
      if (!action || !stack || !acceptsClick(event, this)) return;
      // Its own screen goes, with any sheet that has left it live.
      const count = stack.records.length - stack.entriesKeptBy(this);
      if (action === 'pop') void stack.navigator.pop({ ...BY_LINK, count });
      else void stack.navigator.dismiss(BY_LINK);
    });
    // WebKit scrolls towards a mouse that is held near an edge, as one that drags a sheet by its bar is.
    this.addEventListener('mousedown', (event) => {
      if (event.target === this && !event.composedPath().includes(this.#back))
        event.preventDefault();
    });
    this.renderRoot.append(this.#mark, this.#row, this.#large, this.#search, this.#bottom);
  }

  protected override willUpdate(changed: PropertyValues): void {
    checkKeywords(this, changed, { display: ['inline', 'large'] });
  }

  protected override updated(): void {
    const screen: Partial<ScreenContext> = this.#screen.value ?? {};
    const { heading = '', backAction, backHeading } = screen;
    const large = this.display === 'large';
    this.#toggleState('large', large);
    this.#large.hidden = !large;
    setText(this.#text, heading);
    setText(this.#largeText, heading);
    for (const line of [this.#subheading, this.#largeSubheading]) {
      setText(line, this.subheading ?? '');
      line.hidden = !this.subheading;
    }
    this.#title.role = heading ? 'heading' : null;
    this.#title.ariaLevel = heading ? '1' : null;
    this.#title.ariaLabel = heading || null;

    const pops = backAction === 'pop';
    this.#back.hidden = !backAction || !!this.backHidden;
    this.#back.classList.toggle('pop', pops);
    const label = pops ? this.backLabel || backHeading || 'Back' : this.closeLabel || 'Close';
    setText(this.#backLabel, label);
    // The chevron says nothing to a screen reader, but English has no place on other pages.
    const explained = pops && backHeading && !this.backLabel && this.matches(':lang(en)');
    this.#back.ariaLabel = explained ? `Back to ${backHeading}` : null;
    this.#showFilledSlots();
    this.#scrolling.follow(screen, large);
    this.#leaveScreen?.();
    if (screen.element && this.isConnected)
      this.#leaveScreen = addBar(screen.element, this.#inMotion);
  }

  #showFilledSlots(): void {
    const screen: Partial<ScreenContext> = this.#screen.value ?? {};
    const hasSearch = isFilled(this.#searchSlot);
    this.#search.hidden = !hasSearch;
    this.#row.classList.toggle('above-search', hasSearch);
    if (hasSearch) styleWrappedFields(this.#searchSlot);
    this.#searchFocus.follow(screen.scroller);
    this.#bottom.hidden = !isFilled(this.#bottomSlot);
    this.#toolbar.follow(screen);
  }
}

addFeature(barMotion);
define('nav-bar', NavBar);

declare global {
  interface HTMLElementTagNameMap {
    'nav-bar': NavBar;
  }
}
