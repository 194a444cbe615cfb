import { lazyHostFeature } from '../loading/index.js';

export const lazyHistory = lazyHostFeature({
  name: 'history',
  fetch: async () => (await import('./index.js')).history,
  isUsed: (element) => element.history != null && !element.router,
});
