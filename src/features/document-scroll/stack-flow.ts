import {
  type Pane,
  type Plugin,
  type ScreenRecord,
  type StackHandle,
  type TransitionContext,
  type TransitionExtension,
  isModal,
} from '../../core/index.js';
import { EarlyScroll } from './early-scroll.js';
import { Freeze } from './freeze.js';
import { isInFront, isOwned } from './owner.js';
import { Placement } from './placement.js';
import { ScreenScroller } from './screen-scroller.js';
import { scrollWindow, windowOffset } from './window.js';

/** Keeps the top screen of a stack's own pane in the page's flow, except while screens move. */
export class StackFlow implements Plugin {
  /** After routes, which scroll to a fragment, and before those that measure. */
  readonly order = -0.5;
  readonly #stack: StackHandle;
  readonly #earlyScroll = new EarlyScroll();
  /** By frame, since a screen that is preloaded or leaving isn't among the stack's records. */
  readonly #scrollers = new WeakMap<Element, ScreenScroller>();
  /** Present while the stack scrolls the document. */
  #placement: Placement | undefined;
  #inFlow: ScreenScroller | undefined;
  #freeze: Freeze | undefined;

  constructor(stack: StackHandle) {
    this.#stack = stack;
  }

  get #pane(): Pane {
    return this.#stack.panes[0]!;
  }

  screenMounted(record: ScreenRecord): void {
    if (!this.#placement) return;
    const { records } = this.#stack;
    const index = records.indexOf(record);
    // One that is preloaded would go on top.
    const beneath = index < 0 ? records : records.slice(0, index);
    if ([...beneath, record].some(({ destination }) => isModal(destination))) return;
    if (record.isDeep) return void this.#scrollerOf(record);
    this.#earlyScroll.check();
    const holder = this.#inFlow;
    if (holder) this.#placement.measure();
    if (holder?.hasWindow) this.#earlyScroll.watch(holder, holder.offset, this.#scrollerOf(record));
    else this.#scrollerOf(record);
  }

  extendTransition({ front, back }: TransitionContext): TransitionExtension | undefined {
    if (!this.#placement || !this.#isInPane(back)) return undefined;
    const lower = this.#scrollerOf(back);
    // It has been applied, and mustn't undo a scroll to a zoom's source.
    if (!back.isLoading) back.pendingOffset = undefined;
    if (this.#isInPane(front)) {
      const upper = this.#scrollerOf(front);
      const freeze = this.#startFreeze();
      return {
        tracks(plan) {
          const tracks = freeze?.tracks(upper, lower) ?? [];
          // The document's snapshots would paint over the header.
          if (tracks.length > 0) plan.isLiveOnly = true;
          return tracks;
        },
      };
    }
    // A cover moves the pane. A sheet leaves it in flow, unless a source is to be measured in it.
    if (front.destination?.presentation === 'cover') this.#startFreeze();
    return { source: () => void this.#startFreeze() };
  }

  beforeRender(): void {
    const stack = this.#stack;
    // Columns scroll themselves.
    if (!isOwned(stack) || stack.baseLayout.isSplit) return this.#stop();
    const isInSight = stack.isShown && isInFront(stack);
    const [pane, ...sheets] = stack.panes;
    if (!pane?.top?.screen) return;
    if (!this.#placement) this.#start(isInSight);
    for (const record of pane.records) if (record.screen) this.#scrollerOf(record);
    for (const { scroller } of sheets.flatMap(({ records }) => records))
      if (scroller instanceof ScreenScroller) scroller.remove();

    this.#saveOffsets();
    const top = this.#scrollerOf(pane.top);
    const running = stack.transitions.running.filter(({ back }) => this.#isInPane(back));
    if (this.#freeze && running.length > 0) {
      if (isInSight) this.#freeze.follow(top, running);
      return;
    }
    if (top !== this.#inFlow) this.#putInFlow(top);
    if (isInSight) top.takeWindow();
    else top.releaseWindow();
  }

  /** A covered port can't be trusted with its offset: WebKit clamps that as it lays out query containers. */
  #saveOffsets(): void {
    if (!this.#freeze) return;
    const { records, rendered } = this.#pane;
    for (const record of records) {
      const isBeingCovered = !rendered.includes(record) && record.frame?.matches(':not(.covered)');
      if (isBeingCovered) record.pendingOffset = record.offset;
    }
  }

  #isInPane({ frame }: ScreenRecord): boolean {
    return frame?.closest('.screens') === this.#pane.screens;
  }

  #scrollerOf(record: ScreenRecord): ScreenScroller {
    const { scroller } = record;
    if (scroller instanceof ScreenScroller) return scroller;
    const created = new ScreenScroller(record, this.#placement!);
    this.#scrollers.set(record.frame!, created);
    return created;
  }

  #startFreeze(): Freeze | undefined {
    if (this.#inFlow) this.#freeze = new Freeze(this.#stack, this.#placement!, this.#inFlow);
    this.#inFlow = undefined;
    return this.#freeze;
  }

  #endFreeze(): void {
    const { element } = this.#pane;
    this.#freeze = undefined;
    element.classList.replace('frozen', 'flowing');
    element.style.top = '';
  }

  /** All in one go, so that no frame shows the window at another screen's offset. */
  #putInFlow(top: ScreenScroller): void {
    const old = this.#inFlow;
    const { record } = top;
    this.#freeze?.end();
    if (this.#freeze && this.#freeze.top !== top) this.#freeze.top.releaseWindow();
    if (old) {
      old.releaseWindow();
      old.record.pendingOffset ??= old.offset;
      this.#placement!.measure();
    }
    if (record.frame!.matches('.covered')) record.setDisplay('idle');
    const { offset } = record;
    if (this.#freeze) this.#endFreeze();
    top.setInFlow(true);
    this.#inFlow = top;
    if (old?.record.scroller === old) old?.setInFlow(false);
    this.#placement!.hold();
    if (top.hasWindow) scrollWindow(offset);
    else top.jumpTo(offset);
  }

  #start(isInSight: boolean): void {
    const { element, top } = this.#pane;
    // The browser, or the user, may have scrolled the page before this code took over.
    if (isInSight && scrollY) top!.pendingOffset ??= windowOffset();
    // A screen that scrolls itself loses its offset as it grows.
    if (top!.offset.some(Boolean)) top!.pendingOffset = top!.offset;
    this.#placement = new Placement(this.#stack.element.shadowRoot!);
    element.classList.add('flowing');
  }

  #stop(): void {
    if (!this.#placement) return;
    this.#freeze?.end();
    for (const frame of this.#pane.screens.querySelectorAll('.frame'))
      this.#scrollers.get(frame)?.remove();
    this.#endFreeze();
    this.#pane.element.classList.remove('flowing');
    this.#placement.remove();
    this.#placement = undefined;
    this.#inFlow = undefined;
  }
}
