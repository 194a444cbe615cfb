import {
  type Destination,
  NavDetentChangeEvent,
  type Pane,
  type ScreenRecord,
} from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { parseDetents, splitDetents } from './detents.js';
import { createGrabber } from './grabber.js';
import { Height, type Stop } from './height.js';

/** The newest sheet of each destination that is open. One that replaces another takes its detent over. */
const newest = new WeakMap<Destination, Sizing>();

/** Keeps a sheet's height, its grabber and its destination's `detent` in step. */
export class Sizing {
  readonly height = new Height();
  readonly grabber = createGrabber(this);
  readonly #stack: Element;
  readonly #pane: Pane;
  readonly #first: ScreenRecord;
  #detents: string[] = [];
  /** The `detents` that were last read, so that a fault in them is reported once. */
  #text: string | undefined;
  /** Whether the page has named a detent. If so, the next sheet opens where this one is left. */
  #chosen = false;
  /** Its one height, if the destination's detents don't apply. */
  #fixed: string | undefined;

  constructor(stack: Element, pane: Pane, first: ScreenRecord) {
    this.#stack = stack;
    this.#pane = pane;
    this.#first = first;
  }

  /** Measures the detents, lowest first. */
  stops(): Stop[] {
    return this.height.stops(this.#detents, this.#pane.top?.scroller);
  }

  /** Springs to a stop, and tells the page if it is another. */
  settle(stop: Stop, speed?: number): void {
    const { destination } = this.#first;
    const changed = stop.detent !== this.height.detent;
    this.height.goTo(stop, speed);
    this.#describe(stop.height);
    if (!changed || !destination || this.#fixed) return;
    destination.detent = stop.detent;
    destination.element.dispatchEvent(new NavDetentChangeEvent(stop.detent));
  }

  goTo(detent = this.height.detent): void {
    this.settle(this.stops().find((stop) => stop.detent === detent)!);
  }

  /** Follows the destination's `detents` and `detent`, unless it is given a `fixed` detent. */
  update(fixed: string | undefined): void {
    const { destination, entry } = this.#first;
    if (!destination) return;
    const { height, grabber } = this;
    const refuse = (problem: string): void =>
      report(this.#stack, problem, entry, destination.element);
    this.#fixed = fixed;
    const text = fixed ?? String(destination.detents ?? '');
    const asked = fixed ?? splitDetents(destination.detent).join(' ');
    const isFirstUpdate = this.#text === undefined;
    const same = text === this.#text;
    grabber.ariaLabel = destination.grabberLabel || 'Sheet height';
    if (same && asked === height.detent) return;

    if (!same) {
      this.#text = text;
      this.#detents = parseDetents(text, refuse);
    }
    const detents = this.#detents;
    const preferred = isFirstUpdate ? [asked] : [asked, height.detent];
    const wanted = preferred.find((detent) => detent && detents.includes(detent)) ?? detents[0]!;
    grabber.hidden = detents.length < 2;
    if (!fixed) destination.detent = wanted;
    // New detents may leave out the one that the sheet is at, which is no fault.
    if (asked && (isFirstUpdate || asked !== height.detent)) {
      if (asked === wanted) this.#chosen = true;
      else refuse(`detent "${asked}" is not one of ${detents.join(', ')}`);
    }
    if (isFirstUpdate) {
      const previous = newest.get(destination);
      if (previous) this.#chosen = previous.#chosen;
      newest.set(destination, this);
      height.detent = wanted;
      height.stop();
      if (detents.length > 1) this.#describe(height.showing);
    } else if (wanted !== height.detent) this.goTo(wanted);
  }

  leave(): void {
    const { destination } = this.#first;
    if (!destination || (newest.get(destination) ?? this) !== this) return;
    newest.delete(destination);
    if (!this.#chosen) destination.detent = undefined;
  }

  #describe(pixels: number): void {
    this.grabber.ariaValueNow = `${Math.round((100 * pixels) / this.height.room) || 0}`;
  }
}
