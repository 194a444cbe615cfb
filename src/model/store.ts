import { type State, checkLength, samePath } from './entries.js';
import { askGuards } from './guards.js';
import type { RootQuery } from './root-query.js';
import type { Cause, ChangeOptions, Entry, Guard, Navigator, Params, Path } from './types.js';

export interface Change {
  readonly from: State;
  readonly to: State;
  readonly options: ChangeOptions & {
    readonly result?: unknown;
    /** Default: `code`. */
    readonly cause?: Cause;
    /** What `setParams` was given. With it, entries that stay keep what is in their screens. */
    readonly changedParams?: Params | undefined;
    /** The root's new query. The stack keeps that, so with it the path may stay as it is. */
    readonly rootQuery?: RootQuery | undefined;
  };
}

/** A stack, as the store that it shows sees it. */
export interface StoreObserver {
  /** The last word on a change, after the guards. */
  allows(change: Change): boolean;
  /** Receives a change before any user code does. Resolves once the screens are at rest. */
  follow(change: Change): Promise<void>;
  /** Tells user code of a change. Changes are announced in the order in which they were made. */
  announce(change: Change): void;
  report(error: unknown): void;
  isModal(entry: Entry): boolean;
  /** The navigator of the stack around this one. */
  outer(): Navigator | undefined;
}

export const keysOf = (state?: State): Set<string | undefined> =>
  new Set([state?.root, ...(state?.path ?? [])].map((entry) => entry?.key));

const has = (state: State, { key }: Entry): boolean => keysOf(state).has(key);

/**
 * The state behind a navigator, and the one way in which it changes.
 *
 * A stack can show a navigator from any release of the kit. So `state`, `followers`, `results`,
 * `change`, `takeBack` and the members of `StoreObserver` must keep their names and shapes.
 */
export class Store {
  state: State;
  /** The stacks that show it. */
  readonly followers = new Set<StoreObserver>();
  /** Who waits for an entry's result, by the entry's key. */
  readonly results = new Map<string, (result: unknown) => void>();
  /** Has the last word on a change, after the stacks, and may give it later. */
  confirm: ((change: Change, finish: (isAllowed: boolean) => void) => void) | undefined;
  // Each function is wrapped, so that one which is added twice can be removed twice.
  readonly #guards = new Set<{ guard: Guard }>();
  readonly #subscriptions = new Set<{ listener: (path: Path) => void }>();
  /** How many calls of `withoutAnimation` are under way. */
  #unanimatedCalls = 0;
  /** Resolves the change that the guards are considering. A newer change overtakes it. */
  #resolvePending: ((changed: boolean) => void) | undefined;
  /** Changes whose screens are not yet at rest, and so can still be rolled back. */
  readonly #unsettled = new Set<Change>();
  readonly #unannounced: Change[] = [];

  constructor(path: Path) {
    this.state = { path: Object.freeze(path) };
  }

  addGuard(guard: Guard): () => void {
    const registration = { guard };
    this.#guards.add(registration);
    return () => void this.#guards.delete(registration);
  }

  subscribe(listener: (path: Path) => void): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  withoutAnimation<T>(changes: () => T): T {
    this.#unanimatedCalls++;
    try {
      return changes();
    } finally {
      this.#unanimatedCalls--;
    }
  }

  /** A copy of `options` that obeys `withoutAnimation`. */
  resolveOptions(options: Change['options']): Change['options'] {
    return this.#unanimatedCalls > 0 ? { ...options, animate: false } : { ...options };
  }

