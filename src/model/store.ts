import { type State, checkLength, samePath } from './entries.js';
import { askGuards } from './guards.js';
import type { ChangeOptions, Entry, Guard, Navigator, Path } from './types.js';

export interface Change {
  readonly from: State;
  readonly to: State;
  readonly options: ChangeOptions & { readonly result?: unknown };
}

/** Something that shows a navigator's path: a stack. */
export interface Follower {
  /** The last word on a change, after the guards. */
  allows(change: Change): boolean;
  /** Hears of a change before any user code does. Resolves once the screens are at rest. */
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

/** The state behind a navigator, and the one way in which it changes. */
export class Store {
  state: State;
  /** How many calls of `withoutAnimation` are under way. */
  still = 0;
  readonly guards = new Set<{ guard: Guard }>();
  readonly listeners = new Set<{ listener: (path: Path) => void }>();
  readonly followers = new Set<Follower>();
  /** Who waits for an entry's result, by the entry's key. */
  readonly results = new Map<string, (result: unknown) => void>();
  /** Ends the change that the guards are considering. A newer change overtakes it. */
  #asking: ((changed: boolean) => void) | undefined;
  /** Changes whose screens are not yet at rest, and so can still be taken back. */
  readonly #open = new Set<Change>();
  readonly #unannounced: Change[] = [];

  constructor(path: Path) {
    this.state = { path: Object.freeze(path) };
  }

  stilled(options: Change['options']): Change['options'] {
    return { ...options, ...(this.still > 0 && { animate: false }) };
  }

  /** Moves to `wanted`, if guards and followers allow it. */
  change(wanted: State, asked: Change['options'] = {}): Promise<boolean> {
    const options = this.stilled(asked);
    checkLength(wanted.path);
    const from = this.state;
    const differs = (path: Path): boolean =>
      wanted.root !== from.root || !samePath(path, from.path);
    return new Promise((resolve) => {
      if (!differs(wanted.path)) return resolve(false);
      this.#asking?.(false);
      this.#asking = resolve;
      const current = (): boolean => this.#asking === resolve;
      const decide = (path: Path | false): void => {
        const change = path && { from, to: { root: wanted.root, path }, options };
        const allowed =
          change &&
          differs(path) &&
          [...this.followers].every((follower) => current() && follower.allows(change));
        if (!current()) return;
        this.#asking = undefined;
        resolve(allowed && this.#commit(change));
      };
      const refuse = (error: unknown): void => {
        decide(false);
        this.#report(error);
      };
      try {
        const guards = [...this.guards].map(({ guard }) => guard);
        const answer = askGuards(guards, from.path, Object.freeze(wanted.path), current);
        if (answer instanceof Promise) answer.then(decide, refuse);
        else decide(answer);
      } catch (error) {
        refuse(error);
      }
    });
  }

  /** Removes an entry that can't be shown, with those that came on top of it. No guard is asked. */
  takeBack(entry: Entry): void {
    const from = this.state;
    if (!has(from, entry)) return;
    const origin = [...this.#open].find((c) => has(c.to, entry) && !has(c.from, entry));
    const at = from.path.findIndex(({ key }) => key === entry.key);
    const [before, after] = [origin?.from, origin?.to].map(keysOf);
    const came = ({ key }: Entry): boolean => !origin || (after!.has(key) && !before!.has(key));
    const path = Object.freeze(from.path.filter((other, index) => index < at || !came(other)));
    // If nothing else is left of the change, it is undone whole, so a failed replace loses nothing.
    const to =
      origin?.to === from && (at < 0 || !path.some(came))
        ? origin.from
        : { root: at < 0 ? origin?.from.root : from.root, path };
    if (origin) this.#open.delete(origin);
    this.#asking?.(false);
    this.#asking = undefined;
    void this.#commit({ from, to, options: { ...origin?.options, result: undefined } });
  }

  async #commit(change: Change): Promise<boolean> {
    const { path } = (this.state = change.to);
    this.#open.add(change);
    for (const [key, resolve] of this.results) {
      const isIt = (entry: Entry): boolean => entry.key === key;
      if (!path.some(isIt) && change.from.path.some(isIt)) resolve(change.options.result);
    }
    const rests = [...this.followers].map((follower) => follower.follow(change));
    // A listener may navigate. Its change waits its turn, so that all hear the same story.
    if (this.#unannounced.push(change) === 1) {
      for (const next of this.#unannounced) this.#announce(next);
      this.#unannounced.length = 0;
    }
    await Promise.all(rests);
    return this.#open.delete(change);
  }

  #announce(change: Change): void {
    for (const follower of [...this.followers]) follower.announce(change);
    for (const subscription of [...this.listeners]) {
      try {
        if (this.listeners.has(subscription)) subscription.listener(change.to.path);
      } catch (error) {
        this.#report(error);
      }
    }
  }

  #report(error: unknown): void {
    const [follower] = this.followers;
    if (follower) follower.report(error);
    else console.error(error);
  }
}

/** A registered symbol, so that a navigator from one copy of the kit can drive another's stack. */
export const STORE = Symbol.for('nav-stack-elements.store');

export const storeOf = (navigator: object): Store => (navigator as { [STORE]: Store })[STORE];
