import { lazyStackFeature } from '../loading/index.js';

export const lazyTransitions = lazyStackFeature({
  name: 'transitions',
  fetch: async () => (await import('./index.js')).transitions,
  isUsed: () => true,
});
