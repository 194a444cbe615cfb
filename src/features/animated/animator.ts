import { ancestors } from '../../dom/tree.js';
import {
  type ActivityListener,
  LayoutTransition,
  type Measurement,
  activityListeners,
  overlap,
  previewLateImages,
  timingIn,
} from '../matching/index.js';
import { ChangeObserver } from './change-observer.js';
import { Copies } from './copies.js';
import { type Places, placesIn, surroundingsOf } from './places.js';
import type { Scrolled } from './scrolling.js';
import { hasMovingScreens, stackListeners } from './stacks.js';
import { Survey } from './survey.js';

/** The milliseconds without a scroll or a restyle, after which marks are measured and copied again. */
const QUIET_MS = 100;

const animated = new WeakSet<Element>();

/**
 * Flies the marks of one namespace. It keeps a survey of how they lie, and compares them with that in
 * the frame after anything has happened. If the DOM in the namespace has changed, they fly; if not,
 * the survey is only renewed.
 */
export class NamespaceAnimator implements ActivityListener {
  readonly #scope: Element;
  readonly #observer: ChangeObserver;
  readonly #copies = new Copies();
  /** Nothing, while another transition is responsible for the marks. */
  #survey: Survey | undefined;
  #flight: LayoutTransition | undefined;
  #frame: number | undefined;
  #quietTimer: ReturnType<typeof setTimeout> | undefined;
  #hasBeenQuiet = false;

  constructor(scope: Element) {
    this.#scope = scope;
    this.#observer = new ChangeObserver(scope, {
      onChange: () => this.#schedule(),
      onScroll: () => this.#awaitQuiet(),
      // It catches what sends no signal, such as a script's animation of an ancestor.
      onInput: () => {
        if (this.#frame === undefined) this.#check();
      },
    });
    animated.add(scope);
    activityListeners.add(this);
    stackListeners.add(this.#onScreensChange);
    this.#schedule();
  }

  stop(): void {
    animated.delete(this.#scope);
    activityListeners.delete(this);
    stackListeners.delete(this.#onScreensChange);
    this.#observer.disconnect();
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    clearTimeout(this.#quietTimer);
    this.#flight?.end();
  }

  markChanged(mark: Element): void {
    this.#observer.noteMark(mark);
  }

  updateChanged(scope: Element): void {
    if (overlap(scope, this.#scope)) this.#startAfresh();
  }

  readonly #onScreensChange = (stack: Element): void => {
    if (!overlap(stack, this.#scope)) return;
    this.#flight?.end();
    this.#startAfresh();
  };

  #startAfresh(): void {
    this.#survey = undefined;
    this.#schedule();
  }

  /** By the next frame a framework has rendered, and nothing of it has been painted. */
  #schedule(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#check();
    });
  }

  #awaitQuiet(): void {
    clearTimeout(this.#quietTimer);
    this.#quietTimer = setTimeout(() => {
      this.#hasBeenQuiet = true;
      this.#schedule();
    }, QUIET_MS);
  }

  get #isInCharge(): boolean {
    const scope = this.#scope;
    const isNested = ancestors(scope).some((outer) => outer !== scope && animated.has(outer));
    return !isNested && !hasMovingScreens(scope) && !LayoutTransition.isUpdating(scope);
  }

  #check(): void {
    const scope = this.#scope;
    const changes = this.#observer.take();
    const hasBeenQuiet = this.#hasBeenQuiet;
    this.#hasBeenQuiet = false;
    this.#copies.outdate(changes);
    if (!this.#isInCharge) {
      this.#survey = undefined;
      return;
    }

    const old = this.#survey;
    const { places, scrolled } = LayoutTransition.atRest(scope, () => {
      const places = placesIn(scope);
      return { places, scrolled: old?.scrolledSince(places) ?? new Map<never, never>() };
    });
    const hasMoved = !old || old.differsFrom(places, scrolled);
    const surroundings = surroundingsOf(scope);
    const isSameSetting = surroundings === old?.surroundings;
    const canFly = changes.isInside && !!surroundings && isSameSetting;
    if (hasMoved) this.#observer.watch(places);
    if (old && hasMoved && canFly && !old.isCovered(scrolled, places))
      return this.#fly(old, scrolled, places);

    LayoutTransition.atRest(scope, () => {
      const isOutdated = hasMoved || !isSameSetting || (hasBeenQuiet && scrolled.size > 0);
      const survey = isOutdated ? new Survey(scope, places) : old;
      this.#survey = survey;
      this.#copies.update(survey.marks, hasBeenQuiet);
    });
    if (this.#copies.hasStale) this.#awaitQuiet();
  }

  #fly(old: Survey, scrolled: Scrolled, places: Places): void {
    const scope = this.#scope;
    const marks = old.marksAfter(scrolled, places);
    const remembered = { marks, copies: this.#copies.elements, followers: old.followers };
    this.#flight = new LayoutTransition(scope, timingIn(scope), remembered);
    previewLateImages(marks);
    this.#survey = new Survey(scope, placesIn(scope));
    // One that a scroll has brought near is not new.
    const isKnown = ({ mark }: Measurement): boolean =>
      scrolled.size > 0 && old.hasPassedOver(mark);
    this.#copies.forget(this.#flight.playTo(this.#survey.marks.filter((seen) => !isKnown(seen))));
    // New copies are made in the next frame, so that they don't delay the first.
    this.#schedule();
  }
}
