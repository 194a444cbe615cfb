import { lazyStackFeature } from '../loading/index.js';

export const lazyColumns = lazyStackFeature({
  name: 'columns',
  fetch: async () => (await import('./index.js')).columns,
  isUsed: ({ element }) => element.columns != null,
  isNeeded: () => true,
});
