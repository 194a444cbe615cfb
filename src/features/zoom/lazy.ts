import { toKeyword } from '../../dom/keywords.js';
import { registryIfCreated } from '../../motion/transitions.js';
import { chosenTransitions, lazyStackFeature } from '../loading/index.js';
import { marksOf } from '../marks/index.js';

export const lazyZoom = lazyStackFeature({
  name: 'zoom',
  fetch: async () => (await import('./index.js')).zoom,
  // Any transition of the page's own may read its source, or close by a pull.
  isUsed: (stack, change) =>
    marksOf('matched-source').size > 0 ||
    [...(registryIfCreated()?.values() ?? [])].some(({ ignoresSource }) => !ignoresSource) ||
    chosenTransitions(stack, change).some(
      (transition) => typeof transition !== 'string' || toKeyword(transition) === 'zoom',
    ),
});
