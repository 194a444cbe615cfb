import type { Feature, ScreenRecord, StackHandle } from '../../core/index.js';
import { watchDemands } from './demands.js';
import { DeferredRows } from './rows.js';

/** Renders the first screenful of one new screen, and the rest once its stack is at rest. */
class ProgressiveScreen {
  readonly #stack: StackHandle;
  readonly #record: ScreenRecord;
  readonly #rows: DeferredRows;
  readonly #done = new AbortController();
  // A framework renders in a microtask of its own, and a tap's hit test lays out whatever is there by then.
  readonly #additions = new MutationObserver(() => this.#defer());
  #hasFilledViewport = false;
  #hasBatchDue = false;

  constructor(stack: StackHandle, record: ScreenRecord, onDone: () => void) {
    const screen = record.screen!;
    const { signal } = this.#done;
    this.#stack = stack;
    this.#record = record;
    this.#rows = new DeferredRows(screen);
    this.#additions.observe(screen, { childList: true, subtree: true });
    watchDemands(record, this.#finish, signal);
    screen.signal.addEventListener('abort', this.#finish, { signal });
    signal.addEventListener('abort', onDone);
  }

  /** The stack's screens have been updated. */
  update(): void {
    const record = this.#record;
    this.#defer();
    if (record.isBuilding || record.isLoading) return;
    this.#additions.disconnect();
    // A view transition uncovers it only once the old screen has been captured.
    if (!this.#hasFilledViewport && record.screen?.checkVisibility?.() !== false) {
      this.#hasFilledViewport = true;
      this.#rows.fillViewport();
    }
    if (this.#rows.isEmpty) return this.#finish();
    if (this.#stack.transitions.running.length > 0) return;
    if (record.isVisible) this.#showBatchSoon();
    // The rows of a covered screen cost nothing until it is uncovered.
    else if (!record.isRetained && this.#stack.isSettled) this.#finish();
  }

  #defer(): void {
    const { screen, isBuilding, savedFocus } = this.#record;
    if (!screen || !isBuilding) return;
    // Its own code has asked for focus already, perhaps far down.
    if (savedFocus) return this.#finish();
    this.#rows.collect();
  }

  /** One batch for each frame, in a task of its own. */
  #showBatchSoon(): void {
    if (this.#hasBatchDue) return;
    this.#hasBatchDue = true;
    requestAnimationFrame(() =>
      setTimeout(() => {
        this.#hasBatchDue = false;
        if (this.#done.signal.aborted) return;
        if (this.#stack.transitions.running.length === 0) this.#rows.showBatch();
        this.update();
      }),
    );
  }

  readonly #finish = (): void => {
    this.#additions.disconnect();
    this.#rows.showAll();
    this.#done.abort();
  };
}

/** For destinations that are `progressive`. */
export const progressive: Feature = {
  name: 'progressive',
  attachToStack(stack) {
    const screens = new Set<ProgressiveScreen>();
    return {
      // Before preloading, which ends the building of its screen.
      order: -1,
      screenMounted(record) {
        if (!record.destination?.progressive || record.givenScreen) return;
        const screen = new ProgressiveScreen(stack, record, () => screens.delete(screen));
        screens.add(screen);
      },
      rendered() {
        for (const screen of screens) screen.update();
      },
    };
  },
};
