import { sameLocation } from '../../model/entries.js';
import { addressFor } from './addresses.js';
import type { Saved } from '../sync/saved.js';
import { type Visit, storedVisit, travel, writeVisit } from './state.js';
import { shared } from '../sync/stacks.js';
import type { HistoryHost } from '../sync/types.js';
import { toHref } from '../routes/urls.js';

/** A tab keeps about 50 entries, so more than these at once would only use up the rate limit. */
const MOST_PUSHES = 40;
const RETRY_MS = 500;
/** A traversal that the browser ignores, or that only moves an iframe, ends with no event. */
const PATIENCE_MS = 2000;

/** Edits the history until it holds one entry for each screen of the stack in view. */
export class Mirror {
  /** The visit of the current history entry. */
  here!: Visit;
  readonly #site: HistoryHost;
  readonly #retry: () => void;
  /** What the entry held when it was last seen, as JSON. */
  #seen: string | undefined;
  /** How far the traversal under way goes: 0 if it is the user's, and `lost` if it never ended. */
  #trip: number | 'lost' | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(site: HistoryHost, retry: () => void) {
    this.#site = site;
    this.#retry = retry;
  }

  /** Notes that the current entry is another now. Gives the distance of the trip that was on. */
  land(): number {
    const trip = this.#trip;
    clearTimeout(this.#timer);
    this.#trip = undefined;
    this.#seen = JSON.stringify(storedVisit());
    // If the user's Back got here first, the trip is still to end. Chromium then undoes what has
    // been written to the entry since, and fires no event: so the entry is looked at again.
    if (trip) this.#wait(undefined, RETRY_MS);
    return typeof trip === 'number' ? trip : 0;
  }

  go(delta: number): boolean {
    const going = !delta || travel(delta);
    if (going) this.#wait(delta, PATIENCE_MS);
    return going;
  }

  /** Takes the next steps towards `now`. Gives `false` while a traversal is under way. */
  follow(now: Saved): boolean {
    if (typeof this.#trip === 'number') return false;
    const lost = this.#trip;
    this.#trip = undefined;
    const stored = storedVisit() as Visit | undefined;
    if (stored && JSON.stringify(stored) !== this.#seen) {
      // The browser has moved, and one of the page's listeners has heard of it first.
      if (!lost) return !this.go(0);
      // No event came, so the entry itself was changed, and its URL with it.
      this.here = { ...this.here, address: stored.address };
    }

    const { here } = this;
    const { length } = now.path;
    const write = (depth: number, push: boolean, steps: number): boolean => {
      const stack = { ...now, path: now.path.slice(0, depth) };
      if (now.scrolls) stack.scrolls = now.scrolls.slice(0, depth + 1);
      const address = addressFor(this.#site, stack);
      return this.#write({ ...stack, address, index: this.here.index + +push, steps }, push);
    };

    if (here.tab !== now.tab) {
      if (this.#write(here, false)) write(length, true, 0);
      return true;
    }
    // The lowest entry that no longer holds is rewritten, and the rest are pushed again.
    const valid = sameLocation(here.root, now.root) ? shared(here.path, now.path) : -1;
    const back = Math.min(here.steps, here.path.length - Math.min(valid + 1, length));
    if (back > 0 && !lost && this.go(-back)) return false;
    let depth = Math.min(here.path.length, length);
    let ok = write(depth, false, back > 0 ? 0 : here.steps);
    depth = Math.max(depth, length - MOST_PUSHES);
    while (ok && depth < length) ok = write(++depth, true, this.here.steps + 1);
    return true;
  }

  #write(visit: Visit, push: boolean): boolean {
    const text = JSON.stringify(visit);
    // While the address stays, so does the URL, with whatever the user or the page added to it.
    const { address } = visit;
    const href = address === this.here.address ? undefined : toHref(this.#site, address);
    const ok = (!href && text === JSON.stringify(storedVisit())) || writeVisit(visit, push, href);
    if (ok) [this.here, this.#seen] = [visit, text];
    else this.#wait(undefined, RETRY_MS);
    return ok;
  }

  #wait(trip: number | undefined, ms: number): void {
    clearTimeout(this.#timer);
    this.#trip = trip;
    this.#timer = setTimeout(() => {
      if (trip !== undefined) this.#trip = 'lost';
      this.#retry();
    }, ms);
  }
}
