import type {
  HistoryHost,
  NavigationOptions,
  Router,
  RouterAction,
  StackHandle,
} from '../../core/index.js';
import { toLocation } from '../../model/entries.js';
import { type Change, type Store, storeOf } from '../../model/store.js';
import { HeadingAsTitle, addressFor } from '../addresses/index.js';
import {
  addressOf,
  fromAddress,
  isPlainFragment,
  samePage,
  samePathname,
} from '../routes/index.js';
import {
  type RestoreOptions,
  type Saved,
  type SessionHandle,
  type UrlSync,
  stacksOf,
  toSavedEntry,
} from '../sync/index.js';
import { Connection, type Request } from './connection.js';
import { type Input, watchInput } from './input.js';
import { RouterScreens } from './screens.js';
import { type Place, Targets } from './targets.js';
import {
  type Visit,
  VisitLog,
  createId,
  distancesAfter,
  readVisit,
  samePaths,
  sharedDepth,
} from './visits.js';

/** A change of the path, and how to give the verdict on it. */
interface Question {
  readonly target: Saved;
  readonly addsEntry: boolean;
  /** Returns whether the stack has followed. */
  finish(isAllowed: boolean): boolean;
}

/** Asks the app's router before the path changes, and follows the changes that the app makes. */
export class RouterSync implements UrlSync {
  readonly screens = new RouterScreens();
  readonly #host: HistoryHost;
  readonly #session: SessionHandle;
  readonly #connection: Connection;
  readonly #targets: Targets;
  readonly #title = new HeadingAsTitle();
  readonly #running = new AbortController();
  readonly #takeInput: () => Input;
  readonly #stores = new Set<Store>();
  #log!: VisitLog;
  #stopListening: (() => void) | undefined;
  /** It waits for the end of a traversal, which can't be called off. */
  #waiting: Question | undefined;
  /** The stack's address for the current entry. The router may spell it otherwise. */
  #address: string | undefined;
  /** The entry that the router has left, for as long as the guards may refuse that. */
  #left: Visit | undefined;
  /** What the stack showed when the router last refused to follow it. */
  #refused: string | undefined;
  #saved: string | undefined;
  #isUnmatched = false;
  /** Whether the stack has yet to take the router's own change. */
  #isShowing = false;

  constructor(host: HistoryHost, session: SessionHandle, router: Router) {
    this.#host = host;
    this.#session = session;
    this.#connection = new Connection(host.element, router);
    this.#targets = new Targets(host);
    this.#takeInput = watchInput(host.element, this.#running.signal);
  }

  get isAsking(): boolean {
    return !!this.#connection.request;
  }

