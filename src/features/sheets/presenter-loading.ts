import { type Destination, type StackHandle, addFeature } from '../../core/index.js';
import { Loader } from '../loading/index.js';
import { presenters } from '../presenters/index.js';

const loaders = {
  drawer: new Loader('drawers', async () => {
    addFeature((await import('../drawers/index.js')).drawers);
  }),
  popover: new Loader('popovers', async () => {
    addFeature((await import('../popovers/index.js')).popovers);
  }),
};

/** Fetches the code for the presentations that a stack declares. Pending while its path needs some. */
export function loadPresenters(stack: StackHandle): Promise<unknown> | undefined {
  const needed: Promise<void>[] = [];
  for (const [presentation, loader] of Object.entries(loaders)) {
    if (presenters.has(presentation)) continue;
    const usesIt = (destination: Destination | undefined): boolean =>
      destination?.presentation === presentation;
    const isOnPath = stack.records.some(({ destination }) => usesIt(destination));
    if (!isOnPath && ![...stack.destinations].some(usesIt)) continue;
    const loading = loader.waitFor(stack.element);
    if (loading && isOnPath) needed.push(loading);
  }
  return needed.length > 0 ? Promise.all(needed) : undefined;
}
