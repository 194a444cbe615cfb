import { fromAddress } from '../routes/patterns.js';
import { Locator, addressFor } from './addresses.js';
import { Mirror } from './writer.js';
import { type Saved, type SavedStack, stacksOf } from '../sync/saved.js';
import { type Visit, readVisit } from './state.js';
import type { Cause, Stacks } from '../sync/stacks.js';
import type { HistoryHost } from '../sync/types.js';
import { addressOf } from '../routes/urls.js';

/** Shows a stack and selects its tab. `decided` is dropped if a newer request comes first. */
export type Present = (
  stack: SavedStack,
  cause: Cause,
  animate: boolean,
  decided?: (ok: boolean) => void,
) => void;

/** The owner of the URL: it turns the URL and the browser's buttons into changes of the path. */
export class UrlOwner {
  readonly locator: Locator;
  readonly #mirror: Mirror;
  readonly #site: HistoryHost;
  readonly #stacks: Stacks;
  readonly #present: Present;
  /** Where to return to, if the traversal that the guards are considering is refused. */
  #origin: Visit | undefined;
  /** Whether the page opened at a URL that no route has matched so far. */
  #unmatched = false;

  constructor(site: HistoryHost, stacks: Stacks, present: Present, retry: () => void) {
    this.#mirror = new Mirror(site, retry);
    this.locator = new Locator(site);
    this.#site = site;
    this.#stacks = stacks;
    this.#present = present;
  }

  get #address(): string | undefined {
    return addressOf(this.#site, new URL(location.href));
  }

  /** Shows the first state: that of the history entry, or else the URL's, or else `stored`. */
  open(stored: Saved | undefined): void {
    const { locator } = this;
    const mirror = this.#mirror;
    const address = this.#address;
    const found = locator.find(address, stored);
    const read = readVisit(this.#site, history.state);
    const visit = read && !this.#leaves(read, found) ? read : undefined;
    const unknown = !visit && !found && address !== undefined;
    const linked = unknown ? locator.fallback(address, stored) : found;
    const explicit = address && !fromAddress([], address);
    const first = visit ?? (explicit ? linked : stored) ?? this.#stacks.capture();
    this.#unmatched = unknown;

    mirror.land();
    mirror.here = visit ?? this.#cold(linked, 0);
    for (const stack of stacksOf(visit ?? stored)) {
      if (stack.tab !== first.tab) this.#stacks.show(stack, 'opening');
    }
    this.#present(first, 'opening', false, () => {
      if (!visit) mirror.here = this.#cold(linked, 0);
    });
  }

  /** Tries an unknown first URL again: its destination may have come since. */
  reopen(): void {
    const found = this.#unmatched && this.locator.find(this.#address);
    if (!found) return;
    this.#unmatched = false;
    this.#present(found, 'opening', false, () => (this.#mirror.here = this.#cold(found, 0)));
  }

  /** Brings the history towards `now`. Gives `false` while a traversal is under way. */
  follow(now: Saved): boolean {
    const resting = this.#mirror.follow(now);
    if (resting) this.#origin = undefined;
    return resting;
  }

  /** Follows the browser to another history entry. */
  arrive({ state, hasUAVisualTransition }: PopStateEvent): void {
    const { locator } = this;
    const mirror = this.#mirror;
    const before = mirror.here;
    const trip = mirror.land();
    const address = this.#address;
    let visit = readVisit(this.#site, state);
    const found = visit ? undefined : locator.find(address);

    if (trip) {
      // An entry of the page's own is taken for the goal, unless its URL says it is short of that.
      const depth = before.path.length;
      const path = before.path.slice(0, Math.max(depth + trip, found?.path.length ?? 0));
      const moved = path.length - depth;
      visit ??= { ...before, path, index: before.index + moved, steps: before.steps + moved };
      const part = (visit.index - before.index) / trip;
      // Anywhere else than on the way, it is the user who has moved.
      if (part >= 0 && part <= 1) return void (mirror.here = visit);
    }

    // With paths, an entry that has no visit and no known URL is the page's own: nothing changes.
    const typed = !visit && this.#site.history === 'hash' && address;
    const linked = found ?? (typed ? locator.fallback(typed) : undefined);
    if (!visit && !this.#leaves(before, linked, !!typed)) return;
    const origin = (this.#origin ??= before);
    mirror.here = visit ?? { ...before, address: addressFor(this.#site, linked!) };
    this.#present(visit ?? linked!, 'traversal', !hasUAVisualTransition, (ok) => {
      if (ok) this.#origin = undefined;
      if (ok && !visit) mirror.here = this.#cold(linked, before.index + 1);
      // Pushing the entries again would lose those ahead, and make Chromium's Back skip the page.
      const distance = origin.index - mirror.here.index;
      if (!ok && distance > 0) mirror.go(distance);
    });
  }

  /** Whether `stack` is elsewhere than `visit`. Unless `exactly`, the query is the page's affair. */
  #leaves(visit: Visit, stack: SavedStack | undefined, exactly?: boolean): boolean {
    const cut = (address: string): unknown => (exactly ? address : address.split('?')[0]);
    return !!stack && cut(addressFor(this.#site, stack)) !== cut(visit.address);
  }

  /** A visit for the whole present stack in one entry, whose URL stands for `linked`. */
  #cold(linked: SavedStack | undefined, index: number): Visit {
    const now = this.#stacks.capture();
    return {
      ...now,
      address: addressFor(this.#site, linked ?? { ...now, path: [] }),
      index,
      steps: 0,
    };
  }
}
