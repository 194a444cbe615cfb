import type { Feature } from '../../core/index.js';
import { SheetLayout } from './layout.js';
import { loadPresenters } from './presenter-loading.js';

/** Destinations with a `presentation` other than `push`. Without it, they are pushed like any other. */
export const sheets: Feature = {
  name: 'sheets',
  attachToStack(stack) {
    const layout = new SheetLayout(stack);
    return {
      // Before columns, which don't know of a sheet that leaves them live.
      order: -1,
      layout,
      loading: () => loadPresenters(stack),
      screenBeneath: (link, destination) => layout.screenBeneath(link, destination),
    };
  },
};
