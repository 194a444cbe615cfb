import { closeModals } from '../dom/dialogs.js';
import { create, findDeep, focusedElement, isWithin } from '../dom/tree.js';
import type { Entry } from '../model/types.js';
import type { Transition } from '../motion/transitions.js';
import { ScreenContent } from './content.js';
import { deferFocus, stopDeferringFocus } from './deferred-focus.js';
import type { Destination } from './destinations.js';
import { SET_STATE, type ScreenElement, type ScreenState } from './element-types.js';
import { focusScreenElement, tryFocus } from './focus.js';
import { fillText } from './placeholders.js';
import { type ScrollOffset, type Scroller, elementScroller } from './scroller.js';

/** A `covered` screen isn't rendered. An `idle` one is, but takes no input. */
export type Display = 'covered' | 'idle' | 'interactive';

/** All that a stack remembers of one entry. The root that is in the markup has no entry. */
export class ScreenRecord {
  entry: Entry | undefined;
  destination: Destination | undefined;
  readonly content = new ScreenContent();

  // These four are missing until it is built, and while `keep` has it out of the DOM.
  screen: ScreenElement | undefined;
  scroller: Scroller | undefined;
  /**
   * The two boxes around the screen's slot. A transition moves the `face` of the upper screen and
   * the `frame` of the lower, so that one screen can be in two transitions at once.
   */
  face: HTMLElement | undefined;
  frame: HTMLElement | undefined;

  // What the change that brought it asked for.
  transition: string | Transition | undefined;
  source: unknown;
  link: HTMLElement | undefined;

  /** How a link spelled its address, if the params don't tell. */
  address: string | undefined;
  /** Whether it has yet to scroll to the fragment of that. */
  isFragmentDue = true;

  /** It lies far beneath the top, and so is built covered. A long path would otherwise be laid out whole. */
  isDeep = false;
  /** It is built only when it is about to be seen, however near the top it lies. */
  declare isDeferred: boolean | undefined;
  /** A screen in the markup, to be mounted in place of a new one. */
  declare givenScreen: ScreenElement | undefined;
  /** The child of the stack that its screen goes after, if not the last. */
  declare mountAfter: Element | undefined;
  /** The document's title while it is on top, if that isn't its heading. */
  declare title: string | undefined;
  /** It is the first screen of a column, and so has no back button. */
  declare startsColumn: boolean | undefined;
  /** It is in use beside the top screen: in a column, or beneath a sheet that leaves it live. */
  declare isBesideTop: boolean | undefined;
  /** Keeps it built although it isn't on the path. */
  isRetained = false;
  /** Where focus goes when it is on top again. */
  savedFocus: HTMLElement | undefined;
  /** Where it scrolls to when it is next rendered. It wins over any scrolling by the content. */
  pendingOffset: ScrollOffset | undefined;
  #offset: ScrollOffset = [0, 0];
  #isBuilding = false;
  #heading = '';
  #isVisible = false;
  /** The did-event that answers the last will-event. */
  #owedEvent: string | undefined;

  constructor(entry?: Entry) {
    this.entry = entry;
  }

  /** Whether it has something to show. */
  get isReady(): boolean {
    return !this.entry || this.content.status === 'ready' || this.content.status === 'pending';
  }

  get isLoading(): boolean {
    return this.content.isBusy;
  }

  /** A new screen is laid out though unseen, so that its content can measure, scroll and ask for focus. */
  get isBuilding(): boolean {
    return this.#isBuilding;
  }

  /** Whether the user can see it, or is about to. */
  get isVisible(): boolean {
    return this.#isVisible;
  }

  get heading(): string {
    return this.screen?.heading ?? this.#heading;
  }

  get offset(): ScrollOffset {
    this.rememberOffset();
    return this.lastOffset;
  }

  /** Its offset as of the last `scroll` event or reading. */
  get lastOffset(): ScrollOffset {
    return this.pendingOffset ?? this.#offset;
  }

  /** Reading a covered screen's offset would make Chromium lay it out, and log that it did. */
  rememberOffset(): void {
    if (this.scroller && this.screen?.checkVisibility?.() !== false)
      this.#offset = this.scroller.offset;
  }

  fillPlaceholders(text: string | undefined): string {
    const values = { params: this.entry?.params, data: this.content.loaded?.data };
    return fillText(String(text ?? ''), values);
  }

  /** Makes the covered frame that will hold its screen's slot. */
  createFrame(): HTMLElement {
    this.face = create('div', 'face');
    this.frame = create('div', 'frame covered', this.face);
    return this.frame;
  }

  /** By default, a screen scrolls itself. */
  setScreen(screen: ScreenElement, scroller = elementScroller(screen)): void {
    this.screen = screen;
    this.scroller = scroller;
    scroller.listen(() => this.rememberOffset());
  }

