import {
  type NavigationOptions,
  Pane,
  type ScreenRecord,
  type ScreenTransition,
  type StackHandle,
  type TransitionRequest,
  isModal,
} from '../../core/index.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { createPart } from '../../dom/part.js';
import { ancestors, focusedElement, isWithin } from '../../dom/tree.js';
import { type End, LOWER, UPPER } from '../../motion/ends.js';
import type { Track } from '../../motion/timeline.js';
import { finishGesture, watchDrags } from '../gestures/index.js';
import {
  type Panel,
  type Presenter,
  type PresenterClass,
  presenters,
} from '../presenters/index.js';
import { watchCloseRequests } from './close-requests.js';
import { coveredBox } from './covered-box.js';
import { watchDialogForms } from './dialog-forms.js';
import { LiveLimit } from './live-limit.js';
import { Modality } from './modality.js';
import { absorbPageDrags } from './page-drags.js';
import { type Draggable, dragSheet } from './sheet-drag.js';
import { Sizing } from './sizing.js';
import { copyTheme, sheetStyles } from './styles.js';

/** From this width of its box, a sheet is a centred card. */
const WIDE = 700;
/** Sheets that lie deeper than this are indented no further. */
const MAX_INDENT = 3;
const BACKDROP_FADE = { duration: 250, easing: 'ease' };

/** A sheet's pane, or the stack's own, which holds those of its columns. */
const OUTER_PANE = '.pane:not(.pane .pane)';

/** One sheet, cover, drawer or popover: it wires a dialog, a height and a pane to its first entry's destination. */
export class Sheet implements Draggable, Panel {
  readonly element: HTMLDialogElement;
  readonly pane: Pane;
  readonly sizing: Sizing;
  readonly first: ScreenRecord;
  readonly face = createPart('div', 'sheet');
  /** Whether it is on the path. */
  isOpen = false;
  /** The top screen of what it lies on. */
  beneath: ScreenRecord | undefined;
  kind: Draggable['kind'] = 'sheet';
  readonly #stack: StackHandle;
  readonly #liveLimit: LiveLimit;
  readonly #modality: Modality;
  readonly #backdrop = createPart('div', 'backdrop');
  /** Notices when the page hides or shows the stack. Acting from inside it would be reported as a loop. */
  readonly #stackSize = new ResizeObserver(() => setTimeout(() => this.#stack.refresh()));
  /** The end that it is at, or was last sent to. */
  #end: End = LOWER;
  #depth = 0;
  #presenter: Presenter | undefined;
  #presenterClass: PresenterClass | undefined;

  constructor(stack: StackHandle, first: ScreenRecord) {
    this.#stack = stack;
    this.first = first;
    this.pane = new Pane(stack.transitions);
    this.sizing = new Sizing(stack.element, this.pane, first);
    this.#liveLimit = new LiveLimit(stack.element, first);
    this.#modality = new Modality(
      () => coveredBox(stack),
      () => this.#fit(),
      () => stack.refresh(),
    );
    const { dialog } = this.#modality;
    const { height, grabber } = this.sizing;
    this.element = dialog;
    // A dialog that opens focuses its first control, and scrolls to it. This takes that focus instead.
    Object.assign(this.#backdrop, { autofocus: true, tabIndex: -1 });
    // Also when it is locked: with `none`, Android's Back would pass it by and leave the page.
    Object.assign(dialog, { closedBy: 'closerequest' });
    this.face.append(grabber, this.pane.element);
    height.element.append(this.face);
    dialog.append(this.#backdrop, height.element);
    adoptStyles(stack.element.shadowRoot!, [sheetStyles]);
    copyTheme(dialog, first.destination!.element, stack.element);

    dragSheet(this, this.face);
    watchDrags(dialog, (start) => this.#activePresenter?.claimDrag?.(start));
    absorbPageDrags(dialog);
    this.#modality.onKeyDown = watchCloseRequests(dialog, {
      yieldsToOverlay: () => !!this.#modality.background?.yieldsToOverlay(),
      closesOnOutsideClick: () =>
        this.kind !== 'cover' && (this.transition?.player.progress ?? 1) > 0.8,
      onClose: () => {
        if (!this.isLocked) this.finishGesture(false);
      },
      onBack: () => {
        if (!this.isLocked) finishGesture(stack, this.pane.top!, false);
      },
    });
    watchDialogForms(dialog, (result) => {
      // A listener may have dismissed it, or opened another sheet to ask first.
      const nearest = stack.records.findLast(({ destination }) => isModal(destination));
      const options: NavigationOptions = { result, cause: 'link' };
      if (nearest === first) void stack.navigator.dismiss(options);
    });
    dialog.addEventListener('close', () => stack.refresh());
    this.#stackSize.observe(stack.element);
  }

