import { lazyHostFeature } from '../loading/index.js';

export const lazyStorage = lazyHostFeature({
  name: 'storage',
  fetch: async () => (await import('./index.js')).storage,
  isUsed: (element) => !!element.persist,
});
