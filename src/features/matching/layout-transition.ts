import { REDUCED_TIMING } from '../../motion/plan.js';
import { Timeline } from '../../motion/timeline.js';
import type { Timing } from '../../motion/timing.js';
import { documentIsFree } from '../../motion/document-snapshots.js';
import { useSampledEasing } from '../sampled-easing/index.js';
import { activityListeners } from './activity.js';
import { type CrossFade, CLONES_NAME, crossFade, isCapturedApart } from './cross-fade.js';
import { followSoon, followerPoses, gliding, placeFollowers } from './followers.js';
import { inFlight, overlap, unfinishedDepartures, withoutMovingMarks } from './interruption.js';
import { openOverlay, pin } from './overlay.js';
import type { Departure } from './presence.js';
import { type Flights, rearrange } from './rearrange.js';
import { type Measurement, canBeSeen } from './measurement.js';
import { cloneMarks, measureMarks, previewLateImages } from './survey.js';

const playing = new Set<LayoutTransition>();

/** How the marks were before a change that has been made already. */
export interface Remembered {
  /** At rest, whatever was flying. */
  readonly marks: readonly Measurement[];
  readonly copies: ReadonlyMap<Element, HTMLElement>;
  readonly followers: ReadonlyMap<Element, Keyframe>;
}

const copiesFor = (
  marks: readonly Measurement[],
  copies: Remembered['copies'],
): Map<Measurement, HTMLElement> =>
  new Map(
    marks.flatMap((seen) => {
      const copy = copies.get(seen.mark);
      return copy && canBeSeen(seen) ? [[seen, copy]] : [];
    }),
  );

/** One update of a page, played from how its marks look when this is made to how they look after. */
export class LayoutTransition {
  readonly #scope: Element;
  readonly #timing: Timing;
  readonly #clones = openOverlay('none');
  readonly #timeline = new Timeline(0, () => this.end());
  readonly #before: readonly Measurement[];
  readonly #copies: ReadonlyMap<Measurement, HTMLElement>;
  readonly #followers: ReadonlyMap<Element, Keyframe>;
  /** Whether it took over from changes that were still playing, and what they left on its way out. */
  readonly #interrupts: boolean;
  readonly #departures: readonly Departure[];
  #update: (() => unknown) | undefined;
  #updated: Promise<unknown> | undefined;
  #fade: CrossFade | undefined;
  /** Nothing, until the update has been made. */
  #flights: Flights | undefined;
  #onRest: (() => void) | undefined;

