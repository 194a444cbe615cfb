import { REDUCED_TIMING, checkTiming } from '../../motion/plan.js';
import { prefersReducedMotion } from '../../motion/reduced-motion.js';
import { type Timing, applyTimingProperties } from '../../motion/timing.js';
import { LayoutTransition } from './layout-transition.js';

export interface WithTransitionOptions {
  /** Only the marks inside it move. Default: the whole document. */
  readonly scope?: Element | ShadowRoot | Document;
  readonly timing?: Timing;
  readonly engine?: 'auto' | 'view-transition' | 'flip';
}

const MARKS_TIMING: Timing = { duration: 380, bounce: 0 };

/** The timing that marks in `scope` fly with, given its custom properties and the user's preference. */
export const timingIn = (scope: Element, timing: Timing = MARKS_TIMING): Timing =>
  prefersReducedMotion() ? REDUCED_TIMING : applyTimingProperties(timing, getComputedStyle(scope));

/**
 * Makes a change to the page, and flies each `<matched-geometry>` from where it was to where it is.
 * `update` may return a promise for the end of its rendering. The result resolves once all is at rest,
 * and rejects only if `update` does.
 */
export function withTransition(
  update: () => unknown,
  options: WithTransitionOptions = {},
): Promise<void> {
  const { scope = document, timing = MARKS_TIMING, engine = 'auto' } = options;
  const element: unknown =
    (scope as Document)?.documentElement ?? (scope instanceof ShadowRoot ? scope.host : scope);
  const refuse = (wanted: string): TypeError => new TypeError(`withTransition() takes ${wanted}`);
  if (typeof update !== 'function') throw refuse('a function');
  if (!(element instanceof Element)) throw refuse('an element as its scope');
  if (!['auto', 'view-transition', 'flip'].includes(engine))
    throw refuse('auto, view-transition or flip as its engine');
  const chosen = timingIn(element, checkTiming(timing));
  if (document.hidden) return (async () => void (await update()))();
  return new LayoutTransition(element, chosen).play(update, engine !== 'flip');
}
