import { create } from '../dom/tree.js';
import { LOWER, UPPER } from '../motion/ends.js';
import type { ScreenRecord } from './screen-record.js';
import type {
  PaneScreens,
  ScreenTransition,
  ScreenTransitions,
  TransitionRequest,
} from './screen-transitions.js';

/** Screens that lie on one another in one box: the stack's own, or those inside a sheet. */
export class Pane implements PaneScreens {
  /** Holds the frames, and is what a view transition captures. Clones go beside it, and stay live. */
  readonly screens = create('div', 'screens');
  readonly element = create('div', 'pane', this.screens);
  records: readonly ScreenRecord[] = [];
  readonly #allTransitions: ScreenTransitions;

  constructor(transitions: ScreenTransitions) {
    this.#allTransitions = transitions;
    this.#keepFocusOnTop();
  }

  get top(): ScreenRecord | undefined {
    return this.records.at(-1);
  }

  get transitions(): ScreenTransition[] {
    return this.#allTransitions.ownedBy(this);
  }

  /** The screens that must be rendered now. */
  get rendered(): ScreenRecord[] {
    const { transitions, top } = this;
    const rendered: ScreenRecord[] = [];
    for (const { front, back, player } of transitions) {
      if (player.shows(LOWER)) rendered.push(back);
      if (player.shows(UPPER)) rendered.push(front);
    }
    if (top && transitions.every(({ player }) => player.phase === 'live')) rendered.push(top);
    return rendered;
  }

  /** Goes to `records` from wherever the screens are. Returns whether that took a new transition. */
  show(records: readonly ScreenRecord[], request: TransitionRequest): boolean {
    const oldRecords = this.records;
    const oldTop = this.top;
    this.records = records;
    const { top } = this;
    if (top) this.adoptFrame(top);
    // The old top may have gone to another pane, as the screen in the markup does if it is a sheet's.
    if (!top || oldTop === top || !oldTop || !this.#holds(oldTop)) return false;

    const isPop = records.length < oldRecords.length && oldRecords.includes(top);
    return this.#allTransitions.move(this, { oldTop, isPop, request });
  }

  adoptFrame(record: ScreenRecord): void {
    const { frame } = record;
    if (!frame || this.#holds(record)) return;
    // The move would lose the position that its content has scrolled to.
    if (record.offset.some(Boolean)) record.pendingOffset = record.offset;
    this.screens.append(frame);
  }

  /** A frame may be in a box of its own there, as that of a column is while the stack is narrow. */
  #holds({ frame }: ScreenRecord): boolean {
    return frame?.closest('.screens') === this.screens;
  }

  /** Making the other screen inert would restyle all of it, just as the transition starts. */
  #keepFocusOnTop(): void {
    this.element.addEventListener('focusin', (event) => {
      const path = event.composedPath();
      const { rendered, top } = this;
      if (rendered.some((record) => record !== top && path.includes(record.frame!))) top?.focus();
    });
  }
}
