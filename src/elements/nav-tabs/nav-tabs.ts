import {
  type PropertyDeclarations,
  type PropertyValues,
  ReactiveElement,
} from '@lit/reactive-element';
import { PluginHost, addFeature } from '../../core/plugins.js';
import type { HistoryHost } from '../../core/stack-handle.js';
import { ContextProvider } from '../../dom/context-provider.js';
import { requestContextsAgain } from '../../dom/context-subscription.js';
import type { Router } from '../../core/router.js';
import { define } from '../../dom/define.js';
import { report } from '../../dom/errors.js';
import { createPart } from '../../dom/part.js';
import { pageLoading } from '../../dom/ready.js';
import { create } from '../../dom/tree.js';
import { lazyHideTabBar } from '../../features/hide-tab-bar/lazy.js';
import { lazySidebar } from '../../features/sidebar/lazy.js';
import type { EntryInput } from '../../model/types.js';
import { addHostFeatures, hostProperties, normalizeHostKeywords } from '../host-properties.js';
import { tabsContext } from '../nav-tab/context.js';
import '../nav-tab/nav-tab.js';
import { NavTabChangeEvent } from './events.js';
import { TabSelection } from './selection.js';
import { SharedDestinations } from './shared-destinations.js';
import { styles } from './styles.js';
import { TabList } from './tab-list.js';

/**
 * A tab bar, and above it the selected `<nav-tab>`. Choosing the selected tab again pops its stack
 * to the root; at the root, it scrolls to the top.
 *
 * @tag nav-tabs
 * @slot - The `<nav-tab>` elements, and any destinations that they all share.
 * @fires {NavTabChangeEvent} nav-tab-change - Another tab has been selected. It doesn't bubble.
 * @fires {NavErrorEvent} nav-error - A tab's name is unknown or repeated, or history or storage failed.
 * @csspart bar - The tab bar.
 * @csspart tab - Each button in the bar.
 * @csspart selected - The button of the selected tab.
 * @csspart label - The text of a button.
 * @csspart badge - The badge of a button.
 * @cssprop --nav-tab-bar-background - The background of the tab bar.
 * @cssprop --nav-separator - The line between the bar and the content.
 * @cssprop --nav-tab-color - The icon and label of an unselected tab.
 * @cssprop [--nav-tab-selected-color=var(--nav-accent)] - The icon and label of the selected tab.
 * @cssprop [--nav-tab-icon-size=1.5625rem] - The width and height of an icon.
 * @cssprop [--nav-tab-width=8.5rem] - The most that one button takes of a wide bar.
 * @cssprop [--nav-sidebar-width=15rem] - The width of the bar as a sidebar.
 * @cssprop [--nav-sidebar-top=0.75rem] - Room left free above the first button of a sidebar.
 * @cssprop --nav-tab-badge-background - The background of a badge.
 * @cssprop --nav-tab-badge-color - The text of a badge.
 * @cssprop [--nav-inset-bottom=env(safe-area-inset-bottom)] - Room left free under the buttons.
 */
