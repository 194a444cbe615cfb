import { isWithin } from '../../dom/tree.js';
import { type Pose, poseAt } from './keyframes.js';
import { REDUCED_TIMING } from '../../motion/plan.js';
import { Timeline, type Track } from '../../motion/timeline.js';
import type { Timing } from '../../motion/timing.js';
import { documentIsFree } from '../../motion/document-snapshots.js';
import { type CrossFade, CLONES_NAME, crossFade, isCapturedApart } from './cross-fade.js';
import { followSoon, followerPoses, gliding, placeFollowers } from './followers.js';
import { openOverlay, pin } from './overlay.js';
import type { Pair } from './pairs.js';
import { rearrange } from './rearrange.js';
import type { Measurement } from './measurement.js';
import { cloneMarks, measureMarks, previewLateImages } from './survey.js';

const playing = new Set<LayoutTransition>();

/** One update of a page, played from how its marks look when this is made to how they look after. */
export class LayoutTransition {
  readonly #update: () => unknown;
  readonly #scope: Element;
  readonly #timing: Timing;
  readonly #clones = openOverlay('none');
  readonly #timeline = new Timeline(0, () => this.#end());
  readonly #before: readonly Measurement[];
  readonly #copies: ReadonlyMap<Measurement, HTMLElement>;
  readonly #followers: ReadonlyMap<Element, Keyframe>;
  /** Whether it took over from changes that were still playing. */
  readonly #interrupts: boolean;
  #updated: Promise<unknown> | undefined;
  #fade: CrossFade | undefined;
  #tracks: Track[] = [];
  #pairs: readonly Pair[] = [];
  #onRest: (() => void) | undefined;

  constructor(update: () => unknown, scope: Element, timing: Timing) {
    this.#update = update;
    this.#scope = scope;
    this.#timing = timing;
    const earlier = [...playing].filter(
      (other) => isWithin(other.#scope, scope) || isWithin(scope, other.#scope),
    );
    this.#interrupts = earlier.length > 0;
    this.#followers = followerPoses(scope);
    this.#before = measureMarks(scope, this.#clones.host).map((seen) => ({
      ...seen,
      from: earlier.map((other) => other.#poseOf(seen.mark)).find(Boolean),
    }));
    this.#copies = cloneMarks(this.#before);
    for (const other of earlier) other.#end();
  }

  /** Resolves at rest. With `snapshots`, all that doesn't fly cross-fades, where that looks right. */
  async play(snapshots: boolean): Promise<void> {
    const atRest = new Promise<void>((resolve) => {
      this.#onRest = resolve;
    });
    playing.add(this);
    document.addEventListener('visibilitychange', this.#end);
    try {
      let arranged: Promise<void> | undefined;
      const arrange = (): Promise<void> => {
        arranged ??= this.#apply().then(() => this.#arrange());
        return arranged;
      };
      // A follower is a live element, which would fade in as it glides.
      const isAlone = !this.#interrupts && !this.#followers.size && documentIsFree();
      if (snapshots && isAlone && !this.#before.some(isCapturedApart)) {
        this.#fade = crossFade(this.#copies, arrange);
      }
      const fading = this.#fade ? await this.#fade.ready : [];
      await arrange();
      const tracks = [...this.#tracks, ...fading];
      if (!playing.has(this) || tracks.length === 0) return;
      if (fading.length > 0) this.#timeline.bind(tracks);
      this.#timeline.play(1, this.#timing);
      await atRest;
    } finally {
      this.#end();
    }
  }

  #apply(): Promise<unknown> {
    this.#updated ??= new Promise((resolve) => resolve(this.#update()));
    return this.#updated;
  }

  /** Holds every mark where it was before the update. */
  #arrange(): void {
    if (!playing.has(this)) return;
    const clones = this.#clones;
    const live = !this.#fade?.active;
    const still = this.#timing === REDUCED_TIMING;
    previewLateImages(this.#before);
    placeFollowers();
    const after = measureMarks(this.#scope, clones.host);
    const poses = followerPoses(this.#scope);
    const change = { before: this.#before, after, copies: this.#copies, clones, live, still };
    const { tracks, pairs } = rearrange(change);
    this.#tracks = tracks;
    this.#pairs = pairs;
    for (const [mark, pose] of poses) {
      const old = this.#followers.get(mark);
      if (!old || still || JSON.stringify(old) === JSON.stringify(pose)) continue;
      gliding.add(mark);
      this.#tracks.push([mark, [old, pose]]);
    }
    pin(clones.host);
    if (!live) clones.host.style.viewTransitionName = CLONES_NAME;
    this.#timeline.bind(this.#tracks);
  }

  /** Where a mark seems to be, if its clone is flying. */
  #poseOf(mark: Element): Pose | undefined {
    const [a, b] = this.#pairs.find(([, now]) => now.mark === mark) ?? [];
    return a && b && poseAt(a.from ?? a, b, this.#timeline.now.progress);
  }

  /** Makes the update, if it has yet to, and stops moving. */
  readonly #end = (): void => {
    if (!playing.delete(this)) return;
    document.removeEventListener('visibilitychange', this.#end);
    // `play` rejects with any failure.
    this.#apply().catch(() => {});
    this.#fade?.end();
    this.#timeline.clear();
    this.#clones.host.remove();
    for (const [element] of this.#tracks) gliding.delete(element);
    followSoon();
    this.#onRest?.();
  };
}
