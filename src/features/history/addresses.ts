import { sameLocation } from '../../model/entries.js';
import { type Place, fromAddress, toAddress } from '../routes/patterns.js';
import { storeOf } from '../../model/store.js';
import { type Saved, type SavedStack, stacksOf } from '../sync/saved.js';
import type { HistoryHost } from '../sync/types.js';

const TAB = { name: 'tab', route: '/:tab' };

/** The address of the topmost entry that has one, or else that of the tab or the site. */
export function addressFor(site: HistoryHost, { tab, root, path }: SavedStack): string {
  const destinations = site.lanes().get(tab)?.destinations() ?? [];
  for (const { name, params } of [...(root ? [root] : []), ...path].reverse()) {
    const route = destinations.find((known) => known.name === name)?.route;
    const address = route ? toAddress(route, params) : name === '*' && params.address;
    if (typeof address === 'string' && address[0] === '/') return address;
  }
  return tab ? toAddress(TAB.route, { tab })! : '/';
}

/** Outlives a locator, so that tabs which leave the page and return keep their first tab. */
const homes = new WeakMap<HistoryHost, string>();

/** Turns addresses into stacks. */
export class Locator {
  readonly #site: HistoryHost;
  /** The tab that the root address stands for: the one that the page starts with. */
  readonly #home: string;

  #fault: string | undefined;

  constructor(site: HistoryHost) {
    this.#site = site;
    homes.set(site, (this.#home = homes.get(site) ?? site.selected));
  }

  /** The stack that a known address stands for. `stored` may supply its root. */
  find(address: string | undefined, stored?: Saved): SavedStack | undefined {
    if (address === undefined) return undefined;
    if (fromAddress([], address)) return this.#stack(this.#home, [], stored);
    const tab = fromAddress([TAB], address)?.[0]?.params.tab as string;
    const lanes = this.#site.lanes();
    for (const name of [this.#site.selected, ...lanes.keys()]) {
      if (lanes.has(tab)) return this.#stack(tab, [], stored);
      try {
        const path = fromAddress(lanes.get(name)?.destinations() ?? [], address);
        if (path) return this.#stack(name, path, stored);
      } catch (error) {
        // Once only: an error makes the owner of the URL look again.
        if (this.#fault !== (this.#fault = address)) this.#site.report(error);
        return undefined;
      }
    }
    return undefined;
  }

  /** What to show for an address that no route matches: the `*` destination, or else the root. */
  fallback(address: string, stored?: Saved): SavedStack {
    const { selected } = this.#site;
    const lanes = this.#site.lanes();
    const tab = [selected, ...lanes.keys()].find((name) =>
      lanes
        .get(name)
        ?.destinations()
        .some((known) => known.name === '*'),
    );
    if (tab !== undefined) return this.#stack(tab, [{ name: '*', params: { address } }], stored);
    if (address !== this.#fault)
      this.#site.report(`no route matches "${address.slice(0, 200)}"; check "route" and "base"`);
    return this.#stack(selected, [], stored);
  }

  #stack(tab: string, path: Place[], stored: Saved | undefined): SavedStack {
    const lane = this.#site.lanes().get(tab);
    const root =
      (lane && storeOf(lane.navigator).state.root) ??
      stacksOf(stored).find((stack) => stack.tab === tab)?.root;
    // A destination that is the root already isn't put on top of itself.
    return { tab, root, path: sameLocation(root, path[0]) ? path.slice(1) : path };
  }
}
