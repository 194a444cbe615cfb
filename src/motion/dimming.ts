import type { Plan } from './plan.js';
import { type Track, membersOf } from './timeline.js';

/**
 * Darkens the lower screen with a scrim: a plain black box. A `brightness()` filter looks the same, but
 * without a GPU it halves the frame rate.
 */
export class Dimming {
  readonly #scrim = Object.assign(document.createElement('div'), { className: 'scrim' });
  readonly #plan: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** Over a live screen, the scrim fades in. */
  over(back: HTMLElement): Track[] {
    const { dim } = this.#plan;
    if (!dim) return [];
    if (this.#scrim.parentNode !== back) back.append(this.#scrim);
    return [[this.#scrim, { opacity: [0, dim] }]];
  }

  /**
   * Nothing can go between two snapshots, so the scrim goes beneath the lower, which fades. That
   * needs a snapshot that `fills` the captured box and stays opaque and unfiltered; any other gets the filter.
   */
  under(owner: Element, snapshot: string, captured: HTMLElement, fills: boolean): Track[] {
    const { dim, back } = this.#plan;
    if (!dim) return [];
    const darkening = { filter: ['brightness(1)', `brightness(${1 - dim})`] };
    if (membersOf(back).some((name) => name === 'opacity' || name === 'filter'))
      return [[owner, { ...darkening, composite: 'add' }, snapshot]];
    if (!fills || /^rgba|\//.test(getComputedStyle(captured.parentElement!).backgroundColor)) {
      return [[owner, darkening, snapshot]];
    }
    captured.before(this.#scrim);
    return [
      [owner, { opacity: [1, 1 - dim] }, snapshot],
      [this.#scrim, back],
    ];
  }

  remove(): void {
    this.#scrim.remove();
  }
}
