// Which screens a router's URL stands for.
import type { Destination, HistoryHost, RouterAction, RouterLocation } from '../../core/index.js';
import { toParams } from '../../model/params.js';
import { AddressResolver, addressFor, addressOfSaved } from '../addresses/index.js';
import { samePathname, toAddress, withHash } from '../routes/index.js';
import type { SavedEntry, SavedStack } from '../sync/index.js';

/** The router's location, as it was read. */
export interface Place extends Omit<RouterLocation, 'url'> {
  /** Nothing, if the URL is outside `base`. */
  readonly address: string | undefined;
}

function anyEntryAt(address: string, params: Place['params']): SavedEntry {
  const page = withHash(address, '');
  const entry = { name: '*', params: toParams({ ...params, address: page }) };
  return page === address ? entry : { ...entry, address };
}

export class Targets {
  readonly #host: HistoryHost;
  readonly #resolver: AddressResolver;

  constructor(host: HistoryHost) {
    this.#host = host;
    this.#resolver = new AddressResolver(host);
  }

  /** As a deep link. Nothing, for a URL that is another part of the app. */
  find({ address, params = {}, screen }: Place): SavedStack | undefined {
    const known = this.#resolver.find(address);
    if (known || address === undefined || !this.#resolver.hasFallback) return known;
    const parent = screen?.parent && toAddress(screen.parent, params)?.split('?')[0];
    const hasParent = !!parent && !samePathname(parent, '/') && !samePathname(parent, address);
    const beneath = hasParent ? [anyEntryAt(parent, params)] : [];
    return { ...this.#resolver.fallback(address), path: [...beneath, anyEntryAt(address, params)] };
  }

  /** `stack`, with the query and the fragment that the URL has now. */
  refine(stack: SavedStack, place: Place): SavedStack {
    const found = this.find(place);
    const present = addressFor(this.#host, stack);
    if (!found || !samePathname(addressFor(this.#host, found), present)) return stack;
    const owner = this.#addressesIn(stack).findLastIndex(Boolean);
    const top = found.path.at(-1);
    if (owner < 0 || !top) return { ...stack, query: found.query };
    // Params that have been through a URL are all strings.
    const isSame = top.name !== '*' && addressFor(this.#host, found) === present;
    return isSame ? stack : { ...stack, path: stack.path.with(owner, top) };
  }

  /** Where a change that the app has made leads from `stack`. A URL that is on the path is gone back to. */
  after(stack: SavedStack, action: RouterAction, place: Place, link?: Element): SavedStack {
    const found = this.find(place);
    const top = found?.path.at(-1);
    if (!found) return stack;
    // A screen without a route stays open while it changes the query of the URL that it shares.
    const present = addressFor(this.#host, stack);
    const isEdit = action === 'replace' || (action === 'push' && place.address !== present);
    if (isEdit && samePathname(present, place.address!)) return this.refine(stack, place);
    if (!top || found.tab !== stack.tab) return found;
    const addresses = this.#addressesIn(stack);
    const index = addresses.findLastIndex((other) => other && samePathname(other, place.address!));
    if (index >= 0) return this.refine(this.#with(stack, index + 1), place);
    if (action === 'traverse') return found;
    const owner = Math.max(addresses.findLastIndex(Boolean), 0);
    if (action === 'replace') return this.#with(stack, owner, top);
    // A link in a column replaces what lies after that.
    const handle = this.#host.stacks().get(stack.tab);
    const destination = (place.screen as Destination) ?? handle?.findDestination(top.name);
    const kept = handle?.entriesKeptBy(link, destination);
    const replaces = !!handle && kept! < handle.navigator.path.length;
    return this.#with(stack, replaces ? kept! : stack.path.length, top);
  }

  /** Whether no entry of the path has a URL of its own. */
  hasRootUrl(stack: SavedStack): boolean {
    return !this.#addressesIn(stack).some(Boolean);
  }

  #with(stack: SavedStack, kept: number, ...above: SavedEntry[]): SavedStack {
    const path = [...stack.path.slice(0, kept), ...above];
    return { ...stack, path, scrolls: stack.scrolls?.slice(0, kept + 1) };
  }

  #addressesIn({ tab, path }: SavedStack): (string | undefined)[] {
    return path.map((location) => addressOfSaved(this.#host, tab, location));
  }
}
