import type { Feature, Pane } from '../../core/index.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { UPPER } from '../../motion/ends.js';
import { respell } from './names.js';
import { yieldToPageTransition } from './page-transition.js';
import { createTransition, movePane } from './panes.js';
import { planTransition } from './planning.js';
import { passInputThroughSnapshots } from './snapshot-input.js';
import { styles } from './styles.js';

export { geometryOf } from './planning.js';

/** Plans and plays the transitions between screens. Without it, they change at once. */
export const transitions: Feature = {
  name: 'transitions',
  attachToStack(stack) {
    const watched = new WeakSet<Pane>();
    const addStyles = (): void => adoptStyles(stack.element.shadowRoot!, [styles]);
    return {
      respellTransition: respell,
      planTransition(job) {
        addStyles();
        return planTransition(stack.element, job);
      },
      movePane: (pane, move) => movePane(stack.transitions, pane, move),
      createPop: (pane, front, back, request) =>
        createTransition(stack.transitions, pane, front, back, UPPER, request),
      rendered() {
        // Early, so that the first transition doesn't begin with a restyle.
        addStyles();
        for (const pane of stack.panes) {
          if (!watched.has(pane)) passInputThroughSnapshots(pane);
          watched.add(pane);
        }
        yieldToPageTransition(stack);
      },
    };
  },
};