  constructor(scope: Element, timing: Timing, remembered?: Remembered) {
    this.#scope = scope;
    this.#timing = timing;
    const earlier = LayoutTransition.#overlapping(scope);
    this.#interrupts = earlier.length > 0;
    const followers = new Map<Element, Keyframe>(followerPoses(scope));
    for (const [mark, pose] of remembered?.followers ?? []) {
      if (!gliding.has(mark)) followers.set(mark, pose);
    }
    this.#followers = followers;
    const marks =
      remembered?.marks ??
      LayoutTransition.atRest(scope, () => measureMarks(scope, this.#clones.host));
    const interrupted = earlier.flatMap((other) =>
      other.#flights ? [{ ...other.#flights, progress: other.#timeline.now.progress }] : [],
    );
    this.#before = marks.map((seen) => interrupted.reduce(inFlight, seen));
    this.#departures = interrupted.flatMap(unfinishedDepartures);
    this.#copies = remembered
      ? copiesFor(this.#before, remembered.copies)
      : LayoutTransition.atRest(scope, () => cloneMarks(this.#before));
    for (const other of earlier) other.end();
  }

  static #overlapping(scope: Element): LayoutTransition[] {
    return [...playing].filter((other) => overlap(other.#scope, scope));
  }

  /** Whether a `withTransition` that concerns `scope` has yet to make its update. */
  static isUpdating(scope: Element): boolean {
    return LayoutTransition.#overlapping(scope).some((other) => !other.#flights);
  }

  /** Calls `read` with the marks in `scope` where they will land. Their flights go on undisturbed. */
  static atRest<T>(scope: Element, read: () => T): T {
    const animations = LayoutTransition.#overlapping(scope).flatMap(
      (other) => other.#timeline.animations,
    );
    return withoutMovingMarks(animations, read);
  }

  /**
   * Makes the update, and resolves at rest. With `snapshots`, all that doesn't fly cross-fades, where
   * that looks right.
   */
  async play(update: () => unknown, snapshots: boolean): Promise<void> {
    const atRest = new Promise<void>((resolve) => {
      this.#onRest = resolve;
    });
    this.#update = update;
    this.#begin();
    this.#announce();
    try {
      let arranged: Promise<void> | undefined;
      const arrange = (): Promise<void> => {
        arranged ??= this.#apply().then(() => this.#measureAndArrange());
        return arranged;
      };
      // A follower is a live element, which would fade in as it glides.
      const isAlone = !this.#interrupts && !this.#followers.size && documentIsFree();
      if (snapshots && isAlone && !this.#before.some(isCapturedApart)) {
        this.#fade = crossFade(this.#copies, arrange);
      }
      const fading = this.#fade ? await this.#fade.ready : [];
      await arrange();
      const tracks = [...(this.#flights?.tracks ?? []), ...fading];
      if (!playing.has(this) || tracks.length === 0) return;
      if (fading.length > 0) this.#timeline.bind(tracks);
      this.#timeline.play(1, this.#timing);
      await atRest;
    } finally {
      this.end();
    }
  }

  /** Plays a change that has been made, and left the marks as `after`. Returns the marks whose copies it has used up. */
  playTo(after: readonly Measurement[]): Element[] {
    this.#begin();
    const { tracks, pairs, departures } = this.#arrange(after);
    if (tracks.length > 0) this.#timeline.play(1, this.#timing);
    else this.end();
    return [...pairs.flat(), ...departures.map(({ seen }) => seen)].map(({ mark }) => mark);
  }

  #begin(): void {
    useSampledEasing();
    playing.add(this);
    document.addEventListener('visibilitychange', this.end);
  }

  #announce(): void {
    for (const listener of activityListeners) listener.updateChanged(this.#scope);
  }

  #apply(): Promise<unknown> {
    this.#updated ??= new Promise((resolve) => resolve(this.#update?.()));
    return this.#updated;
  }

  #measureAndArrange(): void {
    if (!playing.has(this)) return;
    previewLateImages(this.#before);
    placeFollowers();
    this.#arrange(measureMarks(this.#scope, this.#clones.host));
    this.#announce();
  }

  /** Holds every mark where it was before the update. */
  #arrange(after: readonly Measurement[]): Flights {
    const clones = this.#clones;
    const live = !this.#fade?.active;
    const still = this.#timing === REDUCED_TIMING;
    const poses = followerPoses(this.#scope);
    const flights = rearrange({
      before: this.#before,
      after,
      copies: this.#copies,
      departures: this.#departures,
      clones,
      live,
      still,
    });
    for (const [mark, pose] of poses) {
      const old = this.#followers.get(mark);
      if (!old || still || JSON.stringify(old) === JSON.stringify(pose)) continue;
      gliding.add(mark);
      flights.tracks.push([mark, [old, pose]]);
    }
    pin(clones.host);
    if (!live) clones.host.style.viewTransitionName = CLONES_NAME;
    this.#timeline.bind(flights.tracks);
    this.#flights = flights;
    return flights;
  }

  /** Makes the update, if it has yet to, and stops moving. */
  readonly end = (): void => {
    if (!playing.delete(this)) return;
    document.removeEventListener('visibilitychange', this.end);
    // `play` rejects with any failure.
    this.#apply().catch(() => {});
    this.#fade?.end();
    this.#timeline.clear();
    this.#clones.host.remove();
    for (const [element] of this.#flights?.tracks ?? []) gliding.delete(element);
    followSoon();
    if (!this.#flights) this.#announce();
    this.#onRest?.();
  };
}
