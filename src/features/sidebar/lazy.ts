import { lazyHostFeature } from '../loading/index.js';

export const lazySidebar = lazyHostFeature({
  name: 'sidebar',
  fetch: async () => (await import('./index.js')).sidebar,
  isUsed: (element) => !!element.sidebar,
});
