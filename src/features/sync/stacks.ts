import type { HistoryHost, Scroller, StackHandle } from '../../core/index.js';
import { captureStack } from './capture.js';
import { type RestoreOptions, restoreStack } from './restore.js';
import type { Saved, SavedStack } from './saved.js';

const SCROLL_PAUSE_MS = 300;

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

  /** Whether a screen has failed to load. Its entry leaves the path at the next render. */
  get isRollbackDue(): boolean {
    return [...this.#host.stacks().values()].some((stack) =>
      stack?.records.some(({ content }) => content.status === 'failed'),
    );
  }

  /** Listens to the stacks and screens that the host has now, and to no others. */
  watch(): void {
    const byTab = this.#host.stacks();
    this.#watchOnly(
      [...byTab.values()].filter((stack) => stack !== undefined),
      [...byTab.keys()].flatMap((tab) => this.#documentScrollerOf(tab) ?? []),
    );
    for (const [tab, saved] of [...this.#waiting]) {
      if (!byTab.get(tab)) continue;
      this.#waiting.delete(tab);
      this.restore(saved, { cause: 'restore' });
    }
  }

  unwatch(): void {
    this.#watchOnly([], []);
  }

  /** Reports a scroll now, if one is waiting for its pause. */
  readonly noteScroll = (): void => {
    if (this.#scrollTimer) this.#onChange();
    clearTimeout(this.#scrollTimer);
    this.#scrollTimer = undefined;
  };

  capture(): Saved {
    const { selected } = this.#host;
    const all = new Map(this.#waiting);
    for (const [tab, stack] of this.#host.stacks()) {
      const scroller = this.#documentScrollerOf(tab);
      if (stack) all.set(tab, captureStack(stack, tab));
      else if (
        scroller &&
        !all.get(tab)?.path.length &&
        (all.has(tab) || scroller.offset.some(Boolean))
      )
        all.set(tab, { tab, path: [], ...all.get(tab), scrolls: [scroller.offset] });
    }
    const first = all.get(selected) ?? { tab: selected, path: [] };
    all.delete(selected);
    return { version: 1, ...first, others: [...all.values()] };
  }

  /** Brings one tab's stack to `saved`. */
  restore(saved: SavedStack, options: RestoreOptions): void {
    const { tab, root, query, path, scrolls = [] } = saved;
    const stack = this.#host.stacks().get(tab);
    // What happens in a tab that is out of sight needs no transition.
    const animate = !!options.animate && tab === this.#host.selected;
    if (stack) return restoreStack(stack, saved, { ...options, animate });
    this.#waiting.set(tab, { tab, root, query, path, scrolls });
    if (options.cause === 'restore' && scrolls[0]) {
      const [left, top] = scrolls[0];
      this.#documentScrollerOf(tab)?.scrollTo({ left, top, behavior: 'instant' });
    }
    options.onDecided?.(true);
  }

  /** The window's offset is kept also for a tab that has no stack, as a browser would keep it. */
  #documentScrollerOf(tab: string): Scroller | undefined {
    const scroller = this.#host.scrollerOf?.(tab);
    return scroller?.isDocument ? scroller : undefined;
  }

  #watchOnly(stacks: readonly StackHandle[], tabScrollers: readonly Scroller[]): void {
    const scrollers = stacks.flatMap(({ shownRecords }) =>
      shownRecords.flatMap(({ scroller }) => scroller ?? []),
    );
    updateSubscriptions(this.#watchedStacks, new Set(stacks), (stack) =>
      stack.watch(this.#onChange),
    );
    updateSubscriptions(
      this.#watchedScrollers,
      new Set([...scrollers, ...tabScrollers]),
      (scroller) => scroller.listen(this.#onScroll),
    );
  }

  readonly #onScroll = (): void => {
    clearTimeout(this.#scrollTimer);
    this.#scrollTimer = setTimeout(this.noteScroll, SCROLL_PAUSE_MS);
  };
}
