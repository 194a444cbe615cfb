import type { Pane } from '../../core/pane.js';
import { NavDetentChangeEvent } from '../../core/events.js';
import { report } from '../../dom/errors.js';
import type { ScreenRecord } from '../../core/screen-record.js';
import { parseDetents } from './detents.js';
import { createGrabber } from './grabber.js';
import { Height, type Stop } from './height.js';

/** Keeps a sheet's height, its grabber and its destination's `detent` in step. */
export class Sizing {
  readonly height = new Height();
  readonly grabber = createGrabber(this);
  readonly #deck: Pane;
  readonly #view: ScreenRecord;
  #detents: string[] = [];
  /** The `detents` that were last read, so that a fault in them is reported once. */
  #text: string | undefined;
  /** Whether the page has named a detent. If so, the next sheet opens where this one is left. */
  #chosen = false;

  constructor(deck: Pane, view: ScreenRecord) {
    this.#deck = deck;
    this.#view = view;
  }

  /** Measures the detents, lowest first. */
  stops(): Stop[] {
    return this.height.stops(this.#detents, this.#deck.top?.body?.screen);
  }

  /** Springs to a stop, and tells the page if it is another. */
  settle(stop: Stop, speed?: number): void {
    const { destination } = this.#view;
    const changed = stop.detent !== this.height.detent;
    this.height.go(stop, speed);
    this.#describe(stop.height);
    if (!changed || !destination) return;
    destination.detent = stop.detent;
    destination.element.dispatchEvent(new NavDetentChangeEvent(stop.detent));
  }

  go(detent = this.height.detent): void {
    this.settle(this.stops().find((stop) => stop.detent === detent)!);
  }

  follow(): void {
    const { destination, entry } = this.#view;
    if (!destination) return;
    const { height, grabber } = this;
    const refuse = (problem: string): void =>
      report(this.#deck.scene.host.element, problem, entry, destination.element);
    const covers = destination.presentation === 'cover';
    const text = covers ? '' : String(destination.detents ?? '');
    const asked = covers ? 'large' : destination.detent;
    const first = this.#text === undefined;
    const same = text === this.#text;
    grabber.ariaLabel = destination.grabberLabel || 'Sheet height';
    if (same && asked === height.detent) return;

    if (!same) this.#detents = parseDetents((this.#text = text), refuse);
    const detents = this.#detents;
    const wanted = [asked, !first && height.detent, detents[0]].find((detent) =>
      detents.includes(detent as string),
    ) as string;
    grabber.hidden = !detents[1];
    if (!covers) destination.detent = wanted;
    // New detents may leave out the one that the sheet is at, which is no fault.
    if (asked && (first || asked !== height.detent)) {
      if (asked === wanted) this.#chosen = true;
      else refuse(`detent "${asked}" is not one of ${detents.join(', ')}`);
    }
    if (first) {
      height.detent = wanted;
      height.stop();
      if (detents[1]) this.#describe(height.showing);
    } else if (wanted !== height.detent) this.go(wanted);
  }

  leave(): void {
    const { destination } = this.#view;
    if (destination && !this.#chosen) destination.detent = undefined;
  }

  #describe(pixels: number): void {
    this.grabber.ariaValueNow = `${Math.round((100 * pixels) / this.height.room) || 0}`;
  }
}
