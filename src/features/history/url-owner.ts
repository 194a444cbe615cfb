import type { HistoryHost } from '../../core/index.js';
import {
  type UrlStyle,
  addressOf,
  fromAddress,
  isPlainFragment,
  samePage,
  samePathname,
  withAddedFields,
} from '../routes/index.js';
import {
  type Saved,
  type SavedStack,
  type SessionHandle,
  type UrlSync,
  stacksOf,
} from '../sync/index.js';
import { AddressResolver, HeadingAsTitle, addressFor } from '../addresses/index.js';
import { undoFragmentScroll } from './fragment-scroll.js';
import type { LocationAdapter, PageChange, Traversal } from './location.js';
import { adoptUrl } from './page-changes.js';
import { noteEarlierStyle, restyleUrl } from './restyle.js';
import { type Visit, readVisit } from './visit.js';
import { HistoryWriter } from './writer.js';

/** The owner of the URL: it turns the URL and the browser's buttons into changes of the path. */
export class UrlOwner implements UrlSync {
  readonly #host: HistoryHost;
  readonly #session: SessionHandle;
  readonly #location: LocationAdapter;
  readonly #resolver: AddressResolver;
  readonly #writer: HistoryWriter;
  readonly #releaseUrl: () => boolean;
  readonly #stopListening: () => void;
  readonly #title = new HeadingAsTitle();
  readonly #style: UrlStyle;
  /** What the page has done to the URL since the last sync. */
  #pageChange: PageChange | undefined;
  /** Where to return to, if the traversal that the guards are considering is refused. */
  #returnTo: Visit | undefined;
  /** Whether the page opened at a URL that no route has matched so far. */
  #isUnmatched = false;

