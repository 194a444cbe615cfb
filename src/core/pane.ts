import { clickThrough } from '../dom/click.js';
import { create } from '../dom/tree.js';
import { sameLocation } from '../model/entries.js';
import { type End, LOWER, UPPER } from '../motion/ends.js';
import type { ScreenRecord } from './screen-record.js';
import type {
  ScreenTransition,
  ScreenTransitions,
  TransitionRequest,
} from './screen-transitions.js';

/** Screens that lie on one another in one box: the stack's own, or those inside a sheet. */
export class Pane {
  /** Holds the frames, and is what a view transition captures. Clones go beside it, and stay live. */
  readonly screens = create('div', 'screens');
  readonly element = create('div', 'pane', this.screens);
  records: readonly ScreenRecord[] = [];
  readonly #allTransitions: ScreenTransitions;

  constructor(transitions: ScreenTransitions) {
    this.#allTransitions = transitions;
    this.#passInputThroughSnapshots();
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
    if (top) this.#adoptFrame(top);
    if (!oldTop || !top || oldTop === top) return false;

    const isPop = records.length < oldRecords.length && oldRecords.includes(top);
    const reached = request.animate ? this.#reverseTowardsTop(oldTop, isPop) : oldTop;
    for (const { player } of this.transitions) {
      if (request.animate) player.play();
      else player.finish();
    }
    if (reached === top) return false;

    const isPush = !isPop || records.includes(reached);
    const [back, front] = isPush ? [reached, top] : [top, reached];
    const momentum = isPush ? this.#takeOverFromTwin(front, back) : undefined;
    const transition = this.createTransition(front, back, isPush ? LOWER : UPPER, request);
    if (transition) {
      if (momentum) transition.player.hold(momentum.progress, momentum.speed);
      const isAlone = !momentum && this.#allTransitions.running.length === 1;
      const captured = isAlone && !request.isLiveOnly ? this.screens : undefined;
      transition.start(isPush ? UPPER : LOWER, captured);
    } else {
      for (const { player } of this.transitions) player.finish();
    }
    return !!front.screen && !!back.screen;
  }

  /** Creates a transition between two of its screens, and makes those that are running give way. */
  createTransition(
    front: ScreenRecord,
    back: ScreenRecord,
    from: End,
    request: TransitionRequest,
  ): ScreenTransition | undefined {
    const { face: frontFace, frame: frontFrame } = front;
    const { face: backFace, frame: backFrame } = back;
    if (!frontFace || !frontFrame || !backFrame) return undefined;
    this.#adoptFrame(back);
    let backLook: Keyframe | undefined;
    for (const other of this.transitions) {
      const isOpposite = other.front === back && other.back === front;
      if (other.front === front || isOpposite) other.player.finish();
      else if (other.back === back) backLook = other.player.yieldBack();
      else other.player.goLive();
    }
    const frontZ = Number(frontFrame.style.zIndex);
    const backZ = Number(backFrame.style.zIndex);
    if (from === LOWER) frontFrame.style.zIndex = `${backZ + 1}`;
    else if (backZ >= frontZ) backFrame.style.zIndex = `${frontZ - 1}`;
    const setup = {
      owner: this,
      front,
      back,
      from,
      surfaces: { front: frontFace, back: backFrame },
      container: this.element,
      lowerOrigin: from === UPPER ? backFace : undefined,
    };
    const transition = this.#allTransitions.create(setup, request);
    if (backLook) transition?.player.blendBack(backLook);
    return transition;
  }

  /** Reverses the running transitions that lead from `start` to the top. Returns how far they get. */
  #reverseTowardsTop(start: ScreenRecord, isPop: boolean): ScreenRecord {
    let reached = start;
    while (reached !== this.top) {
      const next = this.transitions.findLast(({ front, back, player }) =>
        isPop
          ? player.target === UPPER && front === reached
          : player.target === LOWER && back === reached && this.records.includes(front),
      );
      if (!next) break;
      next.player.play(isPop ? LOWER : UPPER);
      reached = isPop ? next.back : next.front;
    }
    return reached;
  }

  /** A location that is pushed again while it leaves gets a new screen, which goes on from there. */
  #takeOverFromTwin(
    front: ScreenRecord,
    back: ScreenRecord,
  ): { progress: number; speed: number } | undefined {
    const twin = this.transitions.find(
      (other) =>
        other.player.target === LOWER &&
        other.back === back &&
        sameLocation(other.front.entry, front.entry),
    );
    if (!twin) return undefined;
    const { progress, speed } = twin.player;
    twin.player.finish();
    return { progress, speed };
  }

  #adoptFrame(record: ScreenRecord): void {
    const { frame } = record;
    if (!frame || frame.parentNode === this.screens) return;
    // The move would lose the position that its content has scrolled to.
    if (record.isBuilding && record.offset.some(Boolean)) record.pendingOffset = record.offset;
    this.screens.append(frame);
  }

  /** Snapshots take no input. So a press hands over to the live elements, and its click is forwarded. */
  #passInputThroughSnapshots(): void {
    const { element, screens } = this;
    let pressedSnapshots = false;
    const goLive = (): void => {
      const onSnapshots = this.transitions.filter(({ player }) => player.phase !== 'live');
      pressedSnapshots = onSnapshots.length > 0;
      for (const { player } of onSnapshots) player.goLive();
    };
    element.addEventListener('pointerdown', goLive, true);
    element.addEventListener('wheel', goLive, { passive: true });
    element.addEventListener('click', (event) => {
      if (!pressedSnapshots || (event.target !== element && event.target !== screens)) return;
      pressedSnapshots = false;
      clickThrough(event);
    });
  }

  /** Making the other screen inert would restyle all of it, just as the transition starts. */
  #keepFocusOnTop(): void {
    this.element.addEventListener('focusin', (event) => {
      const path = event.composedPath();
      const frame = path[path.indexOf(this.screens) - 1] as Element | undefined;
      const { top } = this;
      if (frame?.classList.contains('idle') && frame !== top?.frame) top?.focus();
    });
  }
}
