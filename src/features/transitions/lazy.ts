import { lazyStackFeature } from '../loading/index.js';

export const lazyTransitions = lazyStackFeature({
  name: 'transitions',
  fetch: async () => (await import('./on-demand.js')).withLazyExtras(),
  isUsed: () => true,
});