  /** Moves to `wanted`, if the guards and the stacks allow it. */
  change(wanted: State, givenOptions: Change['options'] = {}): Promise<boolean> {
    const options = this.resolveOptions(givenOptions);
    checkLength(wanted.path);
    const from = this.state;
    const differs = (path: Path): boolean =>
      !!options.rootQuery || wanted.root !== from.root || !samePath(path, from.path);
    return new Promise((resolve) => {
      if (!differs(wanted.path)) return resolve(false);
      this.#resolvePending?.(false);
      this.#resolvePending = resolve;
      const isLatest = (): boolean => this.#resolvePending === resolve;
      const decide = (path: Path | false): void => {
        const change = path && { from, to: { root: wanted.root, path }, options };
        const isAllowed =
          change &&
          differs(path) &&
          [...this.followers].every((stack) => isLatest() && stack.allows(change));
        const finish = (commits: boolean): void => {
          if (!isLatest()) return;
          this.#resolvePending = undefined;
          resolve(commits && this.#commit(change as Change));
        };
        if (isAllowed && this.confirm && isLatest()) this.confirm(change, finish);
        else finish(isAllowed);
      };
      const refuse = (error: unknown): void => {
        decide(false);
        this.#report(error);
      };
      try {
        const guards = [...this.#guards].map(({ guard }) => guard);
        const { cause = 'code' } = options;
        const question = { from: from.path, to: Object.freeze(wanted.path), cause };
        const answer = askGuards(guards, question, isLatest);
        if (answer instanceof Promise) answer.then(decide, refuse);
        else decide(answer);
      } catch (error) {
        refuse(error);
      }
    });
  }

  /** Rolls back an entry that can't be shown, with those that came on top of it. No guard is asked. */
  takeBack(entry: Entry): void {
    const from = this.state;
    if (!has(from, entry)) return;
    const origin = [...this.#unsettled].find(
      (change) => has(change.to, entry) && !has(change.from, entry),
    );
    const position = from.path.findIndex(({ key }) => key === entry.key);
    const isRoot = position < 0;
    const keysBefore = keysOf(origin?.from);
    const keysAfter = keysOf(origin?.to);
    const cameWithIt = ({ key }: Entry): boolean =>
      !origin || (keysAfter.has(key) && !keysBefore.has(key));
    const path = Object.freeze(
      from.path.filter((other, index) => index < position || !cameWithIt(other)),
    );
    // If nothing else is left of the change, it is undone whole, so a failed replace loses nothing.
    const to =
      origin?.to === from && (isRoot || !path.some(cameWithIt))
        ? origin.from
        : { root: isRoot ? origin?.from.root : from.root, path };
    if (origin) this.#unsettled.delete(origin);
    this.#resolvePending?.(false);
    this.#resolvePending = undefined;
    const options = { ...origin?.options, result: undefined, rootQuery: undefined };
    const rollback = { from, to, options };
    void this.#commit(rollback);
    // It is never undone itself, or two entries that both fail would bring each other back for ever.
    this.#unsettled.delete(rollback);
  }

  async #commit(change: Change): Promise<boolean> {
    const { from, to, options } = change;
    this.state = to;
    this.#unsettled.add(change);
    for (const [key, resolve] of this.results) {
      const hasKey = (entry: Entry): boolean => entry.key === key;
      if (!to.path.some(hasKey) && from.path.some(hasKey)) resolve(options.result);
    }
    const settled = [...this.followers].map((stack) => stack.follow(change));
    // A listener may navigate. Its change waits its turn, so that all listeners see one order.
    const isAnnouncing = this.#unannounced.length > 0;
    this.#unannounced.push(change);
    if (!isAnnouncing) {
      for (const next of this.#unannounced) this.#announce(next);
      this.#unannounced.length = 0;
    }
    await Promise.all(settled);
    const wasRolledBack = !this.#unsettled.has(change);
    this.#unsettled.delete(change);
    return !wasRolledBack;
  }

  #announce(change: Change): void {
    for (const stack of [...this.followers]) stack.announce(change);
    for (const subscription of [...this.#subscriptions]) {
      try {
        if (this.#subscriptions.has(subscription)) subscription.listener(change.to.path);
      } catch (error) {
        this.#report(error);
      }
    }
  }

  #report(error: unknown): void {
    const [stack] = this.followers;
    if (stack) stack.report(error);
    else console.error(error);
  }
}

/** A registered symbol, so that a navigator from one copy of the kit can drive another's stack. */
export const STORE = Symbol.for('nav-stack-elements.store');

export const storeOf = (navigator: object): Store => (navigator as { [STORE]: Store })[STORE];
