import { Dimming } from './dimming.js';
import { type End, LOWER, UPPER, clamp } from './ends.js';
import { DEFAULT_TIMING, type Plan } from './plan.js';
import { animatesSnapshots } from './snapshot-animations.js';
import { type Keyframes, Timeline, type Track, membersOf } from './timeline.js';
import type { Snapshots, TakeSnapshots } from './view-transition.js';

export type Engine = 'view-transition' | 'flip' | 'none';

/** The live elements that a plan moves. */
export interface Surfaces {
  readonly front: HTMLElement;
  readonly back: HTMLElement;
  /** The layer of clones that fly above the screens, if there are any. */
  readonly clones?: HTMLElement | undefined;
}

/** A view transition goes through the first three. FLIP is `live`. */
type Phase = 'capturing-old' | 'capturing-new' | 'snapshots' | 'live' | 'done';

const isSeen = ([element, keyframes]: Track): boolean =>
  element.isConnected && Object.keys(keyframes).length > 0;

/** Plays a plan. It can be held, reversed, and handed from snapshots to live elements. */
export class TransitionPlayer {
  phase: Phase = 'live';
  engine: Engine = 'flip';
  /** Where it is going, or would go if released. */
  target: End;
  readonly plan: Plan;
  readonly surfaces: Surfaces;
  readonly #timeline: Timeline;
  readonly #extraTracks: readonly Track[];
  readonly #dimming: Dimming;
  readonly #onPhaseChange: () => void;
  /** False once a newer transition has taken over the lower screen. */
  #movesBack = true;
  #pullTracks: readonly Track[] = [];
  /** Motion that is added to the plan's and dies away by itself: a throw, or a blend. */
  #decay: Timeline | undefined;
  #blendFrom: Keyframe | undefined;
  #snapshots: Snapshots | undefined;

  /** It starts held at `from`. */
  constructor(
    plan: Plan,
    surfaces: Surfaces,
    extraTracks: Track[],
    from: End,
    onPhaseChange: () => void,
  ) {
    this.plan = plan;
    this.surfaces = surfaces;
    this.target = from;
    this.#extraTracks = extraTracks;
    this.#dimming = new Dimming(plan);
    this.#onPhaseChange = onPhaseChange;
    this.#timeline = new Timeline(from, () => this.finish());
  }

  /** Whether a finger has it. */
  get isHeld(): boolean {
    return this.phase === 'live' && this.#timeline.isHeld;
  }

  get isCapturing(): boolean {
    return this.phase === 'capturing-old' || this.phase === 'capturing-new';
  }

  get progress(): number {
    return this.#timeline.now.progress;
  }

  /** In progress per second. */
  get speed(): number {
    return this.#timeline.now.speed;
  }

  /** Whether the live screen at that end must be rendered now. */
  shows(end: End): boolean {
    if (this.phase === 'live') return true;
    const isDestination = end === this.target;
    return this.phase === 'capturing-old' ? !isDestination : isDestination;
  }

  /** Stops at a progress. `play` goes on from there, at `speed`. */
  hold(progress: number, speed?: number): void {
    this.#timeline.hold(progress, speed);
  }

  /** The FLIP player: binds the plan to the live elements, at the progress that it has. */
  goLive(): void {
    const { phase, isCapturing } = this;
    if (phase === 'done') return;
    this.phase = 'live';
    this.engine = 'flip';
    this.#timeline.bind(this.#liveTracks());
    this.#endSnapshots();
    if (isCapturing) this.#timeline.play(this.target, this.plan.timing);
    if (phase !== 'live') this.#onPhaseChange();
  }

