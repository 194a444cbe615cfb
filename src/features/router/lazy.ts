import { lazyHostFeature } from '../loading/index.js';

export const lazyRouter = lazyHostFeature({
  name: 'router',
  fetch: async () => (await import('./index.js')).router,
  isUsed: (element) => !!element.router,
});