  /** Puts its new screen in the light DOM of `stack`, and a frame for that in `container`. */
  mount(stack: Element, container: Element): void {
    const screen = this.screen!;
    const slot = create('slot', '');
    slot.name = `_${this.entry?.key}`;
    screen.slot = slot.name;
    screen.heading = this.#heading;
    // A framework that clears the stack's children takes this screen with them.
    slot.addEventListener('slotchange', () => {
      if (this.screen !== screen || screen.parentNode) return;
      // Unless styles are brought up to date in between, Chromium may never render it again.
      slot.checkVisibility?.();
      stack.append(screen);
    });
    this.setState({ isShown: false });
    const frame = this.createFrame();
    this.face!.append(slot);
    container.append(frame);
    if (this.mountAfter?.parentNode === stack) this.mountAfter.after(screen);
    else if (!this.givenScreen) stack.append(screen);
    this.startBuilding();
  }

  /** It does nothing to a screen that is rendered already. */
  startBuilding(): void {
    if (this.isDeep || !this.frame?.classList.contains('covered')) return;
    this.#isBuilding = true;
    deferFocus(this.screen!, (element) => {
      this.savedFocus = element;
    });
    this.setDisplay('covered');
  }

  finishBuilding(): void {
    if (!this.#isBuilding) return;
    this.#isBuilding = false;
    stopDeferringFocus(this.screen!);
  }

  /** Takes the screen out of the DOM, and lets go of it. */
  unmount(): void {
    this.fireDidEvent();
    this.finishBuilding();
    const { screen, frame } = this;
    this.screen = undefined;
    this.scroller = undefined;
    this.face = undefined;
    this.frame = undefined;
    this.savedFocus = undefined;
    this.content.forgetScreen();
    screen?.remove();
    frame?.remove();
  }

  /** Follows the destination's heading, but leaves one that the page has set since. */
  updateHeading(): void {
    const heading = this.fillPlaceholders(this.destination?.heading);
    if (heading === this.#heading) return;
    this.#heading = heading;
    if (this.screen) this.screen.heading = heading;
  }

  setState(state: Partial<ScreenState>): void {
    // A root in the markup is upgraded after its stack. The next refresh reaches it.
    this.screen?.[SET_STATE]?.({ ...state, scroller: this.scroller });
  }

  setDisplay(display: Display): void {
    const { frame } = this;
    if (!frame) return;
    if (display !== 'covered') {
      this.finishBuilding();
      // A plugin may have given it a box of its own to be built in.
      if (frame.style.position) Object.assign(frame.style, { position: '', width: '', height: '' });
    }
    const className = `frame ${display}${this.#isBuilding ? ' building' : ''}`;
    const wasSkipped = frame.className === 'frame covered';
    if (frame.className !== className) frame.className = className;
    // Until it is restyled, Chromium logs each use of its content as one of a hidden subtree.
    if (wasSkipped && className !== 'frame covered') frame.checkVisibility?.();
    if (display === 'interactive') frame.ariaHidden = null;
    else if (this.#isBuilding) this.hideFromScreenReaders();
    if (display !== 'covered') this.#restoreOffset(display);
  }

  /** It waits until focus has left: before that, Chromium would refuse for good. */
  hideFromScreenReaders(): void {
    if (this.frame && !this.screen?.matches(':focus-within')) this.frame.ariaHidden = 'true';
  }

  /** Puts focus back where it last was, else on the `autofocus` element, else on the screen. */
  focus(): void {
    const { screen, savedFocus } = this;
    if (!screen) return;
    this.savedFocus = undefined;
    if (tryFocus(savedFocus) || isWithin(focusedElement(), screen)) return;
    if (!tryFocus(findDeep(screen, '[autofocus]'))) focusScreenElement(screen);
  }

  /** Fires the will-event, if it is becoming one that the user can see or ceasing to be. */
  setVisible(isVisible: boolean): void {
    if (isVisible === this.#isVisible) return;
    this.fireDidEvent();
    this.#isVisible = isVisible;
    const verb = isVisible ? 'appear' : 'disappear';
    this.#owedEvent = `nav-did-${verb}`;
    this.screen?.dispatchEvent(new Event(`nav-will-${verb}`));
    if (!isVisible && this.screen) closeModals(this.screen);
  }

  /** Answers the last will-event, unless that is done. */
  fireDidEvent(): void {
    const type = this.#owedEvent;
    this.#owedEvent = undefined;
    if (type) this.screen?.dispatchEvent(new Event(type));
  }

  #restoreOffset(display: Display): void {
    // In a hidden tab there may be no layout to scroll yet.
    if (!this.pendingOffset || this.isLoading || this.screen?.checkVisibility?.() === false) return;
    const [left, top] = this.pendingOffset;
    // Until then it may not have its size, as in a sheet that is opening.
    if (display === 'interactive') this.pendingOffset = undefined;
    this.scroller?.scrollTo({ left, top, behavior: 'instant' });
    this.rememberOffset();
  }
}
