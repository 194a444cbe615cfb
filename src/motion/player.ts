import { Dimming } from './dimming.js';
import { clamp } from './geometry.js';
import { DEFAULT_TIMING, type Plan } from './plan.js';
import { type Keyframes, Timeline, type Track } from './timeline.js';
import { type Snapshots, takeSnapshots } from './view-transition.js';

export type Engine = 'view-transition' | 'flip' | 'none';

/** 0 shows the lower screen and 1 the upper: a push goes to 1, and a pop to 0. */
export type End = 0 | 1;

/** The live elements of a flight. */
export interface Surfaces {
  readonly front: HTMLElement;
  readonly back: HTMLElement;
  /** The layer of likenesses that fly above the screens, if there are any. */
  readonly flyers?: HTMLElement | undefined;
}

/** A view transition captures the `old` screen, then the `new`, then plays their `snapshots`. */
type Phase = 'old' | 'new' | 'snapshots' | 'live' | 'done';

const moves = ([, keyframes]: Track): number => Math.sign(Object.keys(keyframes).length);

/** A plan being played. It can be held, turned round, and handed from snapshots to live elements. */
export class TransitionPlayer {
  phase: Phase = 'live';
  engine: Engine = 'flip';
  /** Where it is going, or would go if let go. */
  target: End;
  readonly timeline: Timeline;
  readonly plan: Plan;
  readonly surfaces: Surfaces;
  #sides: Track[];
  readonly #extras: readonly Track[];
  readonly #dimming: Dimming;
  #pull: readonly Track[] = [];
  /** Motion that is added to the plan's and dies away by itself: a throw, or a blend. */
  #fading: Timeline | undefined;
  #blend: Keyframe | undefined;
  #snapshots: Snapshots | undefined;
  readonly #changed: () => void;