export class NavTabs extends ReactiveElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    ...hostProperties,
    selected: { noAccessor: true },
    label: {},
    sidebar: { type: Boolean },
  };

  /** The accessible name of the tab bar. */
  declare label: string | undefined;
  /** From a width of 900 px, the bar is at the leading edge, and the tabs match `:state(sidebar)`. */
  declare sidebar: boolean | undefined;
  /**
   * Makes the tabs own the URL, as its path or its fragment. Off by default.
   * @attr
   */
  declare history: 'path' | 'hash' | undefined;
  /**
   * The part of the URL's path that comes before every route.
   * @attr
   */
  declare base: string | undefined;
  /**
   * A storage key, under which the selected tab and every tab's path are kept.
   * @attr
   */
  declare persist: string | undefined;
  /**
   * Which storage `persist` uses: `session` (the default) or `local`.
   * @attr persist-in
   */
  declare persistIn: 'session' | 'local' | undefined;
  /**
   * What scrolls the selected tab: its `screen` (the default), or the `document`. One to a page.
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

  readonly #selection = new TabSelection(this);
  readonly #bar = createPart('div', 'bar');
  readonly #list = new TabList(this.#bar, this.#selection);
  // The bar comes first, so that Tab leads from a tab's button into its content.
  readonly #frame = create('div', 'frame', this.#bar, create('slot', ''));
  readonly #host = this.#createHistoryHost();
  readonly #plugins: PluginHost = new PluginHost(this, this.#host);
  readonly #shared = new SharedDestinations(this, this.#host);

  constructor() {
    super();
    this.addEventListener('slotchange', requestContextsAgain);
    new ContextProvider(this, {
      context: tabsContext,
      initialValue: {
        tabsElement: this,
        tabsPlugins: this.#plugins,
        tabs: this.#selection.members,
        changed: () => {
          this.#shared.followTabs();
          this.requestUpdate();
        },
      },
    });
  }

  /** The name of the selected tab; the first by default. The attribute doesn't follow it. */
  get selected(): string {
    return this.#selection.name;
  }

  set selected(name: string | undefined) {
    this.#selection.request(name);
  }

  /**
   * Selects a tab and, in the same step, sets the path of its stack. Resolves `true` once the
   * screens have come to rest, and `false` if nothing changed.
   */
  select(name: string, path?: readonly EntryInput[]): Promise<boolean> {
    if (typeof name !== 'string' || (path !== undefined && !Array.isArray(path))) {
      throw new TypeError("<nav-tabs>: select() takes a tab's name and an array of entries");
    }
    const tab = this.#selection.tabs().get(name);
    const isReady = path ? tab?.stack : tab;
    if (isReady) return this.#select(name, path);
    // The tab or its stack may be about to arrive.
    const task = new Promise((resolve) => setTimeout(resolve));
    return Promise.all([pageLoading(), task])
      .then(() => this.#select(name, path))
      .catch((error) => {
        report(this, error);
        return false;
      });
  }

  #select(name: string, path?: readonly EntryInput[]): Promise<boolean> {
    const tab = this.#selection.tabs().get(name);
    const switched = !!tab && name !== this.selected;
    if (!tab) report(this, `no tab is named "${name}"`);
    else if (path && !tab.stack) report(this, `the tab "${name}" has no stack to take a path`);
    const moved = path && tab?.stack?.navigator.setPath(path, switched ? { animate: false } : {});
    if (tab) this.selected = name;
    return Promise.all([moved, this.updateComplete]).then(([moved]) => switched || !!moved);
  }

  protected override willUpdate(changed: PropertyValues): void {
    normalizeHostKeywords(this, changed);
  }

  /** The slot is there at once, so that the tabs' content has a box as it is connected. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#frame);
    return root;
  }

  protected override updated(): void {
    // Tabs leave with their parent, and that is no change of selection.
    if (!this.isConnected) return;
    const from = this.#selection.commit();
    this.#bar.ariaLabel = this.label ?? null;
    this.#frame.style.setProperty('--_count', `${this.#selection.members.size || 1}`);
    for (const plugin of this.#plugins.all) plugin.beforeRender?.();
    this.#list.show();
    for (const plugin of this.#plugins.all) plugin.rendered?.();
    if (from) this.dispatchEvent(new NavTabChangeEvent(from, this.selected));
  }

  #createHistoryHost(): HistoryHost {
    const selection = this.#selection;
    return {
      element: this,
      get selected() {
        return selection.name;
      },
      set selected(name) {
        selection.request(name);
      },
      stacks: () => new Map([...selection.tabs()].map(([name, tab]) => [name, tab.stack])),
      tabElements: () => [...selection.tabs().values()].map(({ element }) => element),
      scrollerOf: (name) => selection.tabs().get(name)?.scroller,
      loading: () => this.#plugins.loading(),
    };
  }
}

addHostFeatures();
addFeature(lazySidebar);
addFeature(lazyHideTabBar);
define('nav-tabs', NavTabs);

declare global {
  interface HTMLElementTagNameMap {
    'nav-tabs': NavTabs;
  }
}
