import type {
  PlannedTransition,
  StackHandle,
  TransitionExtension,
  TransitionJob,
} from '../../core/index.js';
import { zoomOf } from '../../dom/css-zoom.js';
import { report } from '../../dom/errors.js';
import { create } from '../../dom/tree.js';
import { UPPER } from '../../motion/ends.js';
import type { Geometry } from '../../motion/geometry.js';
import { type Plan, REDUCED, makePlan } from '../../motion/plan.js';
import { TransitionPlayer } from '../../motion/player.js';
import { prefersReducedMotion } from '../../motion/reduced-motion.js';
import { applyTimingProperties } from '../../motion/timing.js';
import { type TakeSnapshots, takeScopedSnapshots } from '../../motion/view-transition.js';

/** Each measure is taken only if the transition asks for it, so that a slide forces no layout. */
export const geometryOf = (
  container: HTMLElement,
  extensions: TransitionExtension[],
): Geometry => ({
  rtl: getComputedStyle(container).direction === 'rtl',
  get width() {
    return container.offsetWidth;
  },
  get height() {
    return container.offsetHeight;
  },
  get source() {
    return extensions.map((extension) => extension.source?.()).find(Boolean);
  },
});

/** A definition that can't be played is reported, and the screen takes the fallback from then on. */
function planOrFallBack(
  stack: Element,
  { front, definition, name, fallback, from, playsPop = from === UPPER }: TransitionJob,
  geometry: Geometry,
  isReduced: boolean,
): { plan: Plan; name: string } {
  try {
    return { plan: makePlan(isReduced ? REDUCED : definition, geometry, playsPop), name };
  } catch (error) {
    const cause = (error as Partial<Error> | undefined)?.message;
    report(stack, `transition "${name}" can't be played: ${cause}`, front.entry);
    front.transition = fallback;
    return { plan: makePlan(fallback, geometry), name: fallback };
  }
}

/** What lets a view transition play on this stack, if one may. */
function snapshotTaker(
  stack: StackHandle['element'],
  extensions: TransitionExtension[],
): TakeSnapshots | undefined {
  // Snapshots don't have the CSS zoom of what they show, so lengths in keyframes would be off.
  if (stack.engine === 'flip' || zoomOf(stack) !== 1) return undefined;
  if ('startViewTransition' in stack) return takeScopedSnapshots;
  return extensions.find((one) => one.takeSnapshots)?.takeSnapshots;
}

/** Measures and plans a transition, with what the other plugins add to it. */
export function planTransition(
  stack: StackHandle['element'],
  job: TransitionJob,
): PlannedTransition {
  const { front, back, from, container, onPhaseChange } = job;
  const clones = create('div', 'clones');
  const extensions = job.extend({
    front,
    back,
    lower: { root: back.scroller!.viewport, origin: job.lowerOrigin ?? container },
    upper: front.scroller && { root: front.scroller.viewport, origin: container },
    isReturning: from === UPPER,
    source: job.source,
    clones,
  });
  const isReduced = prefersReducedMotion();
  const { plan, name } = planOrFallBack(stack, job, geometryOf(container, extensions), isReduced);
  const tracks = [...(job.tracks ?? [])];
  if (!isReduced) {
    plan.timing = applyTimingProperties(plan.timing, getComputedStyle(front.screen ?? container));
    for (const extension of extensions) tracks.push(...(extension.tracks?.(plan, tracks) ?? []));
  }
  const hasClones = clones.hasChildNodes();
  if (hasClones) {
    clones.inert = true;
    container.append(clones);
  }

  const surfaces = { ...job.surfaces, clones: hasClones ? clones : undefined };
  const player = new TransitionPlayer(plan, surfaces, tracks, from, onPhaseChange);
  const takeSnapshots = snapshotTaker(stack, extensions);
  return {
    player,
    name: isReduced ? 'fade' : name,
    eventName: name,
    start(target, screens) {
      if (target === undefined) player.goLive();
      else if (screens && takeSnapshots && !plan.isLiveOnly)
        player.playSnapshots(target, screens, takeSnapshots);
      else player.play(target, !!screens);
      onPhaseChange();
    },
  };
}
