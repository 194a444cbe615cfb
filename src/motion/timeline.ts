import { clamp } from './ends.js';
import { type Curve, type Timing, curve } from './timing.js';

export type Keyframes = Keyframe[] | PropertyIndexedKeyframes;

/** Keyframes, and what they move. */
export type Track = readonly [element: Element, keyframes: Keyframes, pseudoElement?: string];

/** The properties that keyframes animate, among the other members that they have. */
export const membersOf = (keyframes: Keyframes): string[] =>
  new KeyframeEffect(null, keyframes).getKeyframes().flatMap(Object.keys);

export const isWebKit = (): boolean => navigator.vendor.startsWith('Apple');

/** The duration of the paused animations that stand for a held timeline. */
const HELD_DURATION = 1000;
const FRAME = 16;

/**
 * Moves tracks together by one progress, 0 at their first keyframe and 1 at their last.
 * Every way to an end is an easing on the same keyframes, so no script runs while it plays.
 */
export class Timeline {
  /** May change how animations that are about to play follow their curve. */
  declare static rewrite: ((animations: readonly Animation[], curve: Curve) => void) | undefined;
  #tracks: readonly Track[] = [];
  #animations: Animation[] = [];
  /** Playing along a curve, or held at a progress with the speed of the finger that holds it. */
  #state: Curve | { progress: number; speed: number };
  readonly #onRest: (() => void) | undefined;

  constructor(progress: number, onRest?: () => void) {
    this.#state = { progress, speed: 0 };
    this.#onRest = onRest;
  }

  get isHeld(): boolean {
    return 'progress' in this.#state;
  }

  get animations(): readonly Animation[] {
    return this.#animations;
  }

  get #time(): number {
    return Number(this.#animations[0]?.currentTime ?? 0);
  }

  /** Where it is, and its speed in progress per second. */
  get now(): { progress: number; speed: number } {
    if ('progress' in this.#state) return this.#state;
    const { points, duration } = this.#state;
    const spans = points.length - 1;
    const at = clamp(this.#time / duration || 0) * spans;
    const index = Math.min(Math.floor(at), spans - 1);
    const [a = 0, b = 0] = points.slice(index);
    return {
      progress: a + (b - a) * (at - index),
      speed: ((b - a) * spans * 1000) / duration || 0,
    };
  }

  /** Swaps the tracks, and carries on from the same moment. The first one keeps the time. */
  bind(tracks: readonly Track[]): void {
    const [clock] = this.#animations;
    const { startTime, playState } = clock ?? {};
    const time = this.#time;
    this.#tracks = tracks;
    this.#start();
    if (this.isHeld) return;
    for (const animation of this.#animations) {
      if (playState === 'paused') animation.pause();
      if (playState === 'running' && startTime != null) animation.startTime = startTime;
      else animation.currentTime = time;
    }
  }

  hold(progress: number, speed = 0): void {
    const wasHeld = this.isHeld;
    this.#state = { progress, speed };
    if (!wasHeld) return this.#start();
    for (const animation of this.#animations) animation.currentTime = progress * HELD_DURATION;
  }

  /** Goes to `target` from where it is, at the speed that it has. */
  play(target: number, timing: Timing, tracks = this.#tracks): void {
    const { progress, speed } = this.now;
    this.#tracks = tracks;
    this.#state = curve(timing, progress, target, speed);
    this.#start();
    if (speed || progress % 1) return;
    // From rest at an end, the first frame would only repeat the picture that is there already.
    const headStart = Math.min(FRAME, this.#state.duration / 20);
    for (const animation of this.#animations) animation.currentTime = headStart;
  }

  /** Takes its animations off the elements. */
  clear(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
  }

  #start(): void {
    const state = this.#state;
    const timing =
      'points' in state
        ? { duration: state.duration, easing: `linear(${state.points.map((p) => p.toFixed(5))})` }
        : { duration: HELD_DURATION };
    this.clear();
    this.#animations = this.#tracks.map(([element, keyframes, pseudoElement = null]) => {
      const animation = element.animate(keyframes, { ...timing, fill: 'both', pseudoElement });
      if ('progress' in state) {
        animation.pause();
        animation.currentTime = state.progress * HELD_DURATION;
      }
      return animation;
    });
    const [clock] = this.#animations;
    if (!clock || 'progress' in state) return;
    Timeline.rewrite?.(this.#animations, state);
    // A page that cancels all its animations must not leave a transition hanging.
    const onEnd = (): void => {
      if (clock === this.#animations[0]) this.#onRest?.();
    };
    clock.onfinish = onEnd;
    clock.oncancel = onEnd;
  }
}
