import { addFeature } from '../../core/index.js';
import { lazyStackFeature } from '../loading/index.js';

export const lazyTransitions = lazyStackFeature({
  name: 'transitions',
  async fetch() {
    const { transitions, lazyMaterial } = await import('./index.js');
    addFeature(lazyMaterial);
    return transitions;
  },
  isUsed: () => true,
});