  open(stored: Saved | undefined, hasMoved: boolean): void {
    const now = this.#session.capture();
    const place = this.#read();
    const visit = this.#visitAt(place);
    const found = visit ? this.#targets.refine(visit, place) : this.#targets.find(place);
    const { address } = place;
    const first = found ?? { ...now, path: [] };
    this.#log = new VisitLog({
      ...now,
      id: createId(),
      distances: [],
      ...visit,
      ...first,
      address,
    });
    this.#address = addressFor(this.#host, first);
    this.#isUnmatched = !found && !hasMoved;
    this.#stopListening = this.#connection.listen((action) => this.#onChange(action));
    for (const stack of stacksOf(visit ?? stored))
      if (stack.tab !== first.tab) this.#session.restoreHidden(stack);
    const isChosenByUrl = !!visit || (!!address && !fromAddress([], address));
    const other = stored ?? { ...now, query: found?.query };
    this.#session.show(hasMoved ? now : isChosenByUrl ? first : other, { cause: 'restore' });
  }

  reopen(): void {
    const found = this.#isUnmatched && this.#targets.find(this.#read());
    if (!found) return;
    this.#isUnmatched = false;
    this.#log.current = { ...this.#log.current, ...found };
    this.#show({ cause: 'restore' });
  }

  follow(now: Saved): void {
    this.#askBeforeChanges();
    if (this.isAsking) return;
    const { current } = this.#log;
    const stack = this.#host.stacks().get(now.tab);
    const addsEntry = !!stack?.wantsHistoryEntry;
    if (stack) stack.wantsHistoryEntry = false;
    const address = addressFor(this.#host, now);
    if (samePaths(now, current) && address === this.#address) {
      this.#left = undefined;
      this.#refused = undefined;
      this.#log.current = { ...current, root: undefined, query: undefined, ...now };
      this.#save();
      return this.#title.follow(stack);
    }
    // The stack has changed without asking, as tabs do, or its guards have refused the router's change.
    const shown = JSON.stringify([now.tab, now.path, address]);
    if (shown === this.#refused) return;
    const finish = (isAllowed: boolean): boolean => {
      if (!isAllowed) this.#refused = shown;
      return isAllowed;
    };
    this.#ask({ target: now, addsEntry, finish });
  }

  openUrl(url: URL): boolean {
    const address = isPlainFragment(url) ? undefined : addressOf(this.#host.element, url);
    const found = this.#targets.find({ address });
    // Only the router knows whether it has a page for any other URL.
    if (!found || found.path.at(-1)?.name === '*') return false;
    this.#session.show(found, { cause: 'link', animate: true });
    return true;
  }

  stop(): void {
    this.#running.abort();
    this.#stopListening?.();
    for (const store of this.#stores) store.confirm = undefined;
    for (const stack of this.#host.stacks().values()) stack?.scheduleRender();
    this.#waiting?.finish(false);
    this.#waiting = undefined;
    this.#connection.take()?.onAnswer(false);
    this.#title.stop();
  }

  #read(): Place {
    const place = this.#connection.read();
    if (place.address) this.screens.learn(place.address, place.screen);
    return place;
  }

  /** A router may carry an entry's state over to another URL. */
  #visitAt({ state, address }: Place): Visit | undefined {
    const visit = readVisit(this.#host, state);
    if (!visit || !address || !samePathname(visit.address!, address)) return undefined;
    this.screens.restore(visit.screens);
    return visit;
  }

  #save(): void {
    const { current } = this.#log;
    const visit = { ...current, screens: this.screens.toStored(current.path) };
    const text = JSON.stringify(visit);
    if (text !== this.#saved) this.#connection.save(visit);
    this.#saved = text;
  }

  #askBeforeChanges(): void {
    for (const store of this.#stores) store.confirm = undefined;
    this.#stores.clear();
    for (const [tab, stack] of this.#host.stacks()) {
      if (!stack) continue;
      const store = storeOf(stack.navigator);
      this.#stores.add(store);
      store.confirm = (change, finish) => {
        const target = tab === this.#host.selected && this.#targetOf(stack, change);
        if (!target) return finish(true);
        const { addsHistoryEntry = false } = change.options as NavigationOptions;
        this.#ask({
          target,
          addsEntry: addsHistoryEntry,
          finish(isAllowed) {
            finish(isAllowed);
            if (isAllowed) stack.wantsHistoryEntry = false;
            return isAllowed && store.state === change.to;
          },
        });
      };
    }
  }

  /** The host as a change would leave it. Nothing, if the router is there already. */
  #targetOf(stack: StackHandle, { to, options }: Change): Saved | undefined {
    const { address: written, rootQuery, changedParams } = options as NavigationOptions;
    const now = this.#session.capture();
    const records = new Map(stack.records.map((record) => [record.entry?.key, record]));
    const path = to.path.map((entry) => {
      const record = records.get(entry.key);
      let address = record ? record.address : entry === to.path.at(-1) && written;
      if (address && changedParams && record?.entry !== entry)
        address = stack.routes?.withoutOverruled(address, changedParams);
      return toSavedEntry(entry, address, stack.findDestination(entry.name)?.transient);
    });
    const root = to.root && toLocation(to.root);
    const kept = Math.max(sharedDepth(now, { ...now, root, path }), 0);
    const scrolls = now.scrolls?.slice(0, kept + 1);
    const target = { ...now, root, path, scrolls, query: rootQuery ?? now.query };
    const isThere =
      samePaths(target, this.#log.current) &&
      (this.#isShowing || (!this.isAsking && addressFor(this.#host, target) === this.#address));
    return isThere ? undefined : target;
  }

  #ask(question: Question): void {
    const connection = this.#connection;
    if (connection.request?.delta) {
      this.#waiting?.finish(false);
      this.#waiting = question;
      return;
    }
    const onAnswer = (isAllowed: boolean): void => {
      const waiting = this.#waiting;
      this.#waiting = undefined;
      const hasFollowed = question.finish(isAllowed && !waiting);
      if (this.#running.signal.aborted) return;
      if (waiting) return this.#askUnlessThere(waiting);
      // The router may have come to an entry with another query, which paths don't show for the root.
      const asked = addressFor(this.#host, question.target);
      if (hasFollowed && samePage(asked, this.#address!)) this.#address = asked;
      this.#level();
    };
    connection.ask({ ...this.#requestFor(question), onAnswer });
  }

  #askUnlessThere(question: Question): void {
    if (!samePaths(question.target, this.#log.current)) return this.#ask(question);
    question.finish(true);
    this.#level();
  }

  /** One call for each change, so that a refusal leaves the router where it was. */
  #requestFor({ target, addsEntry }: Question): Omit<Request, 'onAnswer'> {
    const { current } = this.#log;
    const depth = target.path.length;
    const shared = sharedDepth(current, target);
    const grows = shared === current.path.length && depth > shared;
    const isPush = grows || addsEntry || target.tab !== current.tab;
    const distance = shared === depth && !addsEntry ? (current.distances[depth] ?? 0) : 0;
    const left = this.#left && samePaths(this.#left, target) ? this.#left : undefined;
    const visit = {
      ...target,
      id: createId(),
      address: addressFor(this.#host, target),
      distances: distancesAfter(current, target, isPush),
      screens: this.screens.toStored(target.path),
    };
    return { visit, delta: this.#log.deltaTo(left?.id) || -distance, replace: !isPush };
  }

  /** After an answer, shows what the router is at, if that isn't what the stack has. */
  #level(): void {
    queueMicrotask(() => {
      if (this.#running.signal.aborted || this.isAsking) return;
      const now = this.#session.capture();
      const { current } = this.#log;
      const isLevel =
        samePaths(now, current) && addressFor(this.#host, now) === addressFor(this.#host, current);
      if (!isLevel) this.#show({ cause: 'history', animate: true });
      for (const stack of this.#host.stacks().values()) stack?.scheduleRender();
    });
    this.#session.schedule();
  }

  #onChange(action: RouterAction): void {
    const log = this.#log;
    const place = this.#read();
    const { link, wasAnimated } = this.#takeInput();
    const { request } = this.#connection;
    const before = log.current;
    const stored = this.#visitAt(place);
    const isTraversal = action === 'traverse';
    // The state that the last entry had is no news.
    const own = isTraversal || stored?.id !== before.id ? stored : undefined;
    const isAnswer = !!request && this.#answers(request, isTraversal, place, own);
    const known = own ?? (isTraversal ? this.#recall(place, request?.delta) : undefined);
    const asked = isAnswer && !(isTraversal && known) ? request.visit : undefined;
    const given = asked ?? known;
    const stack = given
      ? this.#targets.refine(given, place)
      : this.#targets.after(before, action, place, link);
    // A link to a fragment adds an entry, but reaches the router as a traversal.
    const isPush = action === 'push' || (isTraversal && !given && samePaths(stack, before));
    const isKnownEntry = isTraversal && !isPush;
    const distances = isKnownEntry
      ? ((log.at(log.deltaTo(known?.id) ?? Infinity) ?? known)?.distances ?? [])
      : distancesAfter(before, stack, isPush);
    const { address } = place;
    const visit = {
      ...before,
      query: undefined,
      ...stack,
      // An answer without state may be an overtaken request's, so the awaited one's id is yet to come.
      id: known?.id ?? createId(),
      address,
      distances,
    };
    if (isPush) log.push(visit);
    else if (isKnownEntry) log.moveTo(visit);
    else log.current = visit;
    this.#saved = undefined;
    this.#isUnmatched = false;
    this.#address = addressFor(this.#host, visit);

    if (isAnswer) return this.#connection.take()!.onAnswer(true);
    // It is the late answer to a request that has been overtaken.
    if (request && own && !isTraversal && !request.delta) return;
    this.#waiting?.finish(false);
    this.#waiting = undefined;
    this.#left ??= before;
    // Code and links close a sheet that is `dismiss-disabled`, and Back doesn't.
    const cause = isTraversal ? 'history' : 'link';
    this.#connection.take()?.onAnswer(false);
    this.#show({ cause, animate: !wasAnimated, link: isTraversal ? undefined : link });
  }

  /** A router may drop the state, so without any the URL decides. */
  #answers({ visit, delta }: Request, isTraversal: boolean, place: Place, own?: Visit): boolean {
    if (isTraversal !== (delta !== 0)) return false;
    if (!own) return !!place.address && samePathname(place.address, visit.address!);
    return delta
      ? own.tab === visit.tab && own.path.length === visit.path.length
      : own.id === visit.id;
  }

  /** The entry that a traversal has led to, if it has no state. */
  #recall({ address }: Place, delta: number | undefined): Visit | undefined {
    if (!address) return undefined;
    const aimedAt = delta ? this.#log.at(delta) : undefined;
    const isThere = !!aimedAt?.address && samePathname(aimedAt.address, address);
    return isThere ? aimedAt : this.#log.nearestAt(address);
  }

  /** Brings the stack to the current entry. A screen stays if only its query changes. */
  #show(options: RestoreOptions): void {
    const { current } = this.#log;
    const { tab, path } = current;
    const now = this.#session.capture();
    const lower = { ...now, path: now.path.slice(0, path.length) };
    const isSameScreen =
      tab === now.tab &&
      path.length > 0 &&
      lower.path.length === path.length &&
      lower.path.at(-1)!.name === path.at(-1)!.name &&
      samePathname(addressFor(this.#host, lower), addressFor(this.#host, current));
    const coversRoot = path.length > 0 && this.#targets.hasRootUrl(current);
    const onDecided = (isAllowed: boolean): void => {
      this.#isShowing = false;
      const stack = this.#host.stacks().get(tab);
      if (stack) stack.wantsHistoryEntry = false;
      const shown = this.#session.capture();
      if (!stack || !isAllowed || !samePaths(shown, current)) return;
      // Under a screen that stays, the root takes the URL's query. Under a new one it keeps its own,
      // which `follow` then asks the router for.
      if (coversRoot && isSameScreen) stack.rootQuery = current.query ?? { params: {} };
      this.#address = addressFor(this.#host, coversRoot ? current : shown);
    };
    this.#isShowing = true;
    this.#session.show(current, { ...options, keepsTopScreen: isSameScreen, onDecided });
  }
}