  get container(): HTMLElement {
    return this.sizing.height.element;
  }

  /** Whether the screen beneath it is in use. */
  get isLive(): boolean {
    return this.#modality.isLive;
  }

  /** Missing while a popover is a sheet. */
  get #activePresenter(): Presenter | undefined {
    return this.kind === 'presenter' ? this.#presenter : undefined;
  }

  get isLocked(): boolean {
    return this.isOpen && !!this.first.destination?.dismissDisabled;
  }

  get transition(): ScreenTransition | undefined {
    return this.#stack.transitions.ownedBy(this).at(0);
  }

  get closesByPull(): boolean {
    const stack = this.#stack;
    const definition = this.transition?.name ?? stack.transitions.definitionFor(this.first);
    return stack.closeGestureFor(definition) === 'pull';
  }

  get gap(): number {
    const { offsetTop, offsetHeight } = this.container;
    return this.sizing.height.floats ? this.element.offsetHeight - offsetTop - offsetHeight : 0;
  }

  /** Follows its destination and its stack. Returns whether it has just gone on top of the other sheets. */
  update(mustRaise: boolean, depth: number): boolean {
    const { element: dialog, isOpen } = this;
    const { top } = this.pane;
    const hasSunk = isOpen && depth > this.#depth;
    if (isOpen) {
      this.#choosePresenter();
      this.#liveLimit.update();
      this.#depth = depth;
      dialog.style.setProperty('--_depth', `${Math.min(depth, MAX_INDENT)}`);
      if (this.#end === LOWER) top?.setDisplay('idle');
    }
    dialog.ariaLabel = top?.heading || null;
    const mode = isOpen ? 'modal' : 'leaving';
    // A modal dialog that isn't displayed would still keep the whole page inert.
    const hasRaised = this.#modality.setMode(
      this.#isStackDisplayed() ? mode : 'away',
      mustRaise || hasSunk,
    );
    if (isOpen) {
      this.#fit();
      this.sizing.update(this.kind === 'cover' ? 'large' : this.#presenter?.detent);
      this.#updateLiveness();
    }
    return hasRaised;
  }

  /** Comes or goes, if `isOpen` has changed. Returns whether that took a new transition. */
  play(request: TransitionRequest): boolean {
    const from = this.#end;
    const to = this.isOpen ? UPPER : LOWER;
    if (from === to) return false;
    this.#end = to;
    const player = this.transition?.player;
    if (!this.isOpen) this.sizing.leave();
    else if (player) this.sizing.goTo();
    if (player && request.animate) {
      player.play(to);
      return false;
    }
    player?.finish();
    const placing = this.isOpen && request.animate && this.#activePresenter?.placing;
    if (placing && this.#chosenTransition(request)) this.#enterOncePlaced(placing, request);
    else this.#createTransition(from, request)?.start(to);
    return true;
  }

  remove(): void {
    this.#stackSize.disconnect();
    this.#modality.setMode('away');
    this.#presenter?.remove();
    this.sizing.height.stop();
    this.element.remove();
  }

  startClosing(name?: string): ScreenTransition | undefined {
    const transition = this.#createTransition(UPPER, { animate: true, transition: name });
    transition?.start();
    return transition;
  }

  finishGesture(stays: boolean, release?: () => void): void {
    finishGesture(this.#stack, stays ? this.pane.top! : this.first, stays, release);
  }

  #isStackDisplayed(): boolean {
    const { element, isShown } = this.#stack;
    const isDisplayed = (around: Element): boolean => getComputedStyle(around).display !== 'none';
    return element.isConnected && isShown && ancestors(element).every(isDisplayed);
  }

  /** The destination's `presentation` can change, and a presenter's code can arrive late. */
  #choosePresenter(): void {
    const presenterClass = presenters.get(this.first.destination?.presentation);
    if (presenterClass === this.#presenterClass) return;
    this.#presenter?.remove();
    this.#presenterClass = presenterClass;
    this.#presenter = presenterClass && new presenterClass(this.#stack, this);
  }

  #updateLiveness(): void {
    const wasLive = this.isLive;
    const { top } = this.pane;
    this.#modality.setLive(this.#liveLimit.allows(this.sizing.height, top));
    if (this.isLive === wasLive || this.#end === LOWER) return;
    const filter = ['opacity(0)', 'opacity(1)'];
    this.#backdrop.animate({ filter: wasLive ? filter : filter.reverse() }, BACKDROP_FADE);
    if (wasLive && this.#modality.isOnTop && !isWithin(focusedElement(), this.face)) top?.focus();
  }

  /** The transition that the page has asked for, if any. */
  #chosenTransition(request: TransitionRequest): TransitionRequest['transition'] {
    return request.transition || this.first.transition || this.first.destination?.transition;
  }

  /** The page's transition may measure the panel, as a zoom does. Until it can, a held fade hides that. */
  #enterOncePlaced(placing: Promise<unknown>, request: TransitionRequest): void {
    const waiting = this.#createTransition(LOWER, {
      ...request,
      transition: 'fade',
      isSilent: true,
    });
    waiting?.start();
    void placing.then(() => {
      if (waiting && !waiting.player.isHeld) return;
      const transition = this.#createTransition(LOWER, request);
      waiting?.player.finish();
      transition?.start(UPPER);
      this.#stack.refresh();
    });
  }

  #createTransition(from: End, request: TransitionRequest): ScreenTransition | undefined {
    const back = this.beneath!;
    const { container } = this;
    container.style.setProperty('--_gap', `${this.gap}px`);
    // A cover's transition moves the pane beneath it. A sheet's leaves that to the backdrop.
    const lower = this.kind === 'cover' ? back.frame?.closest<HTMLElement>(OUTER_PANE) : undefined;
    const surfaces = { front: this.face, back: lower ?? document.createElement('div') };
    const tracks: Track[] = [[this.#backdrop, { opacity: [0, 1] }]];
    const setup = { owner: this, front: this.first, back, from, surfaces, container, tracks };
    const fallback = this.#activePresenter?.transition ?? 'slide-up';
    const transition = this.#chosenTransition(request) || fallback;
    return this.#stack.transitions.create({ ...setup, fallback }, { ...request, transition });
  }

  #fit(): void {
    const { box } = this.#modality;
    const { height } = this.sizing;
    const { classList } = this.element;
    const isWide = box.width >= WIDE;
    const isDocked = isWide && !!this.#liveLimit.detent;
    if (this.#presenter?.fit(isWide)) this.kind = 'presenter';
    else if (this.first.destination?.presentation === 'cover') this.kind = 'cover';
    else this.kind = isWide && !isDocked ? 'card' : 'sheet';
    height.floats = this.#activePresenter?.floats ?? this.kind === 'card';
    classList.toggle('card', height.floats);
    classList.toggle('cover', this.kind === 'cover');
    classList.toggle('docked', isDocked);
    if (box.height === height.room || !this.isOpen) return;
    height.room = box.height;
    height.stop();
  }
}
