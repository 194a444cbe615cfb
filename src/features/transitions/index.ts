import type { Feature } from '../../core/index.js';
import { yieldToPageTransition } from './page-transition.js';
import { planTransition } from './planning.js';

/** Plans and plays the transitions between screens. Without it, they change at once. */
export const transitions: Feature = {
  name: 'transitions',
  attachToStack: (stack) => ({
    planTransition: (job) => planTransition(stack.element, job),
    rendered: () => yieldToPageTransition(stack),
  }),
};
