import { type HistoryHost, type Scroller, type StackHandle, isModal } from '../../core/index.js';
import { samePath, sameLocation, toEntry, toLocation, toPath } from '../../model/entries.js';
import { storeOf } from '../../model/store.js';
import type { Path } from '../../model/types.js';
import { type Saved, type SavedStack, commonLength } from './saved.js';

const SCROLL_PAUSE_MS = 300;

export interface RestoreOptions {
  /** Who asks: the page as it opens, a link, or the browser's Back and Forward buttons. */
  readonly cause: 'opening' | 'link' | 'traversal';
  readonly animate?: boolean;
  /** Receives the verdict of the guards, as soon as there is one. */
  onDecided?(isAllowed: boolean): void;
}

/** Whether going to `path` would close a sheet or cover that is `dismiss-disabled`. */
const closesLockedSheet = ({ records }: StackHandle, path: Path): boolean =>
  records.some(
    ({ entry, destination }) =>
      isModal(destination) &&
      destination?.dismissDisabled &&
      !path.some(({ key }) => key === entry?.key),
  );

/** Subscribes to each of `wanted` that is new, and unsubscribes from the rest. */
function updateSubscriptions<T>(
  subscriptions: Map<T, () => void>,
  wanted: ReadonlySet<T>,
  subscribe: (target: T) => () => void,
): void {
  for (const [target, unsubscribe] of subscriptions) {
    if (wanted.has(target)) continue;
    unsubscribe();
    subscriptions.delete(target);
  }
  for (const target of wanted)
    if (!subscriptions.has(target)) subscriptions.set(target, subscribe(target));
}

/** A host's stacks: reads them as data, and brings them to what data says. */
export class HostStacks {
  readonly #host: HistoryHost;
  readonly #onChange: () => void;
  readonly #watchedStacks = new Map<StackHandle, () => void>();
  readonly #watchedScrollers = new Map<Scroller, () => void>();
  /** What was restored for tabs whose stacks have yet to appear. */
  readonly #waiting = new Map<string, SavedStack>();
  #scrollTimer: number | undefined;

  constructor(host: HistoryHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** Listens to the stacks and screens that the host has now, and to no others. */
  watch(): void {
    const byTab = this.#host.stacks();
    this.#watchOnly([...byTab.values()].filter((stack) => stack !== undefined));
    for (const [tab, saved] of [...this.#waiting]) {
      if (!byTab.get(tab)) continue;
      this.#waiting.delete(tab);
      this.restore(saved, { cause: 'opening' });
    }
  }

  unwatch(): void {
    this.#watchOnly([]);
  }

  capture(): Saved {
    const { selected } = this.#host;
    const all = new Map(this.#waiting);
    for (const [tab, stack] of this.#host.stacks()) {
      if (!stack) continue;
      const { root, path } = storeOf(stack.navigator).state;
      const scrolls = stack.records.map(({ offset }) => offset);
      all.set(tab, {
        tab,
        ...(root && { root: toLocation(root) }),
        path: path.map(toLocation),
        scrolls,
      });
    }
    const first = all.get(selected) ?? { tab: selected, path: [] };
    all.delete(selected);
    return { version: 1, ...first, others: [...all.values()] };
  }

  /** Brings one tab's stack to `saved`. */
  restore(saved: SavedStack, { cause, animate, onDecided }: RestoreOptions): void {
    const { tab, scrolls } = saved;
    const stack = this.#host.stacks().get(tab);
    if (!stack) {
      this.#waiting.set(tab, { tab, root: saved.root, path: saved.path, scrolls: scrolls ?? [] });
      return onDecided?.(true);
    }
    const store = storeOf(stack.navigator);
    const before = store.state;
    // Data never overrules a root that code has set, and what stood on another root is dropped:
    // neither Back nor a reload returns to the screens from before a sign-out.
    const root =
      before.root ?? (cause === 'opening' && saved.root ? toEntry(saved.root) : undefined);
    const hasSameRoot = sameLocation(root, saved.root);
    const path = toPath(hasSameRoot ? saved.path : [], before.path);
    const isUnchanged = root === before.root && samePath(path, before.path);
    // Screens that stay know best where they are scrolled to.
    const firstNew = cause === 'opening' ? 0 : commonLength(path, before.path) + 1;

    let isDecided = false;
    const finish = (): void => {
      if (isDecided) return;
      isDecided = true;
      unsubscribe();
      if (hasSameRoot && scrolls && firstNew <= path.length && samePath(path, store.state.path)) {
        for (const [index, record] of stack.records.entries()) {
          if (index >= firstNew) record.pendingOffset = scrolls[index] ?? record.pendingOffset;
        }
        stack.scheduleRender();
      }
      onDecided?.(isUnchanged || store.state !== before);
    };
    const unsubscribe = stack.navigator.subscribe(finish);
    if (isUnchanged || (cause === 'traversal' && closesLockedSheet(stack, path))) return finish();
    // What happens in a tab that is out of sight needs no transition.
    const isAnimated = animate && tab === this.#host.selected;
    void store.change({ root, path }, isAnimated ? {} : { animate: false }).then(finish);
  }

  #watchOnly(stacks: readonly StackHandle[]): void {
    const scrollers = stacks.flatMap(({ shownRecords }) =>
      shownRecords.flatMap(({ scroller }) => scroller ?? []),
    );
    updateSubscriptions(this.#watchedStacks, new Set(stacks), (stack) =>
      stack.watch(this.#onChange),
    );
    updateSubscriptions(this.#watchedScrollers, new Set(scrollers), (scroller) =>
      scroller.listen(this.#onScroll),
    );
  }

  readonly #onScroll = (): void => {
    clearTimeout(this.#scrollTimer);
    this.#scrollTimer = setTimeout(this.#onChange, SCROLL_PAUSE_MS);
  };
}