  /** `releaseUrl` ends its claim, and returns whether it still had that. */
  constructor(
    host: HistoryHost,
    session: SessionHandle,
    location: LocationAdapter,
    releaseUrl: () => boolean,
  ) {
    this.#host = host;
    this.#session = session;
    this.#location = location;
    this.#releaseUrl = releaseUrl;
    this.#resolver = new AddressResolver(host);
    this.#writer = new HistoryWriter(host, location, session.schedule);
    this.#style = { history: host.element.history, base: host.element.base };
    this.#stopListening = location.listen({
      onTraversal: (traversal) => {
        this.#onTraversal(traversal);
        // The entry may have been left before the page's additions to its URL were noted.
        this.#pageChange = 'fragment';
        session.schedule();
      },
      onPageChange: (kind) => {
        this.#pageChange = kind;
        session.schedule();
      },
      onActive: (isActive) => {
        if (!this.#writer.mayPush) session.schedule();
        this.#writer.mayPush = isActive;
      },
    });
  }

  get #address(): string | undefined {
    return addressOf(this.#host.element, this.#location.read().url);
  }

  open(stored: Saved | undefined, hasMoved: boolean): void {
    const writer = this.#writer;
    const inEntry = readVisit(this.#host, this.#location.read().state);
    if (inEntry) restyleUrl(this.#host, this.#location, inEntry);
    const address = this.#address;
    const isPage = !!address && !!this.#host.element.pages;
    const found =
      this.#resolver.find(address, stored) ??
      (isPage ? this.#resolver.fallback(address, stored) : undefined);
    const visit = inEntry && !this.#isElsewhere(found, inEntry) ? inEntry : undefined;
    const isUnmatched = !visit && !found && address !== undefined;
    // A plain fragment in place of an address stands for the site's root, as no fragment does.
    const home = this.#style.history === 'hash' ? this.#resolver.find('/', stored) : undefined;
    const linked = isUnmatched ? this.#resolver.fallback(address, stored) : (found ?? home);
    const isDeepLink = !!address && !fromAddress([], address);
    const opening = visit ?? (isDeepLink ? linked : stored);
    const chosen = opening && !hasMoved ? opening : this.#session.capture();
    const query = !visit && found?.tab === chosen.tab ? found.query : undefined;
    // A fragment of the root says where to scroll to.
    const scrolls = query?.address?.includes('#') ? [] : (chosen.scrolls ?? []);
    const first = query ? { ...chosen, query, scrolls } : chosen;
    // The page may have edited the URL of an entry, and left its state.
    if (visit) this.#pageChange = 'fragment';
    for (const stack of this.#host.stacks().values()) if (stack) stack.wantsHistoryEntry = false;
    this.#isUnmatched = isUnmatched && !hasMoved;

    writer.noteArrival();
    writer.current = visit ?? this.#coldVisit(linked, 0);
    for (const stack of stacksOf(visit ?? stored)) {
      if (stack.tab !== first.tab) this.#session.restoreHidden(stack);
    }
    const onDecided = (): void => {
      if (visit) {
        // A page that has been reloaded, or returned to, has had no user activation either.
        writer.mayPush = hasMoved || !writer.needsPushFor(this.#session.capture());
        return;
      }
      const cold = this.#coldVisit(linked, 0);
      // The screens that the user has pushed get history entries of their own.
      writer.current = hasMoved ? { ...cold, path: [] } : cold;
    };
    this.#session.show(first, { cause: 'restore', onDecided });
  }

  reopen(): void {
    const found = this.#isUnmatched && this.#resolver.find(this.#address);
    if (!found) return;
    this.#isUnmatched = false;
    const onDecided = (): void => {
      this.#writer.current = this.#coldVisit(found, 0);
    };
    this.#session.show(found, { cause: 'restore', onDecided });
  }

  follow(now: Saved): void {
    const pageChange = this.#pageChange;
    if (pageChange && this.#writer.isLevelWith(now)) {
      this.#pageChange = undefined;
      this.#followPage(pageChange, now);
      return this.#session.schedule();
    }
    const stack = this.#host.stacks().get(now.tab);
    if (stack?.wantsHistoryEntry) {
      stack.wantsHistoryEntry = false;
      this.#writer.addEntry(now);
    }
    const isAtRest = this.#writer.follow(now, !!this.#returnTo);
    // The stack has changed too, and wins. What the page has added to the URL may still be there.
    if (pageChange) this.#pageChange = 'fragment';
    if (pageChange && this.#writer.isLevelWith(now)) this.#session.schedule();
    // The title belongs to the current history entry, so it waits for the end of a traversal.
    if (!isAtRest) return;
    this.#returnTo = undefined;
    this.#title.follow(stack);
  }

  openUrl(url: URL): boolean {
    if (isPlainFragment(url)) return false;
    const found = this.#resolver.find(addressOf(this.#host.element, url));
    if (found) this.#session.show(found, { cause: 'link', animate: true });
    return !!found;
  }

  stop(): void {
    this.#stopListening();
    const wasOwner = this.#releaseUrl();
    // A URL that the page opened with may have been waiting for the new settings.
    const { history, base } = this.#host.element;
    const isRestyled = history !== this.#style.history || base !== this.#style.base;
    const awaitsStyle = (): boolean =>
      this.#isUnmatched ||
      (this.#writer.current.path.length === 0 && !!this.#resolver.find(this.#address)?.path.length);
    if (wasOwner && isRestyled && !awaitsStyle()) noteEarlierStyle(this.#host, this.#style);
    if (wasOwner) this.#title.stop();
  }

  /** Follows the browser to another history entry. */
  #onTraversal({ state, wasAnimated }: Traversal): void {
    const writer = this.#writer;
    const before = writer.current;
    let visit = readVisit(this.#host, state);
    if (visit) restyleUrl(this.#host, this.#location, visit);
    const ownDistance = writer.noteArrival();
    const address = this.#address;
    const found = visit ? undefined : this.#resolver.find(address);
    // Between two URLs of one screen, the fragment does say where to scroll to.
    const isSameScreen =
      !visit || (visit.tab === before.tab && visit.path.length === before.path.length);
    if (ownDistance !== 0 || !isSameScreen) undoFragmentScroll(this.#host);

    if (ownDistance !== 0) {
      // An entry of the page's own is taken for the goal, unless its URL says it is short of that.
      const depth = before.path.length;
      const path = before.path.slice(0, Math.max(depth + ownDistance, found?.path.length ?? 0));
      const moved = path.length - depth;
      visit ??= { ...before, path, index: before.index + moved, steps: before.steps + moved };
      const fraction = (visit.index - before.index) / ownDistance;
      // Anywhere else than on the way, it is the user who has moved.
      if (fraction >= 0 && fraction <= 1) {
        writer.current = visit;
        return;
      }
    }

    // With paths, an entry that has no visit and no known URL is the page's own: nothing changes.
    const typedHash = !visit && this.#host.element.history === 'hash' ? address : undefined;
    const linked = found ?? (typedHash ? this.#resolver.fallback(typedHash) : undefined);
    const queryCounts = !!typedHash || (!!address && this.#lacksQueryOf(before, address));
    if (!visit && !this.#isElsewhere(linked, before, queryCounts)) return;
    // Back from an entry that several screens share closes only the top one.
    const closesTop = before.depth !== undefined && visit?.index === before.index - 1;
    const target = closesTop ? { ...before, path: before.path.slice(0, -1) } : (visit ?? linked!);
    this.#goTo(target, { visit, index: before.index + 1, animate: !wasAnimated });
  }

  /** Follows the page's own change of the URL. */
  #followPage(kind: PageChange, now: Saved): void {
    const writer = this.#writer;
    const found = this.#resolver.find(this.#address);
    if (kind !== 'fragment' && this.#isElsewhere(found, writer.current)) {
      const index = writer.current.index + (kind === 'push' ? 1 : 0);
      this.#goTo(found!, { index, animate: true });
    } else if (adoptUrl(this.#host, now, this.#location.read().url, found)) writer.forgetAddress();
  }

  /** Shows the current history entry. If that has no `visit` yet, it gets one with `index`. */
  #goTo(
    target: SavedStack,
    { visit, index, animate }: { visit?: Visit | undefined; index: number; animate: boolean },
  ): void {
    const writer = this.#writer;
    const before = writer.current;
    this.#returnTo ??= before;
    const returnTo = this.#returnTo;
    writer.current = visit ?? { ...before, address: addressFor(this.#host, target) };
    const onDecided = (isAllowed: boolean): void => {
      if (isAllowed) {
        this.#returnTo = undefined;
        if (!visit) writer.current = this.#coldVisit(target, index);
        if (writer.mayPush || !writer.needsPushFor(this.#session.capture())) return;
      }
      // Pushing the entries again would lose those ahead, and make Chromium's Back skip the page.
      const distance = returnTo.index - writer.current.index;
      if (distance > 0) writer.go(distance);
    };
    // Entries that a fragment or the page has added aren't counted.
    const keepsTopScreen =
      visit?.index === before.index &&
      visit.tab === before.tab &&
      target.path.length === this.#host.stacks().get(target.tab)?.navigator.path.length;
    this.#session.show(target, { cause: 'history', animate, keepsTopScreen, onDecided });
  }

  /** Whether `stack` has another address than `visit`. The query is the page's affair, unless it counts. */
  #isElsewhere(stack: SavedStack | undefined, visit: Visit, queryCounts = false): boolean {
    if (!stack) return false;
    const address = addressFor(this.#host, stack);
    return !(queryCounts ? samePage : samePathname)(address, visit.address);
  }

  /**
   * Whether `address` has lost some of the query that a server's page was fetched with. One with a
   * fragment isn't judged: a jump keeps the query, whatever the page's script has made of that.
   */
  #lacksQueryOf({ address: own }: Visit, address: string): boolean {
    const counts = !!this.#host.element.pages && !address.includes('#');
    return counts && !samePage(withAddedFields(own, own, address), address);
  }

  /** A visit for the whole present stack in one entry, whose URL stands for `linked`. */
  #coldVisit(linked: SavedStack | undefined, index: number): Visit {
    const now = this.#session.capture();
    const address = addressFor(this.#host, linked ?? { ...now, path: [] });
    return { ...now, address, index, steps: 0 };
  }
}
