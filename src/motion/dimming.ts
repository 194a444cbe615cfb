import type { Plan } from './plan.js';
import type { Track } from './timeline.js';

/**
 * Darkens the lower screen with a plain black box. A `brightness()` filter looks the same, but
 * without a GPU it halves the frame rate.
 */
export class Dimming {
  readonly #veil = Object.assign(document.createElement('div'), { className: 'veil' });
  readonly #plan: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** Over a live screen, the box fades in. */
  over(back: HTMLElement): Track[] {
    const { dim } = this.#plan;
    if (!dim) return [];
    if (this.#veil.parentNode !== back) back.append(this.#veil);
    return [[this.#veil, { opacity: [0, dim] }]];
  }

  /**
   * Nothing can go between two snapshots, so the box goes beneath the lower, which fades. That
   * needs a snapshot that `fills` the stage and is opaque; any other gets the filter.
   */
  under(owner: Element, snapshot: string, stage: HTMLElement, fills: boolean): Track[] {
    const { dim, back } = this.#plan;
    if (!dim) return [];
    if (!fills || /^rgba|\//.test(getComputedStyle(stage.parentElement!).backgroundColor)) {
      return [[owner, { filter: ['brightness(1)', `brightness(${1 - dim})`] }, snapshot]];
    }
    stage.before(this.#veil);
    return [
      [owner, { opacity: [1, 1 - dim] }, snapshot],
      [this.#veil, back],
    ];
  }

  remove(): void {
    this.#veil.remove();
  }
}
