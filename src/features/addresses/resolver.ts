import type { Destination, HistoryHost } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import type { RouteLocation } from '../../model/entries.js';
import { storeOf } from '../../model/store.js';
import {
  addressOfEntry,
  addressOfRoot,
  anyPageAt,
  fromAddress,
  isRootEntry,
  pathAt,
  rootQueryAt,
  withHash,
} from '../routes/index.js';
import { type Saved, type SavedStack, stacksOf } from '../sync/index.js';

const TAB = { name: 'tab', route: '/:tab' };

const destinationsOf = (host: HistoryHost, tab: string): Destination[] => [
  ...(host.stacks().get(tab)?.destinations ?? []),
];

const routeOf = (host: HistoryHost, tab: string, location?: RouteLocation): string | undefined =>
  location && destinationsOf(host, tab).find(({ name }) => name === location.name)?.route;

export const addressOfSaved = (
  host: HistoryHost,
  tab: string,
  location: RouteLocation,
): string | undefined => addressOfEntry(routeOf(host, tab, location), location);

/** The address of the topmost entry that has one, or else that of the tab or the site. */
export function addressFor(host: HistoryHost, stack: SavedStack): string {
  for (const location of stack.path.toReversed()) {
    const address = addressOfSaved(host, stack.tab, location);
    if (address) return address;
  }
  return addressOfRoot(routeOf(host, stack.tab, stack.root), stack);
}

/** Outlives a resolver, so that tabs which leave the page and return keep their first tab. */
const homeTabs = new WeakMap<HistoryHost, string>();

/** Turns addresses into stacks. */
export class AddressResolver {
  readonly #host: HistoryHost;
  /** The tab that the root address stands for: the one that the page starts with. */
  readonly #homeTab: string;
  #reportedAddress: string | undefined;

  constructor(host: HistoryHost) {
    this.#host = host;
    // A server selects the tab of each page that it renders.
    const [first] = host.element.pages ? host.stacks().keys() : [];
    this.#homeTab = homeTabs.get(host) ?? first ?? host.selected;
    homeTabs.set(host, this.#homeTab);
  }

  /** The selected tab, and then all of them. */
  get #tabsInOrder(): string[] {
    return [this.#host.selected, ...this.#host.stacks().keys()];
  }

  /** The tab that shows an address which no route matches, if any does. */
  get #fallbackTab(): string | undefined {
    const host = this.#host;
    return this.#tabsInOrder.find(
      (tab) => host.element.pages || destinationsOf(host, tab).some(({ name }) => name === '*'),
    );
  }

  get hasFallback(): boolean {
    return this.#fallbackTab !== undefined;
  }

  /** The stack that a known address stands for. `stored` may supply its root. */
  find(address: string | undefined, stored?: Saved): SavedStack | undefined {
    if (address === undefined) return undefined;
    if (fromAddress([], address)) return this.#toStack(this.#homeTab, [], stored, address);
    const namedTab = fromAddress([TAB], address)?.[0]?.params.tab as string;
    if (this.#host.stacks().has(namedTab)) return this.#toStack(namedTab, [], stored, address);
    try {
      for (const tab of this.#tabsInOrder) {
        const path = pathAt(destinationsOf(this.#host, tab), address);
        if (path) return this.#toStack(tab, path, stored, address);
      }
    } catch (error) {
      // Once only: an error makes the owner of the URL look again.
      const isNew = address !== this.#reportedAddress;
      this.#reportedAddress = address;
      if (isNew) report(this.#host.element, error);
    }
    return undefined;
  }

  /** What to show for an address that no route matches: the `*` destination, or else the root. */
  fallback(address: string, stored?: Saved): SavedStack {
    const host = this.#host;
    const { pages } = host.element;
    const tab = this.#fallbackTab;
    if (pages && tab !== undefined) return this.#toStack(tab, [...anyPageAt(address).path], stored);
    const params = { address: host.element.history === 'hash' ? address : withHash(address, '') };
    if (tab !== undefined) return this.#toStack(tab, [{ name: '*', params }], stored);
    if (address !== this.#reportedAddress) {
      report(host.element, `no route matches "${address.slice(0, 200)}"; check "route" and "base"`);
    }
    return this.#toStack(host.selected, [], stored);
  }

  #toStack(
    tab: string,
    path: RouteLocation[],
    stored: Saved | undefined,
    address = '/',
  ): SavedStack {
    const stack = this.#host.stacks().get(tab);
    const root =
      (stack && storeOf(stack.navigator).state.root) ??
      stacksOf(stored).find((saved) => saved.tab === tab)?.root;
    // A destination that is the root already isn't put on top of itself.
    const above = isRootEntry(routeOf(this.#host, tab, root), root, path[0]) ? path.slice(1) : path;
    const hasQuery = above.length === 0 && /[?#]/.test(address);
    return { tab, root, path: above, query: hasQuery ? rootQueryAt(address) : undefined };
  }
}
