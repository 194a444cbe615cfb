import { respell } from '../../dom/transition-names.js';
import { mayReadSource } from '../../motion/transitions.js';
import { lazyStackFeature } from '../loading/index.js';
import { marksOf } from '../marks/index.js';

export const lazyZoom = lazyStackFeature({
  name: 'zoom',
  fetch: async () => (await import('./index.js')).zoom,
  isUsed({ element, destinations, records }, change) {
    if (marksOf('matched-source').size > 0) return true;
    const chosen = [element, ...destinations, ...records, change].map((one) => one?.transition);
    return ['slide', 'slide-up', ...chosen].some(
      (transition) => transition && mayReadSource(respell(transition)),
    );
  },
});
