import type { Feature } from '../../core/index.js';
import { planTransition } from './planning.js';

/** Plans and plays the transitions between screens. Without it, they change at once. */
export const transitions: Feature = {
  name: 'transitions',
  attachToStack: ({ element }) => ({ planTransition: (job) => planTransition(element, job) }),
};
