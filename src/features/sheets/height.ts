import type { Scroller } from '../../core/index.js';
import { create } from '../../dom/tree.js';
import { DEFAULT_TIMING } from '../../motion/plan.js';
import { prefersReducedMotion } from '../../motion/reduced-motion.js';
import { Timeline } from '../../motion/timeline.js';
import { heightOf } from './detents.js';

export interface Stop {
  readonly detent: string;
  readonly height: number;
}

const RESIZE = { duration: 250, easing: 'ease' };

const isStill = (): boolean => prefersReducedMotion() || document.hidden;

/**
 * How much of a sheet shows. At rest it is as high as its detent, so that its content scrolls to the
 * end. In motion it is laid out once, at its greatest height, and shifted down by a transform.
 */
export class Height {
  readonly element = create('div', 'offset');
  detent = 'large';
  /** The height of the box that the sheet is in. */
  room = 0;
  /** A card has no edge to hide a part of itself behind. */
  floats = false;
  #resizing: Animation | undefined;
  #motion: { readonly timeline: Timeline; readonly range: number; laidOut: number } | undefined;
  /** The height that it last went to, and its dialog's box then. */
  #fitted: { readonly height: number; readonly box: string | undefined } | undefined;
  readonly #content = new ResizeObserver(() => this.#refit());

  /** The pixels that show now. */
  get showing(): number {
    const motion = this.#motion;
    return motion ? motion.timeline.now.progress * motion.range : this.element.offsetHeight;
  }

  /** The height that it is laid out at. */
  get laidOut(): number {
    return this.#motion?.laidOut ?? this.element.offsetHeight;
  }

  /** Measures detents, lowest first. The sheet ends up as it was. */
  stops(detents: readonly string[], scroller: Scroller | undefined): Stop[] {
    const { style } = this.element;
    const { height } = style;
    this.#resizing?.cancel();
    const [, top] = scroller?.offset ?? [];
    const stops = detents.map((detent) => {
      style.height = heightOf(detent, this.room);
      return { detent, height: this.element.offsetHeight };
    });
    style.height = height;
    if (top) scroller?.scrollTo({ top, behavior: 'instant' });
    return stops.sort((a, b) => a.height - b.height);
  }

  /** Whether its detent is no higher than `limit`, even where a keyboard squeezes both to one height. */
  isWithin(limit: string, scroller: Scroller | undefined): boolean {
    const { style } = this.element;
    const [, top] = scroller?.offset ?? [];
    style.flexShrink = '0';
    // Of two that are equally high, the first stays first.
    const [lower] = this.stops([this.detent, limit], undefined);
    style.flexShrink = '';
    if (top) scroller?.scrollTo({ top, behavior: 'instant' });
    return lower!.detent === this.detent;
  }

  /** Shows that many pixels. `most` is the height to lay out at, should more show than is laid out. */
  hold(pixels: number, most: number, speed = 0): void {
    const { element } = this;
    this.#motion ??= {
      timeline: new Timeline(0, () => this.stop()),
      range: this.room * 2,
      laidOut: 0,
    };
    const motion = this.#motion;
    const { timeline, range, laidOut } = motion;
    this.#content.disconnect();
    timeline.hold(pixels / range, speed / range);
    if (laidOut && (pixels <= laidOut || laidOut >= most)) return;
    const present = laidOut || element.offsetHeight;
    const height = pixels > present ? Math.max(most, present) : present;
    motion.laidOut = height;
    element.style.height = `${height}px`;
    element.classList.add('moving');
    timeline.bind([
      [element, { transform: [height, height - range].map((y) => `translateY(${y}px)`) }],
    ]);
  }

  /** Springs to a stop from where it is. `speed` is in pixels per second, upwards. */
  goTo({ detent, height }: Stop, speed?: number, showing = this.showing): void {
    const now = this.#motion && this.#motion.timeline.now.speed * this.#motion.range;
    const resizes = this.floats && !this.#motion && height !== showing;
    this.detent = detent;
    this.#noteFit(height);
    // In a hidden tab it has no room to move in.
    if (isStill() || !this.room) return this.stop();
    if (resizes) {
      this.stop();
      this.#content.disconnect();
      this.#resizing = this.element.animate({ height: [`${showing}px`, `${height}px`] }, RESIZE);
      this.#resizing.onfinish = (): void => this.stop();
      return;
    }
    this.hold(Math.max(showing, height), height);
    this.hold(showing, height, speed ?? now);
    this.#motion?.timeline.play(height / this.#motion.range, DEFAULT_TIMING);
  }

  /** Comes to rest at once, at its detent. */
  stop(): void {
    this.#motion?.timeline.clear();
    this.#motion = undefined;
    this.element.classList.remove('moving');
    this.element.style.height = heightOf(this.detent, this.room);
    this.#content.disconnect();
    if (this.detent === 'content') this.#content.observe(this.element);
  }

  /** Eases to a height that its content has changed to, and takes at once one that its box gives. */
  #refit(): void {
    const height = this.element.offsetHeight;
    const { height: from, box } = this.#fitted ?? {};
    this.#noteFit(height);
    const sameBox = box === this.#fitted?.box;
    if (from && height && from !== height && sameBox && !isStill())
      this.goTo({ detent: this.detent, height }, 0, from);
  }

  #noteFit(height: number): void {
    this.#fitted = { height, box: this.element.parentElement?.style.cssText };
  }
}
