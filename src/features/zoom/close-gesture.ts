import { sidesOf } from '../../motion/plan.js';
import type { Sides, Transition } from '../../motion/transitions.js';
import { geometryOf } from '../transitions/index.js';

/** The gesture that a definition asks for. Whatever has the name `zoom` is pulled, unless it says otherwise. */
export function closeGestureFor(
  transition: string | Transition,
  stack: HTMLElement,
): Sides['gesture'] {
  try {
    const { gesture } = sidesOf(transition, geometryOf(stack, []));
    return gesture ?? (transition === 'zoom' ? 'pull' : undefined);
  } catch {
    // It is reported when it plays.
    return undefined;
  }
}
