import type { RouteLocation } from '../model/entries.js';
import type { RootQuery } from '../model/root-query.js';
import type { Change } from '../model/store.js';
import type { Entry, Navigator, Params } from '../model/types.js';
import type { Transition } from '../motion/transitions.js';
import type { Destination } from './destinations.js';
import type { HostElement, StackElement } from './element-types.js';
import type { Layout } from './layout.js';
import type { Pane } from './pane.js';
import type { ScreenRecord } from './screen-record.js';
import type { ScreenTransitions } from './screen-transitions.js';
import type { Scroller } from './scroller.js';

/** A change's options, with what a link or a `presented` flag adds. */
export type NavigationOptions = Change['options'] & {
  /** The link that was used: where the source is looked for, and where focus returns. */
  readonly link?: HTMLElement | undefined;
  readonly destination?: Destination | undefined;
  /** How the link spelled the address of the new top entry. */
  readonly address?: string | undefined;
  /** Although the path stays, Back is to return to the present URL. */
  readonly addsHistoryEntry?: boolean;
};

/** The options of a change that a link or one of the kit's own buttons makes. */
export const BY_LINK: NavigationOptions = { cause: 'link' };

/** `swipe` scrubs a transition from the edge. `pull` shrinks the screen under the finger. */
export type CloseGesture = 'swipe' | 'pull';

/** What a link's `href` stands for. */
export interface ResolvedHref {
  /** The entry that it names, above its parents. It is empty for the root. */
  readonly path: readonly RouteLocation[];
  /** How a browser must be given it. */
  readonly href: string;
  /** Goes there, as a link does. */
  follow(options: NavigationOptions, replace?: boolean): void;
}

/** Turns entries into URLs, and back. */
export interface Routes {
  urlOf(record: ScreenRecord): URL | undefined;
  hrefFor(destination: Destination, params: Params): string | undefined;
  /** The stack's own `hrefFor` and `pathFor`, which check their arguments. */
  hrefForEntry(input: unknown): string | undefined;
  pathFor(url: unknown): RouteLocation[] | undefined;
  /** An address without the query fields that `changes` overrules, such as a repeated key's other values. */
  withoutOverruled(address: string, changes: Params): string;
  /** Nothing, if no route matches. */
  resolve(href: string): ResolvedHref | undefined;
}

/** A stack, as features and the other elements see it. */
export interface StackHandle {
  readonly element: StackElement;
  readonly navigator: Navigator;

  // What is around it.

  readonly outer: StackHandle | undefined;
  /** The screen or tab panel that it is in. */
  readonly container: Element | undefined;
  /** The `<nav-tabs>` that has it as a tab's own stack. */
  readonly tabsElement: HostElement | undefined;
  /** False in a covered screen or an unselected tab. */
  readonly isShown: boolean;

  // Its screens.

  /** One for the root and for each entry of the path. */
  readonly records: readonly ScreenRecord[];
  /** Those that are shown, or on their way in. They lag behind the path, and are empty at first. */
  readonly shownRecords: readonly ScreenRecord[];
  readonly panes: readonly Pane[];
  /** Where the screens go that are in no sheet: in the stack's own pane, or in columns. */
  readonly baseLayout: Layout;
  readonly transitions: ScreenTransitions;
  /** Whether nothing is loading or moving, and a promise for that. */
  readonly isSettled: boolean;
  readonly settled: Promise<void>;
  /** An entry's record, which is made if it has none. */
  recordFor(entry: Entry): ScreenRecord;
  /** Makes the screen in the markup that of an entry. From then on, the root needs an entry too. */
  giveMarkupTo(entry: Entry): ScreenRecord;
  /** Builds a screen if it is new or `keep` has removed it. Returns whether it can be shown. */
  ensureBuilt(record: ScreenRecord): boolean;
  /** Compares the screens with the path again, before the next frame. */
  scheduleRender(): void;
  /** Hands the screens to the panes again, with no transition, before the next frame. */
  relayOut(): void;
  /** Shows the path at once. It is for a gesture, whose screens are in motion and can't wait for any code. */
  renderNow(): void;
  /** Brings what is rendered, focused and kept into line with the panes, at once. */
  refresh(): void;
  /** Calls `listener` when the path, the routes, the top screen or its heading change. Returns a function that unsubscribes. */
  watch(listener: () => void): () => void;

  // Navigating.

  readonly destinations: ReadonlySet<Destination>;
  /** The nearest destination of a name, as seen from a link. */
  findDestination(name: string, link?: Element): Destination | undefined;
  /** The query of the root's URL. Setting it asks no guard. */
  rootQuery: RootQuery;
  /** Notes how a screen's address is spelled now. With `scrolls`, the screen goes to its fragment. */
  setAddress(record: ScreenRecord, address: string | undefined, scrolls: boolean): void;
  /** Set when a link has led to another URL of the same screen. The owner of the URL clears it. */
  wantsHistoryEntry: boolean;
  /** How many entries of the path stay when `link` leads to `destination`. */
  entriesKeptBy(link: Element | undefined, destination?: Destination): number;
  /** Pushes as a link does, or goes to the root if there is no location. */
  follow(location: RouteLocation | undefined, options: NavigationOptions, replace?: boolean): void;

  // What its plugins answer.

  readonly routes: Routes | undefined;
  closeGestureFor(transition: string | Transition): CloseGesture;
  /** Goes to a URL that none of its routes match, if the owner of the URL can. Returns whether it does. */
  openUrl(url: URL): boolean;
}

/** What can own the URL or a storage key: a stack, or tabs. */
export interface HistoryHost {
  readonly element: HostElement;
  /** The name of the selected tab. A stack is one tab, named `''`. */
  selected: string;
  /** Every tab's stack in order, by the tab's name. A tab may hold none. */
  stacks(): ReadonlyMap<string, StackHandle | undefined>;
  /** The `<nav-tab>` elements, in order. */
  tabElements?(): HTMLElement[];
  /** What scrolls a tab's own content. */
  scrollerOf?(tab: string): Scroller | undefined;
  /** Pending while code that the element needs is being fetched. */
  loading(): Promise<unknown> | undefined;
}
