import { clickThrough } from '../dom/click.js';
import { isWithin } from '../dom/tree.js';
import { type Pose, poseAt } from '../motion/pair.js';
import { REDUCED_TIMING, checkTiming, prefersReducedMotion } from '../motion/plan.js';
import { Timeline, type Track } from '../motion/timeline.js';
import { type Timing, themed } from '../motion/timing.js';
import { begin, documentIsFree } from '../motion/view-transition.js';
import { followerPoses, placeFollowers } from './followers.js';
import { hidden } from './likeness.js';
import type { Sighting } from './pairs.js';
import { portray, rearrange, survey } from './rearrange.js';

export interface WithTransitionOptions {
  /** Only the marks inside it move. Default: the whole document. */
  readonly scope?: Element | ShadowRoot | Document;
  readonly timing?: Timing;
  readonly engine?: 'auto' | 'view-transition' | 'flip';
}

interface Run {
  readonly scope: Element;
  /** Where a mark seems to be, if its likeness is flying. */
  poseOf(mark: Element): Pose | undefined;
  /** Makes its update, if it has yet to, and stops moving. */
  end(): void;
}

const runs = new Set<Run>();
const NAME = 'nav-flyers-above';
/** No frame is drawn while a view transition waits for an update, so a slow one goes on without. */
const PATIENCE = 100;

/** A box in the top layer, over the viewport, that none of the page's styles reach into. */
function openOverlay(): { overlay: HTMLElement; flyers: Element } {
  const overlay = document.createElement('div');
  const flyers = overlay.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  overlay.style.cssText =
    'all:initial;display:block;position:fixed;inset:0;overflow:clip;pointer-events:none;z-index:2147483647';
  overlay.inert = true;
  overlay.popover = 'manual';
  document.documentElement.append(overlay);
  overlay.showPopover?.();
  return { overlay, flyers };
}

async function play(
  update: () => unknown,
  scope: Element,
  timing: Timing,
  mayCapture: boolean,
): Promise<void> {
  const earlier = [...runs].filter(
    (run) => isWithin(run.scope, scope) || isWithin(scope, run.scope),
  );
  const { overlay, flyers } = openOverlay();
  const page = document.documentElement;
  const side = { root: page, origin: overlay };
  const followed = followerPoses();
  const seen = survey(scope, side).map((one) => ({
    ...one,
    from: earlier.map((run) => run.poseOf(one.mark)).find(Boolean),
  }));
  for (const run of earlier) run.end();
  const copies = portray(seen);

  let pairs: [Sighting, Sighting][] = [];
  let updated: Promise<unknown> | undefined;
  let transition: ViewTransition | undefined;
  let rest!: () => void;
  const atRest = new Promise<void>((resolve) => (rest = resolve));
  const listening = new AbortController();
  const timeline = new Timeline(0, () => run.end());
  const apply = (): Promise<unknown> => (updated ??= new Promise((resolve) => resolve(update())));
  const run: Run = {
    scope,
    poseOf(mark) {
      const [a, b] = pairs.find(([, now]) => now.mark === mark) ?? [];
      return a && b && poseAt(a.from ?? a, b, timeline.now.progress);
    },
    end() {
      runs.delete(run);
      void apply().catch(() => {});
      transition?.skipTransition();
      timeline.clear();
      overlay.remove();
      listening.abort();
      rest();
    },
  };
  runs.add(run);
  const { signal } = listening;
  document.addEventListener('visibilitychange', run.end, { signal });

  try {
    const scoped = scope !== page && 'startViewTransition' in scope;
    const owner = scoped ? scope : page;
    let snapshots = mayCapture && !earlier[0] && (scoped || documentIsFree());
    if (snapshots) {
      // The old picture is taken without the marks, whose likenesses stand in for them.
      flyers.append(...copies.values());
      timeline.bind([...copies.keys()].map(({ mark }) => hidden(mark)));
      if (!scoped) overlay.style.viewTransitionName = NAME;
      const started = (transition = begin(
        scoped ? (scope as unknown as Document) : document,
        () => {
          const timer = setTimeout(() => started.skipTransition(), PATIENCE);
          return apply().finally(() => clearTimeout(timer));
        },
      ));
      snapshots = await started.ready.then(
        () => true,
        () => false,
      );
      timeline.clear();
      flyers.replaceChildren();
    }
    await apply();
    if (signal.aborted) return;

    placeFollowers();
    const still = timing === REDUCED_TIMING;
    const made = rearrange({
      before: seen,
      after: survey(scope, side),
      copies,
      flyers,
      snapshots,
      still,
    });
    const tracks: Track[] = made.tracks;
    pairs = made.pairs;
    for (const [mark, pose] of followerPoses()) {
      const old = followed.get(mark);
      if (old && !still && JSON.stringify(old) !== JSON.stringify(pose))
        tracks.push([mark, [old, pose]]);
    }
    if (snapshots) {
      const fade = (image: string, name: string, ...opacity: number[]): number =>
        tracks.push([owner, { opacity }, `::view-transition-${image}(${name})`]);
      fade('old', 'root', 1, 0);
      fade('new', 'root', 0, 1);
      if (!scoped) {
        fade('old', NAME, 0, 0);
        fade('new', NAME, 1, 1);
      }
      letInputThrough(transition!, owner, signal);
    }
    if (!tracks[0]) return;
    // From here it scrolls with the page, and lies above a dialog that the update has opened.
    const { width, height } = overlay.getBoundingClientRect();
    overlay.style.cssText += `;position:absolute;inset:${scrollY}px auto auto ${scrollX}px;width:${width}px;height:${height}px`;
    if (!snapshots) overlay.hidePopover?.();
    if (!snapshots) overlay.showPopover?.();
    timeline.bind(tracks);
    timeline.play(1, timing);
    await atRest;
  } finally {
    run.end();
  }
}

/** Snapshots take no input, so a press ends them. The likenesses fly on. */
function letInputThrough(transition: ViewTransition, owner: Element, signal: AbortSignal): void {
  const skip = (event: Event): void => {
    transition.skipTransition();
    if (event.type === 'wheel') return;
    const forward = (click: MouseEvent): void => {
      if (isWithin(owner, click.composedPath()[0] as Element)) clickThrough(click);
    };
    addEventListener('click', forward, { once: true, capture: true });
  };
  for (const type of ['pointerdown', 'wheel']) {
    addEventListener(type, skip, { once: true, capture: true, passive: true, signal });
  }
}

/**
 * Makes a change to the page, and flies each `<matched-geometry>` from where it was to where it is.
 * `update` may give a promise for the end of its rendering. The result resolves once all is at rest,
 * and rejects only if `update` does.
 */
export function withTransition(
  update: () => unknown,
  options: WithTransitionOptions = {},
): Promise<void> {
  const { scope = document, timing = { duration: 380, bounce: 0 }, engine = 'auto' } = options;
  const element: unknown =
    (scope as Document)?.documentElement ?? (scope instanceof ShadowRoot ? scope.host : scope);
  const refuse = (wanted: string): TypeError => new TypeError(`withTransition() takes ${wanted}`);
  if (typeof update !== 'function') throw refuse('a function');
  if (!(element instanceof Element)) throw refuse('an element as its scope');
  if (!['auto', 'view-transition', 'flip'].includes(engine))
    throw refuse('auto, view-transition or flip as its engine');
  const checked = themed(checkTiming(timing), getComputedStyle(element));
  if (document.hidden) return (async () => void (await update()))();
  return play(
    update,
    element,
    prefersReducedMotion() ? REDUCED_TIMING : checked,
    engine !== 'flip',
  );
}