  /**
   * Plays on the live elements, unless it is on its way to `target` already. One that `isAlone` may move
   * the box around the upper screen too, until a finger or another transition has it go live anew.
   */
  play(target = this.target, isAlone = false): void {
    const isOnItsWay = !this.isHeld && target === this.target;
    if (isOnItsWay || this.phase === 'done') return;
    if (this.phase !== 'live') this.goLive();
    this.target = target;
    this.#timeline.play(target, this.plan.timing, this.#liveTracks(isAlone));
    if (this.#blendFrom) this.#playDecay([[this.surfaces.back, [this.#blendFrom]]], 0, UPPER);
    this.#blendFrom = undefined;
  }

  /** The View Transitions player: binds the plan to snapshots of `screens`, or else falls back. */
  playSnapshots(target: End, screens: HTMLElement, takeSnapshots: TakeSnapshots): void {
    let oldHeight = 0;
    const showNewScreen = (): void => {
      if (this.phase !== 'capturing-old') return;
      // Measured no sooner, so that the new screen is laid out while the old one is being captured.
      oldHeight = screens.offsetHeight;
      this.phase = 'capturing-new';
      this.#onPhaseChange();
    };
    const { plan, surfaces } = this;
    const isPop = target === LOWER;
    this.#snapshots = takeSnapshots(screens, surfaces.clones, isPop, showNewScreen, !!plan.nested);
    if (!this.#snapshots) return this.play(target, true);
    const { transition, owner, images, outer } = this.#snapshots;
    this.target = target;
    this.phase = 'capturing-old';
    this.#timeline.bind(this.#withExtras([]));
    const fallBack = (): void => {
      if (this.#snapshots) this.goLive();
    };
    transition.finished.then(fallBack, fallBack);
    transition.ready.then(() => {
      if (this.phase !== 'capturing-new') return;
      // Snapshots can't follow a stack that shrinks, nor carry elements that the page has named.
      // Only those are animated yet.
      if (screens.offsetHeight < oldHeight || animatesSnapshots(owner)) return fallBack();
      const [back, front] = isPop ? [images[1], images[0]] : images;
      const { nested } = plan;
      const sides: Track[] = [
        [owner, outer ? nested!.inner : plan.front, front],
        [owner, plan.back, back],
        ...this.#dimming.under(owner, back, screens, screens.offsetHeight === oldHeight),
      ];
      if (outer) sides.push([owner, nested!.outer, outer]);
      this.phase = 'snapshots';
      this.engine = 'view-transition';
      this.#timeline.play(target, plan.timing, this.#withExtras(sides));
      this.#onPhaseChange();
    }, fallBack);
  }

  /** Moves the upper screen off the plan's way by that much, and by less towards either end. */
  pull(x: number, y: number): void {
    const offset = clamp(this.progress, 1e-4, 1 - 1e-4);
    const home = { translate: '0 0' };
    this.#pullTracks = this.#frontTracks([home, { offset, translate: `${x}px ${y}px` }, home]);
    this.#decay?.clear();
    this.goLive();
  }

  /** Adds the velocity of the finger that has let go, in pixels per second. */
  toss(x: number, y: number): void {
    const keyframes = { translate: ['0 0', `${x}px ${y}px`], composite: 'add' as const };
    if (this.phase === 'live') this.#playDecay(this.#frontTracks(keyframes), 1, LOWER);
  }

  /** Has the lower screen start from `look`, once this plays. */
  blendBack(look: Keyframe): void {
    this.#blendFrom = look;
  }

  /** Leaves the lower screen to a newer transition. Returns how it looks now, for `blendBack`. */
  yieldBack(): Keyframe {
    this.goLive();
    const style = getComputedStyle(this.surfaces.back) as unknown as Keyframe;
    const names = membersOf(this.plan.back);
    const look = Object.fromEntries(names.map((name) => [name, style[name]]));
    this.#movesBack = false;
    this.goLive();
    return { ...look, offset: 0 };
  }

  finish(): void {
    if (this.phase === 'done') return;
    this.phase = 'done';
    this.#timeline.clear();
    this.#decay?.clear();
    this.#endSnapshots();
    this.#dimming.remove();
    this.surfaces.clones?.remove();
    this.#onPhaseChange();
  }

  #endSnapshots(): void {
    this.#snapshots?.end();
    this.#snapshots = undefined;
  }

  /** Tracks that move the upper screen and the clones together. */
  #frontTracks(keyframes: Keyframes): Track[] {
    const { front, clones } = this.surfaces;
    return (clones ? [front, clones] : [front]).map((element) => [element, keyframes]);
  }

  #playDecay(tracks: Track[], speed: number, target: End): void {
    this.#decay?.clear();
    const decay = new Timeline(0, () => decay.clear());
    this.#decay = decay;
    decay.hold(0, speed);
    decay.play(target, DEFAULT_TIMING, tracks);
  }

  #liveTracks(isAlone = false): Track[] {
    const { plan } = this;
    const { front, back } = this.surfaces;
    const nested = isAlone ? plan.nested : undefined;
    const sides: Track[] = [[front, nested?.inner ?? plan.front]];
    if (nested) sides.push([front.parentElement!, nested.outer]);
    if (this.#movesBack) sides.push([back, plan.back]);
    return this.#withExtras([...sides, ...this.#dimming.over(back)]);
  }

  #withExtras(sides: readonly Track[]): Track[] {
    // An animation of nothing would keep the main thread ticking, so it is bound only as a clock.
    const moving = sides.filter(isSeen);
    return [...(moving.length > 0 ? moving : sides), ...this.#extraTracks, ...this.#pullTracks];
  }
}