  /** It starts held at `from`. `changed` hears of each new phase. */
  constructor(plan: Plan, surfaces: Surfaces, extras: Track[], from: End, changed: () => void) {
    this.plan = plan;
    this.surfaces = surfaces;
    this.target = from;
    this.#sides = [
      [surfaces.front, plan.front],
      [surfaces.back, plan.back],
    ];
    this.#extras = extras;
    this.#dimming = new Dimming(plan);
    this.#changed = changed;
    this.timeline = new Timeline(from, () => this.finish());
  }

  /** Whether a finger has it. */
  get held(): boolean {
    return this.phase === 'live' && this.timeline.held;
  }

  /** Whether the live screen at that end must be rendered now. */
  shows(end: End): boolean {
    return this.phase === 'live' || (this.phase === 'old') !== (end === this.target);
  }

  /** The FLIP player: binds the plan to the live elements, at the progress that it has. */
  goLive(): void {
    const { phase } = this;
    if (phase === 'done') return;
    this.phase = 'live';
    this.engine = 'flip';
    this.#bind([...this.#sides, ...this.#dimming.over(this.surfaces.back)]);
    this.#snapshots?.end();
    this.#snapshots = undefined;
    if (phase === 'old' || phase === 'new') this.timeline.play(this.target, this.plan.timing);
    if (phase !== 'live') this.#changed();
  }

  play(target = this.target): void {
    const turns = this.held || target !== this.target;
    if (!turns || this.phase === 'done') return;
    this.goLive();
    this.target = target;
    this.timeline.play(target, this.plan.timing);
    if (this.#blend) this.#fade([[this.surfaces.back, [this.#blend]]], 0, 0, 1);
    this.#blend = undefined;
  }

  /** The View Transitions player: binds the plan to snapshots of `stage`, or else falls back. */
  playSnapshots(target: End, stage: HTMLElement): void {
    let height = 0;
    const swap = (): void => {
      if (this.phase !== 'old') return;
      // Measured no sooner, so that the new screen is laid out while the old one is being captured.
      height = stage.offsetHeight;
      this.phase = 'new';
      this.#changed();
    };
    const snapshots = (this.#snapshots = takeSnapshots(stage, this.surfaces.flyers, !target, swap));
    if (!snapshots) return this.play(target);
    this.target = target;
    this.phase = 'old';
    this.#bind([]);
    const { transition, owner, name } = snapshots;
    const handOver = (): void => void (this.#snapshots && this.goLive());
    transition.finished.then(handOver, handOver);
    transition.ready.then(() => {
      if (this.phase !== 'new') return;
      // Snapshots can't follow a stack that shrinks, nor carry elements that the page has named.
      const named = (animation: Animation): unknown =>
        (animation.effect as KeyframeEffect).pseudoElement?.startsWith('::view-transition') &&
        (animation.effect as KeyframeEffect).target === owner;
      if (stage.offsetHeight < height || owner.getAnimations({ subtree: true }).some(named)) {
        return handOver();
      }
      const [front, back] = (target ? ['new', 'old'] : ['old', 'new']).map(
        (image) => `::view-transition-${image}(${name})`,
      ) as [string, string];
      this.phase = 'snapshots';
      this.engine = 'view-transition';
      this.#bind([
        [owner, this.plan.front, front],
        [owner, this.plan.back, back],
        ...this.#dimming.under(owner, back, stage, stage.offsetHeight === height),
      ]);
      this.timeline.play(target, this.plan.timing);
      this.#changed();
    }, handOver);
  }

  /** Moves the upper screen off the plan's way by that much, and by less towards either end. */
  pull(x: number, y: number): void {
    const offset = clamp(this.timeline.now.progress, 1e-4, 1 - 1e-4);
    const home = { translate: '0 0' };
    this.#pull = this.#carry([home, { offset, translate: `${x}px ${y}px` }, home]);
    this.#fading?.clear();
    this.goLive();
  }

  /** Adds the velocity of the finger that has let go, in pixels per second. */
  toss(x: number, y: number): void {
    const keyframes = { translate: ['0 0', `${x}px ${y}px`], composite: 'add' as const };
    if (this.phase === 'live') this.#fade(this.#carry(keyframes), 0, 1, 0);
  }

  /** Has the lower screen start from `look`, once this plays. */
  blendBack(look: Keyframe): void {
    this.#blend = look;
  }

  /** Leaves the lower screen to a newer flight. Gives how it looks now, for that to blend from. */
  yieldBack(): Keyframe {
    this.goLive();
    const { back } = this.surfaces;
    const style = getComputedStyle(back) as unknown as Keyframe;
    const names = new KeyframeEffect(null, this.plan.back).getKeyframes().flatMap(Object.keys);
    const look = Object.fromEntries(names.map((name) => [name, style[name]]));
    this.#sides.length = 1;
    this.goLive();
    return { ...look, offset: 0 };
  }

  finish(): void {
    if (this.phase === 'done') return;
    this.phase = 'done';
    this.timeline.clear();
    this.#fading?.clear();
    this.#snapshots?.end();
    this.#snapshots = undefined;
    this.#dimming.remove();
    this.surfaces.flyers?.remove();
    this.#changed();
  }

  #carry(keyframes: Keyframes): Track[] {
    const { front, flyers } = this.surfaces;
    return (flyers ? [front, flyers] : [front]).map((element) => [element, keyframes]);
  }

  #fade(tracks: Track[], progress: number, speed: number, target: End): void {
    this.#fading?.clear();
    const fading = (this.#fading = new Timeline(progress, () => fading.clear()));
    fading.hold(progress, speed);
    fading.bind(tracks);
    fading.play(target, DEFAULT_TIMING);
  }

  #bind(sides: readonly Track[]): void {
    // An animation of nothing would keep the main thread ticking, so it is bound only as a clock.
    const moving = sides.filter(moves);
    this.timeline.bind([...(moving[0] ? moving : sides), ...this.#extras, ...this.#pull]);
  }
}
